using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie.Nodes;

/// <summary>All that the nodes know of keys: how they compare, and what can stand in for a comparison.</summary>
/// <remarks>
/// A key is read as a run of symbols. One that is not a sequence is a single symbol, which no other key shares.
/// </remarks>
/// <param name="comparer">The comparer that users know this order by.</param>
internal abstract class KeyOrder<TKey>(object comparer)
{
    public object Comparer { get; } = comparer;

    /// <summary>Whether a collection has this order unless it is given another.</summary>
    public bool IsDefault { get; init; }

    /// <summary>Whether null is a key, and the least.</summary>
    public bool AllowsNull { get; init; }

    /// <summary>Whether keys have a <see cref="Window"/>. Without one, searches and sorts compare whole keys.</summary>
    public bool HasWindows { get; protected init; }

    /// <summary>Whether buckets keep <see cref="Tags"/>.</summary>
    public bool HasTags { get; protected init; }

    /// <summary>Whether <see cref="Hash"/> tells keys apart, and comparing them runs no code of the user's.</summary>
    public bool IsHashable { get; protected init; }

    public abstract int Compare(TKey a, TKey b);

    /// <summary>The same for keys that compare equal. It is mixed, so its high bits serve as a hash too.</summary>
    public abstract uint Hash(TKey key);

    /// <summary>The entry with the key. If there is none, the place tells nothing more.</summary>
    public abstract Place<TKey> Find(Node<TKey> root, TKey key);

    /// <summary>The entry with the key, or else the place where it belongs.</summary>
    public abstract Place<TKey> Seek(Node<TKey> root, TKey key);

    // The edits are virtual for the JIT's sake. It compiles generic code once for all reference types, and that code
    // looks up every type that it allocates. An override in a class that is not generic is spared the lookups.
    public virtual Node<TKey> Update(Node<TKey> root, Place<TKey> place, Array values) =>
        PathCopy<TKey>.Update(root, place, values);

    public virtual Node<TKey> Insert(Node<TKey> root, Place<TKey> place, TKey key, Array values) =>
        PathCopy<TKey>.Insert(root, place, Admit(key), values);

    public virtual Node<TKey> Remove(Node<TKey> root, Place<TKey> place, Array values) =>
        PathCopy<TKey>.Remove(root, place, values);

    /// <summary>The key as it is to be stored.</summary>
    /// <exception cref="ArgumentException">It may not be stored.</exception>
    public virtual TKey Admit(TKey key) => key;

    /// <summary>The number of symbols.</summary>
    public virtual int Length(TKey key) => 1;

    /// <summary>
    /// The leading symbols that agree, given that the first <c>known</c> do. It need not count past the limit.
    /// </summary>
    public virtual int CommonPrefix(TKey a, TKey b, int known = 0, int limit = int.MaxValue) => 0;

    /// <summary>Only if <see cref="HasWindows"/>.</summary>
    public virtual ulong WindowAt(TKey key, int depth, WindowKind kind) => 0;

    public byte TagOf(TKey key) => HasTags ? Tags.Of(Hash(key)) : default;

    public bool IsSameAs(KeyOrder<TKey> other) =>
        this == other || (AllowsNull == other.AllowsNull && Comparer.Equals(other.Comparer));

    /// <exception cref="ArgumentNullException">The key is null, and null is not a key.</exception>
    public TKey Checked(TKey key)
    {
        if (key is null && !AllowsNull)
            ThrowNull(nameof(key));
        return key;
    }

    [DoesNotReturn]
    private static void ThrowNull(string name) => throw new ArgumentNullException(name);
}
