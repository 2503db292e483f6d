using System.Text;

namespace Samples;

/// <summary>How the samples read a user's file, and report what is wrong with it.</summary>
internal static class Input
{
    /// <summary>Runs a sample, and turns bad input into one line and a failing exit code.</summary>
    public static int Guard(Action sample)
    {
        try
        {
            sample();
            return 0;
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or InvalidDataException or FormatException or ArgumentException)
        {
            Console.Error.WriteLine($"error: {fault.Message}");
            return 1;
        }
    }

    /// <summary>
    /// The trimmed lines that are not blank, with their numbers. The file is UTF-8, or UTF-16 with a byte order mark.
    /// </summary>
    public static IEnumerable<(int Number, string Text)> Lines(string path)
    {
        byte[] bytes = Directory.Exists(path)
            ? throw new IOException($"{path} is a folder, not a file.")
            : File.ReadAllBytes(path);
        Encoding encoding = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]
            ? new UnicodeEncoding(bigEndian: bytes[0] == 0xFE, byteOrderMark: true, throwOnInvalidBytes: true)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        try
        {
            string text = encoding.GetString(bytes).TrimStart('\uFEFF');
            return text.Contains('\0')
                ? throw new InvalidDataException($"{path} holds NUL characters, so it is not text. Save it as UTF-8.")
                : Split(text);
        }
        catch (DecoderFallbackException fault)
        {
            throw new InvalidDataException($"{path} is not valid {encoding.WebName} at byte {fault.Index}. Save it as UTF-8.");
        }
    }

    public static IEnumerable<(int Number, string Text)> Split(string text) =>
        text.Split(["\r\n", "\n", "\r"], StringSplitOptions.TrimEntries).Select((line, i) => (i + 1, line))
            .Where(line => line.line.Length > 0);
}
