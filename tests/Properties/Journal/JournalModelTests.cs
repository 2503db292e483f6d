using System.Text.Json.Nodes;

namespace PersistentTrie.Tests;

public class JournalModelTests
{
    public enum Move
    {
        Commit,
        Amend,
        Undo,
        Redo,
        GoTo,
        Limit,
        Recall,
        Perform,
        Drag,
        EndGroup,
        CancelGroup,
        Replace,
        MarkClean,
        WithLimit,
        ClearSteps,
        Compact,
        Reopen,
        Upgrade,
    }

    private static readonly Gen<Move> Moves =
        Gen.Frequency(
            (2, Gen.Elements(Move.Commit, Move.Perform, Move.Drag)), (3, Gen.Elements(Enum.GetValues<Move>())));

    [Fact]
    public void A_journal_agrees_with_the_history_in_memory()
    {
        Gen<(Move, int)[]> scripts = Moves.Zip(Gen.Choose(0, 1_000_000)).ArrayOf(50);
        ModelTests.Check(Arb.From(scripts, Shorter), 20, stream: 13, Run);
    }

    private static IEnumerable<T[]> Shorter<T>(T[] script) =>
        Enumerable.Range(0, script.Length).Select(T[] (i) => [.. script[..i], .. script[(i + 1)..]]);

    private static void Run((Move Move, int Seed)[] script)
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("journal");
        UndoHistory<Desk> history = UndoHistory.Start(Desk.Blank);
        List<UndoHistory<Desk>> earlier = [history];
        TrieJournalOptions options = OptionsOf(version: 0);
        TrieJournal<Desk> journal = TrieJournal.Open(path, history, options);
        foreach ((Move move, int seed) in script)
        {
            var random = new Random(seed);
            earlier.Add(history = After(move, history, earlier, random));

            // Several moves may come between two saves.
            if (move < Move.Compact && random.Next(4) == 0)
                continue;

            journal.Save(history);
            Assert.Same(history, journal.History);
            if (move == Move.Compact)
                journal.Compact();
            AssertSame(history, TrieJournal.Load<Desk>(path, options));
            if (move < Move.Reopen)
                continue;

            if (move == Move.Upgrade)
            {
                options = OptionsOf(options.SchemaVersion + 1);
                history = Upgraded(history);
            }

            journal.Dispose();
            journal = TrieJournal.Open(path, earlier[0], options);
            AssertSame(history, journal.History);
            Assert.Empty(journal.UnreadMembers);
            history = journal.History;
        }

        journal.Dispose();
        Assert.Equal(1 + options.SchemaVersion, scratch.Files.Length);
    }

    /// <summary>Each version adds one to the number of each card, and a letter to the title.</summary>
    private static TrieJournalOptions OptionsOf(int version) => new()
    {
        FlushToDisk = false,
        SchemaVersion = version,
        Upgrades =
        [
            .. Enumerable.Range(1, version).Select(
                to => TrieJournalUpgrade.For<Card>(to, card => Changed(card, "Number", (int)card["Number"] + 1))),
            .. Enumerable.Range(1, version).Select(
                to => TrieJournalUpgrade.For<Desk>(to, desk => Changed(desk, "Title", $"{desk["Title"]}u"))),
        ],
    };

    private static JsonNode Changed(JsonNode owner, string name, JsonNode value)
    {
        owner[name] = value;
        return owner;
    }

    private static UndoHistory<Desk> Upgraded(UndoHistory<Desk> history)
    {
        static Card Raised(Card card) => card with { Number = card.Number + 1 };
        UndoHistory<Desk> upgraded = history.WithLimit(int.MaxValue);
        foreach ((int index, Desk desk) in history.Versions.Index())
        {
            upgraded = upgraded.GoTo(index).Replace(desk with
            {
                Title = $"{desk.Title}u",
                Cards = desk.Cards.MapValues((_, card) => Raised(card)),
                Pile = [.. desk.Pile.Select(Raised)],
            });
        }

        return upgraded.GoTo(history.Index).WithLimit(history.Limit);
    }

    private static UndoHistory<Desk> After(
        Move move, UndoHistory<Desk> history, List<UndoHistory<Desk>> earlier, Random random)
    {
        Desk Edited() => Enumerable.Range(0, 1 + random.Next(3))
            .Aggregate(history.Current, (desk, _) => desk.Edited(random.Next(Desk.Edits), random));

        return move switch
        {
            Move.Commit => history.Commit(Edited()),
            Move.Amend => history.Amend(Edited()),
            Move.Undo => history.Undo(),
            Move.Redo => history.Redo(),
            Move.GoTo => history.GoTo(random.Next(history.Versions.Length)),
            Move.Limit => UndoHistory.Restore(history.Versions, history.Index, limit: random.Next(6)),
            Move.Recall => earlier[random.Next(earlier.Count)],
            Move.Perform => history.Perform($"label {random.Next(3)}", Edited()),
            Move.Drag => history.Perform("drag", Edited(), group: "drag"),
            Move.EndGroup => history.EndGroup(),
            Move.CancelGroup => history.CancelGroup(),
            Move.Replace => history.Replace(Edited()),
            Move.MarkClean => history.MarkClean(),
            Move.WithLimit => history.WithLimit(random.Next(12)),
            Move.ClearSteps => history.ClearSteps(),
            _ => history,
        };
    }

    private static void AssertSame(UndoHistory<Desk> expected, UndoHistory<Desk> actual)
    {
        Assert.Equal(expected, actual);
        Assert.Equal(
            expected.Versions.Select(desk => desk.Spelling()),
            actual.Versions.Select(desk => desk.Spelling()),
            StringComparer.Ordinal);
    }
}
