using System.Runtime.InteropServices;

namespace PersistentTrie.Formats.Files;

/// <summary>What Unix knows of a file and the framework does not tell.</summary>
/// <param name="Mode">The file's type and permissions.</param>
/// <param name="Names">The number of its hard links.</param>
/// <param name="Ownership">Whose it is.</param>
/// <param name="Identity">The same for two paths only if they lead to one file.</param>
internal readonly partial record struct FileStatus(
    ushort Mode, uint Names, (uint User, uint Group) Ownership, (ulong Device, ulong Inode) Identity)
{
    private const int TypeBits = 0xF000;
    private const int RegularType = 0x8000;

    // Room for either system's record.
    private const int RecordSize = 256;

    public bool IsRegular => (Mode & TypeBits) == RegularType;

    /// <summary>Follows links. Null if there is no such file, or this system has no call of a known layout.</summary>
    public static FileStatus? Of(string path)
    {
        try
        {
            return OperatingSystem.IsLinux() ? OnLinux(path) : OperatingSystem.IsMacOS() ? OnMacOS(path) : null;
        }
        catch (EntryPointNotFoundException)
        {
            // The C library is older than statx.
            return null;
        }
    }

    /// <summary>Unlike <c>stat</c>, whose layout differs by processor, <c>statx</c> has one for all of Linux.</summary>
    private static FileStatus? OnLinux(string path)
    {
        const int CurrentFolder = -100;
        const uint BasicFields = 0x7FF;
        Span<byte> record = stackalloc byte[RecordSize];
        if (Statx(CurrentFolder, path, flags: 0, BasicFields, record) != 0)
            return Missing(path);

        return new(
            Mode: At<ushort>(record, 28),
            Names: At<uint>(record, 16),
            Ownership: (At<uint>(record, 20), At<uint>(record, 24)),
            Identity: (At<ulong>(record, 136), At<ulong>(record, 32)));
    }

    /// <summary>
    /// The record with 64-bit inodes is the only one on Arm, and has an entry point of its own on Intel.
    /// </summary>
    private static FileStatus? OnMacOS(string path)
    {
        Span<byte> record = stackalloc byte[RecordSize];
        bool intel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        if ((intel ? StatInode64(path, record) : Stat(path, record)) != 0)
            return Missing(path);

        return new(
            Mode: At<ushort>(record, 4),
            Names: At<ushort>(record, 6),
            Ownership: (At<uint>(record, 16), At<uint>(record, 20)),
            Identity: (At<uint>(record, 0), At<ulong>(record, 8)));
    }

    /// <summary>Any fault but these would stop a plain write too, as a link that the system forbids does.</summary>
    private static FileStatus? Missing(string path) => Marshal.GetLastPInvokeError() switch
    {
        Unix.NoSuchFile or Unix.NotPermitted or Unix.NoSuchCallOnLinux => null,
        Unix.AccessDenied => throw new UnauthorizedAccessException($"Access to the path '{path}' is denied."),
        int error => throw Unix.Fault($"Cannot reach '{path}'", error),
    };

    private static T At<T>(ReadOnlySpan<byte> record, int offset)
        where T : struct => MemoryMarshal.Read<T>(record[offset..]);

    [LibraryImport("libc", EntryPoint = "statx", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint fields, Span<byte> record);

    [LibraryImport("libc", EntryPoint = "stat", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, Span<byte> record);

    [LibraryImport(
        "libc", EntryPoint = "stat$INODE64", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatInode64(string path, Span<byte> record);
}
