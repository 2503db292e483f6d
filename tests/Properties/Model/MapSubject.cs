using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

internal sealed class MapSubject(Trie<int> trie) : Subject
{
    public override object Instance => trie;

    public override int Count => trie.Count;

    public override IEnumerable<Item> Items => trie;

    public override IEnumerable<Item> Reverse() => trie.Reverse();

    public override Subject Set(string key, int value) => Wrap(trie.SetItem(key, value));

    public override Subject Add(string key, int value) => Wrap(trie.Add(key, value));

    public override Subject Increment(string key) => Wrap(trie.AddOrUpdate(key, 0, value => value + 1));

    public override (bool, Subject) TryInsert(string key, int value) =>
        (trie.TryInsert(key, value, out var result), Wrap(result));

    public override Subject Remove(string key) => Wrap(trie.Remove(key));

    public override (int?, Subject) TryRemove(string key) =>
        (trie.TryRemove(key, out int value, out var result) ? value : null, Wrap(result));

    public override Subject Clear() => Wrap(trie.Clear());

    public override Subject SetItems(Item[] items) => Wrap(trie.SetItems(items));

    public override Subject AddRange(Item[] items) => Wrap(trie.AddRange(items));

    public override Subject RemoveRange(string[] keys) => Wrap(trie.RemoveRange(keys));

    public override Subject Filter(Func<string, bool> keep) => Wrap(trie.Filter((key, _) => keep(key)));

    public override Subject MapValues(Func<string, int, int> map) => Wrap(trie.MapValues((key, value) => map(key, value)));

    public override Subject StartingWith(string prefix) => Wrap(trie.StartingWith(prefix));

    public override Subject RemoveStartingWith(string prefix) => Wrap(trie.RemoveStartingWith(prefix));

    public override Subject ReplacePrefix(string a, string b) => Wrap(trie.ReplacePrefix(a, b));

    public override Subject From(string key) => Wrap(trie.From(key));

    public override Subject Before(string key) => Wrap(trie.Before(key));

    public override Subject Range(string a, string b) => Wrap(trie.Range(a, b));

    public override Subject Union(Subject other) => Wrap(trie + Of(other));

    public override Subject Union(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Union(Of(other), (_, a, b) => combine(a, b)));

    public override Subject Intersect(Subject other) => Wrap(trie.Intersect(Of(other)));

    public override Subject Intersect(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Intersect(Of(other), (_, a, b) => combine(a, b)));

    public override Subject Except(Subject other) => Wrap(trie.Except(Of(other)));

    public override Subject SymmetricExcept(Subject other) => Wrap(trie.Except(Of(other)) + Of(other).Except(trie));

    public override int? Value(string key) => trie.TryGetValue(key, out int value) ? value : null;

    public override string StoredKey(string key) => trie.TryGetKey(key, out var stored) ? stored : null;

    public override bool ContainsPrefix(string prefix) => trie.ContainsPrefix(prefix);

    public override IEnumerable<Item> PrefixesOf(string text) => trie.PrefixesOf(text);

    public override Item? LongestPrefix(string text) => trie.TryGetLongestPrefix(text, out var found) ? found : null;

    public override Item? Min() => trie.TryGetMin(out var found) ? found : null;

    public override Item? Max() => trie.TryGetMax(out var found) ? found : null;

    public override Item? Floor(string key) => trie.TryGetFloor(key, out var found) ? found : null;

    public override Item? Ceiling(string key) => trie.TryGetCeiling(key, out var found) ? found : null;

    public override Item? Lower(string key) => trie.TryGetLower(key, out var found) ? found : null;

    public override Item? Higher(string key) => trie.TryGetHigher(key, out var found) ? found : null;

    public override int IndexOf(string key) => trie.IndexOf(key);

    public override Item At(int index) => trie.EntryAt(index);

    public override int Height => trie.Tree.Root.Height;

    public override int[] NodesByHeight() => Census(trie.Tree.Root);

    public override Subject ThroughBuilder(Item[] writes, string[] removals)
    {
        var builder = trie.ToBuilder();
        foreach ((string key, int value) in writes)
            builder[key] = value;
        foreach (string key in removals)
            Assert.Equal(builder.ContainsKey(key), builder.Remove(key));

        var result = builder.ToImmutable();
        builder.Clear();
        return Wrap(result);
    }

    public override void AssertInvariants(HashSet<object> known) => Invariants.AssertHold(trie.Tree, known);

    public override (bool Found, Place At)? Scout(string key) => Wrap(trie.Scout(key));

    private static (bool, Place) Wrap(Trie<int>.ScoutResult result) => (result.Found, Wrap(result.At));

    private static Place Wrap(Trie<int>.Cursor at) => new(
        at.Path, at.IsRoot, at.HasValue ? at.Value : null, Wrap(at.Trie), () => Wrap(at.Subtrie),
        at.Children.Select(Wrap), at.Ancestors.Select(Wrap), at.Preorder().Select(Wrap), suffix => Wrap(at.Scout(suffix)),
        suffix => at.ContainsKey(suffix) && at.TryGetValue(suffix, out int value) ? value : null,
        (suffix, value) => Wrap(at.SetItem(suffix, value)), suffix => Wrap(at.Remove(suffix)));

    private static MapSubject Wrap(Trie<int> version) => new(version);

    private static Trie<int> Of(Subject subject) => (Trie<int>)subject.Instance;
}
