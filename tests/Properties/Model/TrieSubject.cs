using System.Text.Json;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

internal sealed class TrieSubject<TValue>(Trie<TValue> trie, Values<TValue> values) : MapSubject, IArchivable
{
    public override object Instance => trie;

    public override Shape Shape => Invariants.ShapeOf(trie);

    public override int Count => trie.Count;

    public override IEnumerable<Item> Items => trie.Select(Plain);

    public override IEnumerable<Item> Reverse() => trie.Reverse().Select(Plain);

    public override bool AreEqual(int a, int b) => Equals(values.Of(a), values.Of(b));

    public override Subject Set(string key, int value) => Wrap(trie.SetItem(key, values.Of(value)));

    public override Subject Add(string key, int value) => Wrap(trie.Add(key, values.Of(value)));

    public override Subject AddOrUpdate(string key, int value, Func<int, int> update) =>
        Wrap(trie.AddOrUpdate(key, values.Of(value), held => values.Of(update(values.Number(held)))));

    public override (bool, Subject) TryInsert(string key, int value) =>
        (trie.TryInsert(key, values.Of(value), out var result), Wrap(result));

    public override Subject Remove(string key) => Wrap(trie.Remove(key));

    public override (int?, Subject) TryRemove(string key) =>
        (trie.TryRemove(key, out var value, out var result) ? values.Number(value) : null, Wrap(result));

    public override Subject Clear() => Wrap(trie.Clear());

    public override Subject SetItems(Item[] items) => Wrap(trie.SetItems(items.Select(Typed)));

    public override Subject AddRange(Item[] items) => Wrap(trie.AddRange(items.Select(Typed)));

    public override Subject RemoveRange(string[] keys) => Wrap(trie.RemoveRange(keys));

    public override Subject Filter(Func<string, bool> keep) => Wrap(trie.Filter((key, _) => keep(key)));

    public override Subject MapValues(Func<string, int, int> map) =>
        Wrap(trie.MapValues((key, value) => values.Of(map(key, values.Number(value)))));

    public override Subject StartingWith(string prefix) => Wrap(trie.StartingWith(prefix));

    public override Subject RemoveStartingWith(string prefix) => Wrap(trie.RemoveStartingWith(prefix));

    public override Subject ReplacePrefix(string a, string b) => Wrap(trie.ReplacePrefix(a, b));

    public override Subject From(string key) => Wrap(trie.From(key));

    public override Subject Before(string key) => Wrap(trie.Before(key));

    public override Subject Range(string a, string b) => Wrap(trie.Range(a, b));

    public override Subject Union(Subject other) => Wrap(trie + Of(other));

    public override Subject Union(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Union(Of(other), (_, a, b) => values.Of(combine(values.Number(a), values.Number(b)))));

    public override Subject Intersect(Subject other) => Wrap(trie.Intersect(Of(other)));

    public override Subject Intersect(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Intersect(Of(other), (_, a, b) => values.Of(combine(values.Number(a), values.Number(b)))));

    public override Subject Except(Subject other) => Wrap(trie.Except(Of(other)));

    public override int? Value(string key) => trie.TryGetValue(key, out var value) ? values.Number(value) : null;

    public override string StoredKey(string key) => trie.TryGetKey(key, out var stored) ? stored : null;

    public override bool ContainsPrefix(string prefix) => trie.ContainsPrefix(prefix);

    public override IEnumerable<Item> PrefixesOf(string text) => trie.PrefixesOf(text).Select(Plain);

    public override Item? LongestPrefix(string text) =>
        trie.TryGetLongestPrefix(text, out var found) ? Plain(found) : null;

    public override Item? Min() => trie.TryGetMin(out var found) ? Plain(found) : null;

    public override Item? Max() => trie.TryGetMax(out var found) ? Plain(found) : null;

    public override Item? Floor(string key) => trie.TryGetFloor(key, out var found) ? Plain(found) : null;

    public override Item? Ceiling(string key) => trie.TryGetCeiling(key, out var found) ? Plain(found) : null;

    public override Item? Lower(string key) => trie.TryGetLower(key, out var found) ? Plain(found) : null;

    public override Item? Higher(string key) => trie.TryGetHigher(key, out var found) ? Plain(found) : null;

    public override int IndexOf(string key) => trie.IndexOf(key);

    public override Item At(int index) => Plain(trie.EntryAt(index));

    public override (bool Found, Place At) Scout(string key) => Wrap(trie.Scout(key));

    public override BuilderSubject ToBuilder()
    {
        var builder = trie.ToBuilder();
        return new()
        {
            Count = () => builder.Count,
            Items = builder.Select(Plain),
            Views = builder.Keys.Zip(builder.Values, (key, value) => Plain(new(key, value))),
            Contains = builder.ContainsKey,
            Value = key => builder.TryGetValue(key, out var value) ? values.Number(value) : null,
            Set = (key, value) => builder[key] = values.Of(value),
            Add = (key, value) => builder.Add(key, values.Of(value)),
            AddRange = items => builder.AddRange(items.Select(Typed)),
            Remove = builder.Remove,
            RemoveRange = builder.RemoveRange,
            Clear = builder.Clear,
            ToImmutable = () => Wrap(builder.ToImmutable()),
        };
    }

    public override Subject ThroughJson(JsonSerializerOptions options) => Wrap(WriteAndRead(trie, options));

    public override (Change[] Read, Subject Applied) DiffThroughJson(Subject newer, JsonSerializerOptions options)
    {
        var read = WriteAndRead(trie.Diff(Of(newer)), options);
        return ([.. read.Select(change => Change.Of(change.Key, change, values))], Wrap(trie.Apply(read)));
    }

    public Subject[] ThroughArchive(IEnumerable<Subject> history)
    {
        using var stream = new MemoryStream();
        TrieArchive.Write(stream, history.Select(Of), (writer, value) => writer.Write(values.Number(value)));
        stream.Position = 0;
        return [.. TrieArchive.Read(stream, reader => values.Of(reader.ReadInt32())).Select(Wrap)];
    }

    private static Trie<TValue> Of(Subject subject) => (Trie<TValue>)subject.Instance;

    private TrieSubject<TValue> Wrap(Trie<TValue> version) => new(version, values);

    private (bool, Place) Wrap(Trie<TValue>.ScoutResult result) => (result.Found, Wrap(result.At));

    private Place Wrap(Trie<TValue>.Cursor at) => new(
        at.Path,
        at.IsRoot,
        at.HasValue ? values.Number(at.Value) : null,
        Wrap(at.Trie),
        () => Wrap(at.Subtrie),
        at.Children.Select(Wrap),
        at.Ancestors.Select(Wrap),
        at.Preorder().Select(Wrap),
        suffix => Wrap(at.Scout(suffix)),
        suffix => at.ContainsKey(suffix) && at.TryGetValue(suffix, out var value) ? values.Number(value) : null,
        (suffix, value) => Wrap(at.SetItem(suffix, values.Of(value))),
        suffix => Wrap(at.Remove(suffix)));

    private Item Plain(KeyValuePair<string, TValue> entry) => new(entry.Key, values.Number(entry.Value));

    private KeyValuePair<string, TValue> Typed(Item item) => new(item.Key, values.Of(item.Value));
}
