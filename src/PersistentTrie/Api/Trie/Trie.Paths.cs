using PersistentTrie.Collections;
using PersistentTrie.Prefixes;
using PersistentTrie.Search;

namespace PersistentTrie;

// Keys as paths.
public sealed partial class Trie<TValue>
{
    /// <summary>
    /// The part that is under a path. A key is if it starts with the path, and the path is empty, is the whole key,
    /// ends with the separator or is followed by it. O(k + log n), however many match.
    /// </summary>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    [AlsoForSpans]
    public Trie<TValue> StartingWith(string prefix, char separator) => With(Sequences.Under(Chars(prefix), separator));

    /// <summary>
    /// A version with no key that is under a path, as <see cref="StartingWith(string, char)"/> has it. O(k + log n),
    /// however many match.
    /// </summary>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    public Trie<TValue> RemoveStartingWith(string prefix, char separator) =>
        With(Sequences.RemoveUnder(Chars(prefix), separator));

    /// <summary>
    /// Moves all that is under one path, as <see cref="StartingWith(string, char)"/> has it, to another, over any keys
    /// already there. No separator is added or dropped. O(m·k + log n).
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A moved key is outside the alphabet, or the separator is a surrogate.
    /// </exception>
    public Trie<TValue> ReplacePrefix(string oldPrefix, string newPrefix, char separator) =>
        With(Sequences.MoveUnder(Chars(oldPrefix), Chars(newPrefix), separator));

    /// <summary>
    /// A folder's contents, in key order. Of the keys that start with the prefix, each with no further separator is an
    /// item, and the rest make one item for each run up to and including the next separator. Lazy; O(k·log n) for each
    /// item, however many keys it holds.
    /// </summary>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    public IEnumerable<Cursor> List(string prefix, char separator) =>
        Sequences.List(prefix, separator).Select(item => new Cursor(this, new(Sequences, item)));

    /// <summary>
    /// The items of <see cref="List"/> that sort after a marker, such as the last item of the page before. A folder
    /// that is the marker, or holds it, is not given again. Lazy; one seek, and then O(k·log n) for each item.
    /// </summary>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    public IEnumerable<Cursor> ListAfter(string prefix, char separator, string marker) =>
        Sequences.ListAfter(prefix, separator, marker).Select(item => new Cursor(this, new(Sequences, item)));

    /// <summary>
    /// The entries whose whole keys fit a glob, in key order. <c>*</c>, <c>?</c>, <c>[a-z]</c> and <c>[!a-z]</c> never
    /// match the separator. <c>**</c> as a whole segment matches any number of segments, and at the end all that is
    /// inside. <c>{a,b}</c> is either, and <c>\</c> escapes. Lazy; it leaps over folders that cannot match, and takes
    /// O(k × pattern) for each key that it reads.
    /// </summary>
    /// <exception cref="ArgumentException">The pattern is malformed, or the separator is a surrogate.</exception>
    public IEnumerable<KeyValuePair<string, TValue>> FindMatches(string pattern, char separator) =>
        Matches.Find(Sequences, pattern, separator);
}
