using System.Runtime.CompilerServices;
using System.Text.Json;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>The unions of C# 15, whose contracts are of a kind that .NET 10 lacks.</summary>
public class JsonUnionTests : JournalTest
{
    private static readonly Trie<Cell> Cells = [new("a", new(1)), new("b", new("two")), new("c", new(new Note("3")))];

    [Net11Fact]
    public void A_union_reads_back_from_JSON()
    {
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, Resolving(new()) })
        {
            Assert.Equal("""{"a":1,"b":"two","c":{"Text":"3"}}""", Write(Cells, options));
            object[] holders =
            [
                Cells, AsSequences(Cells), Cells.MapValues((_, cell) => (Cell?)cell),
                TrieChange.Updated("k", Cells["a"], Cells["c"]), UndoHistory.Start(Cells["b"]),
            ];
            Assert.All(holders, holder => Assert.True(
                holder.Equals(JsonSerializer.Deserialize(Write(holder, options), holder.GetType(), options))));
        }

        Assert.Equal(Cells.Values, Copy(Trie<Cell[]>.Empty.Add("k", [.. Cells.Values]))["k"]);
    }

    [Net11Fact]
    public void A_union_reads_back_from_a_journal()
    {
        using TrieJournal<(Cell, Trie<Cell>, Tagged)> journal = Open((new Cell(1), Cells, new Tagged(["a"])));
        Commit(journal, state => (new(new Note("n")), Cells.SetItem("a", new("one")), new(["b"])));
        Assert.Equal(journal.History, Load<(Cell, Trie<Cell>, Tagged)>());
    }

    [Net11Fact]
    public void A_union_that_would_lose_a_part_is_refused()
    {
        Throws<JsonException>("not equal", () => Open(new Cell(new Note("n", secret: 1))));
        Throws<JsonException>("not equal", () => Open<Cell[]>([new(new Note("n", secret: 1))]));
    }

    public sealed record Note(string Text)
    {
        private readonly int _secret;

        internal Note(string text, int secret)
            : this(text) => _secret = secret;

        public override string ToString() => $"{Text} {_secret}";
    }

    [Union]
    public readonly record struct Cell
    {
        public Cell(int value) => Value = value;

        public Cell(string value) => Value = value;

        public Cell(Note value) => Value = value;

        public object Value { get; }
    }

    [Union]
    public readonly record struct Tagged
    {
        public Tagged(TrieSet value) => Value = value;

        public object Value { get; }
    }
}
