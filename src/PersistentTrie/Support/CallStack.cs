using System.Runtime.CompilerServices;

namespace PersistentTrie.Support;

/// <summary>Turns a stack overflow, which would end the process, into an exception.</summary>
/// <remarks>
/// A key or a value may hold one of our types, to any depth, and its equality, hash and order then call ours again. So
/// each of ours that calls the user's checks the stack first, once for the whole operation.
/// </remarks>
internal static class CallStack
{
    /// <summary>Checks for room to call a member of <typeparamref name="T"/>, if that type can nest.</summary>
    /// <exception cref="InsufficientExecutionStackException">The thread's stack is nearly full.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EnsureRoomFor<T>()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>() && typeof(T) != typeof(string))
            RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    /// <inheritdoc cref="EnsureRoomFor{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void EnsureRoomFor<TKey, TValue>()
    {
        EnsureRoomFor<TKey>();
        EnsureRoomFor<TValue>();
    }
}
