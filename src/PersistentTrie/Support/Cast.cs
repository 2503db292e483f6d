using System.Diagnostics;
using System.Runtime.CompilerServices;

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
}
