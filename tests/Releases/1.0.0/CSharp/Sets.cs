using System.Collections.Immutable;
using PersistentTrie;

namespace Consumer;

internal static class Sets
{
    public static void Run()
    {
        TrieSet set = ["car", "cat", "dog"];
        Expect.That(TrieSet.Create("car", "cat", "dog") == set && TrieSet.Create(["dog"]) == TrieSet.Create("dog"));
        Expect.That(TrieSet.Create() == TrieSet.Empty && TrieSetExtensions.ToTrieSet(set.Reverse()) == set);
        Expect.That(TrieSet.CreateRange(StringComparer.OrdinalIgnoreCase, ["A"]).Contains("a".AsSpan()));
        Expect.That(set.WithComparer(null) == TrieSet.CreateRange([.. set]) && set.CompareTo(null) > 0);
        Expect.Items(set.Union(["ant"]).Except(["car"]).Intersect(["ant", "cat"]).SymmetricExcept(["cat"]), ["ant"]);
        Expect.That(set.IsSupersetOf([]) && set.Overlaps(["dog"]) && !set.SetEquals(["dog"]) && set + set == set);
        Expect.Items(set.StartingWith("ca").Filter(key => key.EndsWith('t')), ["cat"]);
        Expect.That(set is IImmutableSet<string> and IReadOnlySet<string> { Count: 3 });

        var add = set.Add;
        var keyAt = set.KeyAt;
        var union = set.Union;
        Expect.That(add("ant") == union(["ant"]) && keyAt(2) == "dog");

        TrieMatch match = set.FindSimilar("dot", 1).Single();
        TrieSet.Enumerator key = set.GetEnumerator();
        Expect.That(match is { Key: "dog", Distance: 1 } && key.MoveNext() && key.Current == "car");

        TrieSet.Builder builder = set.ToBuilder();
        builder.UnionWith(["ant"]);
        builder.ExceptWith(["car", "cat"]);
        Expect.That(!builder.Add("ant") && builder.Remove("dog"));
        Expect.Items(builder.ToImmutable(), ["ant"]);
    }
}
