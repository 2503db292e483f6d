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
        Compact,
        Reopen,
    }

    private static readonly Gen<Move> Moves =
        Gen.Frequency((3, Gen.Constant(Move.Commit)), (4, Gen.Elements(Enum.GetValues<Move>())));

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
        TrieJournal<Desk> journal = TrieJournal.Open(path, history, Desk.Quick);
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
            AssertSame(history, TrieJournal.Load<Desk>(path));
            if (move != Move.Reopen)
                continue;

            journal.Dispose();
            journal = TrieJournal.Open(path, earlier[0], Desk.Quick);
            AssertSame(history, journal.History);
            history = journal.History;
        }

        journal.Dispose();
        Assert.Equal([path], scratch.Files);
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
