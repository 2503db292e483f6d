using System.Collections;

namespace PersistentTrie.Support;

/// <summary>
/// <see cref="StructuralComparisons.StructuralEqualityComparer"/>, but with a check of the stack at each level, since
/// arrays and tuples can nest to any depth.
/// </summary>
internal sealed class StructuralEquality : IEqualityComparer
{
    public static StructuralEquality Instance { get; } = new();

    public new bool Equals(object? x, object? y)
    {
        if (x is not IStructuralEquatable parts)
            return object.Equals(x, y);

        CallStack.EnsureRoomFor<object>();
        return parts.Equals(y, this);
    }

    public int GetHashCode(object? obj)
    {
        if (obj is not IStructuralEquatable parts)
            return obj?.GetHashCode() ?? 0;

        CallStack.EnsureRoomFor<object>();
        return parts.GetHashCode(this);
    }
}
