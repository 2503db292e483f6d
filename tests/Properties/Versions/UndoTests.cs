using System.Collections;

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
    public void With_a_comparer_an_equal_state_is_no_step_and_keeps_the_redo_steps()
    {
        var equality = EqualityComparer<Card>.Default;
        Card first = new(1, ["a"]), second = first with { Number = 2 };
        UndoHistory<Card>[] histories =
        [
            UndoHistory.Start(first, equality).Commit(second).Undo(),
            UndoHistory.Restore([first, second], 0, equality),
        ];
        foreach (UndoHistory<Card> history in histories)
        {
            Assert.Same(history, history.Commit(first with { Labels = first.Labels.Add("a") }));
            Assert.Same(history, history.Amend(first with { }));
            Assert.False(history.Commit(second).CanRedo);
        }
    }

    [Property]
    public void Going_to_an_index_is_so_many_undos_or_redos(byte size, byte from, byte to, byte limit)
    {
        int count = 1 + (size % 9);
        UndoHistory<int> history = UndoHistory.Restore(Enumerable.Range(0, count), from % count, limit % 9);
        int target = to % history.Versions.Length, distance = target - history.Index;
        UndoHistory<int> walked = Enumerable.Range(0, Math.Abs(distance))
            .Aggregate(history, (last, _) => distance < 0 ? last.Undo() : last.Redo());
        Assert.Equal(walked, history.GoTo(target));
        Assert.Equal((history.Versions[target], limit % 9), (history.GoTo(target).Current, history.Limit));
        Assert.Same(history, history.GoTo(history.Index));
    }

    [Fact]
    public void Histories_are_equal_by_states_index_and_limit()
    {
        UndoHistory<int> history = UndoHistory.Restore([1, 2], 0, limit: 5);
        UndoHistory<int> twin = UndoHistory.Start(1, limit: 5).Commit(2).Undo();
        Assert.True(history.Equals((object)twin) && history.GetHashCode() == twin.GetHashCode());
        Assert.All(
            [history.Redo(), UndoHistory.Restore([1, 3], 0, 5), UndoHistory.Restore([1, 2], 0), UndoHistory.Start(1, 5),
                null],
            other => Assert.False(history.Equals(other)));
        Assert.Equal("UndoHistory(2) at 0: 1", history.ToString());
        Assert.Throws<ArgumentNullException>(() => ((IStructuralEquatable)history).Equals(twin, null));
    }

    [Fact]
    public void Dropping_many_redo_steps_costs_no_more_than_a_commit()
    {
        UndoHistory<int> history = UndoHistory.Restore(Enumerable.Range(0, 100_000), 50_000);
        Assert.InRange(BytesAllocatedBy(() => history.Commit(-1)), 1, 4000);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Throws<ArgumentOutOfRangeException>("limit", () => UndoHistory.Start(0, -1));
        Assert.All(
            [-1, 1], index => Throws<ArgumentOutOfRangeException>("index", () => UndoHistory.Start(0).GoTo(index)));
        Assert.All(
            [-1, 2], index => Throws<ArgumentOutOfRangeException>("index", () => UndoHistory.Restore([0, 1], index)));
    }
}
