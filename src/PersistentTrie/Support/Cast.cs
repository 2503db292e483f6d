using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Support;

/// <summary>Casts that an invariant makes safe. They are checked in Debug builds.</summary>
/// <remarks>A checked cast looks its type up at run time wherever a type argument is a reference type.</remarks>
internal static class Cast
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T To<T>(object value)
        where T : class
    {
        Debug.Assert(value is T, $"Expected {typeof(T)}, found {value.GetType()}.");
        return Unsafe.As<T>(value);
    }

    /// <summary>For generic code that knows the two types to be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<TTo> Items<TFrom, TTo>(ReadOnlySpan<TFrom> items)
    {
        Debug.Assert(typeof(TFrom) == typeof(TTo), "The types are one.");
        ref TTo first = ref Unsafe.As<TFrom, TTo>(ref MemoryMarshal.GetReference(items));
        return MemoryMarshal.CreateReadOnlySpan(ref first, items.Length);
    }
}
