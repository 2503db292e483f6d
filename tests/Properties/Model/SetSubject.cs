using System.Text.Json;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

internal sealed class SetSubject(TrieSet trie) : Subject
{
    public override object Instance => trie;

    public override Shape Shape => Invariants.ShapeOf(trie);

    public override int Count => trie.Count;

    public override IEnumerable<Item> Items => trie.Select(Plain);

    public override IEnumerable<Item> Reverse() => trie.Reverse().Select(Plain);

    public override bool AreEqual(int a, int b) => a == b;

    public override Subject Set(string key, int value) => Wrap(trie.Add(key));

    public override Subject Remove(string key) => Wrap(trie.Remove(key));

    public override Subject Clear() => Wrap(trie.Clear());

    public override Subject SetItems(Item[] items) => Wrap(trie.Union(items.Select(item => item.Key)));

    public override Subject RemoveRange(string[] keys) => Wrap(trie.Except(keys));

    public override Subject Filter(Func<string, bool> keep) => Wrap(trie.Filter(keep));

    public override Subject StartingWith(string prefix) => Wrap(trie.StartingWith(prefix));

    public override Subject RemoveStartingWith(string prefix) => Wrap(trie.RemoveStartingWith(prefix));

    public override Subject ReplacePrefix(string a, string b) => Wrap(trie.ReplacePrefix(a, b));

    public override Subject From(string key) => Wrap(trie.From(key));

    public override Subject Before(string key) => Wrap(trie.Before(key));

    public override Subject Range(string a, string b) => Wrap(trie.Range(a, b));

    public override Subject Union(Subject other) => Wrap(trie + Of(other));

    public override Subject Intersect(Subject other) => Wrap(trie.Intersect(Of(other)));

    public override Subject Except(Subject other) => Wrap(trie.Except(Of(other)));

    public override Subject SymmetricExcept(Subject other) => Wrap(trie.SymmetricExcept(Of(other)));

    public override int? Value(string key) => trie.Contains(key) ? 0 : null;

    public override string StoredKey(string key) => trie.TryGetValue(key, out string stored) ? stored : null;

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

    public override Item At(int index) => Plain(trie.KeyAt(index));

    public override BuilderSubject ToBuilder()
    {
        var builder = trie.ToBuilder();
        return new()
        {
            Count = () => builder.Count,
            Items = builder.Select(Plain),
            Contains = builder.Contains,
            AddKey = builder.Add,
            AddRange = items => builder.UnionWith(items.Select(item => item.Key)),
            Remove = builder.Remove,
            RemoveRange = builder.ExceptWith,
            IntersectWith = builder.IntersectWith,
            SymmetricExceptWith = builder.SymmetricExceptWith,
            Clear = builder.Clear,
            ToImmutable = () => Wrap(builder.ToImmutable()),
        };
    }

    public override Subject ThroughJson(JsonSerializerOptions options) => Wrap(WriteAndRead(trie, options));

    private static SetSubject Wrap(TrieSet version) => new(version);

    private static TrieSet Of(Subject subject) => (TrieSet)subject.Instance;

    private static Item Plain(string key) => new(key, 0);
}
