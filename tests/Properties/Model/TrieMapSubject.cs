using System.Text.Json;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

internal sealed class TrieMapSubject<TKey, TValue>(
    TrieMap<TKey, TValue> trie, WholeKeys<TKey> keys, Values<TValue> values) : MapSubject
{
    public override object Instance => trie;

    public override Shape Shape => Invariants.ShapeOf(trie);

    public override int Count => trie.Count;

    public override IEnumerable<Item> Items => trie.Select(Plain);

    public override IEnumerable<Item> Reverse() => trie.Reverse().Select(Plain);

    public override bool AreEqual(int a, int b) => Equals(values.Of(a), values.Of(b));

    public override Subject Set(string key, int value) => Wrap(trie.SetItem(keys.Of(key), values.Of(value)));

    public override Subject Add(string key, int value) => Wrap(trie.Add(keys.Of(key), values.Of(value)));

    public override Subject AddOrUpdate(string key, int value, Func<int, int> update) =>
        Wrap(trie.AddOrUpdate(keys.Of(key), values.Of(value), held => values.Of(update(values.Number(held)))));

    public override (bool, Subject) TryInsert(string key, int value) =>
        (trie.TryInsert(keys.Of(key), values.Of(value), out var result), Wrap(result));

    public override Subject Remove(string key) => Wrap(trie.Remove(keys.Of(key)));

    public override (int?, Subject) TryRemove(string key) =>
        (trie.TryRemove(keys.Of(key), out var value, out var result) ? values.Number(value) : null, Wrap(result));

    public override Subject Clear() => Wrap(trie.Clear());

    public override Subject SetItems(Item[] items) => Wrap(trie.SetItems(items.Select(Typed)));

    public override Subject AddRange(Item[] items) => Wrap(trie.AddRange(items.Select(Typed)));

    public override Subject RemoveRange(string[] names) => Wrap(trie.RemoveRange(names.Select(keys.Of)));

    public override Subject Filter(Func<string, bool> keep) => Wrap(trie.Filter((key, _) => keep(keys.Name(key))));

    public override Subject MapValues(Func<string, int, int> map) =>
        Wrap(trie.MapValues((key, value) => values.Of(map(keys.Name(key), values.Number(value)))));

    public override Subject From(string key) => Wrap(trie.From(keys.Of(key)));

    public override Subject Before(string key) => Wrap(trie.Before(keys.Of(key)));

    public override Subject Range(string a, string b) => Wrap(trie.Range(keys.Of(a), keys.Of(b)));

    public override Subject Union(Subject other) => Wrap(trie + Of(other));

    public override Subject Union(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Union(Of(other), (_, a, b) => values.Of(combine(values.Number(a), values.Number(b)))));

    public override Subject Intersect(Subject other) => Wrap(trie.Intersect(Of(other)));

    public override Subject Intersect(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Intersect(Of(other), (_, a, b) => values.Of(combine(values.Number(a), values.Number(b)))));

    public override Subject Except(Subject other) => Wrap(trie.Except(Of(other)));

    public override int? Value(string key) =>
        trie.TryGetValue(keys.Of(key), out var value) ? values.Number(value) : null;

    public override string StoredKey(string key) =>
        trie.TryGetKey(keys.Of(key), out var stored) ? keys.Name(stored) : null;

    public override Item? Min() => trie.TryGetMin(out var found) ? Plain(found) : null;

    public override Item? Max() => trie.TryGetMax(out var found) ? Plain(found) : null;

    public override Item? Floor(string key) => trie.TryGetFloor(keys.Of(key), out var found) ? Plain(found) : null;

    public override Item? Ceiling(string key) => trie.TryGetCeiling(keys.Of(key), out var found) ? Plain(found) : null;

    public override Item? Lower(string key) => trie.TryGetLower(keys.Of(key), out var found) ? Plain(found) : null;

    public override Item? Higher(string key) => trie.TryGetHigher(keys.Of(key), out var found) ? Plain(found) : null;

    public override int IndexOf(string key) => trie.IndexOf(keys.Of(key));

    public override Item At(int index) => Plain(trie.EntryAt(index));

    public override BuilderSubject ToBuilder()
    {
        var builder = trie.ToBuilder();
        return new()
        {
            Count = () => builder.Count,
            Items = builder.Select(Plain),
            Views = builder.Keys.Zip(builder.Values, (key, value) => Plain(new(key, value))),
            Contains = key => builder.ContainsKey(keys.Of(key)),
            Value = key => builder.TryGetValue(keys.Of(key), out var value) ? values.Number(value) : null,
            Set = (key, value) => builder[keys.Of(key)] = values.Of(value),
            Add = (key, value) => builder.Add(keys.Of(key), values.Of(value)),
            AddRange = items => builder.AddRange(items.Select(Typed)),
            Remove = key => builder.Remove(keys.Of(key)),
            RemoveRange = names => builder.RemoveRange(names.Select(keys.Of)),
            Clear = builder.Clear,
            ToImmutable = () => Wrap(builder.ToImmutable()),
        };
    }

    public override Subject ThroughJson(JsonSerializerOptions options) => Wrap(WriteAndRead(trie, options));

    public override (Change[] Read, Subject Applied) DiffThroughJson(Subject newer, JsonSerializerOptions options)
    {
        var read = WriteAndRead(trie.Diff(Of(newer)), options);
        return ([.. read.Select(change => Change.Of(keys.Name(change.Key), change, values))], Wrap(trie.Apply(read)));
    }

    private static TrieMap<TKey, TValue> Of(Subject subject) => (TrieMap<TKey, TValue>)subject.Instance;

    private TrieMapSubject<TKey, TValue> Wrap(TrieMap<TKey, TValue> version) => new(version, keys, values);

    private Item Plain(KeyValuePair<TKey, TValue> entry) => new(keys.Name(entry.Key), values.Number(entry.Value));

    private KeyValuePair<TKey, TValue> Typed(Item item) => new(keys.Of(item.Key), values.Of(item.Value));
}
