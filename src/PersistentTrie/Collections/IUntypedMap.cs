using System.Collections;

namespace PersistentTrie.Collections;

/// <summary>The framework's interfaces that are not generic, implemented once for every map.</summary>
internal interface IUntypedMap<TKey, TValue> : IMap<TKey, TValue>, IDictionary
{
    bool IDictionary.IsFixedSize => true;

    bool IDictionary.IsReadOnly => true;

    ICollection IDictionary.Keys => (ICollection)((IDictionary<TKey, TValue>)this).Keys;

    ICollection IDictionary.Values => (ICollection)((IDictionary<TKey, TValue>)this).Values;

    bool ICollection.IsSynchronized => true;

    object ICollection.SyncRoot => this;

    object? IDictionary.this[object key]
    {
        get => LookupAny(key) is { } entry ? entry.Value : null;
        set => throw Views.ReadOnly();
    }

    bool IDictionary.Contains(object key) => LookupAny(key) is not null;

    IDictionaryEnumerator IDictionary.GetEnumerator() =>
        new EntryEnumerator<TKey, TValue>(((IEnumerable<KeyValuePair<TKey, TValue>>)this).GetEnumerator());

    void ICollection.CopyTo(Array array, int index) => Views.CopyEntriesTo(this, array, index);

    void IDictionary.Add(object key, object? value) => throw Views.ReadOnly();

    void IDictionary.Remove(object key) => throw Views.ReadOnly();

    void IDictionary.Clear() => throw Views.ReadOnly();

    /// <summary>A key of another type is absent, as it is from a <c>Dictionary</c>.</summary>
    private KeyValuePair<TKey, TValue>? LookupAny(object? key)
    {
        if (key is null && !AllowsNull)
            throw new ArgumentNullException(nameof(key));

        return key is TKey || (key is null && default(TKey) is null) ? Lookup((TKey)key!) : null;
    }
}

/// <summary>Gives a map's entries as <see cref="IDictionary"/> must.</summary>
internal sealed class EntryEnumerator<TKey, TValue>(IEnumerator<KeyValuePair<TKey, TValue>> entries)
    : IDictionaryEnumerator
{
    public DictionaryEntry Entry => Views.Untyped(entries.Current);

    public object Key => Entry.Key;

    public object? Value => Entry.Value;

    public object Current => Entry;

    public bool MoveNext() => entries.MoveNext();

    public void Reset() => entries.Reset();
}
