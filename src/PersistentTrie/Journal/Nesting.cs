using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace PersistentTrie.Formats.Journal;

/// <summary>Recursion through the serializer, which no explicit stack can replace.</summary>
internal static class Nesting
{
    private const int StackBytes = 16 << 20;

    // What one level may take, so that the checks of the stack inside it pass too. The runtime keeps twice this free.
    private const int LevelBytes = 32 << 10;

    /// <summary>Goes on in a new thread if this one's stack runs low, so that what opens is the same on any.</summary>
    public static T Enter<T>(Func<T> inner)
    {
        if (RuntimeHelpers.TryEnsureSufficientExecutionStack() && HasRoomForLevel())
            return inner();

        if (OperatingSystem.IsBrowser() || OperatingSystem.IsWasi())
        {
            throw new InsufficientExecutionStackException(
                "The collections lie too deep inside one another for the stack, and WebAssembly has no other thread "
                    + "to go on in. Nest them less deeply.");
        }

        T result = default!;
        ExceptionDispatchInfo? fault = null;
        var thread = new Thread(Run, StackBytes);
        thread.Start();
        thread.Join();
        fault?.Throw();
        return result;

        void Run()
        {
            try
            {
                result = inner();
            }
            catch (Exception thrown)
            {
                fault = ExceptionDispatchInfo.Capture(thrown);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization)]
    [SkipLocalsInit]
    private static bool HasRoomForLevel()
    {
        Span<byte> level = stackalloc byte[LevelBytes];
        return RuntimeHelpers.TryEnsureSufficientExecutionStack() && !level.IsEmpty;
    }
}
