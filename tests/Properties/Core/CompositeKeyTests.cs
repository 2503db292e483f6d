using PersistentTrie.Keys;

namespace PersistentTrie.Tests;

/// <summary>Tuples and arrays have code made for their types. It must give the order that boxed values have.</summary>
public class CompositeKeyTests
{
    private static readonly Dictionary<string, Action> Shapes = new()
    {
        ["text first"] = () => Check(random => (Text(random), Number(random))),
        ["numbers"] = () => Check(random => ((sbyte)Number(random), Number(random), (DayOfWeek)Number(random))),
        ["after a byte"] = () => Check(random => ((byte)Number(random), Text(random), Number(random))),
        ["doubles"] = () => Check(random => (Pick(random, double.NaN, -0.0, 0.0, -1.5), Text(random))),
        ["nullables"] = () => Check(random => (Pick<short?>(random, null, short.MinValue, 0), Number(random))),
        ["nullable tuple"] = () => Check(random => Pick<(string, int)?>(random, null, (Text(random), Number(random)))),
        ["class"] = () => Check(random => Pick(random, null, Tuple.Create(Number(random), Text(random)))),
        ["ten wide"] = () => Check(random => (true, 'c', 1m, 2L, 3f, Guid.Empty, 4, Text(random), 5, Number(random))),
        ["class, eight wide"] = () => Check(random => Tuple.Create(1, 2, 3, 4, 5, 6, Text(random), Number(random))),
        ["bytes"] = () => Check(random => Items(random, () => (byte)Number(random))),
        ["signed bytes"] = () => Check(random => Items(random, () => (sbyte)Number(random))),
        ["texts"] = () => Check(random => Items(random, () => Text(random))),
        ["array first"] = () => Check(random => (Items(random, () => random.Next(2) == 0), Number(random))),
        ["jagged"] = () => Check(random => Items(random, () => Items(random, () => (char)Number(random), most: 3))),
        ["of tuples"] = () => Check(random => Items(random, () => ((short)Number(random), Text(random)))),
        ["immutable"] = () => Check(random => ImmutableArray.Create(Items(random, () => Number(random)))),
        ["objects"] = () => Check(random => (Number(random), (object)Text(random), new Version(random.Next(3), 0))),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_map_agrees_with_SortedDictionary_and_a_lookup_allocates_nothing(string shape) => Shapes[shape]();

    /// <summary>A text's last unit may be the zero that the runtime also puts after it.</summary>
    [Fact]
    public void Every_two_short_texts_compare_as_ordinal_strings_do()
    {
        List<string> texts = [""];
        for (int next = 0; texts[next].Length < 5; next++)
            texts.AddRange([texts[next] + '\0', texts[next] + '\u0100', texts[next] + '\uFFFF']);
        texts.Add(null);

        foreach (string a in texts)
        {
            string copy = a is null ? null : new(a.AsSpan());
            Assert.Equal(
                texts.Select(b => Math.Sign(string.CompareOrdinal(a, b))),
                texts.Select(b => Math.Sign(OrdinalWindow.Compare(copy, b))));
        }
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static int Number(Random random) =>
        Pick(random, int.MinValue, int.MaxValue, -1, 0, 255, random.Next(-300, 300), random.Next(-300, 300));

    /// <summary>Around the units and the length at which a window stops telling keys apart.</summary>
    private static string Text(Random random) => random.Next(20) == 0
        ? null
        : Pick(random, "", "prefix")
            + string.Concat(random.GetItems("\0\u0001\u0002a\u00FE\u00FF\u0100\u4E00".AsSpan(), random.Next(5)));

    private static T[] Items<T>(Random random, Func<T> item, int most = 300) => random.Next(20) switch
    {
        0 => null,
        1 when most > 256 => [.. Enumerable.Range(0, random.Next(253, 258)).Select(_ => item())],
        _ => [.. Enumerable.Range(0, random.Next(Math.Min(most, 10))).Select(_ => item())],
    };

    /// <summary>Each key is made again from its seed, so that none is found by reference.</summary>
    private static void Check<TKey>(Func<Random, TKey> keyOf)
    {
        var random = new Random((int)LongRun.Seed);
        var order = Comparer<Tuple<TKey>>.Create((a, b) => Structure.Compare(a.Item1, b.Item1));
        SortedDictionary<Tuple<TKey>, int> model = new(order);
        TrieMap<TKey, int> map = [];
        List<(TrieMap<TKey, int> Map, int[] Values)> versions = [];
        for (int step = 0; step < 3000; step++)
        {
            int seed = random.Next(2500);
            TKey key = keyOf(new(seed));
            Assert.Equal(model.GetValueOrDefault(new(key), -1), map.TryGetValue(key, out int held) ? held : -1);
            map = step % 5 == 4 ? map.Remove(key) : map.SetItem(key, step);
            if (step % 5 == 4)
                model.Remove(new(key));
            else
                model[new(key)] = step;
            if (step % 500 == 499)
                versions.Add((map, [.. model.Values]));
        }

        KeyValuePair<TKey, int>[] shuffled = [.. map];
        random.Shuffle(shuffled);
        TrieMap<TKey, int>.Builder builder = map.Clear().ToBuilder();
        Array.ForEach(shuffled, entry => builder[entry.Key] = entry.Value);
        versions.Add((TrieMap.CreateRange(shuffled), [.. model.Values]));
        versions.Add((builder.ToImmutable(), [.. model.Values]));
        foreach ((TrieMap<TKey, int> version, int[] values) in versions)
        {
            Assert.Equal(values, version.Values);
            Invariants.AssertHold(version.Tree);
        }

        Assert.InRange(map.Count, 100, 2500);
        Assert.Equal(map.GetHashCode(), versions[^1].Map.GetHashCode());
        TKey[] probes = [.. Enumerable.Range(0, 100).Select(seed => keyOf(new(seed)))];
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            foreach (TKey probe in probes)
                map.ContainsKey(probe);
        }));
    }
}
