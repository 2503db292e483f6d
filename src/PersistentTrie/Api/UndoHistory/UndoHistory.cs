namespace PersistentTrie;

/// <summary>An immutable line of states with a current one, for undo and redo.</summary>
/// <remarks>
/// States are identical if they are the same reference, equal strings, or value types with the same bits.
/// </remarks>
/// <typeparam name="T">Any immutable state. With tries, each step costs only what it changed.</typeparam>
public sealed partial class UndoHistory<T>
{
    // The current state is the last of the past. The future is a stack, so that a commit drops all of it at no cost.
    private readonly ImmutableList<T> _past;
    private readonly ImmutableStack<T> _future;
    private readonly int _limit;

    // Threads may race to fill this in, with equal results.
    private ImmutableArray<T> _versions;

    internal UndoHistory(ImmutableList<T> past, ImmutableStack<T> future, int limit) =>
        (_past, _future, _limit) = (past.RemoveRange(0, Math.Max(past.Count - 1 - limit, 0)), future, limit);

    /// <summary>The state that undo and redo have arrived at. O(log steps).</summary>
    public T Current => _past[Index];

    /// <summary>Whether there is an earlier state. O(1).</summary>
    public bool CanUndo => Index > 0;

    /// <summary>Whether there is a state that was undone. O(1).</summary>
    public bool CanRedo => !_future.IsEmpty;

    /// <summary>
    /// Every state, oldest first, with those that were undone. O(steps) the first time, and then O(1).
    /// </summary>
    public ImmutableArray<T> Versions => _versions.IsDefault ? _versions = [.. _past, .. _future] : _versions;

    /// <summary>The place of <see cref="Current"/> in <see cref="Versions"/>. O(1).</summary>
    public int Index => _past.Count - 1;

    /// <summary>
    /// Adds a step, and drops those that were undone. A state identical to the current one changes nothing.
    /// O(log steps).
    /// </summary>
    public UndoHistory<T> Commit(T next) => Identity.Same(Current, next) ? this : new(_past.Add(next), [], _limit);

    /// <summary>
    /// Replaces the current state and adds no step, so that a run of keystrokes undoes as one. Otherwise like
    /// <see cref="Commit"/>. O(log steps).
    /// </summary>
    public UndoHistory<T> Amend(T next) =>
        Identity.Same(Current, next) ? this : new(_past.SetItem(Index, next), [], _limit);

    /// <summary>Goes one state back; at the oldest, returns this history. O(log steps).</summary>
    public UndoHistory<T> Undo() => CanUndo ? new(_past.RemoveAt(Index), _future.Push(Current), _limit) : this;

    /// <summary>Goes one state forward; at the newest, returns this history. O(log steps).</summary>
    public UndoHistory<T> Redo() => CanRedo ? new(_past.Add(_future.Peek()), _future.Pop(), _limit) : this;
}

/// <summary>
/// Makes instances of <see cref="UndoHistory{T}"/>. A limit is the most undo steps kept; the oldest go first.
/// </summary>
public static class UndoHistory
{
    /// <summary>A history of one state. O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public static UndoHistory<T> Start<T>(T initial, int limit = int.MaxValue) => Restore([initial], 0, limit);

    /// <summary>A history of saved states, oldest first, that stands at the given one. O(steps).</summary>
    /// <exception cref="ArgumentNullException">The sequence is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">No state has the index, or the limit is negative.</exception>
    public static UndoHistory<T> Restore<T>(IEnumerable<T> versions, int index, int limit = int.MaxValue)
    {
        ArgumentNullException.ThrowIfNull(versions);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        T[] states = [.. versions];
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, states.Length);
        return new([.. states.Take(index + 1)], ImmutableStack.CreateRange(states.Skip(index + 1).Reverse()), limit);
    }
}
