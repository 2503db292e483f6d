using PersistentTrie.Formats.Files;
using PersistentTrie.Formats.WeightedText;

namespace PersistentTrie;

public static partial class WeightedTrie
{
    /// <summary>
    /// Reads the text format that docs/formats.md defines, the same in every culture. O(length · log w).
    /// </summary>
    /// <exception cref="TrieFormatException">The text is not one well-formed tree.</exception>
    /// <example><code>
    /// var menu = WeightedTrie.Parse&lt;string&gt;("children = { drinks children = { tea 2.5 children = {} } }");
    /// Console.WriteLine(menu[["drinks", "tea"]].Weight); // => 2.5
    /// </code></example>
    public static WeightedTrie<TLabel> Parse<TLabel>(string text)
        where TLabel : IParsable<TLabel>
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read<TLabel>(new StringReader(text));
    }

    /// <summary>
    /// Like <see cref="Parse"/>, on all that a reader has left. It stops at the first fault, and leaves the reader
    /// open.
    /// </summary>
    /// <exception cref="TrieFormatException">
    /// The text is not one well-formed tree, or is longer than any string.
    /// </exception>
    public static WeightedTrie<TLabel> Read<TLabel>(TextReader reader)
        where TLabel : IParsable<TLabel>
    {
        ArgumentNullException.ThrowIfNull(reader);
        return new WeightedParser<TLabel>(new(reader)).Parse();
    }

    /// <summary>Like <see cref="Read"/>, on a file in UTF-8, or in UTF-16 with a byte order mark.</summary>
    /// <exception cref="TrieFormatException">
    /// The file is in another encoding, is not one well-formed tree, or is longer than any string.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static WeightedTrie<TLabel> Load<TLabel>(string path)
        where TLabel : IParsable<TLabel>
    {
        using FileStream file = AtomicFile.OpenRead(path);
        return Decode<TLabel>(file);
    }

    /// <summary>Like <see cref="Load"/>, on the whole of a stream.</summary>
    internal static WeightedTrie<TLabel> Decode<TLabel>(Stream file)
        where TLabel : IParsable<TLabel>
    {
        TextFile FromStart() => new(file);
        return new WeightedParser<TLabel>(new(FromStart(), file.CanSeek ? FromStart : null)).Parse();
    }
}

public sealed partial record WeightedTrie<TLabel>
{
    /// <summary>This tree in the format that <see cref="WeightedTrie.Parse"/> reads back equal. O(n).</summary>
    /// <exception cref="InvalidOperationException">
    /// A label is empty, holds white space or would not read back, or the tree is over 10,000 levels deep.
    /// </exception>
    public string ToText() => WeightedWriter<TLabel>.Write(this);

    /// <summary>Sends <see cref="ToText"/> to a writer, or nothing at all if that throws. O(n).</summary>
    /// <inheritdoc cref="ToText" path="/exception"/>
    public void WriteTo(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write(ToText());
    }
}
