using PersistentTrie.Formats.Files;

namespace PersistentTrie.Formats.Journal;

/// <summary>The copies of a journal that are kept beside it, as NAME.1.bak, NAME.2.bak and so on.</summary>
/// <remarks>
/// A journal only grows until it is replaced. So a copy that starts with the records whose data is at risk still
/// serves, however many saves have followed them.
/// </remarks>
internal static class Backups
{
    // The header is left out of a comparison, since a change of format rewrites it.
    private static readonly int Header = JournalFormat.Envelope.Header(JournalFormat.Newest).Length;

    /// <summary>A copy that has the journal's records up to a length, or null.</summary>
    public static string? Find(string journal, long length) =>
        Names(journal).TakeWhile(Path.Exists).FirstOrDefault(copy => StartAlike(journal, copy, length));

    /// <summary>Makes a copy under the first free name, atomically, and gives that name.</summary>
    public static string Make(string journal, string draft)
    {
        string name = Names(journal).First(each => !Path.Exists(each));
        AtomicFile.Copy(SaveTarget.Find(journal), draft, name);
        return name;
    }

    private static IEnumerable<string> Names(string journal) =>
        Enumerable.Range(1, int.MaxValue).Select(number => $"{journal}.{number}.bak");

    private static bool StartAlike(string journal, string copy, long length)
    {
        // A link may lead to the journal itself. A folder, pipe or device has no length.
        if (new FileInfo(copy) is not { Exists: true, LinkTarget: null } file || file.Length < length)
            return false;

        try
        {
            using FileStream ours = AtomicFile.OpenRead(journal), theirs = AtomicFile.OpenRead(copy);
            (byte[] one, byte[] other) = (new byte[1 << 16], new byte[1 << 16]);
            for (ours.Position = theirs.Position = Header; ours.Position < length;)
            {
                int count = (int)Math.Min(one.Length, length - ours.Position);
                ours.ReadExactly(one, 0, count);
                theirs.ReadExactly(other, 0, count);
                if (!one.AsSpan(0, count).SequenceEqual(other.AsSpan(0, count)))
                    return false;
            }

            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // What cannot be read is no copy to rely on.
            return false;
        }
    }
}
