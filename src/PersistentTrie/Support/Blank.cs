using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Support;

/// <summary>Reaches the generic code of a type that is known only at run time, in a way that works under AOT.</summary>
/// <remarks>
/// Native AOT has no <see cref="Type.MakeGenericType"/>. A visitor will not do either: its generic virtual methods are
/// put together at run time, which crashes the type loader of .NET 10 on the collections' types.
/// </remarks>
internal static class Blank
{
    /// <summary>An instance with no field set, to call an interface on. Null if the type lacks the interface.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "No constructor is called.")]
    public static TInterface? Of<TInterface>(Type type)
        where TInterface : class =>
        type.IsAssignableTo(typeof(TInterface)) ? (TInterface)RuntimeHelpers.GetUninitializedObject(type) : null;
}
