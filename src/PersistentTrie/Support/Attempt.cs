using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>Work on what a file already holds, which saves space but must not fail a save.</summary>
/// <remarks>
/// What was read cannot always be written again. A property that a record has gained is null or default in the old
/// states, and a getter or a converter may throw anything at that.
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
}
