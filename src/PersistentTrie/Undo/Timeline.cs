using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Collections;

/// <summary>A state, and the label of the edit that led to it. It is equal only to itself.</summary>
internal sealed class Step<T>(T state, string? label)
{
    public T State => state;

    public string? Label => label;
}

/// <summary>All of an undo history that can be saved.</summary>
/// <remarks>The steps are a persistent list, so two timelines can tell quickly in which of them they differ.</remarks>
/// <param name="Steps">Oldest first, and never empty.</param>
/// <param name="Index">The current step. It is at most the limit.</param>
/// <param name="Limit">The most steps that are kept before the current one.</param>
/// <param name="CleanIndex">The step that is marked as clean, if one is.</param>
internal sealed record Timeline<T>(TrieList<Step<T>> Steps, int Index, int Limit, int? CleanIndex)
{
    public int Count => Steps.Count;

    public T Current => Steps[Index].State;

    public IEnumerable<T> States => Steps.Select(step => step.State);

    public IEnumerable<string?> Labels => Enumerable.Range(0, Count).Select(LabelAt);

    public static Timeline<T> Of(IEnumerable<T> versions, int index, int limit)
    {
        ArgumentNullException.ThrowIfNull(versions);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        TrieList<Step<T>> steps = [.. versions.Select(state => new Step<T>(state, label: null))];
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, steps.Count);
        return new Timeline<T>(steps, index, limit, CleanIndex: null).WithinLimit();
    }

    /// <summary>The oldest step may have had a label, but the state that its edit began from is gone.</summary>
    public string? LabelAt(int index) => index == 0 ? null : Steps[index].Label;

    public Timeline<T> Commit(T state, string? label) => EndingIn(Index + 1, new(state, label));

    public Timeline<T> Amend(T state) => EndingIn(Index, new(state, Steps[Index].Label));

    public Timeline<T> Replace(T state) => this with { Steps = Steps.SetItem(Index, new(state, Steps[Index].Label)) };

    public Timeline<T> GoTo(int index) => (this with { Index = index }).WithinLimit();

    public Timeline<T> WithLimit(int limit) => (this with { Limit = limit }).WithinLimit();

    public Timeline<T> CurrentAlone() => new([Steps[Index]], Index: 0, Limit, CleanIndex == Index ? 0 : null);

    /// <summary>
    /// The ranges of steps that must change to make a newer timeline, from front to back. It skips what the two share.
    /// </summary>
    public Hunk[] ChangesTo(Timeline<T> newer) => [.. ((IPersistentList<Step<T>>)Steps).ExactChanges(newer.Steps)];

    /// <summary>Whether it has the very steps of another, and all else the same.</summary>
    public bool IsSameAs(Timeline<T> other) =>
        (Count, Index, Limit, CleanIndex) == (other.Count, other.Index, other.Limit, other.CleanIndex)
        && ChangesTo(other).Length == 0;

    /// <summary>Puts a new current step in the place of all those from an index on.</summary>
    private Timeline<T> EndingIn(int index, Step<T> step) =>
        new Timeline<T>(Steps.GetRange(0, index).Add(step), index, Limit, CleanIndex < index ? CleanIndex : null)
            .WithinLimit();

    private Timeline<T> WithinLimit() => Index - Limit is > 0 and int excess
        ? new(Steps.RemoveRange(0, excess), Limit, Limit, CleanIndex >= excess ? CleanIndex - excess : null)
        : this;
}
