namespace PersistentTrie.Nodes.Lists;

/// <summary>A range of an older list, and the range of a newer one that stands in its place.</summary>
internal readonly record struct Hunk(int OldStart, int OldEnd, int NewStart, int NewEnd)
{
    public int Removed => OldEnd - OldStart;

    public int Inserted => NewEnd - NewStart;
}
