using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes;

/// <summary>Edits that copy an array and leave the original alone.</summary>
internal static class Arrays
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] Replace<T>(T[] items, int index, T item)
    {
        var copy = new T[items.Length];
        items.AsSpan().CopyTo(copy);
        copy[index] = item;
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] Insert<T>(T[] items, int index, T item)
    {
        var copy = new T[items.Length + 1];
        items.AsSpan(0, index).CopyTo(copy);
        copy[index] = item;
        items.AsSpan(index).CopyTo(copy.AsSpan(index + 1));
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T[] RemoveAt<T>(T[] items, int index)
    {
        var copy = new T[items.Length - 1];
        items.AsSpan(0, index).CopyTo(copy);
        items.AsSpan(index + 1).CopyTo(copy.AsSpan(index));
        return copy;
    }
}
