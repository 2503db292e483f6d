using PersistentTrie.Algorithms;

namespace PersistentTrie.Collections;

/// <summary>
/// The contract of a collection: all that JSON, journals, diffs, merges and the framework's interfaces know of it.
/// </summary>
/// <remarks>
/// <para>
/// A map or a set is a sequence of entries, and a set's have <c>NoValue</c>. Nothing here assumes that keys have an
/// order. A list has no keys, and fills <see cref="IPersistentList{T}"/>.
/// </para>
/// <para>
/// Each method that returns a collection gives one of the same type, or this one if nothing changed. Each that takes
/// one needs the same type.
/// </para>
/// </remarks>
internal interface IPersistent<TKey, TValue> : IPersistent
{
    CollectionKind Kind { get; }

    int Count { get; }

    /// <summary>What orders the keys or tells them apart, as the user gave it.</summary>
    object KeyComparer { get; }

    bool HasDefaultKeyComparer { get; }

    IEqualityComparer<TValue> ValueComparer { get; }

    /// <summary>Whether a null key is looked up, and not refused.</summary>
    bool AllowsNull { get; }

    bool HasKeyComparerOf(IPersistent<TKey, TValue> other);

    bool AreSameKey(TKey one, TKey other);

    /// <summary>Null is the default.</summary>
    /// <exception cref="InvalidCastException">The key comparer is of a type that it does not take.</exception>
    IPersistent<TKey, TValue> WithComparers(object? keys, IEqualityComparer<TValue>? values);

    IEnumerable<KeyValuePair<TKey, TValue>> Entries();

    /// <summary>The entry with a key, as that is stored.</summary>
    KeyValuePair<TKey, TValue>? Lookup(TKey key);

    /// <summary>Each key outside the nodes that two versions share, with its entry in each that has one.</summary>
    /// <exception cref="ArgumentException">The key comparers differ. That is checked at the call.</exception>
    IEnumerable<(KeyValuePair<TKey, TValue>? Left, KeyValuePair<TKey, TValue>? Right)> Unshared(
        IPersistent<TKey, TValue> newer);

    IPersistent<TKey, TValue> Cleared();

    /// <summary>
    /// A key that is held keeps its spelling, and gets what the resolver picks, or else the new value.
    /// </summary>
    IPersistent<TKey, TValue> Put(TKey key, TValue value, Resolver<TKey, TValue, TValue>? resolve = null);

    /// <summary>As <see cref="Put"/> does each, in bulk.</summary>
    IPersistent<TKey, TValue> PutAll(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, Resolver<TKey, TValue, TValue>? resolve = null);

    IPersistent<TKey, TValue> Erase(TKey key);

    IPersistent<TKey, TValue> EraseAll(IEnumerable<TKey> keys);
}

/// <summary>What a collection whose keys have an order adds to the contract.</summary>
internal interface IRanked<TKey, TValue> : IPersistent<TKey, TValue>
{
    /// <summary>How many of its keys are less than one, which it need not hold.</summary>
    int CountBefore(TKey key);

    KeyValuePair<TKey, TValue> EntryAt(int index);
}

/// <summary>Marks a collection, whatever its type arguments.</summary>
internal interface IPersistent;

/// <summary>The public types that fill the contract. Journals store these numbers.</summary>
internal enum CollectionKind : byte
{
    /// <summary>None of them: a journal keeps other large values beside the collections, as plain JSON.</summary>
    Plain = 0,
    Trie = 1,
    TrieMap = 2,
    TrieSet = 3,
    SequenceTrie = 4,
    TrieSortedSet = 5,
    TrieDictionary = 6,
    TrieHashSet = 7,
    TrieList = 8,
}
