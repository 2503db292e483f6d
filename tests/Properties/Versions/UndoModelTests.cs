using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>Generated scripts on a history and on <see cref="UndoModel"/>, through JSON and a journal.</summary>
public partial class UndoModelTests : JournalTest
{
    // So few that a group often comes back to its start.
    private const int States = 5;

    private static readonly int[] Limits = [0, 1, 2, 3, 6, int.MaxValue];
    private static readonly string[] Labels = ["Move", "Type \"é\"", ""];
    private static readonly JsonSerializerOptions Generated = new() { TypeInfoResolver = StateContext.Default };

    private enum Move
    {
        Commit, Amend, Undo, Redo, GoTo, Perform, Drag, Type, EndGroup, CancelGroup, Replace, MarkClean, WithLimit,
        ClearSteps, Json, GeneratedJson, Save, Compact, Reopen,
    }

    [Fact]
    public void Numbers_with_no_comparer() => Check<int>(stream: 1, (_, number) => number, state => state, same: null);

    [Fact]
    public void Numbers_with_a_comparer_that_ignores_a_part() =>
        Check<int>(stream: 2, (_, number) => number, state => state, (a, b) => a / 2 == b / 2);

    /// <summary>A journal stores these as changes to one another, which a replaced state must not disturb.</summary>
    [Fact]
    public void Collections_that_are_made_from_one_another() => Check<Trie<int>>(
        stream: 3,
        (last, number) => (last ?? Counting(30)).RemoveStartingWith("n").Add($"n{number}", number),
        state => state.Count == 31 ? state.StartingWith("n").Single().Value : -1,
        (a, b) => a == b);

    private static Arbitrary<(Move Move, int Number)[]> Scripts()
    {
        Move[] common = [.. Enumerable.Repeat(Move.Drag, 10), Move.Replace, Move.Replace, Move.Undo, Move.Perform];
        Gen<(Move, int)> step = Gen.Elements([.. Enum.GetValues<Move>(), .. common]).Zip(Gen.Choose(0, 899));
        return Arb.From(step.ArrayOf(60), script => script.Select((_, i) => script.Where((_, j) => j != i).ToArray()));
    }

    private static void AssertAgrees<T>(UndoModel model, UndoHistory<T> history, Func<T, int> numberOf)
    {
        UndoModel.Entry[] entries = model.Entries;
        string[] labels = [null, .. entries.Skip(1).Select(entry => entry.Label)];
        int mark = Array.FindIndex(entries, entry => entry.IsMarked);

        Assert.Equal(entries.Select(entry => entry.State), history.Versions.Select(numberOf));
        Assert.Equal(labels, entries.Select((_, i) => history.LabelAt(i)));
        Assert.Equal(labels.Any(label => label is not null) ? labels : null, history.Labels?.ToArray());
        Assert.Equal(
            (model.Now.State, model.Past.Length, model.Limit, model.Past is not [], model.Future is not []),
            (numberOf(history.Current), history.Index, history.Limit, history.CanUndo, history.CanRedo));
        Assert.Equal(
            (model.Past is [] ? null : model.Now.Label, model.Future.FirstOrDefault()?.Label),
            (history.UndoLabel, history.RedoLabel));
        Assert.Equal((model.Now.IsMarked, mark < 0 ? null : mark), (history.IsClean, history.CleanIndex));
    }

    private void Check<T>(ulong stream, Func<T, int, T> stateOf, Func<T, int> numberOf, Func<int, int, bool> same) =>
        ModelTests.Check(Scripts(), runs: 100, stream, script => Play(script, stateOf, numberOf, same));

    private void Play<T>(
        (Move Move, int Number)[] script, Func<T, int, T> stateOf, Func<T, int> numberOf, Func<int, int, bool> same)
    {
        int firstLimit = Limits[script.FirstOrDefault().Number % Limits.Length];
        UndoHistory<T> blank = same is null
            ? UndoHistory.Start(stateOf(default, 0), firstLimit)
            : UndoHistory.Start(
                stateOf(default, 0), EqualityComparer<T>.Create((a, b) => same(numberOf(a), numberOf(b))), firstLimit);
        (UndoModel Model, UndoHistory<T> History) now =
            (new([], new(0), [], firstLimit, same ?? ((a, b) => a == b)), blank);
        List<(UndoModel Model, UndoHistory<T> History)> kept = [now];

        File.Delete(Place);
        TrieJournal<T> journal = TrieJournal.Open(Place, blank, Desk.Quick);
        try
        {
            foreach ((Move move, int number) in script)
            {
                kept.Add(now = Apply(move, number, now.Model, now.History));
                AssertAgrees(now.Model, now.History, numberOf);
            }
        }
        finally
        {
            journal.Dispose();
        }

        foreach ((UndoModel model, UndoHistory<T> history) in kept)
        {
            AssertAgrees(model, history, numberOf);
            AssertAgrees(model.CancelGroup(), history.CancelGroup(), numberOf);
            Assert.Equal(model.Open is null, ReferenceEquals(history, history.EndGroup()));
        }

        (UndoModel, UndoHistory<T>) Apply(Move move, int number, UndoModel model, UndoHistory<T> history)
        {
            (int next, int index) = (number % States, number % model.Entries.Length);
            (string label, int limit) = (Labels[number % Labels.Length], Limits[number % Limits.Length]);
            T state = stateOf(history.Current, next);
            return move switch
            {
                Move.Commit => (model.Commit(next), history.Commit(state)),
                Move.Amend => (model.Amend(next), history.Amend(state)),
                Move.Undo => (model.Undo(), history.Undo()),
                Move.Redo => (model.Redo(), history.Redo()),
                Move.GoTo => (model.GoTo(index), history.GoTo(index)),
                Move.Perform => (model.Perform(label, next, null), history.Perform(label, state)),
                Move.Drag or Move.Type =>
                    (model.Perform(label, next, $"{move}"), history.Perform(label, state, $"{move}")),
                Move.EndGroup => (model.EndGroup(), history.EndGroup()),
                Move.CancelGroup => (model.CancelGroup(), history.CancelGroup()),
                Move.Replace => (model.Replace(next), history.Replace(state)),
                Move.MarkClean => (model.MarkClean(), history.MarkClean()),
                Move.WithLimit => (model.WithLimit(limit), history.WithLimit(limit)),
                Move.ClearSteps => (model.ClearSteps(), history.ClearSteps()),
                Move.Json or Move.GeneratedJson => Send(model, history, move == Move.Json ? null : Generated),
                _ => Store(move, model, history),
            };
        }

        (UndoModel, UndoHistory<T>) Send(UndoModel model, UndoHistory<T> history, JsonSerializerOptions options)
        {
            UndoHistory<T> read = JsonSamples.Copy(history, options);
            AssertCopies(model, history, read);

            // JSON carries no comparer, so a script that has one goes on with the original.
            return same is null ? (model.EndGroup(), read) : (model, history);
        }

        (UndoModel, UndoHistory<T>) Store(Move move, UndoModel model, UndoHistory<T> history)
        {
            journal.Save(history);
            if (move == Move.Compact)
                journal.Compact();
            AssertCopies(model, history, Load<T>());
            if (move != Move.Reopen)
                return (model, journal.History);

            journal.Dispose();
            journal = TrieJournal.Open(Place, blank, Desk.Quick);
            return (model.EndGroup(), journal.History);
        }

        void AssertCopies(UndoModel model, UndoHistory<T> history, UndoHistory<T> copy)
        {
            kept.Add((model.EndGroup(), copy));
            Assert.True(history.Equals(copy) && history.GetHashCode() == copy.GetHashCode(), $"{copy}");
        }
    }

    [JsonSerializable(typeof(UndoHistory<int>))]
    [JsonSerializable(typeof(UndoHistory<Trie<int>>))]
    private sealed partial class StateContext : JsonSerializerContext;
}
