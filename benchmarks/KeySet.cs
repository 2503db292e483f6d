using System.Globalization;

namespace PersistentTrie.Benchmarks;

/// <summary>
/// Shuffled entries, and probes that are copies of their keys, so that no collection wins by comparing references.
/// </summary>
public sealed class KeySet
{
    /// <summary>How many keys are generated unless a count is given.</summary>
    public const int DefaultCount = 100_000;

    private static readonly string[] Syllables =
        ("a al an ar be ca co con de di dis e en er es ex fo ga i in ing is la le li lo"
        + " ma me mi mo na ne o on or pa per pro ra re ri ro s sa se si st ta te ti to tion u un ve").Split(' ');

    public static readonly Dictionary<string, Func<Random, string>> Kinds = new()
    {
        ["words"] = Word,
        ["guids"] = random => NextGuid(random).ToString(),
        ["cjk"] = random =>
            string.Concat(Enumerable.Range(0, random.Next(2, 5)).Select(_ => (char)(0x4E00 + random.Next(5000)))),
        ["urls"] = random => $"https://www.{Syllables[random.Next(20)]}.example/{Syllables[random.Next(8)]}"
            + $"/articles/{Word(random)}?page={random.Next(10)}",
        ["long"] = random => new string('x', 500) + Word(random),
    };

    private KeySet(Dictionary<string, long> counts, Random random)
    {
        string[] keys = [.. counts.Keys];
        random.Shuffle(keys);
        Entries = [.. keys.Select((key, i) => KeyValuePair.Create(Copy(key), i))];
        Counts = [.. Entries.Select(entry => KeyValuePair.Create(entry.Key, counts[entry.Key]))];
        Probes = [.. random.GetItems(keys, Math.Clamp(keys.Length, 10_000, 100_000)).Select(Copy)];
        Absent = [.. Probes.Select(probe => probe + "x").Where(key => !counts.ContainsKey(key))];
    }

    public KeyValuePair<string, int>[] Entries { get; }

    public IEnumerable<string> Keys => Entries.Select(entry => entry.Key);

    /// <summary>The numbers that follow the keys in a file, or else made up by Zipf's law.</summary>
    public KeyValuePair<string, long>[] Counts { get; }

    public string[] Probes { get; }

    /// <summary>Keys that are not held, each next to one that is.</summary>
    public string[] Absent { get; }

    public static bool Exists(string source) => File.Exists(source) || source.Split(':') switch
    {
        [var kind] => Kinds.ContainsKey(kind),
        [var kind, var count] => Kinds.ContainsKey(kind) && int.TryParse(count, out int number) && number > 0,
        _ => false,
    };

    public static KeySet Load(string source)
    {
        var random = new Random(1);
        Dictionary<string, long> counts = [];
        if (File.Exists(source))
        {
            foreach (string line in File.ReadLines(source).Where(line => line.Length > 0))
            {
                int space = line.LastIndexOf(' ');
                if (space >= 0 && long.TryParse(line.AsSpan(space + 1), out long count))
                    counts[line[..space]] = count;
                else
                    counts[line] = Zipf(random);
            }
        }
        else
        {
            string[] parts = source.Split(':');
            while (counts.Count < (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : DefaultCount))
                counts[Kinds[parts[0]](random)] = Zipf(random);
        }

        return new(counts, random);
    }

    public ImmutableSortedDictionary<string, int> ToSorted() =>
        ImmutableSortedDictionary.CreateRange(StringComparer.Ordinal, Entries);

    public static string Copy(string key) => new(key.AsSpan());

    /// <summary>Distinct numbers in no order.</summary>
    public static IEnumerable<int> Numbers() => Distinct(random => random.Next());

    /// <summary>The numbers that a counter gives out, in no order.</summary>
    public static IEnumerable<int> Ids()
    {
        int[] ids = [.. Enumerable.Range(0, DefaultCount)];
        new Random(3).Shuffle(ids);
        return ids;
    }

    public static IEnumerable<Guid> Guids() => Distinct(NextGuid);

    private static IEnumerable<T> Distinct<T>(Func<Random, T> next)
    {
        var random = new Random(3);
        return Enumerable.Range(0, 2 * DefaultCount).Select(_ => next(random)).Distinct().Take(DefaultCount);
    }

    private static Guid NextGuid(Random random)
    {
        Span<byte> bytes = stackalloc byte[16];
        random.NextBytes(bytes);
        return new(bytes);
    }

    private static long Zipf(Random random) => 1_000_000_000 / random.Next(1, 100_000);

    private static string Word(Random random) => string.Concat(random.GetItems(Syllables, random.Next(2, 6)));
}
