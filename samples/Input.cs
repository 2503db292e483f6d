using System.Text;

namespace Samples;

/// <summary>How the samples read a user's file, and report what is wrong with it.</summary>
internal static class Input
{
    private const int LongestLine = 1_000_000;

    // Bytes that are not UTF-8 are read as this noncharacter, so that their line can be named.
    private const char NotText = '\uFFFF';

    private static readonly Encoding Utf8 =
        Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new DecoderReplacementFallback($"{NotText}"));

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
        Directory.Exists(path) ? throw new IOException($"{path} is a folder, not a file.") : Split(Read(path));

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
                    yield return new(number, whole);
                line.Clear();
                number++;
            }
            else if (next != '\n')
            {
                line.Append(next);
            }

            if (next is '\0' or NotText)
                throw new InvalidDataException($"Line {number} is not text in UTF-8. Save the file as UTF-8.");
            if (line.Length > LongestLine)
                throw new FormatException($"Line {number} has over {LongestLine:N0} characters. Put one item on each.");
            previous = next;
        }
    }

    private static IEnumerable<char> Read(string path)
    {
        using var reader = new StreamReader(path, Utf8);
        for (int next = reader.Read(); next >= 0; next = reader.Read())
            yield return (char)next;
    }
}

/// <summary>A line of a user's file, with its number from 1.</summary>
internal sealed record Line(int Number, string Text)
{
    public FormatException Fault(string what) => new($"Line {Number}: {what}");

    /// <summary>Says how a line that could mean two things was read.</summary>
    public void Note(string what) => Console.Error.WriteLine($"note: line {Number}: {what}");
}
