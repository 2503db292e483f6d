namespace PersistentTrie.Tests;

public class UndoTests
{
    public enum Move
    {
        Commit,
        Amend,
        Undo,
        Redo,
    }

    [Property(MaxTest = 200)]
    public void A_history_agrees_with_a_list_and_an_index((Move, bool)[] moves, byte size, byte place, byte cap)
    {
        List<int> states = [.. Enumerable.Range(0, 1 + (size % 6))];
        int index = place % states.Count, limit = cap % 5 == 4 ? int.MaxValue : cap % 5, fresh = 10;
        UndoHistory<int> history = UndoHistory.Restore(states, index, limit);
        List<(UndoHistory<int>, int[], int)> kept = [];
        foreach ((Move move, bool isNew) in moves)
        {
            int excess = Math.Max(index - limit, 0);
            states.RemoveRange(0, excess);
            index -= excess;
            kept.Add((history, [.. states], index));

            int next = isNew ? fresh++ : states[index];
            UndoHistory<int> after = move switch
            {
                Move.Commit => history.Commit(next),
                Move.Amend => history.Amend(next),
                Move.Undo => history.Undo(),
                _ => history.Redo(),
            };
            if (move == Move.Undo && index > 0)
                index--;
            else if (move == Move.Redo && index < states.Count - 1)
                index++;
            else if (move is Move.Commit or Move.Amend && isNew)
                states = [.. states.Take(move == Move.Commit ? ++index : index), next];
            else
                Assert.Same(history, after);
            history = after;
        }

        foreach ((UndoHistory<int> old, int[] versions, int at) in kept)
        {
            AssertSequence(versions, old.Versions);
            Assert.Equal(
                (versions[at], at, at > 0, at < versions.Length - 1),
                (old.Current, old.Index, old.CanUndo, old.CanRedo));
        }
    }

    [Fact]
    public void A_state_that_is_only_equal_is_still_a_step() =>
        Assert.True(UndoHistory.Start(1.0m).Commit(1.00m).CanUndo);

    [Fact]
    public void Dropping_many_redo_steps_costs_no_more_than_a_commit()
    {
        UndoHistory<int> history = UndoHistory.Restore(Enumerable.Range(0, 100_000), 50_000);
        Assert.InRange(BytesAllocatedBy(() => history.Commit(-1)), 1, 2000);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Throws<ArgumentOutOfRangeException>("limit", () => UndoHistory.Start(0, -1));
        Assert.All(
            [-1, 2], index => Throws<ArgumentOutOfRangeException>("index", () => UndoHistory.Restore([0, 1], index)));
    }
}
