namespace PersistentTrie;

// Queries by prefix and by order.
public sealed partial class Trie<TValue>
{
    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    public bool ContainsPrefix(string prefix) => Tree.ContainsPrefix(Key.NotNull(prefix));

    /// <summary>The part whose keys have the prefix; they stay whole. O(k + log n), however many match.</summary>
    public Trie<TValue> StartingWith(string prefix) => With(Tree.StartingWith(Key.NotNull(prefix)));

    /// <summary>A version with no key that has the prefix. O(k + log n), however many match.</summary>
    public Trie<TValue> RemoveStartingWith(string prefix) => With(Tree.RemoveStartingWith(Key.NotNull(prefix)));

    /// <summary>Moves all that is under one prefix to another, over any keys already there. O(m·k + log n).</summary>
    /// <exception cref="ArgumentException">A moved key is outside the alphabet.</exception>
    public Trie<TValue> ReplacePrefix(string oldPrefix, string newPrefix) =>
        With(Tree.ReplacePrefix(Key.NotNull(oldPrefix), Key.NotNull(newPrefix)));

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each fork that it
    /// backs over.
    /// </summary>
    public bool TryGetLongestPrefix(string text, out KeyValuePair<string, TValue> entry) =>
        Found(Tree.LongestPrefix(Key.NotNull(text)), out entry);

    /// <summary>
    /// Finds the longest key that is whole segments of the text: it is empty, is all of the text, ends with the
    /// separator or is followed by it. O(k + log n) for each fork or key that it backs over.
    /// </summary>
    public bool TryGetLongestPrefix(string text, char separator, out KeyValuePair<string, TValue> entry) =>
        Found(Tree.LongestPrefix(Key.NotNull(text), separator), out entry);

    /// <summary>
    /// Every key that the text starts with, shortest first. Lazy; O(k + log n) for each of them and each fork between.
    /// </summary>
    public IEnumerable<KeyValuePair<string, TValue>> PrefixesOf(string text) => Tree.PrefixesOf(Key.Of(text)).Select(Pair);

    /// <summary>Finds the least key; false if there are none. O(log n).</summary>
    public bool TryGetMin(out KeyValuePair<string, TValue> entry) => Found(Tree.Min(), out entry);

    /// <summary>Finds the greatest key; false if there are none. O(log n).</summary>
    public bool TryGetMax(out KeyValuePair<string, TValue> entry) => Found(Tree.Max(), out entry);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetFloor(string key, out KeyValuePair<string, TValue> entry) => Found(Tree.Floor(Key.NotNull(key)), out entry);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetCeiling(string key, out KeyValuePair<string, TValue> entry) =>
        Found(Tree.Ceiling(Key.NotNull(key)), out entry);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetLower(string key, out KeyValuePair<string, TValue> entry) => Found(Tree.Lower(Key.NotNull(key)), out entry);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetHigher(string key, out KeyValuePair<string, TValue> entry) =>
        Found(Tree.Higher(Key.NotNull(key)), out entry);

    /// <summary>The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).</summary>
    public int IndexOf(string key) => Tree.IndexOf(Key.NotNull(key));

    /// <summary>The entry that has so many before it. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public KeyValuePair<string, TValue> EntryAt(int index) => Pair(Tree.EntryAt(index));

    /// <summary>The part whose keys are at or after the given one. It shares this version's nodes. O(k + log n).</summary>
    public Trie<TValue> From(string key) => With(Tree.From(Key.NotNull(key)));

    /// <summary>The part whose keys are less than the given one. It shares this version's nodes. O(k + log n).</summary>
    public Trie<TValue> Before(string key) => With(Tree.Before(Key.NotNull(key)));

    /// <summary>The part from one key up to, but not including, another; empty if they are crossed. O(k + log n).</summary>
    public Trie<TValue> Range(string fromKey, string toKey) => With(Tree.Range(Key.NotNull(fromKey), Key.NotNull(toKey)));
}
