using System.Diagnostics;

namespace PersistentTrie.Formats.Files;

/// <summary>
/// On Windows an open file keeps others from writing, renaming or deleting it, and scanners, indexers and backup tools
/// open any file for a moment. So a refusal there is tried again briefly, as SQLite does.
/// </summary>
internal static class Sharing
{
    private const int SharingViolation = unchecked((int)0x80070020);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    // Short, so that a try falls between the opens of a reader that keeps coming back.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(2);

    public static bool IsViolation(Exception fault) => fault is IOException { HResult: SharingViolation };

    /// <summary>Runs a step on a file. The step must change nothing if it is refused.</summary>
    public static T Retry<T>(string path, Func<T> step)
    {
        long start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return step();
            }
            catch (Exception fault) when (OperatingSystem.IsWindows() && MayPass(fault))
            {
                if (Stopwatch.GetElapsedTime(start) < Patience)
                    Thread.Sleep(Pause);
                else if (IsViolation(fault) || IsOpenElsewhere(path))
                    throw InUse(path, fault);
                else
                    throw;
            }
        }
    }

    /// <inheritdoc cref="Retry{T}"/>
    public static void Retry(string path, Action step) => Retry(path, () =>
    {
        step();
        return true;
    });

    /// <summary>Access is also denied to a file that is being replaced, and to a rename over an open one.</summary>
    private static bool MayPass(Exception fault) => IsViolation(fault) || fault is UnauthorizedAccessException;

    private static bool IsOpenElsewhere(string path)
    {
        try
        {
            File.OpenHandle(path, share: FileShare.None).Dispose();
            return false;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return IsViolation(fault);
        }
    }

    private static IOException InUse(string path, Exception fault) => new(
        $"Another program or thread has '{path}' open, and did not let go within {Patience.Seconds} seconds. "
            + "Close it there, or keep backup tools and virus scanners away from this file, and try again.",
        fault)
    {
        HResult = SharingViolation,
    };
}
