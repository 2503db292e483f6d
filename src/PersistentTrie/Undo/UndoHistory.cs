using System.Collections;
using System.Text.Json.Serialization;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;

namespace PersistentTrie;

/// <summary>An immutable sequence of states, one of them current, for undo and redo.</summary>
/// <remarks>
/// Two states are the same if they are identical: the same reference, equal strings, or value types with the same
/// bits. In a history that was given a comparer, so are those that it finds equal.
/// </remarks>
/// <typeparam name="T">Any immutable state. With tries, each step costs only what it changed.</typeparam>
/// <example><code>
/// var history = UndoHistory.Start("a").Commit("ab").Commit("abc");
/// Console.WriteLine(history.Undo().Current); // => ab
/// Console.WriteLine(history.Undo().Redo().Current); // => abc
/// </code></example>
public sealed partial class UndoHistory<T> : IEquatable<UndoHistory<T>>, IStructuralEquatable
{
    // Threads may race to fill this in, with equal results.
    private ImmutableArray<T> _versions;

    internal UndoHistory(Timeline<T> line, IEqualityComparer<T>? comparer) => (Line, Comparer) = (line, comparer);

    /// <summary>The state that undo and redo have arrived at. O(log steps).</summary>
    public T Current => Line.Current;

    /// <summary>Whether there is an earlier state. O(1).</summary>
    public bool CanUndo => Index > 0;

    /// <summary>Whether there is a state that was undone. O(1).</summary>
    public bool CanRedo => Index < Line.Count - 1;

    /// <summary>
    /// Every state, oldest first, with those that were undone. O(steps) the first time, and then O(1).
    /// </summary>
    public ImmutableArray<T> Versions => _versions.IsDefault ? _versions = [.. Line.States] : _versions;

    /// <summary>The place of <see cref="Current"/> in <see cref="Versions"/>. O(1).</summary>
    public int Index => Line.Index;

    /// <summary>The most undo steps kept; the oldest go first. O(1).</summary>
    [JsonIgnore]
    public int Limit => Line.Limit;

    internal Timeline<T> Line { get; private init; }

    internal IEqualityComparer<T>? Comparer { get; }

    /// <summary>
    /// Adds a step, and drops those that were undone. A state that is the same as the current one changes nothing.
    /// O(log steps).
    /// </summary>
    /// <example><code>
    /// var history = UndoHistory.Start("a").Commit("ab").Undo().Commit("ax");
    /// Console.WriteLine(string.Join(" ", history.Versions)); // => a ax
    /// </code></example>
    public UndoHistory<T> Commit(T next) => IsCurrent(next) ? this : With(Line.Commit(next, label: null));

    /// <summary>
    /// Replaces the current state and adds no step, so that a run of keystrokes undoes as one. The step keeps its
    /// label. Otherwise like <see cref="Commit"/>. O(log steps).
    /// </summary>
    /// <example><code>
    /// var history = UndoHistory.Start("a").Commit("ab").Amend("abc");
    /// Console.WriteLine(string.Join(" ", history.Versions)); // => a abc
    /// </code></example>
    public UndoHistory<T> Amend(T next) => IsCurrent(next) ? this : With(Line.Amend(next));

    /// <summary>Goes one state back; at the oldest, returns this history. O(log steps).</summary>
    public UndoHistory<T> Undo() => CanUndo ? GoTo(Index - 1) : this;

    /// <summary>Goes one state forward; at the newest, returns this history. O(log steps).</summary>
    public UndoHistory<T> Redo() => CanRedo ? GoTo(Index + 1) : this;

    /// <summary>Undoes or redoes until one of <see cref="Versions"/> is current. O(log steps).</summary>
    /// <param name="index">An index into <see cref="Versions"/>, where 0 is the oldest.</param>
    /// <exception cref="ArgumentOutOfRangeException">No state has the index.</exception>
    public UndoHistory<T> GoTo(int index) => InRange(index) == Index ? this : With(Line.GoTo(index));

    /// <summary>
    /// Whether the indexes, limits, labels and marks are equal, and the states by their own equality. An open group
    /// does not count. O(steps).
    /// </summary>
    public bool Equals(UndoHistory<T>? other) => Equals(other, EqualityComparer<T>.Default);

    /// <inheritdoc cref="Equals(UndoHistory{T})"/>
    public override bool Equals(object? obj) => Equals(obj as UndoHistory<T>);

    /// <summary>The same for equal histories. Of the states, it hashes only the current one.</summary>
    public override int GetHashCode() => Hash(EqualityComparer<T>.Default);

    /// <summary>Shows the number of states, and the index and text of the current one. O(log steps).</summary>
    public override string ToString() => $"UndoHistory({Line.Count}) at {Index}: {Describe.Value(Current)}";

    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) =>
        Equals(other as UndoHistory<T>, Content.Typed<T>(comparer));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) => Hash(Content.Typed<T>(comparer));

    private bool Equals(UndoHistory<T>? other, IEqualityComparer<T> states)
    {
        CallStack.EnsureRoomFor<T>();
        return other is not null
            && (Index, Limit, Line.Count, CleanIndex) == (other.Index, other.Limit, other.Line.Count, other.CleanIndex)
            && Line.Labels.SequenceEqual(other.Line.Labels)
            && Line.States.Zip(other.Line.States, states.AreEqual).All(equal => equal);
    }

    private int Hash(IEqualityComparer<T> states)
    {
        CallStack.EnsureRoomFor<T>();
        return HashCode.Combine(Index, Limit, Line.Count, Current is { } state ? states.GetHashCode(state) : 0);
    }

    private bool IsCurrent(T state) => AreSame(Current, state);

    private bool AreSame(T held, T incoming) => Comparer?.AreEqual(held, incoming) ?? Identity.Same(held, incoming);

    /// <summary>The result has no open group.</summary>
    private UndoHistory<T> With(Timeline<T> line) => new(line, Comparer);

    private int InRange(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Line.Count);
        return index;
    }
}

/// <summary>
/// Makes instances of <see cref="UndoHistory{T}"/>. A limit is the most undo steps kept; the oldest go first. A null
/// sequence or comparer is an <see cref="ArgumentNullException"/>.
/// </summary>
public static class UndoHistory
{
    /// <summary>A history of one state. O(1).</summary>
    /// <param name="initial">The first state.</param>
    /// <param name="limit">The most undo steps to keep. The oldest are dropped first.</param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    /// <example><code>
    /// var history = UndoHistory.Start("a", limit: 1).Commit("ab").Commit("abc");
    /// Console.WriteLine(string.Join(" ", history.Versions)); // => ab abc
    /// </code></example>
    public static UndoHistory<T> Start<T>(T initial, int limit = int.MaxValue) => Restore([initial], 0, limit);

    /// <summary>
    /// A history of one state, with a comparer. Committing a state that equals the current one then adds no step, and
    /// keeps the redo steps. O(1).
    /// </summary>
    /// <param name="initial">The first state.</param>
    /// <param name="comparer">Tells whether a new state is the same as the current one.</param>
    /// <param name="limit">The most undo steps to keep. The oldest are dropped first.</param>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative.</exception>
    public static UndoHistory<T> Start<T>(T initial, IEqualityComparer<T> comparer, int limit = int.MaxValue) =>
        Restore([initial], 0, comparer, limit);

    /// <summary>A history of saved states, oldest first, with one of them current. O(steps).</summary>
    /// <param name="versions">The states, oldest first.</param>
    /// <param name="index">Which of them is current, from 0.</param>
    /// <param name="limit">The most undo steps to keep. The oldest are dropped first.</param>
    /// <exception cref="ArgumentOutOfRangeException">No state has the index, or the limit is negative.</exception>
    public static UndoHistory<T> Restore<T>(IEnumerable<T> versions, int index, int limit = int.MaxValue) =>
        new(Timeline<T>.Of(versions, index, limit), comparer: null);

    /// <summary>
    /// A history of saved states, with a comparer for the commits to come. Given states are kept even if it finds them
    /// equal. O(steps).
    /// </summary>
    /// <param name="versions">The states, oldest first.</param>
    /// <param name="index">Which of them is current, from 0.</param>
    /// <param name="comparer">Tells whether a new state is the same as the current one.</param>
    /// <param name="limit">The most undo steps to keep. The oldest are dropped first.</param>
    /// <exception cref="ArgumentOutOfRangeException">No state has the index, or the limit is negative.</exception>
    public static UndoHistory<T> Restore<T>(
        IEnumerable<T> versions, int index, IEqualityComparer<T> comparer, int limit = int.MaxValue) =>
        new(comparer: NotNull(comparer), line: Timeline<T>.Of(versions, index, limit));
}
