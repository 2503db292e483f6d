using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PersistentTrie;

// The framework's dictionary interfaces.
public sealed partial class SequenceTrie<TSymbol, TValue>
    : IImmutableDictionary<ImmutableArray<TSymbol>, TValue>, IDictionary<ImmutableArray<TSymbol>, TValue>
{
    IEnumerable<ImmutableArray<TSymbol>> IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.Keys => KeysOf(() => this);

    IEnumerable<TValue> IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.Values => ValuesOf(() => this);

    ICollection<ImmutableArray<TSymbol>> IDictionary<ImmutableArray<TSymbol>, TValue>.Keys => KeysOf(() => this);

    ICollection<TValue> IDictionary<ImmutableArray<TSymbol>, TValue>.Values => ValuesOf(() => this);

    bool ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.IsReadOnly => true;

    TValue IDictionary<ImmutableArray<TSymbol>, TValue>.this[ImmutableArray<TSymbol> key]
    {
        get => this[key.AsSpan()];
        set => throw Views.ReadOnly();
    }

    TValue IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.this[ImmutableArray<TSymbol> key] => this[key.AsSpan()];

    bool IDictionary<ImmutableArray<TSymbol>, TValue>.ContainsKey(ImmutableArray<TSymbol> key) => ContainsKey(key.AsSpan());

    bool IDictionary<ImmutableArray<TSymbol>, TValue>.TryGetValue(
        ImmutableArray<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
        TryGetValue(key.AsSpan(), out value);

    bool IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.ContainsKey(ImmutableArray<TSymbol> key) =>
        ContainsKey(key.AsSpan());

    bool IReadOnlyDictionary<ImmutableArray<TSymbol>, TValue>.TryGetValue(
        ImmutableArray<TSymbol> key, [MaybeNullWhen(false)] out TValue value) =>
        TryGetValue(key.AsSpan(), out value);

    bool IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.TryGetKey(
        ImmutableArray<TSymbol> equalKey, out ImmutableArray<TSymbol> actualKey) =>
        TryGetKey(equalKey.AsSpan(), out actualKey);

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.Add(
        ImmutableArray<TSymbol> key, TValue value) =>
        Add(key.AsSpan(), value);

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.AddRange(
        IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> pairs) =>
        AddRange(pairs);

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.SetItem(
        ImmutableArray<TSymbol> key, TValue value) =>
        SetItem(key.AsSpan(), value);

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.SetItems(
        IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>> items) =>
        SetItems(items);

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.Remove(
        ImmutableArray<TSymbol> key) =>
        Remove(key.AsSpan());

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.RemoveRange(
        IEnumerable<ImmutableArray<TSymbol>> keys) =>
        RemoveRange(keys);

    IImmutableDictionary<ImmutableArray<TSymbol>, TValue> IImmutableDictionary<ImmutableArray<TSymbol>, TValue>.Clear() =>
        Clear();

    void IDictionary<ImmutableArray<TSymbol>, TValue>.Add(ImmutableArray<TSymbol> key, TValue value) => throw Views.ReadOnly();

    bool IDictionary<ImmutableArray<TSymbol>, TValue>.Remove(ImmutableArray<TSymbol> key) => throw Views.ReadOnly();

    void ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.Add(KeyValuePair<ImmutableArray<TSymbol>, TValue> item) =>
        throw Views.ReadOnly();

    bool ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.Remove(KeyValuePair<ImmutableArray<TSymbol>, TValue> item) =>
        throw Views.ReadOnly();

    void ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.Clear() => throw Views.ReadOnly();

    void ICollection<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.CopyTo(
        KeyValuePair<ImmutableArray<TSymbol>, TValue>[] array, int arrayIndex) =>
        Views.CopyTo(this, array, arrayIndex);

    IEnumerator<KeyValuePair<ImmutableArray<TSymbol>, TValue>> IEnumerable<KeyValuePair<ImmutableArray<TSymbol>, TValue>>.GetEnumerator() =>
        GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static ReadOnlyView<ImmutableArray<TSymbol>> KeysOf(Func<SequenceTrie<TSymbol, TValue>> current) =>
        new(current, () => current().Keys, key => current().ContainsKey(key.AsSpan()));

    private static ReadOnlyView<TValue> ValuesOf(Func<SequenceTrie<TSymbol, TValue>> current) =>
        new(current, () => current().Values, value => current().Values.Contains(value));
}
