using PersistentTrie.Nodes;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

/// <summary>
/// A version of any of the three collections, seen as a map from strings to numbers. A set's numbers are all 0.
/// </summary>
internal abstract class Subject
{
    public abstract object Instance { get; }

    public abstract int Count { get; }

    public abstract IEnumerable<Item> Items { get; }

    public abstract IEnumerable<Item> Reverse();

    public abstract Subject Set(string key, int value);

    public abstract Subject Add(string key, int value);

    public abstract Subject Increment(string key);

    public abstract (bool, Subject) TryInsert(string key, int value);

    public abstract Subject Remove(string key);

    public abstract (int?, Subject) TryRemove(string key);

    public abstract Subject Clear();

    public abstract Subject SetItems(Item[] items);

    public abstract Subject AddRange(Item[] items);

    public abstract Subject RemoveRange(string[] keys);

    public abstract Subject Filter(Func<string, bool> keep);

    public abstract Subject MapValues(Func<string, int, int> map);

    public abstract Subject StartingWith(string prefix);

    public abstract Subject RemoveStartingWith(string prefix);

    public abstract Subject ReplacePrefix(string a, string b);

    public abstract Subject From(string key);

    public abstract Subject Before(string key);

    public abstract Subject Range(string a, string b);

    public abstract Subject Union(Subject other);

    public abstract Subject Union(Subject other, Func<int, int, int> combine);

    public abstract Subject Intersect(Subject other);

    public abstract Subject Intersect(Subject other, Func<int, int, int> combine);

    public abstract Subject Except(Subject other);

    public abstract Subject SymmetricExcept(Subject other);

    public abstract int? Value(string key);

    public abstract string StoredKey(string key);

    public abstract bool ContainsPrefix(string prefix);

    public abstract IEnumerable<Item> PrefixesOf(string text);

    public abstract Item? LongestPrefix(string text);

    public abstract Item? Min();

    public abstract Item? Max();

    public abstract Item? Floor(string key);

    public abstract Item? Ceiling(string key);

    public abstract Item? Lower(string key);

    public abstract Item? Higher(string key);

    public abstract int IndexOf(string key);

    public abstract Item At(int index);

    public abstract int Height { get; }

    public abstract int[] NodesByHeight();

    public abstract Subject ThroughBuilder(Item[] writes, string[] removals);

    public abstract void AssertInvariants(HashSet<object> known);

    /// <summary>Null for a set, which has no cursors.</summary>
    public virtual (bool Found, Place At)? Scout(string key) => null;

    protected static int[] Census<TSymbol, TValue>(Node<TSymbol, TValue> root)
    {
        int[] nodes = new int[Node.MaxHeight + 1];
        foreach (Node<TSymbol, TValue> node in Invariants.NodesOf(root))
            nodes[node.Height]++;
        return nodes;
    }
}

/// <summary>A cursor of either map.</summary>
internal sealed record Place(
    string Path, bool IsRoot, int? Value, Subject Trie, Func<Subject> Subtrie, IEnumerable<Place> Children,
    IEnumerable<Place> Ancestors,
    IEnumerable<Place> Preorder, Func<string, (bool Found, Place At)> Scout, Func<string, int?> ValueAt, Func<string, int, Place> Set, Func<string, Place> Remove);
