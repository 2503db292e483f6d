using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Prefixes;

namespace PersistentTrie;

// Queries by prefix and by order.
public sealed partial class SequenceTrie<TSymbol, TValue>
{
    /// <summary>Whether any key starts with the prefix. O(k + log n).</summary>
    public bool ContainsPrefix(ReadOnlySpan<TSymbol> prefix) => Sequences.ContainsPrefix(prefix);

    /// <summary>
    /// The entries whose keys start with the prefix, which is not cut off them. O(k + log n), however many match.
    /// </summary>
    /// <example><code>
    /// var sizes = SequenceTrie&lt;string, int&gt;.Empty.Add(["usr", "lib"], 1).Add(["usr", "libexec"], 2);
    /// Console.WriteLine(sizes.StartingWith(["usr", "lib"])); // => SequenceTrie(1) [[usr, lib]: 1]
    /// </code></example>
    public SequenceTrie<TSymbol, TValue> StartingWith(ReadOnlySpan<TSymbol> prefix) =>
        With(Sequences.StartingWith(prefix));

    /// <summary>A version with no key that has the prefix. O(k + log n), however many match.</summary>
    public SequenceTrie<TSymbol, TValue> RemoveStartingWith(ReadOnlySpan<TSymbol> prefix) =>
        With(Sequences.RemoveStartingWith(prefix));

    /// <summary>
    /// Swaps one prefix for another in every key that has it, replacing any stored key that a moved one equals.
    /// O(m·k + log n).
    /// </summary>
    /// <param name="oldPrefix">The start of the keys to move.</param>
    /// <param name="newPrefix">What replaces that start in each of them.</param>
    public SequenceTrie<TSymbol, TValue> ReplacePrefix(
        ReadOnlySpan<TSymbol> oldPrefix, ReadOnlySpan<TSymbol> newPrefix) =>
        With(Sequences.ReplacePrefix(oldPrefix, newPrefix));

    /// <summary>
    /// Finds the longest key that the text starts with; false if there is none. O(k + log n) for each point where keys
    /// branch that the search must back up past.
    /// </summary>
    /// <example><code>
    /// var networks = SequenceTrie&lt;byte, string&gt;.Empty.Add([10], "company").Add([10, 1], "office");
    /// if (networks.TryGetLongestPrefix([10, 1, 0, 7], out var network))
    ///     Console.WriteLine(network.Value); // => office
    /// </code></example>
    public bool TryGetLongestPrefix(
        ReadOnlySpan<TSymbol> text, out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Sequences.LongestPrefix(text), out entry);

    /// <summary>
    /// Every key that the text starts with, shortest first. Lazy; O(k + log n) for each of them and for each point
    /// between them where keys branch.
    /// </summary>
    public IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> PrefixesOf(ReadOnlySpan<TSymbol> text) =>
        Sequences.PrefixesOf([.. text]);

    /// <summary>Finds the least key; false if there are none. O(log n).</summary>
    public bool TryGetMin(out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Tree.Min(), out entry);

    /// <summary>Finds the greatest key; false if there are none. O(log n).</summary>
    public bool TryGetMax(out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Tree.Max(), out entry);

    /// <summary>Finds the greatest key at or before the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetFloor(ReadOnlySpan<TSymbol> key, out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Tree.Floor(Sequences.Locate(key)), out entry);

    /// <summary>Finds the least key at or after the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetCeiling(ReadOnlySpan<TSymbol> key, out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Tree.Ceiling(Sequences.Locate(key)), out entry);

    /// <summary>Finds the greatest key strictly before the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetLower(ReadOnlySpan<TSymbol> key, out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Tree.Lower(Sequences.Locate(key)), out entry);

    /// <summary>Finds the least key strictly after the given one; false if there is none. O(k + log n).</summary>
    public bool TryGetHigher(ReadOnlySpan<TSymbol> key, out KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        Found.Entry(Tree.Higher(Sequences.Locate(key)), out entry);

    /// <summary>
    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).
    /// </summary>
    public int IndexOf(ReadOnlySpan<TSymbol> key) => Tree.IndexOf(Sequences.Locate(key));

    /// <summary>The entry at an index in key order, from 0. O(log n).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not less than the count.</exception>
    public KeyValuePair<ImmutableArray<TSymbol>, TValue> EntryAt(int index) => Tree.EntryAt(index);

    /// <summary>
    /// The entries whose keys are at or after the given one. It shares this version's nodes. O(k + log n).
    /// </summary>
    /// <param name="key">The lower bound, inclusive. It need not be stored.</param>
    public SequenceTrie<TSymbol, TValue> From(ReadOnlySpan<TSymbol> key) => With(Tree.From(Sequences.Locate(key)));

    /// <summary>
    /// The entries whose keys are less than the given one. It shares this version's nodes. O(k + log n).
    /// </summary>
    /// <param name="key">The upper bound, exclusive. It need not be stored.</param>
    public SequenceTrie<TSymbol, TValue> Before(ReadOnlySpan<TSymbol> key) => With(Tree.Before(Sequences.Locate(key)));

    /// <summary>The entries from one key up to, but not including, another. O(k + log n).</summary>
    /// <param name="fromKey">The lower bound, inclusive. Neither bound need be stored.</param>
    /// <param name="toKey">The upper bound, exclusive. If it is not above the lower one, the result is empty.</param>
    public SequenceTrie<TSymbol, TValue> Range(ReadOnlySpan<TSymbol> fromKey, ReadOnlySpan<TSymbol> toKey) =>
        With(Tree.Range(Sequences.Locate(fromKey), Sequences.Locate(toKey)));
}
