using System.Text.Json;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

internal sealed class SequenceSubject<TSymbol, TValue>(
    SequenceTrie<TSymbol, TValue> trie, Symbols<TSymbol> symbols, Values<TValue> values) : MapSubject
{
    public override object Instance => trie;

    public override Shape Shape => Invariants.ShapeOf(trie);

    public override int Count => trie.Count;

    public override IEnumerable<Item> Items => trie.Select(Plain);

    public override IEnumerable<Item> Reverse() => trie.Reverse().Select(Plain);

    public override bool AreEqual(int a, int b) => Equals(values.Of(a), values.Of(b));

    public override Subject Set(string key, int value) => Wrap(trie.SetItem(Key(key), values.Of(value)));

    public override Subject Add(string key, int value) => Wrap(trie.Add(Key(key), values.Of(value)));

    public override Subject AddOrUpdate(string key, int value, Func<int, int> update) =>
        Wrap(trie.AddOrUpdate(Key(key), values.Of(value), held => values.Of(update(values.Number(held)))));

    public override (bool, Subject) TryInsert(string key, int value) =>
        (trie.TryInsert(Key(key), values.Of(value), out var result), Wrap(result));

    public override Subject Remove(string key) => Wrap(trie.Remove(Key(key)));

    public override (int?, Subject) TryRemove(string key) =>
        (trie.TryRemove(Key(key), out var value, out var result) ? values.Number(value) : null, Wrap(result));

    public override Subject Clear() => Wrap(trie.Clear());

    public override Subject SetItems(Item[] items) => Wrap(trie.SetItems(items.Select(Typed)));

    public override Subject AddRange(Item[] items) => Wrap(trie.AddRange(items.Select(Typed)));

    public override Subject RemoveRange(string[] keys) => Wrap(trie.RemoveRange(keys.Select(Key)));

    public override Subject Filter(Func<string, bool> keep) => Wrap(trie.Filter((key, _) => keep(Text(key))));

    public override Subject MapValues(Func<string, int, int> map) =>
        Wrap(trie.MapValues((key, value) => values.Of(map(Text(key), values.Number(value)))));

    public override Subject StartingWith(string prefix) => Wrap(trie.StartingWith(Key(prefix)));

    public override Subject RemoveStartingWith(string prefix) => Wrap(trie.RemoveStartingWith(Key(prefix)));

    public override Subject ReplacePrefix(string a, string b) => Wrap(trie.ReplacePrefix(Key(a), Key(b)));

    public override Subject From(string key) => Wrap(trie.From(Key(key)));

    public override Subject Before(string key) => Wrap(trie.Before(Key(key)));

    public override Subject Range(string a, string b) => Wrap(trie.Range(Key(a), Key(b)));

    public override Subject Union(Subject other) => Wrap(trie + Of(other));

    public override Subject Union(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Union(Of(other), (_, a, b) => values.Of(combine(values.Number(a), values.Number(b)))));

    public override Subject Intersect(Subject other) => Wrap(trie.Intersect(Of(other)));

    public override Subject Intersect(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Intersect(Of(other), (_, a, b) => values.Of(combine(values.Number(a), values.Number(b)))));

    public override Subject Except(Subject other) => Wrap(trie.Except(Of(other)));

    public override int? Value(string key) => trie.TryGetValue(Key(key), out var value) ? values.Number(value) : null;

    public override string StoredKey(string key) => trie.TryGetKey(Key(key), out var stored) ? Text(stored) : null;

    public override bool ContainsPrefix(string prefix) => trie.ContainsPrefix(Key(prefix));

    public override IEnumerable<Item> PrefixesOf(string text) => trie.PrefixesOf(Key(text)).Select(Plain);

    public override Item? LongestPrefix(string text) =>
        trie.TryGetLongestPrefix(Key(text), out var found) ? Plain(found) : null;

    public override Item? Min() => trie.TryGetMin(out var found) ? Plain(found) : null;

    public override Item? Max() => trie.TryGetMax(out var found) ? Plain(found) : null;

    public override Item? Floor(string key) => trie.TryGetFloor(Key(key), out var found) ? Plain(found) : null;

    public override Item? Ceiling(string key) => trie.TryGetCeiling(Key(key), out var found) ? Plain(found) : null;

    public override Item? Lower(string key) => trie.TryGetLower(Key(key), out var found) ? Plain(found) : null;

    public override Item? Higher(string key) => trie.TryGetHigher(Key(key), out var found) ? Plain(found) : null;

    public override int IndexOf(string key) => trie.IndexOf(Key(key));

    public override Item At(int index) => Plain(trie.EntryAt(index));

    public override (bool Found, Place At) Scout(string key) => Wrap(trie.Scout(Key(key)));

    public override BuilderSubject ToBuilder()
    {
        var builder = trie.ToBuilder();
        return new()
        {
            Count = () => builder.Count,
            Items = builder.Select(Plain),
            Views = builder.Keys.Zip(builder.Values, (key, value) => Plain(new(key, value))),
            Contains = key => builder.ContainsKey(Key(key)),
            Value = key => builder.TryGetValue(Key(key), out var value) ? values.Number(value) : null,
            Set = (key, value) =>
            {
                // The caller may reuse its buffer, so a builder that puts a write off must have copied the key.
                TSymbol[] buffer = [.. Key(key)];
                builder[buffer] = values.Of(value);
                Array.Clear(buffer);
            },
            Add = (key, value) => builder.Add(Key(key), values.Of(value)),
            AddRange = items => builder.AddRange(items.Select(Typed)),
            Remove = key => builder.Remove(Key(key)),
            RemoveRange = keys => builder.RemoveRange(keys.Select(Key)),
            Clear = builder.Clear,
            ToImmutable = () => Wrap(builder.ToImmutable()),
        };
    }

    public override Subject ThroughJson(JsonSerializerOptions options) => Wrap(WriteAndRead(trie, options));

    public override (Change[] Read, Subject Applied) DiffThroughJson(Subject newer, JsonSerializerOptions options)
    {
        var read = WriteAndRead(trie.Diff(Of(newer)), options);
        return ([.. read.Select(change => Change.Of(Text(change.Key), change, values))], Wrap(trie.Apply(read)));
    }

    private static SequenceTrie<TSymbol, TValue> Of(Subject subject) => (SequenceTrie<TSymbol, TValue>)subject.Instance;

    private SequenceSubject<TSymbol, TValue> Wrap(SequenceTrie<TSymbol, TValue> version) =>
        new(version, symbols, values);

    private (bool, Place) Wrap(SequenceTrie<TSymbol, TValue>.ScoutResult result) => (result.Found, Wrap(result.At));

    private Place Wrap(SequenceTrie<TSymbol, TValue>.Cursor at) => new(
        Text(at.Path),
        at.IsRoot,
        at.HasValue ? values.Number(at.Value) : null,
        Wrap(at.Trie),
        () => Wrap(at.Subtrie),
        at.Children.Select(Wrap),
        at.Ancestors.Select(Wrap),
        at.Preorder().Select(Wrap),
        suffix => Wrap(at.Scout(Key(suffix))),
        suffix => at.ContainsKey(Key(suffix)) && at.TryGetValue(Key(suffix), out var v) ? values.Number(v) : null,
        (suffix, value) => Wrap(at.SetItem(Key(suffix), values.Of(value))),
        suffix => Wrap(at.Remove(Key(suffix))));

    private ImmutableArray<TSymbol> Key(string text) => [.. Array.ConvertAll(text.ToCharArray(), symbols.Of.Invoke)];

    private string Text(ImmutableArray<TSymbol> key) =>
        new(ImmutableArray.CreateRange(key, symbols.Character).AsSpan());

    private Item Plain(KeyValuePair<ImmutableArray<TSymbol>, TValue> entry) =>
        new(Text(entry.Key), values.Number(entry.Value));

    private KeyValuePair<ImmutableArray<TSymbol>, TValue> Typed(Item item) => new(Key(item.Key), values.Of(item.Value));
}
