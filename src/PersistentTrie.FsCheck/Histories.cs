namespace PersistentTrie.Testing;

/// <summary>Generates and shrinks undo histories.</summary>
internal static class Histories
{
    private const int NoLimit = int.MaxValue;

    /// <summary>
    /// A limit always has room for every state, as in a history that commits made. Otherwise a redo would drop one.
    /// </summary>
    public static Gen<UndoHistory<T>> Of<T>(Gen<T> states) => Gen.Sized(size =>
        from count in Gen.Choose(1, 1 + (size / 4))
        from versions in Sizes.Deal(size, count, share => share.Value(states))
        from index in Gen.Choose(0, count - 1)
        from limit in Gen.Frequency((2, Gen.Constant(NoLimit)), (1, Gen.Choose(count - 1, count)))
        select UndoHistory.Restore(versions, index, limit));

    /// <summary>As states go, the current one stays current and the limit stays as near.</summary>
    public static IEnumerable<UndoHistory<T>> Shrink<T>(UndoHistory<T> history, Func<T, IEnumerable<T>> shrinkState)
    {
        IEnumerable<(int Index, T State)> ShrinkStep((int Index, T State) step) =>
            shrinkState(step.State).Select(state => (step.Index, state));

        ImmutableArray<(int Index, T State)> steps = [.. history.Versions.Select((state, index) => (index, state))];
        foreach (var kept in Generators.Shrink(steps, ShrinkStep).Where(kept => !kept.IsEmpty))
        {
            int index = Math.Min(kept.Count(step => step.Index < history.Index), kept.Length - 1);
            int dropped = history.Versions.Length - kept.Length;
            int limit = history.Limit == NoLimit ? NoLimit : Math.Max(history.Limit - dropped, index);
            yield return UndoHistory.Restore(kept.Select(step => step.State), index, limit);
        }

        if (history.Limit != NoLimit)
            yield return UndoHistory.Restore(history.Versions, history.Index);
        if (history.CanUndo)
            yield return history.Undo();
    }
}
