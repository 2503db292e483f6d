using System.Text.Json;
using static PersistentTrie.Tests.JsonSamples;
using static PersistentTrie.Tests.ListInvariants;

namespace PersistentTrie.Tests;

/// <summary>Lists in JSON and in journals.</summary>
public class ListFormatTests : JournalTest
{
    private static readonly TrieList<Guid> Ids =
        [.. Enumerable.Range(0, 10_000).Select(i => new Guid(i, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10))];

    [Fact]
    public void The_JSON_is_the_twins()
    {
        TrieList<TrieList<Shape>> ours = [[new("a", 1), null], [], null];
        ImmutableList<ImmutableList<Shape>> theirs = [[new("a", 1), null], [], null];
        JsonSerializerOptions[] all =
            [new(), new(JsonSerializerOptions.Web) { WriteIndented = true }, Resolving(new())];
        Assert.All(all, options => Assert.Equal(Write(theirs, options), Write(ours, options)));
        Assert.All(all, options => Assert.True(ours == Copy(ours, options)));
        Refused("IncludeFields", () => Write(TrieList.Create((1, 2))));
        Refused("entry 1", () => JsonSerializer.Deserialize<TrieList<int>>("[1, true]"));
    }

    [Fact]
    public void A_change_goes_through_JSON()
    {
        TrieListChange<int> change = TrieListChange.Create<int>(4, [1], [2, 3]);
        Assert.Equal("""{"index":4,"removed":[1],"inserted":[2,3]}""", Write(change));
        Assert.Equal((change, default), (Copy(change), Copy<TrieListChange<int>>(default)));
        Refused("not negative", () => JsonSerializer.Deserialize<TrieListChange<int>>("""{"index":-1}"""));
        Refused("\"inserted\" is missing", () =>
            JsonSerializer.Deserialize<TrieListChange<int>>("""{"index":0,"removed":[]}"""));
    }

    [Property(MaxTest = 20)]
    public void Any_lists_read_back_from_a_journal(TrieList<TrieList<int>> first, TrieList<TrieList<int>> second)
    {
        File.Delete(Place);
        using var journal = Open(first);
        Commit(journal, list => list.InsertRange(list.Count / 2, second));
        Commit(journal, list => list.ConvertAll(inner => inner.Count % 2 == 0 ? inner : inner.Add(1).RemoveAt(0)));
        Commit(journal, list => list.Reverse()[(list.Count / 3)..]);
        Commit(journal, _ => second);
        Assert.Equal(journal.History, Load<TrieList<TrieList<int>>>());
        journal.Compact();
        Assert.Equal(journal.History, Load<TrieList<TrieList<int>>>());
    }

    [Fact]
    public void A_save_costs_its_changes_and_the_reopened_states_share_nodes()
    {
        using var journal = Open(new Board(Ids, Ids.Reverse(), [Ids[..5000], Ids[5000..], [], Ids[..3]]));
        Func<Board, Board>[] edits =
        [
            board => board with { Order = board.Order.Move(17, 9000) },
            board => board with { Other = board.Other.Move(9000, 17) },
            board => board with { Order = board.Order.RemoveRange(100, 4000) },
            board => board with { Other = board.Other[..40] },
            board => board with { Columns = board.Columns.SetItem(1, board.Columns[1].Insert(7, Guid.Empty)) },
            board => board with { Columns = board.Columns.Move(0, 3) },
            board => board with { Columns = board.Columns.RemoveAt(0).Add(board.Columns[0].RemoveAt(9)) },
        ];
        foreach (Func<Board, Board> edit in edits)
        {
            long before = new FileInfo(Place).Length;
            Commit(journal, edit);
            Assert.InRange(new FileInfo(Place).Length - before, 1, 250);
        }

        UndoHistory<Board> loaded = Load<Board>();
        Assert.Equal(journal.History, loaded);
        Assert.InRange(NewNodes(loaded.Current.Order, loaded.GoTo(0).Current.Order), 1, 20);
        Assert.InRange(NewNodes(loaded.Current.Columns[3], loaded.GoTo(0).Current.Columns[1]), 1, 20);
    }

    [Fact]
    public void A_journal_keeps_an_item_that_is_equal_but_not_identical_and_names_one_that_it_refuses()
    {
        using (var journal = Open(TrieList.Create(1.0m, 2m, 3m)))
            Commit(journal, list => list.SetItem(0, 1.00m));

        Assert.Equal(2, Load<TrieList<decimal>>().Current[0].Scale);
        Throws<InvalidDataException>("has a TrieList there", () => Load<TrieMap<int, decimal>>());
        File.Delete(Place);
        Throws<JsonException>("the item at 1", () => Open(TrieList.Create("a", "\uD800")));
    }

    public sealed record Shape(string Name, int Size);

    public sealed record Board(TrieList<Guid> Order, TrieList<Guid> Other, TrieList<TrieList<Guid>> Columns);
}
