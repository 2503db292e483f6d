using System.Buffers;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Algorithms;

/// <summary>Working space for one operation, with any content to begin with.</summary>
/// <remarks>Only small arrays are pooled. The pool would keep one as long as the largest batch for good.</remarks>
internal readonly ref struct Workspace<T>(int length)
{
    private const int MostBytesPooled = 256 << 10;

    private readonly T[] _items = IsPooled(length) ? ArrayPool<T>.Shared.Rent(length) : Allocate(length);

    public Span<T> Span => _items.AsSpan(0, length);

    public void Dispose()
    {
        if (IsPooled(length))
            ArrayPool<T>.Shared.Return(_items, clearArray: RuntimeHelpers.IsReferenceOrContainsReferences<T>());
    }

    private static T[] Allocate(int length) => length == 0 ? [] : GC.AllocateUninitializedArray<T>(length);

    private static bool IsPooled(int length) => length > 0 && length <= MostBytesPooled / Unsafe.SizeOf<T>();
}
