namespace PersistentTrie.Tests;

/// <summary>
/// Throws from the first call of a callback or comparer, then from the second, and so on until the operation finishes.
/// </summary>
public class FaultTests
{
    private int _fuse = -1;

    [Fact]
    public void A_throw_at_any_call_leaves_every_version_and_builder_whole()
    {
        var symbols = Comparer<char>.Create((a, b) => Tick(a.CompareTo(b)));
        var values = EqualityComparer<int>.Create((a, b) => Tick(a == b), Tick);
        Trie<int> plain = TrieOf(Enumerable.Range(0, 45).Select(i => $"{i * 2}"));
        Trie<int> loose = plain.WithComparers(null, values), changed = loose.SetItem("4", -1);
        SequenceTrie<char, int> a = AsSequences(plain).WithComparers(symbols, values);
        SequenceTrie<char, int> b = a.SetItem("4", -1).Remove("6").Add("7", 0), full = a.Before("66").From("1");
        SequenceTrie<char, int>.Builder builder = a.ToBuilder();
        TrieRanking<int, int> ranking = plain.RankBy((_, value) => Tick(value));
        TrieSummary<int, int> summary = plain.Summarize(0, (_, value) => Tick(value), (x, y) => Tick(x + y));
        WeightedTrie<int> weighted = WeightedTrie.Leaf<int>(0).SetAt([1, 2, 3], WeightedTrie.Leaf<int>(1));
        string Snapshot() => string.Join(
            ';',
            Show(a), Show(b), Show(full), Show(builder.ToImmutable()), string.Concat(loose), string.Concat(changed),
            string.Concat(ranking.Top("", 99)), summary.Of(""), weighted.ToText());

        Action[] operations =
        [
            () => full.Add("31", 0).Add("33", 0), () => a.Add("4", 2), () => a.AddOrUpdate("4", 0, Tick),
            () => a.TryInsert("5", 0, out _), () => a.Remove("0"),
            () => a.SetItems(b.Take(9)), () => a.AddRange(a.Take(9)), () => a.RemoveRange(b.Keys.Take(9)),
            () => a.Filter((_, value) => Tick(value > 3)),
            () => a.MapValues((_, value) => Tick(value)), () => a.Union(b, (_, x, _) => Tick(x)),
            () => a.Intersect(b, (_, x, _) => Tick(x)), () => a.Except(b),
            () => a.ReplacePrefix("1", "9"), () => a.Range("1", "7"), () => a.RemoveStartingWith("1"),
            () => _ = a.PrefixesOf("123").Count(), () => a.Scout("4").At.SetItem("1", 0),
            () => _ = a.Equals(b), () => _ = a.GetHashCode(), () => a.Apply(a.Diff(b)),
            () => SequenceTrie.Merge(a, b, b.Remove("8")),
            () => a.Before("2").WithComparers(null).WithComparers(symbols),
            () => loose.Apply(loose.Diff(changed)), () => plain.Keys.ToTrieSet().Filter(_ => Tick(false)),
            () => ranking.For(changed), () => summary.For(changed).Of("1"),
            () => weighted.CompressPaths((x, y) => Tick(x + y)),
            () => TrieArchive.Write(Stream.Null, [plain, changed], (writer, value) => writer.Write(Tick(value))),
            () => TrieArchive.Read(new MemoryStream(ArchiveTests.Write(plain)), reader => Tick(reader.ReadInt32())),
            () => builder["5"] = 5, () => builder.Add("5", 5), () => builder.Remove("0"),
            () => builder.AddRange(b.StartingWith("7")), () => builder.RemoveRange(a.Keys.Take(9)),
        ];
        Assert.All(operations, operation =>
        {
            string before = Snapshot();
            int calls = 0;
            for (; Blows(operation, calls); calls++)
            {
                Assert.Equal(before, Snapshot());
                Invariants.ShapeOf(builder.ToImmutable()).AssertValid();
            }

            Assert.NotEqual(0, calls);
        });
        Assert.Equal(45 + 2 - 9, builder.Count);
    }

    private static string Show(SequenceTrie<char, int> trie) =>
        string.Join(',', trie.Select(entry => $"{string.Concat(entry.Key)}={entry.Value}"));

    private T Tick<T>(T result) => _fuse-- == 0 ? throw new TimeoutException() : result;

    private bool Blows(Action operation, int fuse)
    {
        _fuse = fuse;
        Exception thrown = Record.Exception(operation);
        bool burnt = _fuse < 0;
        _fuse = -1;
        Assert.Equal(burnt ? typeof(TimeoutException) : null, thrown?.GetType());
        return burnt;
    }
}
