using System.Collections;
using PersistentTrie.Algorithms;

namespace PersistentTrie.Collections;

/// <summary>The framework's interfaces that are not generic, implemented once for every map.</summary>
internal interface IUntypedMap<TKey, TValue> : IMap<TKey, TValue>, IDictionary
{
    bool IDictionary.IsFixedSize => true;

    bool IDictionary.IsReadOnly => true;

    ICollection IDictionary.Keys => (ICollection)new Draft<TKey, TValue>(Core).Keys;

    ICollection IDictionary.Values => (ICollection)new Draft<TKey, TValue>(Core).Values;

    bool ICollection.IsSynchronized => true;

    object ICollection.SyncRoot => this;

    object? IDictionary.this[object key]
    {
        get => TryGetAny(key, out TValue? value) ? value : null;
        set => throw Views.ReadOnly();
    }

    bool IDictionary.Contains(object key) => TryGetAny(key, out _);

    IDictionaryEnumerator IDictionary.GetEnumerator() =>
        new EntryEnumerator<TKey, TValue>(new Draft<TKey, TValue>(Core).GetEnumerator());

    void ICollection.CopyTo(Array array, int index)
    {
        if (array is KeyValuePair<TKey, TValue>[])
            Views.CopyTo(Core.Tree.Entries(), Core.Tree.Count, array, index);
        else
            Views.CopyTo(Core.Tree.Entries().Select(Views.Untyped), Core.Tree.Count, array, index);
    }

    void IDictionary.Add(object key, object? value) => throw Views.ReadOnly();

    void IDictionary.Remove(object key) => throw Views.ReadOnly();

    void IDictionary.Clear() => throw Views.ReadOnly();

    /// <summary>A key of another type is absent, as it is from a <c>Dictionary</c>.</summary>
    private bool TryGetAny(object? key, out TValue? value)
    {
        if (key is null && !Core.Tree.Order.AllowsNull)
            throw new ArgumentNullException(nameof(key));

        value = default;
        bool canBeKey = key is TKey || (key is null && default(TKey) is null);
        return canBeKey && Core.Tree.TryGetValueAt(Core.Tree.Find((TKey)key!), out value);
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
