using System.Collections;
using System.Collections.Immutable;
using PersistentTrie;
using PersistentTrie.Testing;

namespace Consumer;

internal static class Maps
{
    public static void Run()
    {
        TrieMap<int, string> map = [new(1, "a"), new(2, "b"), new(3, "c")];
        Factories(map);
        Operations(map);
        Parts(map);
        Expect.That(Formats.Copy(map, new TrieMapJsonConverter<int, string>(null)) == map);
        Generators.Holds(TrieArbitraries.TrieMap(Generators.Digits, Generators.Digits), digits => digits.Count <= 10);
    }

    private static void Factories(TrieMap<int, string> map)
    {
        Expect.That(new TrieMap<int, string>([.. map]) == map && TrieMap.Create<int, string>([.. map]) == map);
        Expect.That(TrieMap.Create<int, string>(keyComparer: null) == TrieMap<int, string>.Empty);
        Expect.That(TrieMap.CreateRange(null, map) == TrieMap.CreateRange(null, null, map));
        Expect.That(map.ToTrieMap() == map.ToTrieMap(entry => entry.Key, entry => entry.Value, null));
        Expect.That(map.Values.ToTrieMap(value => value[0])['b'] == "b" && map.WithComparers(null, null) == map);
    }

    private static void Operations(TrieMap<int, string> map)
    {
        var setItem = map.SetItem;
        var remove = map.Remove;
        var containsKey = map.ContainsKey;
        var range = map.Range;
        Expect.That(setItem(4, "d") == map.Add(4, "d") && remove(3) == range(1, 3) && containsKey(1));
        Expect.That(map.TryGetValue(2, out string? value) && value == map[2] && map.ContainsValue("b"));
        Expect.That(map.SetItems([new(4, "d")]).RemoveRange([4]) == map.Union([]) && map.Except(map).IsEmpty);
        Expect.That(map.TryGetCeiling(0, out var first) && first.Key == map.EntryAt(0).Key && map.IndexOf(3) == 2);
        Expect.Items(map.Filter((key, _) => key > 1).MapValues((key, _) => -key).Values, [-2, -3]);
        Expect.That(map.Apply(map.Diff(remove(1))) == map.From(2) && map.CompareTo(null) > 0);
        Expect.That(TrieMap.Merge(map, remove(1), remove(2)).Merged.Count == 1);
        Expect.That(TrieMap.Merge(map, remove(1), setItem(1, "z"), conflict => conflict.Theirs)[1] == "z");
        Expect.That(map is IImmutableDictionary<int, string> and IDictionary and IComparable and IStructuralEquatable);

        // A user's own overloads, which one more interface would make ambiguous.
        Expect.That(Kind(map) == "collection");
    }

    public static string Kind(ICollection _) => "collection";

    public static string Kind(IFormattable _) => "formattable";

    public static string Kind(IReadOnlyList<KeyValuePair<int, string>> _) => "list";

    private static void Parts(TrieMap<int, string> map)
    {
        TrieMap<int, string>.Builder builder = TrieMap.CreateBuilder<int, string>(null);
        builder.AddRange(map);
        builder[4] = "d";
        Expect.That(builder.ContainsValue("d") && builder.Remove(4) && builder.ToTrieMap() == map);

        TrieMap<int, string>.KeyCollection keys = map.Keys;
        TrieMap<int, string>.ValueCollection values = map.Values;
        TrieMap<int, string>.Enumerator entry = map.GetEnumerator();
        TrieMap<int, string>.KeyCollection.Enumerator key = keys.GetEnumerator();
        TrieMap<int, string>.ValueCollection.Enumerator value = values.GetEnumerator();
        Expect.That(entry.MoveNext() && key.MoveNext() && value.MoveNext() && keys.Contains(3));
        Expect.That(entry.Current.Key == key.Current && entry.Current.Value == value.Current);
    }
}
