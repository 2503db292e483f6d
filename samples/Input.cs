using System.Text;

namespace Samples;

/// <summary>How the samples read a user's file, and report what is wrong with it.</summary>
internal static class Input
{
    private const int Block = 64 * 1024;
    private const int LongestLine = 1_000_000;

    /// <summary>Runs a sample, and turns bad input into one line and a failing exit code.</summary>
    public static int Guard(Action sample)
    {
        try
        {
            sample();
            return 0;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException
            or FormatException or ArgumentException)
        {
            Console.Error.WriteLine($"error: {fault.Message}");
            return 1;
        }
    }

    /// <summary>
    /// The lines of a file in UTF-8, or in UTF-16 with a byte order mark. It stops at the first fault.
    /// </summary>
    public static IEnumerable<Line> Lines(string path) =>
        Directory.Exists(path) ? throw new IOException($"{path} is a folder, not a file.") : Split(Decode(path));

    /// <summary>The lines that are not blank. They may end in LF, CRLF or CR.</summary>
    public static IEnumerable<Line> Split(IEnumerable<char> text)
    {
        var line = new StringBuilder();
        int number = 1;
        char previous = default;
        foreach (char next in text.Append('\n'))
        {
            if (next == '\r' || (next == '\n' && previous != '\r'))
            {
                string whole = line.ToString().TrimStart('\uFEFF');
                if (!string.IsNullOrWhiteSpace(whole))
                    yield return new(number, whole.Trim(), IsIndented: whole[0] == ' ');
                line.Clear();
                number++;
            }
            else if (next != '\n')
            {
                line.Append(next);
            }

            if (line.Length > LongestLine)
                throw new FormatException($"Line {number} has over {LongestLine:N0} characters. Put one item on each.");
            previous = next;
        }
    }

    private static IEnumerable<char> Decode(string path)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        byte[] bytes = file.ReadBytes(Block);
        Encoding encoding = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            ? new UnicodeEncoding(bigEndian: bytes[0] == 0xFE, byteOrderMark: true, throwOnInvalidBytes: true)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        Decoder decoder = encoding.GetDecoder();
        char[] text = new char[encoding.GetMaxCharCount(Block)];
        for (long offset = 0; ; offset += Block)
        {
            bool last = bytes.Length < Block;
            int count;
            try
            {
                count = decoder.GetChars(bytes, text, flush: last);
            }
            catch (DecoderFallbackException fault)
            {
                throw new InvalidDataException(
                    $"{path} is not valid {encoding.WebName} at byte {offset + fault.Index}. Save it as UTF-8.");
            }

            if (text.AsSpan(0, count).Contains('\0'))
                throw new InvalidDataException($"{path} holds NUL characters, so it is not text. Save it as UTF-8.");
            foreach (char next in text.Take(count))
                yield return next;

            if (last)
                yield break;
            bytes = file.ReadBytes(Block);
        }
    }
}

/// <summary>A line of a user's file, trimmed, with its number from 1.</summary>
internal sealed record Line(int Number, string Text, bool IsIndented)
{
    public FormatException Fault(string what) => new($"Line {Number}: {what}");
}
