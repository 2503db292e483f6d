using System.Runtime.CompilerServices;

namespace PersistentTrie.Nodes.Hashed;

/// <summary>Chooses the entry for a key that is held twice: in a trie and a write, or in two tries.</summary>
internal delegate KeyValuePair<TKey, TValue> EntryResolver<TKey, TValue>(
    KeyValuePair<TKey, TValue> held, KeyValuePair<TKey, TValue> incoming);

/// <summary>Both of a trie's comparers, so that each version holds one reference for them.</summary>
internal sealed class HashComparers<TKey, TValue> : KeyEquality<TKey>
{
    private HashComparers(IEqualityComparer<TKey> keys, IEqualityComparer<TValue> values)
        : base(keys) => (Values, HasDefaultValues) = (values, values.Equals(EqualityComparer<TValue>.Default));

    public static HashComparers<TKey, TValue> Default { get; } =
        new(EqualityComparer<TKey>.Default, EqualityComparer<TValue>.Default);

    public IEqualityComparer<TValue> Values { get; }

    public bool HasDefaultValues { get; }

    /// <summary>Whether storing one entry over the other would change nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreIdentical(KeyValuePair<TKey, TValue> held, KeyValuePair<TKey, TValue> incoming) =>
        Identity.Same(held.Value, incoming.Value) && Identity.Same(held.Key, incoming.Key);

    /// <summary>This instance if they are its own. Null is the default.</summary>
    public HashComparers<TKey, TValue> With(IEqualityComparer<TKey>? keys, IEqualityComparer<TValue>? values)
    {
        (keys, values) = (keys ?? Default.Comparer, values ?? Default.Values);
        return Has(keys, values) ? this : Default.Has(keys, values) ? Default : new(keys, values);
    }

    /// <summary>
    /// The rule of <c>SetItem</c>, as in <c>ImmutableDictionary</c>: the new key comes with a value that differs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KeyValuePair<TKey, TValue> Overwrite(KeyValuePair<TKey, TValue> held, KeyValuePair<TKey, TValue> incoming)
    {
        bool keyStays = IsOrdinalText
            || Identity.SameBits(held.Key, incoming.Key)
            || Identity.Same(held.Value, incoming.Value)
            || (typeof(TValue).IsValueType && HasDefaultValues
                ? EqualityComparer<TValue>.Default.Equals(held.Value, incoming.Value)
                : Values.Equals(held.Value, incoming.Value));
        return keyStays ? new(held.Key, incoming.Value) : incoming;
    }

    private bool Has(IEqualityComparer<TKey> keys, IEqualityComparer<TValue> values) =>
        Comparer.Equals(keys) && Values.Equals(values);
}
