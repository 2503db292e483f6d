using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PersistentTrie;

/// <summary>An immutable set of strings, in order, that can be searched by prefix. It spends no memory on values.</summary>
/// <remarks>
/// An edit returns a new version that shares most of its nodes with this one, or this instance if it changed nothing.
/// Any version may be read from any thread. A null key, text, collection or callback is an <see cref="ArgumentNullException"/>.
/// In costs, k is the key's length, n the keys held, m the keys given or returned, and d the keys in the nodes that
/// two versions do not share.
/// </remarks>
[CollectionBuilder(typeof(TrieSet), nameof(Create))]
[DebuggerTypeProxy(typeof(DebugView))]
public sealed partial class TrieSet : ICollection<string>
{
    private TrieSet(Tree<char, NoValue> tree) => Tree = tree;

    /// <summary>The set with no keys and the ordinal comparer. O(1).</summary>
    public static TrieSet Empty { get; } = new(new(OrdinalOrder.Instance));

    /// <summary>The number of keys. O(1).</summary>
    public int Count => Tree.Count;

    /// <summary>Whether there are no keys. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>What orders the keys and tells them apart. O(1).</summary>
    public StringComparer KeyComparer => (StringComparer)Tree.Order.Comparer;

    bool ICollection<string>.IsReadOnly => true;

    internal Tree<char, NoValue> Tree { get; }

    /// <summary>A set of the keys, which may repeat. O(m·k).</summary>
    public static TrieSet Create(params ReadOnlySpan<string> keys) => CreateRange(keys.ToArray());

    /// <summary>A set of the keys, which may repeat. O(m·k).</summary>
    public static TrieSet Create(params string[] keys) => CreateRange(keys);

    /// <summary>A set of the keys, which may repeat, built in bulk. O(m·k).</summary>
    public static TrieSet CreateRange(IEnumerable<string> keys) => CreateRange(StringComparer.Ordinal, keys);

    /// <summary>A set of the keys under a comparer; each keeps its first spelling. O(m·k).</summary>
    /// <exception cref="ArgumentException">The comparer is not supported, or refuses a key.</exception>
    public static TrieSet CreateRange(StringComparer keyComparer, IEnumerable<string> keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        return Empty.WithComparer(keyComparer).Union(keys);
    }

    /// <summary>Whether the key is stored. O(k + log n).</summary>
    public bool Contains(string key) => Tree.Contains(Key.NotNull(key));

    /// <summary>Finds a key as it was first spelled; false, with the key as given, if it is absent. O(k + log n).</summary>
    public bool TryGetValue(string key, out string storedKey)
    {
        bool found = Found(Tree.Find(Key.NotNull(key)), out string? spelling);
        storedKey = spelling ?? key;
        return found;
    }

    /// <summary>A version with the key. O(k + log n).</summary>
    /// <exception cref="ArgumentException">The key is outside the alphabet.</exception>
    public TrieSet Add(string key) => With(Tree.Insert(Key.Of(key), default));

    /// <summary>A version without the key. O(k + log n).</summary>
    public TrieSet Remove(string key) => With(Tree.Remove(Key.NotNull(key)));

    /// <summary>An empty version with the same comparer. O(1).</summary>
    public TrieSet Clear() => With(Tree.Cleared());

    /// <summary>The keys that pass a test, which is called in order. Nodes that lose nothing are shared. O(n).</summary>
    public TrieSet Filter(Func<string, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return With(Tree.Filter((key, _) => predicate(key.Text)));
    }

    /// <summary>
    /// The same keys under another comparer; null is the default. Of keys that become equal, the first stays. O(n·k),
    /// or O(1) if it is the same.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The comparer is not <see cref="StringComparer.Ordinal"/>, <see cref="StringComparer.OrdinalIgnoreCase"/> or an <see cref="Alphabet"/>,
    /// or a key is outside the alphabet.
    /// </exception>
    public TrieSet WithComparer(StringComparer? keyComparer)
    {
        Tree<char, NoValue> tree = Tree.Reorder(Orders.OfText(keyComparer), EqualityComparer<NoValue>.Default);
        return tree.Order == Tree.Order ? this : Of(tree);
    }

    /// <summary>Starts a walk in order: a key comes before those that extend it. O(1), and no allocation.</summary>
    public Enumerator GetEnumerator() => new(this);

    /// <summary>The keys from the greatest down. Lazy; O(1) for each, amortised.</summary>
    public IEnumerable<string> Reverse() => Tree.Reversed().Select(entry => entry.Key.Text);

    /// <summary>Shows the count and the first few keys. O(log n).</summary>
    public override string ToString() => Views.Show(nameof(TrieSet), Tree);

    IEnumerator<string> IEnumerable<string>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<string>.CopyTo(string[] array, int arrayIndex) => Views.CopyTo(this, array, arrayIndex);

    void ICollection<string>.Add(string item) => throw Views.ReadOnly();

    bool ICollection<string>.Remove(string item) => throw Views.ReadOnly();

    void ICollection<string>.Clear() => throw Views.ReadOnly();

    internal static bool Found(Entry<char, NoValue>? found, [MaybeNullWhen(false)] out string storedKey) =>
        (storedKey = found?.Key.Text) is not null;

    /// <summary>The one place that decides whether a result is a new instance.</summary>
    internal TrieSet With(Tree<char, NoValue> tree) => tree.HasSameRoot(Tree) ? this : Of(tree);

    private static TrieSet Of(Tree<char, NoValue> tree) => tree.Count == 0 && tree.Order == Empty.Tree.Order ? Empty : new(tree);

    /// <summary>Steps through the keys in order, allocating nothing. A copy goes on independently.</summary>
    public partial struct Enumerator : IEnumerator<string>
    {
        private Preorder<char, NoValue> _walk;

        internal Enumerator(TrieSet set) => _walk = new(set.Tree.Root);

        /// <summary>Where the last step arrived. O(1).</summary>
        /// <exception cref="InvalidOperationException">There was no step yet, or it went past the end.</exception>
        public readonly string Current => _walk.Current.Key.Text;

        readonly object? IEnumerator.Current => Current;

        /// <summary>Takes a step; false past the end. O(1), amortised.</summary>
        public bool MoveNext() => _walk.MoveNext();

        /// <summary>Goes back to before the start. O(1).</summary>
        public void Reset() => _walk.Reset();

        /// <summary>Does nothing, since nothing is borrowed.</summary>
        public readonly void Dispose()
        {
        }
    }
}
