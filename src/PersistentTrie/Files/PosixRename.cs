using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace PersistentTrie.Formats.Files;

/// <summary>
/// Windows's one-step rename over an open file, whose readers keep the old content. It needs Windows 10 or later and a
/// file system that has it, as NTFS does, and the readers must have opened with <see cref="FileShare.Delete"/>.
/// </summary>
[SupportedOSPlatform("windows")]
internal static partial class PosixRename
{
    private const int FileRenameInfoEx = 22;
    private const uint ReplaceIfExists = 1;
    private const uint PosixSemantics = 2;
    private const uint DeleteAccess = 0x10000;

    /// <summary>Both paths are full. If it is false, nothing has changed.</summary>
    public static bool Try(string source, string target, int informationClass = FileRenameInfoEx)
    {
        using SafeFileHandle file = CreateFile(
            Extended(source), DeleteAccess, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, 0, 0);
        byte[] request = RenameInfo(Extended(target));
        return !file.IsInvalid && SetFileInformationByHandle(file, informationClass, request, request.Length);
    }

    /// <summary>FILE_RENAME_INFO: the flags, a null handle, the name's size, and the name with a final zero.</summary>
    private static byte[] RenameInfo(string target)
    {
        ReadOnlySpan<byte> name = MemoryMarshal.AsBytes(target.AsSpan());
        int sizeOffset = 2 * nint.Size, nameOffset = sizeOffset + sizeof(int);
        byte[] info = new byte[nameOffset + name.Length + sizeof(char)];
        MemoryMarshal.Write(info, ReplaceIfExists | PosixSemantics);
        MemoryMarshal.Write(info.AsSpan(sizeOffset), name.Length);
        name.CopyTo(info.AsSpan(nameOffset));
        return info;
    }

    /// <summary>The form of a path that may be longer than 260 characters.</summary>
    private static string Extended(string path) => path switch
    {
        ['\\', '\\', '?' or '.', '\\', ..] => path,
        ['\\', '\\', .. var share] => $@"\\?\UNC\{share}",
        _ => $@"\\?\{path}",
    };

    [LibraryImport("kernel32.dll", EntryPoint = "CreateFileW", StringMarshalling = StringMarshalling.Utf16)]
    private static partial SafeFileHandle CreateFile(
        string path, uint access, FileShare share, nint security, FileMode disposition, uint flags, nint template);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetFileInformationByHandle(
        SafeFileHandle file, int informationClass, ReadOnlySpan<byte> information, int size);
}
