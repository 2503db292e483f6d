using System.Runtime.CompilerServices;

namespace PersistentTrie;

/// <summary>Checks an argument where it is first used, in a member that is one expression.</summary>
internal static class Argument
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NotNull<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value, name);
        return value;
    }
}
