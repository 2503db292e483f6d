using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using PersistentTrie.Algorithms;
using PersistentTrie.Collections;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie;

/// <summary>
/// An immutable set of strings, in order, that can be searched by prefix. It spends no memory on values.
/// </summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null key, text, collection or callback is an
/// <see cref="ArgumentNullException"/>. In costs, k is the key's length, n the keys held, m the keys given or returned,
/// and d the keys in the nodes that two versions do not share.
/// </remarks>
/// <example><code>
/// TrieSet words = ["tea", "ten", "toe"];
/// Console.WriteLine(words.Add("team").StartingWith("tea")); // => TrieSet(2) ["tea", "team"]
/// Console.WriteLine(words.Contains("team")); // => False
/// </code></example>
[CollectionBuilder(typeof(TrieSet), nameof(Create))]
[DebuggerTypeProxy(typeof(DebugView))]
[KeyForms(nameof(TrieSetExtensions), "set")]
[WithViews]
public sealed partial class TrieSet : ICollection<string>, ICollection, IOrderedSet<string>
{
    /// <summary>The keys of a sequence, which may repeat. Serializers use this constructor. O(m·k).</summary>
    public TrieSet(IEnumerable<string> keys) => Tree = CreateRange(keys).Tree;

    private TrieSet(Tree<string, NoValue> tree) => Tree = tree;

    /// <summary>The set with no keys and the ordinal comparer. O(1).</summary>
    public static TrieSet Empty { get; } = new(tree: new(OrdinalOrder.Instance));

    /// <summary>The number of keys. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no keys. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>What orders the keys and tells them apart. O(1).</summary>
    public StringComparer KeyComparer => (StringComparer)Tree.Order.Comparer;

    internal Tree<string, NoValue> Tree { get; }

    internal SequenceTree<string, char, NoValue> Sequences => new(Tree);

    private Map<string, NoValue> Core => new(Tree);

    Map<string, NoValue> IOrdered<string, NoValue>.Core => Core;

    CollectionKind IPersistent<string, NoValue>.Kind => CollectionKind.TrieSet;

    /// <summary>A set of the keys, which may repeat. O(m·k).</summary>
    public static TrieSet Create(params ReadOnlySpan<string> keys) => CreateRange(keys.ToArray());

    /// <summary>A set of the keys, which may repeat. O(m·k).</summary>
    public static TrieSet Create(params string[] keys) => CreateRange(keys);

    /// <summary>A set of the keys, which may repeat, built in bulk. O(m·k).</summary>
    public static TrieSet CreateRange(IEnumerable<string> keys) => CreateRange(StringComparer.Ordinal, keys);

    /// <summary>A set of the keys under a comparer; each keeps its first spelling. O(m·k).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <param name="keys">The keys, which may repeat.</param>
    /// <exception cref="ArgumentException">The comparer is not supported, or refuses a key.</exception>
    /// <example><code>
    /// var tags = TrieSet.CreateRange(StringComparer.OrdinalIgnoreCase, ["Red", "RED", "blue"]);
    /// Console.WriteLine(tags); // => TrieSet(2) ["blue", "Red"]
    /// </code></example>
    public static TrieSet CreateRange(StringComparer keyComparer, IEnumerable<string> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        return Empty.WithComparer(keyComparer).Union(keys);
    }

    /// <summary>An empty set with this comparer; null is the default. O(1).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentException">The comparer is not one that a trie supports.</exception>
    [OverloadResolutionPriority(-1)]
    public static TrieSet Create(StringComparer? keyComparer) => Empty.WithComparer(keyComparer);

    /// <summary>A mutable set that starts empty, under a comparer; null is the default. O(1).</summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentException">The comparer is not one that a trie supports.</exception>
    public static Builder CreateBuilder(StringComparer? keyComparer = null) =>
        Empty.WithComparer(keyComparer).ToBuilder();

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    [AlsoForSpans]
    public bool Contains(string key) => Sequences.Find(Chars(key)).IsHeld;

    /// <summary>
    /// Finds the stored key that equals this one, in its first spelling. If none does, it returns false and gives back
    /// the key that was passed. O(k + log n).
    /// </summary>
    public bool TryGetValue(string key, out string storedKey) => Found.Spelling(Tree.Find(key), key, out storedKey);

    /// <summary>A version with the key. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public TrieSet Add(string key) => With(Tree.Insert(key, default));

    /// <summary>A version without the key. O(k + log n).</summary>
    public TrieSet Remove(string key) => With(Tree.Remove(key));

    /// <summary>An empty version with the same comparer. O(1).</summary>
    public TrieSet Clear() => With(Tree.Cleared());

    /// <summary>
    /// The keys that pass a test, which is called in order. Nodes that lose nothing are shared. O(n).
    /// </summary>
    public TrieSet Filter(Func<string, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(Tree.Filter((key, _) => predicate(key)));
    }

    /// <summary>
    /// The same keys under another comparer; null is the default. Of keys that become equal, the first stays. O(n·k),
    /// or O(1) if it is the same.
    /// </summary>
    /// <param name="keyComparer">Ordinal, OrdinalIgnoreCase or an <see cref="Alphabet"/>; null is ordinal.</param>
    /// <exception cref="ArgumentException">
    /// The comparer is not <see cref="StringComparer.Ordinal"/>, <see cref="StringComparer.OrdinalIgnoreCase"/> or an
    /// <see cref="Alphabet"/>, or a key is outside the alphabet.
    /// </exception>
    public TrieSet WithComparer(StringComparer? keyComparer) =>
        With(Core.WithComparers(Orders.OfText(keyComparer), valueComparer: null));

    /// <summary>The keys from the greatest down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<string> Reverse() => Tree.ReversedKeys();

    /// <summary>Shows the count and the first few keys. O(log n).</summary>
    public override string ToString() => Core.Show(nameof(TrieSet));

    KeyOrder<string> IOrdered<string, NoValue>.OrderOf(object? keyComparer) =>
        Orders.OfText((StringComparer?)keyComparer);

    IOrdered<string, NoValue> IOrdered<string, NoValue>.With(Map<string, NoValue> core) => With(core);

    internal TrieSet With(Tree<string, NoValue> tree) => With(Core.With(tree));

    private TrieSet With(Map<string, NoValue> core) =>
        core.IsSameAs(Core) ? this : core.IsBlank ? Empty : new(core.Tree);
}
