using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace PersistentTrie.Formats.Files;

/// <summary>The calls that a save needs and the framework lacks. They take the same arguments on every Unix.</summary>
internal static partial class Unix
{
    public const int NotPermitted = 1;
    public const int NoSuchFile = 2;
    public const int AccessDenied = 13;
    public const int NoSuchCallOnLinux = 38;

    private const int Interrupted = 4;
    private const int BadDescriptor = 9;
    private const int InvalidArgument = 22;

    private static readonly ErrorNumbers? Errors = ErrorNumbers.Of(OperatingSystem.IsOSPlatform);

    /// <summary>Whether there is a C library to call. Without one a save has only the framework.</summary>
    public static bool IsAvailable => Errors is not null;

    /// <summary>The framework gives the system's own number for a lock that is taken.</summary>
    public static bool IsWouldBlock(IOException fault) => fault.HResult == Errors?.WouldBlock;

    public static bool MayWrite(string path)
    {
        const int WriteAccess = 2;
        return Access(path, WriteAccess) == 0;
    }

    public static bool TrySetOwner(SafeFileHandle file, uint user, uint group) =>
        Fchown(Descriptor(file), user, group) == 0;

    public static void FlushFile(SafeFileHandle file, string path) =>
        Flush(file, $"Cannot save '{path}', as the new content did not reach the disk");

    /// <summary>Makes a rename outlast a power cut, unless the folder cannot be read or has no such call.</summary>
    public static void FlushFolder(string path)
    {
        // Unlike open, this takes no flags, whose values differ by system.
        nint folder = Opendir(path);
        if (folder == 0)
            return;

        try
        {
            using var handle = new SafeFileHandle(Dirfd(folder), ownsHandle: false);
            Flush(handle, $"The file was replaced, but its folder '{path}' did not reach the disk");
        }
        finally
        {
            _ = Closedir(folder);
        }
    }

    /// <summary>The caller keeps the handle open.</summary>
    public static int Descriptor(SafeFileHandle file) => (int)file.DangerousGetHandle();

    public static IOException Fault(string what, int error) =>
        new($"{what}: {Marshal.GetPInvokeErrorMessage(error)}.", error);

    /// <summary>
    /// Flushes twice: only <c>fsync</c> reports a failure, and on macOS only the framework's flush, which is
    /// <c>F_FULLFSYNC</c> there, empties the drive's cache.
    /// </summary>
    private static void Flush(SafeFileHandle file, string failure)
    {
        int error = Interrupted;
        while (error == Interrupted)
            error = Fsync(Descriptor(file)) == 0 ? 0 : Marshal.GetLastPInvokeError();

        // File systems have several ways to say that they do not flush such a thing.
        if (error is BadDescriptor or InvalidArgument || error == Errors?.NotSupported)
            return;
        if (error != 0)
            throw Fault(failure, error);

        RandomAccess.FlushToDisk(file);
    }

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int Fchown(int file, uint user, uint group);

    [LibraryImport("libc", EntryPoint = "opendir", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Opendir(string path);

    [LibraryImport("libc", EntryPoint = "dirfd")]
    private static partial int Dirfd(nint folder);

    [LibraryImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static partial int Fsync(int file);

    [LibraryImport("libc", EntryPoint = "closedir")]
    private static partial int Closedir(nint folder);
}
