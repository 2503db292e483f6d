using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie;

// Queries by prefix and by order.
public sealed partial class TrieSet
{
    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    public bool ContainsPrefix(string prefix) => Tree.ContainsPrefix(Key.NotNull(prefix));

    /// <summary>The part whose keys have the prefix; they stay whole. O(k + log n), however many match.</summary>
    public TrieSet StartingWith(string prefix) => With(Tree.StartingWith(Key.NotNull(prefix)));

    /// <summary>A version with no key that has the prefix. O(k + log n), however many match.</summary>
    public TrieSet RemoveStartingWith(string prefix) => With(Tree.RemoveStartingWith(Key.NotNull(prefix)));

    /// <summary>Moves all that is under one prefix to another, over any keys already there. O(m·k + log n).</summary>
    /// <exception cref="ArgumentException">A moved key is outside the alphabet.</exception>
    public TrieSet ReplacePrefix(string oldPrefix, string newPrefix) =>
        With(Tree.ReplacePrefix(Key.NotNull(oldPrefix), Key.NotNull(newPrefix)));

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each fork that it
    /// backs over.
    /// </summary>
    public bool TryGetLongestPrefix(string text, [MaybeNullWhen(false)] out string storedKey) =>
        Found(Tree.LongestPrefix(Key.NotNull(text)), out storedKey);

    /// <summary>
    /// Finds the longest key that is whole segments of the text: it is empty, is all of the text, ends with the
    /// separator or is followed by it. O(k + log n) for each fork or key that it backs over.
    /// </summary>
    public bool TryGetLongestPrefix(string text, char separator, [MaybeNullWhen(false)] out string storedKey) =>
        Found(Tree.LongestPrefix(Key.NotNull(text), separator), out storedKey);

    /// <summary>
    /// Every key that the text starts with, shortest first. Lazy; O(k + log n) for each of them and each fork between.
    /// </summary>
    public IEnumerable<string> PrefixesOf(string text) => Tree.PrefixesOf(Key.Of(text)).Select(entry => entry.Key.Text);

    /// <summary>Finds the least key; false if there are none. O(log n).</summary>
    public bool TryGetMin([MaybeNullWhen(false)] out string storedKey) => Found(Tree.Min(), out storedKey);

    /// <summary>Finds the greatest key; false if there are none. O(log n).</summary>
    public bool TryGetMax([MaybeNullWhen(false)] out string storedKey) => Found(Tree.Max(), out storedKey);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetFloor(string key, [MaybeNullWhen(false)] out string storedKey) =>
        Found(Tree.Floor(Key.NotNull(key)), out storedKey);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetCeiling(string key, [MaybeNullWhen(false)] out string storedKey) =>
        Found(Tree.Ceiling(Key.NotNull(key)), out storedKey);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetLower(string key, [MaybeNullWhen(false)] out string storedKey) =>
        Found(Tree.Lower(Key.NotNull(key)), out storedKey);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetHigher(string key, [MaybeNullWhen(false)] out string storedKey) =>
        Found(Tree.Higher(Key.NotNull(key)), out storedKey);

    /// <summary>The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).</summary>
    public int IndexOf(string key) => Tree.IndexOf(Key.NotNull(key));

    /// <summary>The key that has so many before it. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public string KeyAt(int index) => Tree.EntryAt(index).Key.Text;

    /// <summary>The part whose keys are at or after the given one. It shares this version's nodes. O(k + log n).</summary>
    public TrieSet From(string key) => With(Tree.From(Key.NotNull(key)));

    /// <summary>The part whose keys are less than the given one. It shares this version's nodes. O(k + log n).</summary>
    public TrieSet Before(string key) => With(Tree.Before(Key.NotNull(key)));

    /// <summary>The part from one key up to, but not including, another; empty if they are crossed. O(k + log n).</summary>
    public TrieSet Range(string fromKey, string toKey) => With(Tree.Range(Key.NotNull(fromKey), Key.NotNull(toKey)));
}
