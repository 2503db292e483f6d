using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Lists;

/// <summary>Checks the indexes that a list is given. No sum here can overflow.</summary>
internal static class Bounds
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireItem(int index, int size, [CallerArgumentExpression(nameof(index))] string name = "")
    {
        if ((uint)index >= (uint)size)
            ThrowNoItem(index, size, name);
    }

    /// <summary>A position lies before an item, or after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequirePosition(int index, int size, [CallerArgumentExpression(nameof(index))] string name = "")
    {
        if ((uint)index > (uint)size)
            ThrowNoItem(index, size, name);
    }

    public static void RequireRange(
        int index,
        int count,
        int size,
        [CallerArgumentExpression(nameof(index))] string indexName = "",
        [CallerArgumentExpression(nameof(count))] string countName = "")
    {
        RequirePosition(index, size, indexName);
        if ((uint)count > (uint)(size - index))
            throw new ArgumentOutOfRangeException(countName, count, $"From {index} on there are {size - index} items.");
    }

    /// <summary>For a search from an item towards the front. In an empty list, that starts at 0.</summary>
    public static void RequireRangeBack(
        int last, int count, int size, [CallerArgumentExpression(nameof(last))] string name = "")
    {
        RequireItem(last, Math.Max(size, 1), name);
        int most = Math.Min(last + 1, size);
        if ((uint)count > (uint)most)
            throw new ArgumentOutOfRangeException(nameof(count), count, $"Up to {last} there are {most} items.");
    }

    [DoesNotReturn]
    public static void ThrowNoItem(int index, int size, string name = "index") =>
        throw new ArgumentOutOfRangeException(name, index, $"The list has {size} items.");
}
