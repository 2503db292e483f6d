using System.Numerics;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

internal sealed class SequenceSubject<TSymbol>(SequenceTrie<TSymbol, int> trie) : Subject
    where TSymbol : IBinaryInteger<TSymbol>
{
    public override object Instance => trie;

    public override int Count => trie.Count;

    public override IEnumerable<Item> Items => trie.Select(Plain);

    public override IEnumerable<Item> Reverse() => trie.Reverse().Select(Plain);

    public override Subject Set(string key, int value) => Wrap(trie.SetItem(Symbols(key), value));

    public override Subject Add(string key, int value) => Wrap(trie.Add(Symbols(key), value));

    public override Subject Increment(string key) => Wrap(trie.AddOrUpdate(Symbols(key), 0, value => value + 1));

    public override (bool, Subject) TryInsert(string key, int value) =>
        (trie.TryInsert(Symbols(key), value, out var result), Wrap(result));

    public override Subject Remove(string key) => Wrap(trie.Remove(Symbols(key)));

    public override (int?, Subject) TryRemove(string key) =>
        (trie.TryRemove(Symbols(key), out int value, out var result) ? value : null, Wrap(result));

    public override Subject Clear() => Wrap(trie.Clear());

    public override Subject SetItems(Item[] items) => Wrap(trie.SetItems(items.Select(Typed)));

    public override Subject AddRange(Item[] items) => Wrap(trie.AddRange(items.Select(Typed)));

    public override Subject RemoveRange(string[] keys) => Wrap(trie.RemoveRange(keys.Select(key => Symbols(key))));

    public override Subject Filter(Func<string, bool> keep) => Wrap(trie.Filter((key, _) => keep(Text(key))));

    public override Subject MapValues(Func<string, int, int> map) => Wrap(trie.MapValues((key, value) => map(Text(key), value)));

    public override Subject StartingWith(string prefix) => Wrap(trie.StartingWith(Symbols(prefix)));

    public override Subject RemoveStartingWith(string prefix) => Wrap(trie.RemoveStartingWith(Symbols(prefix)));

    public override Subject ReplacePrefix(string a, string b) => Wrap(trie.ReplacePrefix(Symbols(a), Symbols(b)));

    public override Subject From(string key) => Wrap(trie.From(Symbols(key)));

    public override Subject Before(string key) => Wrap(trie.Before(Symbols(key)));

    public override Subject Range(string a, string b) => Wrap(trie.Range(Symbols(a), Symbols(b)));

    public override Subject Union(Subject other) => Wrap(trie + Of(other));

    public override Subject Union(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Union(Of(other), (_, a, b) => combine(a, b)));

    public override Subject Intersect(Subject other) => Wrap(trie.Intersect(Of(other)));

    public override Subject Intersect(Subject other, Func<int, int, int> combine) =>
        Wrap(trie.Intersect(Of(other), (_, a, b) => combine(a, b)));

    public override Subject Except(Subject other) => Wrap(trie.Except(Of(other)));

    public override Subject SymmetricExcept(Subject other) => Wrap(trie.Except(Of(other)) + Of(other).Except(trie));

    public override int? Value(string key) => trie.TryGetValue(Symbols(key), out int value) ? value : null;

    public override string StoredKey(string key) => trie.TryGetKey(Symbols(key), out var stored) ? Text(stored) : null;

    public override bool ContainsPrefix(string prefix) => trie.ContainsPrefix(Symbols(prefix));

    public override IEnumerable<Item> PrefixesOf(string text) => trie.PrefixesOf(Symbols(text)).Select(Plain);

    public override Item? LongestPrefix(string text) =>
        trie.TryGetLongestPrefix(Symbols(text), out var found) ? Plain(found) : null;

    public override Item? Min() => trie.TryGetMin(out var found) ? Plain(found) : null;

    public override Item? Max() => trie.TryGetMax(out var found) ? Plain(found) : null;

    public override Item? Floor(string key) => trie.TryGetFloor(Symbols(key), out var found) ? Plain(found) : null;

    public override Item? Ceiling(string key) => trie.TryGetCeiling(Symbols(key), out var found) ? Plain(found) : null;

    public override Item? Lower(string key) => trie.TryGetLower(Symbols(key), out var found) ? Plain(found) : null;

    public override Item? Higher(string key) => trie.TryGetHigher(Symbols(key), out var found) ? Plain(found) : null;

    public override int IndexOf(string key) => trie.IndexOf(Symbols(key));

    public override Item At(int index) => Plain(trie.EntryAt(index));

    public override int Height => trie.Tree.Root.Height;

    public override int[] NodesByHeight() => Census(trie.Tree.Root);

    public override Subject ThroughBuilder(Item[] writes, string[] removals)
    {
        var builder = trie.ToBuilder();
        foreach ((string key, int value) in writes)
            builder[Symbols(key).AsSpan()] = value;
        foreach (string key in removals)
            Assert.Equal(builder.ContainsKey(Symbols(key)), builder.Remove(Symbols(key)));

        var result = builder.ToImmutable();
        builder.Clear();
        return Wrap(result);
    }

    public override void AssertInvariants(HashSet<object> known) => Invariants.AssertHold(trie.Tree, known);

    public override (bool Found, Place At)? Scout(string key) => Wrap(trie.Scout(Symbols(key)));

    private static (bool, Place) Wrap(SequenceTrie<TSymbol, int>.ScoutResult result) => (result.Found, Wrap(result.At));

    private static Place Wrap(SequenceTrie<TSymbol, int>.Cursor at) => new(
        Text(at.Path), at.IsRoot, at.HasValue ? at.Value : null, Wrap(at.Trie), () => Wrap(at.Subtrie),
        at.Children.Select(Wrap), at.Ancestors.Select(Wrap), at.Preorder().Select(Wrap),
        suffix => Wrap(at.Scout(Symbols(suffix))),
        suffix => at.ContainsKey(Symbols(suffix)) && at.TryGetValue(Symbols(suffix), out int value) ? value : null,
        (suffix, value) => Wrap(at.SetItem(Symbols(suffix), value)), suffix => Wrap(at.Remove(Symbols(suffix))));

    private static SequenceSubject<TSymbol> Wrap(SequenceTrie<TSymbol, int> version) => new(version);

    private static SequenceTrie<TSymbol, int> Of(Subject subject) => (SequenceTrie<TSymbol, int>)subject.Instance;

    private static ImmutableArray<TSymbol> Symbols(string key) => [.. key.Select(TSymbol.CreateTruncating)];

    private static string Text(ImmutableArray<TSymbol> key) =>
        new([.. key.Select(symbol => (char)ushort.CreateTruncating(symbol))]);

    private static Item Plain(KeyValuePair<ImmutableArray<TSymbol>, int> entry) => new(Text(entry.Key), entry.Value);

    private static KeyValuePair<ImmutableArray<TSymbol>, int> Typed(Item item) => new(Symbols(item.Key), item.Value);
}
