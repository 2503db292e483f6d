using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace PersistentTrie.Formats.Files;

/// <summary>Carries a file's access list, security label and user's attributes over to its replacement.</summary>
[SupportedOSPlatform("linux")]
internal static partial class ExtendedAttributes
{
    // Linux's limit, both for a value and for the list of names.
    private const int Longest = 65536;

    private static ReadOnlySpan<byte> AccessList => "system.posix_acl_access\0"u8;

    public static void Copy(string source, SafeFileHandle target)
    {
        // The new file may have inherited an access list that the old one lacks.
        int file = Unix.Descriptor(target);
        _ = Remove(file, AccessList);

        // The count is negative on a file system that has no attributes.
        byte[] buffer = new byte[Longest];
        int length = (int)Math.Max(List(source, buffer, Longest), 0);
        ReadOnlySpan<byte> names = buffer.AsSpan(0, length).ToArray();
        while (!names.IsEmpty)
        {
            ReadOnlySpan<byte> name = names[..(names.IndexOf((byte)0) + 1)];
            names = names[name.Length..];

            // Without its list, the file's group would get all that the list granted to anyone.
            if (name.SequenceEqual(AccessList) && !TryCopy(source, file, name, buffer))
                throw Unix.Fault($"Cannot keep the access list of '{source}'", Marshal.GetLastPInvokeError());

            // The other kinds vouch for the old content, or belong to the file system.
            if (name.StartsWith("user."u8) || name.SequenceEqual("security.selinux\0"u8))
                TryCopy(source, file, name, buffer);
        }
    }

    private static bool TryCopy(string source, int target, ReadOnlySpan<byte> name, byte[] buffer)
    {
        nint length = Get(source, name, buffer, Longest);
        return length >= 0 && Set(target, name, buffer, length, flags: 0) == 0;
    }

    [LibraryImport("libc", EntryPoint = "listxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint List(string path, Span<byte> names, nint size);

    [LibraryImport("libc", EntryPoint = "getxattr", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint Get(string path, ReadOnlySpan<byte> name, Span<byte> value, nint size);

    [LibraryImport("libc", EntryPoint = "fsetxattr", SetLastError = true)]
    private static partial int Set(int file, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, nint size, int flags);

    [LibraryImport("libc", EntryPoint = "fremovexattr")]
    private static partial int Remove(int file, ReadOnlySpan<byte> name);
}
