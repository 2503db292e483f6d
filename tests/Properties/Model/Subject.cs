using System.Text.Json;
using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

/// <summary>
/// A version of any collection, seen as a map from strings to numbers. A set's numbers are all 0.
/// </summary>
internal abstract class Subject
{
    public abstract object Instance { get; }

    public abstract Shape Shape { get; }

    public abstract int Count { get; }

    public abstract IEnumerable<Item> Items { get; }

    public abstract IEnumerable<Item> Reverse();

    /// <summary>Whether the values that two numbers stand for are equal, by their own equality.</summary>
    public abstract bool AreEqual(int a, int b);

    public abstract Subject Set(string key, int value);

    public abstract Subject Remove(string key);

    public abstract Subject Clear();

    public abstract Subject SetItems(Item[] items);

    public abstract Subject RemoveRange(string[] keys);

    public abstract Subject Filter(Func<string, bool> keep);

    public virtual Subject StartingWith(string prefix) => throw NoPrefixes();

    public virtual Subject RemoveStartingWith(string prefix) => throw NoPrefixes();

    public virtual Subject ReplacePrefix(string a, string b) => throw NoPrefixes();

    public abstract Subject From(string key);

    public abstract Subject Before(string key);

    public abstract Subject Range(string a, string b);

    public abstract Subject Union(Subject other);

    public abstract Subject Intersect(Subject other);

    public abstract Subject Except(Subject other);

    public abstract Subject SymmetricExcept(Subject other);

    public abstract int? Value(string key);

    public abstract string StoredKey(string key);

    public virtual bool ContainsPrefix(string prefix) => throw NoPrefixes();

    public virtual IEnumerable<Item> PrefixesOf(string text) => throw NoPrefixes();

    public virtual Item? LongestPrefix(string text) => throw NoPrefixes();

    public abstract Item? Min();

    public abstract Item? Max();

    public abstract Item? Floor(string key);

    public abstract Item? Ceiling(string key);

    public abstract Item? Lower(string key);

    public abstract Item? Higher(string key);

    public abstract int IndexOf(string key);

    public abstract Item At(int index);

    public abstract BuilderSubject ToBuilder();

    public abstract Subject ThroughJson(JsonSerializerOptions options);

    protected static NotSupportedException NoPrefixes() => new("Whole keys have no prefixes.");

    protected static T WriteAndRead<T>(T value, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.SerializeToUtf8Bytes(value, options), options);
}

/// <summary>What the maps have and a set lacks.</summary>
internal abstract class MapSubject : Subject
{
    public abstract Subject Add(string key, int value);

    public abstract Subject AddOrUpdate(string key, int value, Func<int, int> update);

    public abstract (bool, Subject) TryInsert(string key, int value);

    public abstract (int?, Subject) TryRemove(string key);

    public abstract Subject AddRange(Item[] items);

    public abstract Subject MapValues(Func<string, int, int> map);

    public abstract Subject Union(Subject other, Func<int, int, int> combine);

    public abstract Subject Intersect(Subject other, Func<int, int, int> combine);

    public virtual (bool Found, Place At) Scout(string key) => throw NoPrefixes();

    /// <summary>The diff as it reads back from JSON, and what applying that to this version gives.</summary>
    public abstract (Change[] Read, Subject Applied) DiffThroughJson(Subject newer, JsonSerializerOptions options);

    public sealed override Subject SymmetricExcept(Subject other) => Except(other).Union(other.Except(this));
}

/// <summary>A version of a collection that an archive can hold.</summary>
internal interface IArchivable
{
    Subject[] ThroughArchive(IEnumerable<Subject> history);
}

/// <summary>A key's value in two versions; null where it is absent.</summary>
internal readonly record struct Change(string Key, int? Old, int? New)
{
    public static Change Of<TKey, TValue>(string key, TrieChange<TKey, TValue> change, Values<TValue> values) => new(
        key,
        change.Kind == TrieChangeKind.Added ? null : values.Number(change.OldValue),
        change.Kind == TrieChangeKind.Removed ? null : values.Number(change.NewValue));
}

/// <summary>A cursor of either map.</summary>
internal sealed record Place(
    string Path,
    bool IsRoot,
    int? Value,
    Subject Trie,
    Func<Subject> Subtrie,
    IEnumerable<Place> Children,
    IEnumerable<Place> Ancestors,
    IEnumerable<Place> Preorder,
    Func<string, (bool Found, Place At)> Scout,
    Func<string, int?> ValueAt,
    Func<string, int, Place> Set,
    Func<string, Place> Remove);

/// <summary>A builder of any collection. The members that it lacks are null.</summary>
internal sealed class BuilderSubject
{
    public required Func<int> Count { get; init; }

    public required IEnumerable<Item> Items { get; init; }

    public required Func<string, bool> Contains { get; init; }

    public required Action<Item[]> AddRange { get; init; }

    public required Func<string, bool> Remove { get; init; }

    public required Action<string[]> RemoveRange { get; init; }

    public required Action Clear { get; init; }

    public required Func<Subject> ToImmutable { get; init; }

    /// <summary>The views of the keys and of the values, taken before any edit, and zipped.</summary>
    public IEnumerable<Item> Views { get; init; }

    public Func<string, int?> Value { get; init; }

    public Action<string, int> Set { get; init; }

    public Action<string, int> Add { get; init; }

    public Func<string, bool> AddKey { get; init; }

    public Action<string[]> IntersectWith { get; init; }

    public Action<string[]> SymmetricExceptWith { get; init; }
}
