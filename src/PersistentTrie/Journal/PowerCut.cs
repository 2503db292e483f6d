using System.Buffers.Binary;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>Tells what a power cut leaves of a save from any other damage.</summary>
/// <remarks>
/// A disk takes the sectors of a write in any order, and those that it never got read as zeros. Each save is flushed
/// before the next begins, so only the last one can have such gaps.
/// </remarks>
internal static class PowerCut
{
    // Every disk's block is a multiple of this.
    private const int Sector = 512;

    private const int Head = sizeof(uint), Checksum = sizeof(uint);

    /// <summary>Whether the frame that failed has a gap, and its record is the last in the file.</summary>
    /// <param name="file">At the point where the fault was found. It is moved.</param>
    /// <param name="record">Where the record starts.</param>
    /// <param name="frame">Where the frame starts.</param>
    public static bool Explains(Stream file, long record, long frame)
    {
        long fault = file.Position, dataEnd = file.Length;
        while (dataEnd > record && IsZeros(file, dataEnd - 1, dataEnd))
            dataEnd--;

        bool hasGap = dataEnd < fault;
        for (long start = frame - (frame % Sector); start < fault && !hasGap; start += Sector)
            hasGap = IsZeros(file, Math.Max(start, record), start + Sector);
        return hasGap && dataEnd <= EndOfRecord(file, frame);
    }

    private static bool IsZeros(Stream file, long start, long end)
    {
        file.Position = start;
        while (file.Position < end && file.ReadByte() is >= 0 and int next)
        {
            if (next != 0)
                return false;
        }

        return true;
    }

    /// <summary>By the frames' lengths, as far as those are whole. Only a record's last content is short.</summary>
    private static long EndOfRecord(Stream file, long frame)
    {
        Span<byte> head = stackalloc byte[Head];
        while (true)
        {
            file.Position = frame;
            if (file.ReadAtLeast(head, Head, throwOnEndOfStream: false) < Head
                || FrameReader.LengthIn(BinaryPrimitives.ReadUInt32LittleEndian(head)) is not { } length)
            {
                return EndOfNextEmptyFrame(file);
            }

            frame += Head + length + Checksum;
            if (length < FrameWriter.LongestContent)
                return length == 0 ? frame : frame + Head + Checksum;
        }
    }

    /// <summary>An empty frame can be found anywhere, since its checksum follows from the one just before it.</summary>
    private static long EndOfNextEmptyFrame(Stream file)
    {
        ReadOnlySpan<byte> emptyHead = [0x00, 0x00, 0xFF, 0xFF];
        Span<byte> last = stackalloc byte[Checksum + Head + Checksum];
        while (file.ReadByte() is >= 0 and int next)
        {
            last[1..].CopyTo(last);
            last[^1] = (byte)next;
            if (last[Checksum..].StartsWith(emptyHead)
                && Envelope.Checksum(BinaryPrimitives.ReadUInt32LittleEndian(last), emptyHead)
                    == BinaryPrimitives.ReadUInt32LittleEndian(last[^Checksum..]))
            {
                break;
            }
        }

        return file.Position;
    }
}
