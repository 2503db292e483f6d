namespace PersistentTrie.Tests;

/// <summary>An undo history of numbers as two stacks around the current entry. The mark travels on its entry.</summary>
/// <param name="Past">Oldest first.</param>
/// <param name="Now">The current entry.</param>
/// <param name="Future">Nearest first.</param>
/// <param name="Limit">The most entries in the past.</param>
/// <param name="Same">Which states make no step.</param>
internal sealed record UndoModel(
    UndoModel.Entry[] Past, UndoModel.Entry Now, UndoModel.Entry[] Future, int Limit, Func<int, int, bool> Same)
{
    public Run Open { get; private init; }

    public Entry[] Entries => [.. Past, Now, .. Future];

    public UndoModel Commit(int next) => Same(Now.State, next) ? this : Push(new(next));

    public UndoModel Amend(int next) =>
        Same(Now.State, next) ? this : this with { Now = new(next, Now.Label), Future = [], Open = null };

    public UndoModel Undo() => Past is [.. var older, var last]
        ? this with { Past = older, Now = last, Future = [Now, .. Future], Open = null }
        : this;

    public UndoModel Redo() => Future is [var first, .. var later] ? Push(first) with { Future = later } : this;

    public UndoModel GoTo(int index)
    {
        UndoModel model = this;
        for (int i = Past.Length; i != index; i += Math.Sign(index - i))
            model = i < index ? model.Redo() : model.Undo();
        return model;
    }

    public UndoModel Perform(string label, int next, string group)
    {
        if (group is null || group != Open?.Name)
        {
            return Same(Now.State, next)
                ? this
                : Push(new(next, label)) with { Open = group is null ? null : new(group, label, EndGroup(), this) };
        }

        if (Same(Open.Start.Now.State, next))
            return Open.Start with { Open = Open with { Under = null } };
        if (Same(Now.State, next))
            return this;

        // The group's step is made afresh each time, on the history under it.
        UndoModel under = Open.Under ?? this;
        return under.Push(new(next, Open.Label)) with { Open = Open with { Under = under } };
    }

    public UndoModel EndGroup() => this with { Open = null };

    public UndoModel CancelGroup() => Open?.Start ?? this;

    public UndoModel Replace(int state) => this with { Now = Now with { State = state } };

    public UndoModel MarkClean() =>
        new([.. Past.Select(Unmarked)], Now with { IsMarked = true }, [.. Future.Select(Unmarked)], Limit, Same);

    public UndoModel WithLimit(int limit) => new([.. Past.TakeLast(limit)], Now, Future, limit, Same);

    public UndoModel ClearSteps() => new([], Now, [], Limit, Same);

    private static Entry Unmarked(Entry entry) => entry with { IsMarked = false };

    private UndoModel Push(Entry entry) => new([.. Past.Append(Now).TakeLast(Limit)], entry, [], Limit, Same);

    internal sealed record Entry(int State, string Label = null, bool IsMarked = false);

    /// <summary>An open group. It has nothing under it while it is back at its start, and so has no step.</summary>
    internal sealed record Run(string Name, string Label, UndoModel Start, UndoModel Under);
}
