using PersistentTrie.Collections;
using PersistentTrie.Prefixes;
using PersistentTrie.Search;

namespace PersistentTrie;

// Keys as paths.
public sealed partial class TrieSet
{
    /// <summary>
    /// The keys under a path, matched by whole segments. A key is under a path if it starts with it, and the path is
    /// empty, is the whole key, ends with the separator or is followed by it. O(k + log n), however many match.
    /// </summary>
    /// <param name="prefix">The path, with or without a separator at its end.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    /// <example><code>
    /// TrieSet files = ["lib", "lib/fs.js", "library.md"];
    /// Console.WriteLine(files.StartingWith("lib", '/')); // => TrieSet(2) ["lib", "lib/fs.js"]
    /// </code></example>
    [AlsoForSpans]
    public TrieSet StartingWith(string prefix, char separator) => With(Sequences.Under(Chars(prefix), separator));

    /// <summary>
    /// A version with no key that is under a path, by the rule of <see cref="StartingWith(string, char)"/>.
    /// O(k + log n), however many match.
    /// </summary>
    /// <param name="prefix">The path, with or without a separator at its end.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    public TrieSet RemoveStartingWith(string prefix, char separator) =>
        With(Sequences.RemoveUnder(Chars(prefix), separator));

    /// <summary>
    /// Moves the keys under one path to another, replacing any stored key that a moved one equals. Paths match as in
    /// <see cref="StartingWith(string, char)"/>. No separator is added or dropped. O(m·k + log n).
    /// </summary>
    /// <param name="oldPrefix">The path to move from.</param>
    /// <param name="newPrefix">The path to move to. End both with the separator, or neither.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <exception cref="ArgumentException">
    /// A moved key is outside the alphabet, or the separator is a surrogate.
    /// </exception>
    /// <example><code>
    /// TrieSet files = ["lib/fs.js", "library.md"];
    /// Console.WriteLine(files.ReplacePrefix("lib", "src", '/')); // => TrieSet(2) ["library.md", "src/fs.js"]
    /// </code></example>
    public TrieSet ReplacePrefix(string oldPrefix, string newPrefix, char separator) =>
        With(Sequences.MoveUnder(Chars(oldPrefix), Chars(newPrefix), separator));

    /// <summary>
    /// A folder's contents, in key order. A key with no separator after the prefix is an item of its own. The other
    /// keys that have the prefix give one item for each subfolder: its path, up to and including that separator. Lazy;
    /// O(k·log n) for each item, however many keys it holds.
    /// </summary>
    /// <param name="prefix">The folder's path with a separator at its end, or empty for the top level.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    /// <example><code>
    /// TrieSet files = ["lib/fs.js", "lib/net/dns.js", "lib/net/tcp.js", "main.js"];
    /// Console.WriteLine(string.Join(" ", files.List("lib/", '/'))); // => lib/fs.js lib/net/
    /// </code></example>
    public IEnumerable<string> List(string prefix, char separator) =>
        Sequences.List(prefix, separator).Select(item => item.ToKey());

    /// <summary>
    /// The items of <see cref="List"/> that sort after a marker, such as the last item of the page before. A folder
    /// that is the marker, or holds it, is not given again. Lazy; one seek, and then O(k·log n) for each item.
    /// </summary>
    /// <param name="prefix">The folder's path with a separator at its end, or empty for the top level.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <param name="marker">The last item already seen, which is left out. It need not be stored.</param>
    /// <exception cref="ArgumentException">The separator is a surrogate.</exception>
    /// <example><code>
    /// TrieSet files = ["d/a", "d/log/1", "d/log/2", "d/z"];
    /// Console.WriteLine(string.Join(" ", files.List("d/", '/').Take(2))); // => d/a d/log/
    /// Console.WriteLine(string.Join(" ", files.ListAfter("d/", '/', marker: "d/log/").Take(2))); // => d/z
    /// </code></example>
    public IEnumerable<string> ListAfter(string prefix, char separator, string marker) =>
        Sequences.ListAfter(prefix, separator, marker).Select(item => item.ToKey());

    /// <summary>
    /// The keys that wholly fit a glob, in key order. <c>*</c>, <c>?</c>, <c>[a-z]</c> and <c>[!a-z]</c> never
    /// match the separator. <c>**</c> as a whole segment matches any number of segments, and at the end all that is
    /// inside. <c>{a,b}</c> is either, and <c>\</c> escapes. Lazy; it leaps over folders that cannot match, and takes
    /// O(k × pattern) for each key that it reads.
    /// </summary>
    /// <param name="pattern">The glob, such as <c>src/**/*.cs</c>.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <exception cref="ArgumentException">The pattern is malformed, or the separator is a surrogate.</exception>
    /// <example><code>
    /// TrieSet files = ["lib/fs.js", "lib/net/dns.js", "src/node.h"];
    /// Console.WriteLine(string.Join(" ", files.FindMatches("lib/**/*.js", '/'))); // => lib/fs.js lib/net/dns.js
    /// Console.WriteLine(string.Join(" ", files.FindMatches("*/*.{js,h}", '/'))); // => lib/fs.js src/node.h
    /// </code></example>
    public IEnumerable<string> FindMatches(string pattern, char separator) =>
        Matches.Find(Sequences, pattern, separator).Select(entry => entry.Key);
}
