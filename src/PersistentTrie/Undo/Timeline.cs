namespace PersistentTrie.Collections;

/// <summary>The states of an undo history, held so that two histories can tell quickly what they share.</summary>
/// <remarks>
/// A step is made after some others, and never comes to follow different ones. So if two timelines hold the very same
/// step, they agree on all before it that both still have.
/// </remarks>
internal sealed class Timeline<T>
{
    // The current step is the last of the past. The future is a stack, so that a commit drops all of it at no cost.
    private readonly ImmutableList<Step> _past;
    private readonly ImmutableStack<Step> _future;
    private readonly Step _newest;

    private Timeline(ImmutableList<Step> past, ImmutableStack<Step> future, Step newest, int limit)
    {
        _past = past.RemoveRange(0, Math.Max(past.Count - 1 - limit, 0));
        (_future, _newest, Limit) = (future, newest, limit);
        Count = (int)(newest.Number - _past[0].Number) + 1;
    }

    public int Count { get; }

    public int Index => _past.Count - 1;

    public int Limit { get; }

    public T Current => _past[Index].State;

    public static Timeline<T> Of(IEnumerable<T> versions, int index, int limit)
    {
        ArgumentNullException.ThrowIfNull(versions);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        Step[] steps = [.. versions.Select((state, number) => new Step(state, number))];
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, steps.Length);
        var future = ImmutableStack.CreateRange(steps.Skip(index + 1).Reverse());
        return new([.. steps.Take(index + 1)], future, steps[^1], limit);
    }

    public Timeline<T> Commit(T state)
    {
        var step = new Step(state, _past[Index].Number + 1);
        return new(_past.Add(step), [], step, Limit);
    }

    public Timeline<T> Amend(T state)
    {
        var step = new Step(state, _past[Index].Number);
        return new(_past.SetItem(Index, step), [], step, Limit);
    }

    public Timeline<T> GoTo(int index)
    {
        (ImmutableList<Step> past, ImmutableStack<Step> future) = (_past, _future);
        while (past.Count - 1 > index)
            (past, future) = (past.RemoveAt(past.Count - 1), future.Push(past[^1]));
        while (past.Count - 1 < index)
            (past, future) = (past.Add(future.Peek()), future.Pop());
        return new(past, future, _newest, Limit);
    }

    public IEnumerable<T> StatesFrom(int index) => StepsFrom(index).Select(step => step.State);

    /// <summary>Whether it has the very steps of another, and stands at the same one.</summary>
    public bool IsSameAs(Timeline<T> other) =>
        (Count, Index) == (other.Count, other.Index) && SharedWith(other).Length == Count;

    /// <summary>
    /// The run of an earlier timeline's states that this one starts with. It takes O(log² steps), and a step more for
    /// each undo or redo between the two.
    /// </summary>
    public (int Start, int Length) SharedWith(Timeline<T> earlier)
    {
        long offset = _past[0].Number - earlier._past[0].Number;
        if (offset < 0 || offset >= earlier.Count)
            return (0, 0);

        int start = (int)offset;
        if (_newest == earlier._newest)
            return (start, Count);

        // Bisect as far as both have a past, and walk from there.
        int length = 0;
        for (int high = Math.Min(_past.Count, earlier._past.Count - start); length < high;)
        {
            int middle = (length + high) >>> 1;
            if (_past[middle] == earlier._past[start + middle])
                length = middle + 1;
            else
                high = middle;
        }

        length += StepsFrom(length)
            .Zip(earlier.StepsFrom(start + length), ReferenceEquals)
            .TakeWhile(same => same)
            .Count();
        return (length == 0 ? 0 : start, length);
    }

    private IEnumerable<Step> StepsFrom(int index)
    {
        for (; index < _past.Count; index++)
            yield return _past[index];
        if (index >= Count)
            yield break;
        foreach (Step step in _future.Skip(index - _past.Count))
            yield return step;
    }

    /// <summary>A state, and how many came before it, dropped ones included. It is equal only to itself.</summary>
    private sealed class Step(T state, long number)
    {
        public T State => state;

        public long Number => number;
    }
}
