using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using PersistentTrie.Collections;

namespace PersistentTrie;

// What an editor needs beyond undo and redo: labels for its menu, groups for a drag, and a mark for its dirty flag.
public sealed partial class UndoHistory<T>
{
    private readonly Group? _group;

    private UndoHistory(Timeline<T> line, IEqualityComparer<T>? comparer, Group? group)
        : this(line, comparer) => _group = group;

    /// <summary>The label of the step that <see cref="Undo"/> would take back, or null. O(log steps).</summary>
    [JsonIgnore]
    [IgnoreDataMember]
    public string? UndoLabel => Line.LabelAt(Index);

    /// <summary>The label of the step that <see cref="Redo"/> would make again, or null. O(log steps).</summary>
    [JsonIgnore]
    [IgnoreDataMember]
    public string? RedoLabel => CanRedo ? Line.LabelAt(Index + 1) : null;

    /// <summary>
    /// Whether the current step is the one that <see cref="MarkClean"/> marked. A new history has no mark. O(1).
    /// </summary>
    [JsonIgnore]
    [IgnoreDataMember]
    public bool IsClean => Line.CleanIndex == Index;

    /// <summary>
    /// The label of the step that led to one of <see cref="Versions"/>. It is null for the oldest, and for a step that
    /// <see cref="Commit"/> made. O(log steps).
    /// </summary>
    /// <param name="index">An index into <see cref="Versions"/>, where 0 is the oldest.</param>
    /// <exception cref="ArgumentOutOfRangeException">No state has the index.</exception>
    public string? LabelAt(int index) => Line.LabelAt(InRange(index));

    /// <summary>Like <see cref="Commit"/>, with a label for the step. O(log steps).</summary>
    /// <param name="label">What a menu shows after "Undo".</param>
    /// <param name="next">The new state. One that is the same as the current state changes nothing.</param>
    /// <param name="group">
    /// Calls with one group, one after another, make one step with the first label, as for a drag or a typed word. They
    /// make none while they are back at the state that they began at. The group stays open until a call of anything but
    /// <see cref="Replace"/> changes the history.
    /// </param>
    /// <exception cref="ArgumentNullException">The label is null.</exception>
    /// <example><code>
    /// var history = UndoHistory.Start(0).Perform("Move", 5, group: "drag").Perform("Move", 9, group: "drag");
    /// Console.WriteLine($"{history.Current}, Undo {history.UndoLabel}"); // => 9, Undo Move
    /// Console.WriteLine(history.Undo().Current); // => 0
    /// </code></example>
    public UndoHistory<T> Perform(string label, T next, string? group = null)
    {
        ArgumentNullException.ThrowIfNull(label);
        Group? open = _group?.Name == group ? _group : null;
        if (open is not null && AreSame(open.Before.Current, next))
            return BackAtStart(open);
        if (IsCurrent(next))
            return this;
        if (open is null)
            return new(Line.Commit(next, label), Comparer, group is null ? null : new(group, label, Line));

        Timeline<T> line = open.HasStep ? Line.Amend(next) : Line.Commit(next, open.Label);
        return new(line, Comparer, open with { HasStep = true });
    }

    /// <summary>
    /// Closes the open group, if there is one, so that the next <see cref="Perform"/> is a new step. O(1).
    /// </summary>
    /// <example><code>
    /// var history = UndoHistory.Start(0).Perform("Move", 5, group: "drag").EndGroup();
    /// Console.WriteLine(history.Perform("Move", 9, group: "drag").Undo().Current); // => 5
    /// </code></example>
    public UndoHistory<T> EndGroup() => _group is null ? this : With(Line);

    /// <summary>
    /// The history as it was before the open group began. That brings back its redo steps, and any old steps that the
    /// limit dropped meanwhile. With no open group it changes nothing. O(1).
    /// </summary>
    /// <example><code>
    /// var history = UndoHistory.Start(0).Perform("Move", 5, group: "drag").CancelGroup();
    /// Console.WriteLine($"{history.Current} {history.CanUndo} {history.CanRedo}"); // => 0 False False
    /// </code></example>
    public UndoHistory<T> CancelGroup() => _group is null ? this : With(_group.Before);

    /// <summary>
    /// Changes the current state without adding an undo step, as for a new selection. The redo steps, the labels, the
    /// clean mark and an open group are kept, and the comparer is not used. O(log steps).
    /// </summary>
    /// <example><code>
    /// var history = UndoHistory.Start((Text: "a", Caret: 1)).Perform("Type", ("ab", 2));
    /// history = history.Replace(history.Current with { Caret = 0 });
    /// Console.WriteLine(string.Join(" ", history.Versions)); // => (a, 1) (ab, 0)
    /// </code></example>
    public UndoHistory<T> Replace(T current) =>
        Identity.Same(Current, current) ? this : new(Line.Replace(current), Comparer, _group);

    /// <summary>
    /// Marks the current step as the one that the user saved, and ends an open group. The mark goes when its step is
    /// amended or dropped. O(1).
    /// </summary>
    /// <example><code>
    /// var edited = UndoHistory.Start("a").MarkClean().Commit("ab");
    /// Console.WriteLine($"{edited.IsClean} {edited.Undo().IsClean}"); // => False True
    /// </code></example>
    public UndoHistory<T> MarkClean() => IsClean ? EndGroup() : With(Line with { CleanIndex = Index });

    /// <summary>
    /// Keeps at most this many undo steps from now on, drops the oldest beyond it, and ends an open group.
    /// O(log steps).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public UndoHistory<T> WithLimit(int limit)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        return limit == Limit ? EndGroup() : With(Line.WithLimit(limit));
    }

    /// <summary>
    /// Keeps only the current state, with the limit, and with the mark if <see cref="IsClean"/>. It ends an open group.
    /// O(log steps).
    /// </summary>
    public UndoHistory<T> ClearSteps() => Line.Count == 1 ? EndGroup() : With(Line.CurrentAlone());

    private UndoHistory<T> BackAtStart(Group open) =>
        ReferenceEquals(Line, open.Before) ? this : new(open.Before, Comparer, open with { HasStep = false });

    /// <summary>A run of calls of <see cref="Perform"/> that is still open.</summary>
    /// <param name="Name">What the calls passed as their group.</param>
    /// <param name="Label">That of the first call.</param>
    /// <param name="Before">The timeline before the first call.</param>
    /// <param name="HasStep">Whether the current step is the group's. It has none while back at its start.</param>
    private sealed record Group(string Name, string Label, Timeline<T> Before, bool HasStep = true);
}
