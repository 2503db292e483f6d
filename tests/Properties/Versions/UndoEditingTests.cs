namespace PersistentTrie.Tests;

/// <summary>Labels, groups, replacing and the clean mark, an example for each rule.</summary>
public class UndoEditingTests : JournalTest
{
    private static readonly UndoHistory<int> Two = UndoHistory.Start(0).Perform("One", 1).Perform("Two", 2);

    /// <summary>It stands at 1, which is clean, and can redo 2.</summary>
    private static readonly UndoHistory<int> Undone = Two.Undo().MarkClean();

    private static readonly UndoHistory<int> Dragging = Undone.Perform("Drag", 5, "drag");

    private static readonly Dictionary<string, Func<UndoHistory<int>, UndoHistory<int>>> Enders = new()
    {
        ["another group"] = history => history.Perform("Type", 6, "type"),
        ["no group"] = history => history.Perform("Add", 6),
        ["EndGroup"] = history => history.EndGroup(),
        ["MarkClean"] = history => history.MarkClean(),
        ["Commit"] = history => history.Commit(6),
        ["Amend"] = history => history.Amend(6),
        ["Undo"] = history => history.Undo(),
        ["Undo and Redo"] = history => history.Undo().Redo(),
        ["GoTo"] = history => history.GoTo(0),
        ["WithLimit"] = history => history.WithLimit(9),
        ["the same limit"] = history => history.WithLimit(history.Limit),
        ["ClearSteps"] = history => history.ClearSteps(),
        ["JSON"] = history => JsonSamples.Copy(history),
    };

    public static TheoryData<string> EnderNames => [.. Enders.Keys];

    [Fact]
    public void A_label_belongs_to_the_step_that_led_to_a_state()
    {
        Assert.Equal(("One", "Two"), (Undone.UndoLabel, Undone.RedoLabel));
        Assert.Equal((null, null), (Two.GoTo(0).UndoLabel, Two.RedoLabel));
        Assert.Equal("0, One 1, Two 2, [3]", Show(Two.Commit(3)));
    }

    [Fact]
    public void The_oldest_state_has_no_label_even_if_its_step_had_one()
    {
        Assert.Equal("1, [Two 2]", Show(Two.WithLimit(1)));
        Assert.Equal(UndoHistory.Start(2), Two.ClearSteps());
    }

    [Fact]
    public void Amend_keeps_the_label() => Assert.Equal("0, One 1, [Two 3]", Show(Two.Amend(3)));

    [Fact]
    public void Calls_with_one_group_are_one_step_with_the_first_label() =>
        Assert.Equal("0, One 1*, [Drag 7]", Show(Dragging.Perform("Other", 6, "drag").Perform("Last", 7, "drag")));

    [Theory]
    [MemberData(nameof(EnderNames))]
    public void After_its_end_a_group_is_neither_joined_nor_cancelled(string ender)
    {
        UndoHistory<int> ended = Enders[ender](Dragging);
        Assert.Equal(ended.Perform("Again", 7), ended.Perform("Again", 7, "drag"));
        Assert.NotEqual(Undone, ended.CancelGroup());
    }

    [Fact]
    public void A_save_keeps_a_group_open_and_a_reopening_ends_it()
    {
        using (TrieJournal<int> journal = Open(0))
        {
            journal.Save(Dragging);
            Assert.Equal(Undone, journal.History.CancelGroup());
        }

        using TrieJournal<int> reopened = Open(0);
        Assert.Equal("0, One 1*, Drag 5, [Drag 6]", Show(reopened.History.Perform("Drag", 6, "drag")));
    }

    [Fact]
    public void Cancelling_brings_back_the_redo_steps_and_what_the_limit_dropped()
    {
        UndoHistory<int> dragging = Two.GoTo(0).MarkClean().Redo().WithLimit(1).Perform("Drag", 5, "drag");
        Assert.Equal("1, [Drag 5]", Show(dragging));
        Assert.Equal("0*, [One 1], Two 2", Show(dragging.CancelGroup()));
    }

    [Fact]
    public void Cancelling_takes_back_only_the_last_of_two_groups()
    {
        UndoHistory<int> cancelled = Dragging.Perform("Type", 6, "type").CancelGroup();
        Assert.Equal(Dragging, cancelled);
        Assert.Same(cancelled, cancelled.CancelGroup());
    }

    [Fact]
    public void A_group_that_is_back_at_its_start_leaves_no_step_and_stays_open()
    {
        UndoHistory<int> back = Dragging.Perform("Back", 1, "drag");
        Assert.Equal(Undone, back);
        Assert.Same(back, back.Perform("Back", 1, "drag"));
        Assert.Equal("0, One 1*, [Drag 6]", Show(back.Perform("On", 6, "drag")));
    }

    [Fact]
    public void A_return_to_the_start_is_judged_at_each_call_even_after_a_replacement()
    {
        Assert.Equal(Undone, Dragging.Replace(1).Perform("Back", 1, "drag"));
        Assert.Equal(Undone, Dragging.Perform("Back", 1, "drag").Replace(8).Perform("Back", 1, "drag"));
    }

    [Fact]
    public void A_return_to_the_start_is_judged_by_the_comparer() => Assert.Equal(
        UndoHistory.Start("a"),
        UndoHistory.Start("a", StringComparer.OrdinalIgnoreCase).Perform("T", "ab", "type").Perform("T", "A", "type"));

    [Fact]
    public void A_call_that_changes_nothing_keeps_the_instance_and_so_the_group_and_the_mark()
    {
        Assert.All(
            [Dragging, Undone],
            history => Assert.All(
                [
                    history.Commit(history.Current), history.Amend(history.Current), history.GoTo(history.Index),
                    history.Replace(history.Current), history.Perform("Same", history.Current),
                    history.Perform("Same", history.Current, "drag"), history.Perform("Same", history.Current, "type"),
                ],
                result => Assert.Same(history, result)));
        Assert.Same(Dragging, Dragging.Redo());

        UndoHistory<int> alone = Dragging.WithLimit(0).Perform("Drag", 6, "drag");
        Assert.Same(alone, alone.Undo());
    }

    [Fact]
    public void With_no_open_group_there_is_nothing_to_end_cancel_or_mark_again()
    {
        Assert.All(
            [Undone.EndGroup(), Undone.CancelGroup(), Undone.MarkClean(), Undone.WithLimit(Undone.Limit)],
            result => Assert.Same(Undone, result));

        UndoHistory<int> cleared = Undone.ClearSteps();
        Assert.Same(cleared, cleared.ClearSteps());
    }

    [Fact]
    public void Replace_keeps_the_redo_steps_the_labels_and_the_mark() =>
        Assert.Equal("0, [One 8*], Two 2", Show(Undone.Replace(8)));

    [Fact]
    public void Replace_does_not_ask_the_comparer()
    {
        var refusing = EqualityComparer<int>.Create((_, _) => throw new InvalidOperationException());
        Assert.Equal(1, UndoHistory.Start(0, refusing).Replace(1).Current);
    }

    [Fact]
    public void Replace_keeps_a_group_open_and_is_cancelled_with_it()
    {
        Assert.Equal("0, One 1*, [Drag 6]", Show(Dragging.Replace(8).Perform("On", 6, "drag")));
        Assert.Equal(Undone, Dragging.Replace(8).CancelGroup());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_journal_keeps_a_replacement_at_any_index(int index)
    {
        using TrieJournal<int> journal = Open(0);
        journal.Save(Undone);
        UndoHistory<int> replaced = Undone.GoTo(index).Replace(8).GoTo(Undone.Index);
        journal.Save(replaced);
        Assert.Equal(replaced, Load<int>());
    }

    [Fact]
    public void Only_the_marked_step_is_clean()
    {
        Assert.False(UndoHistory.Start(0).IsClean);
        Assert.Equal([false, true, false], Enumerable.Range(0, 3).Select(index => Undone.GoTo(index).IsClean));
        Assert.Equal("0, One 1, [Two 2*]", Show(Undone.Redo().MarkClean()));
        Assert.False(Undone.Commit(5).Commit(1).IsClean);
    }

    [Fact]
    public void The_mark_goes_when_its_step_is_amended_overwritten_or_dropped()
    {
        Assert.Equal("0, [One 5]", Show(Undone.Amend(5)));
        Assert.Equal("0, [1]", Show(Undone.Undo().Commit(1)));
        Assert.Equal("[2]", Show(Undone.WithLimit(0).Redo()));
    }

    [Fact]
    public void A_lower_limit_drops_the_oldest_steps_and_keeps_the_redo_steps()
    {
        Assert.Equal("[1*], Two 2", Show(Undone.WithLimit(0)));
        Assert.Equal("1*, [Two 2]", Show(Undone.WithLimit(1).Redo()));
    }

    [Fact]
    public void Clearing_keeps_the_state_the_limit_and_a_mark_that_is_current()
    {
        Assert.Equal(UndoHistory.Start(1, limit: 7).MarkClean(), Undone.WithLimit(7).ClearSteps());
        Assert.Equal(UndoHistory.Start(2), Undone.Redo().ClearSteps());
    }

    [Fact]
    public void Labels_and_the_mark_count_for_equality_and_an_open_group_does_not()
    {
        UndoHistory<int> start = UndoHistory.Start(0), labelled = start.Perform("A", 1);
        Assert.All(
            [start.Commit(1), start.Perform("a", 1), labelled.MarkClean(), start.MarkClean().Perform("A", 1)],
            other => Assert.False(labelled.Equals(other)));

        UndoHistory<int> open = start.Perform("A", 1, "group");
        Assert.True(labelled.Equals(open) && labelled.GetHashCode() == open.GetHashCode());
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Throws<ArgumentNullException>("label", () => Two.Perform(null, Two.Current));
        Throws<ArgumentOutOfRangeException>("limit", () => Two.WithLimit(-1));
        Assert.All([-1, 3], index => Throws<ArgumentOutOfRangeException>("index", () => Two.LabelAt(index)));
    }

    /// <summary>Each state after its label. The current one is in brackets, and the marked one has a star.</summary>
    private static string Show(UndoHistory<int> history) => string.Join(", ", history.Versions.Select((state, i) =>
    {
        string step = $"{history.LabelAt(i)} {state}{(history.CleanIndex == i ? "*" : "")}".TrimStart();
        return i == history.Index ? $"[{step}]" : step;
    }));
}
