namespace PersistentTrie.Support;

/// <summary>Work that runs the user's code, and whose failure must not fail the operation that it serves.</summary>
/// <remarks>
/// What was read from a file cannot always be written again. A property that a record has gained is null or default
/// in the old states, and a getter or a converter may throw anything at that.
/// </remarks>
internal static class Attempt
{
    public static T Or<T>(T fallback, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (!fault.IsInterruption())
        {
            return fallback;
        }
    }

    /// <summary>Whether a fault comes of the program's circumstances, so that no data can be blamed for it.</summary>
    public static bool IsInterruption(this Exception fault) =>
        fault is OperationCanceledException or TimeoutException or ThreadInterruptedException or OutOfMemoryException;
}
