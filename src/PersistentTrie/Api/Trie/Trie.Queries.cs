using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Prefixes;

namespace PersistentTrie;

// Queries by prefix and by order.
public sealed partial class Trie<TValue>
{
    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    [AlsoForSpans]
    public bool ContainsPrefix(string prefix) => Sequences.ContainsPrefix(Chars(prefix));

    /// <summary>
    /// The entries whose keys start with the prefix, which is not cut off them. O(k + log n), however many match.
    /// </summary>
    /// <example><code>
    /// Trie&lt;int&gt; stock = [new("car", 1), new("cart", 2), new("cat", 3)];
    /// Console.WriteLine(stock.StartingWith("car")); // => Trie(2) ["car": 1, "cart": 2]
    /// </code></example>
    [AlsoForSpans]
    public Trie<TValue> StartingWith(string prefix) => With(Sequences.StartingWith(Chars(prefix)));

    /// <summary>A version with no key that has the prefix. O(k + log n), however many match.</summary>
    public Trie<TValue> RemoveStartingWith(string prefix) => With(Sequences.RemoveStartingWith(Chars(prefix)));

    /// <summary>
    /// Swaps one prefix for another in every key that has it, replacing any stored key that a moved one equals.
    /// O(m·k + log n).
    /// </summary>
    /// <param name="oldPrefix">The start of the keys to move.</param>
    /// <param name="newPrefix">What replaces that start in each of them.</param>
    /// <exception cref="ArgumentException">A moved key is outside the alphabet.</exception>
    public Trie<TValue> ReplacePrefix(string oldPrefix, string newPrefix) =>
        With(Sequences.ReplacePrefix(Chars(oldPrefix), Chars(newPrefix)));

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each point where keys
    /// branch that the search must back up past.
    /// </summary>
    [AlsoForSpans]
    public bool TryGetLongestPrefix(string text, out KeyValuePair<string, TValue> entry) =>
        Found.Entry(Sequences.LongestPrefix(Chars(text)), out entry);

    /// <summary>
    /// Finds the longest key that the text starts with, matching whole segments only: the key is empty, is all of the
    /// text, ends with the separator or is followed by it. O(k + log n) for each key, or point where keys branch, that
    /// the search must back up past.
    /// </summary>
    /// <param name="text">The text to match.</param>
    /// <param name="separator">What divides a key into segments, such as <c>'/'</c>.</param>
    /// <param name="entry">The key that was found, with its value.</param>
    /// <example><code>
    /// Trie&lt;string&gt; routes = [new("/", "home"), new("/api", "api")];
    /// routes.TryGetLongestPrefix("/api/users", '/', out var inside);
    /// routes.TryGetLongestPrefix("/apiary", '/', out var outside);
    /// Console.WriteLine($"{inside.Value} {outside.Value}"); // => api home
    /// </code></example>
    [AlsoForSpans]
    public bool TryGetLongestPrefix(string text, char separator, out KeyValuePair<string, TValue> entry) =>
        Found.Entry(Sequences.LongestPrefix(Chars(text), separator), out entry);

    /// <summary>
    /// Every key that the text starts with, shortest first. Lazy; O(k + log n) for each of them and for each point
    /// between them where keys branch.
    /// </summary>
    public IEnumerable<KeyValuePair<string, TValue>> PrefixesOf(string text) => Sequences.PrefixesOf(NotNull(text));

    /// <summary>
    /// Every key that occurs in the text starting at an index, shortest first. The text is not copied. Lazy;
    /// O(k + log n) for each of them and for each point between them where keys branch.
    /// </summary>
    /// <param name="text">The text to match.</param>
    /// <param name="startIndex">Where in the text the keys must start.</param>
    /// <param name="maxLength">The greatest length of a key to return.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The index or the length is negative, or the index is past the text's end.
    /// </exception>
    public IEnumerable<KeyValuePair<string, TValue>> PrefixesOf(
        string text, int startIndex, int maxLength = int.MaxValue) =>
        Sequences.PrefixesOf(NotNull(text), startIndex, maxLength);

    /// <summary>Finds the least key; false if there are none. O(log n).</summary>
    public bool TryGetMin(out KeyValuePair<string, TValue> entry) => Found.Entry(Tree.Min(), out entry);

    /// <summary>Finds the greatest key; false if there are none. O(log n).</summary>
    public bool TryGetMax(out KeyValuePair<string, TValue> entry) => Found.Entry(Tree.Max(), out entry);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    [AlsoForSpans]
    public bool TryGetFloor(string key, out KeyValuePair<string, TValue> entry) =>
        Found.Entry(Tree.Floor(Sequences.Locate(Chars(key))), out entry);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    [AlsoForSpans]
    public bool TryGetCeiling(string key, out KeyValuePair<string, TValue> entry) =>
        Found.Entry(Tree.Ceiling(Sequences.Locate(Chars(key))), out entry);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    [AlsoForSpans]
    public bool TryGetLower(string key, out KeyValuePair<string, TValue> entry) =>
        Found.Entry(Tree.Lower(Sequences.Locate(Chars(key))), out entry);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    [AlsoForSpans]
    public bool TryGetHigher(string key, out KeyValuePair<string, TValue> entry) =>
        Found.Entry(Tree.Higher(Sequences.Locate(Chars(key))), out entry);

    /// <summary>
    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).
    /// </summary>
    [AlsoForSpans]
    public int IndexOf(string key) => Tree.IndexOf(Sequences.Locate(Chars(key)));

    /// <summary>The entry at an index in key order, from 0. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public KeyValuePair<string, TValue> EntryAt(int index) => Tree.EntryAt(index);

    /// <summary>
    /// The entries whose keys are at or after the given one. It shares this version's nodes. O(k + log n).
    /// </summary>
    /// <param name="key">The lower bound, inclusive. It need not be stored.</param>
    [AlsoForSpans]
    public Trie<TValue> From(string key) => With(Tree.From(Sequences.Locate(Chars(key))));

    /// <summary>
    /// The entries whose keys are less than the given one. It shares this version's nodes. O(k + log n).
    /// </summary>
    /// <param name="key">The upper bound, exclusive. It need not be stored.</param>
    [AlsoForSpans]
    public Trie<TValue> Before(string key) => With(Tree.Before(Sequences.Locate(Chars(key))));

    /// <summary>The entries from one key up to, but not including, another. O(k + log n).</summary>
    /// <param name="fromKey">The lower bound, inclusive. Neither bound need be stored.</param>
    /// <param name="toKey">The upper bound, exclusive. If it is not above the lower one, the result is empty.</param>
    [AlsoForSpans]
    public Trie<TValue> Range(string fromKey, string toKey) =>
        With(Tree.Range(Sequences.Locate(Chars(fromKey)), Sequences.Locate(Chars(toKey))));
}
