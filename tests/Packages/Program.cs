using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie;

Trie<int> older = Enumerable.Range(0, 2000).ToTrie(i => $"key{i}", i => i), newer = older.SetItem("key7", -1);
var document = new Document(
    newer,
    [.. older.StartingWith("key19").Keys],
    SequenceTrie<byte, double>.Empty.Add([1, 2], 0.5),
    older.Diff(newer).Single());
Require(
    document == JsonSerializer.Deserialize(
        JsonSerializer.Serialize(document, Generated.Default.Document), Generated.Default.Document),
    "JSON");

TrieMap<int, int> numbers = Enumerable.Range(-1000, 2000).ToTrieMap(i => i * 7919 % 2003, i => i);
var greatest = new Guid("ffffffff-ffff-ffff-ffff-ffffffffffff");
TrieMap<Guid, int> guids = [new(greatest, 1), new(Guid.Empty, 2)];
TrieMap<int[], int> arrays = [new([1, 1], 1), new([2], 2)];
TrieMap<(string, Rank), int> pairs = [new(("a", new(2)), 0), new(("a", new(1)), 0), new(("B", new(3)), 0)];
Require(
    numbers.Keys.SequenceEqual(numbers.Keys.Order())
        && numbers.Diff(numbers.Remove(0)).Single().Key == 0
        && arrays.Values.SequenceEqual([2, 1])
        && pairs.Keys.Select(key => key.Item2.Number).SequenceEqual([3, 1, 2])
        && TrieMap<DayOfWeek, int>.Empty.Add(DayOfWeek.Friday, 5)[DayOfWeek.Friday] == 5,
    "maps of any key");
Require(
    numbers == Copy(numbers, Generated.Default.Options)
        && guids == Copy(guids, Generated.Default.Options)
        && arrays == Copy(arrays, Generated.Default.Options),
    "JSON of maps");

var merge = Trie.Merge(older, newer, older.Remove("key7"));
UndoHistory<int> history = Copy(UndoHistory.Start(1, limit: 1).Commit(2).Undo(), Generated.Default.Options);
TrieMatch<int> match = older.FindSimilar("key7", 0).Single();
WeightedTrie<int> branch = WeightedTrie.Leaf<int>(0).SetAt([1], WeightedTrie.Leaf<int>(2));
Require(
    merge == Copy(merge, Generated.Default.Options)
        && match == Copy(match, Generated.Default.Options)
        && branch == Copy(branch, Generated.Default.Options)
        && branch.Max == Copy(branch.Max, Generated.Default.Options)
        && Alphabet.Of("ba").Equals(Copy(Alphabet.Of("ba"), Generated.Default.Options))
        && history.Redo().Commit(3).Versions.SequenceEqual([2, 3]),
    "JSON of results");
Require(
    IsRefused(() => Copy(TrieChange.Added("k", (1, 2)), Generated.Default.Options))
        && IsRefused(() => Copy(Trie<int>.Empty.Add("", 1).Scout(""), Generated.Default.Options)),
    "JSON that would lose data");

const string Stored = """
    { "Words": { "a": 1 }, "Map": { "1": 1 }, "Sequences": [], "Sorted": [1], "Hashed": { "1": 1 }, "Set": [1],
      "List": [1], "Weighted": null }
    """;
Require(
    JsonSerializer.Deserialize(Stored, Generated.Default.OnlyRead) is
    { Words.Count: 1, Map.Count: 1, Sequences.Count: 0, Sorted.Count: 1, Hashed.Count: 1, Set.Count: 1, List: [1] },
    "JSON of types that only the serializer constructs");

var shared = new Person();
var owner = new Person { Friends = Trie<Person>.Empty.Add("a", shared).Add("b", shared), Tags = ["t"] };
JsonSerializerOptions preserving = new(Generated.Default.Options) { ReferenceHandler = ReferenceHandler.Preserve };
JsonSerializerOptions resolving = new(preserving)
{
    TypeInfoResolver = JsonTypeInfoResolver.Combine(TrieJson.Resolver, Generated.Default),
};
Trie<Person>[] friends = [Copy(owner.Friends, preserving), Copy(owner, resolving).Friends!];
Require(friends.All(read => read["a"] == read["b"]) && IsRefused(() => Copy(owner, preserving)), "JSON references");

using var archive = new MemoryStream();
TrieArchive.Write(archive, [older, newer], (writer, value) => writer.Write(value));
archive.Position = 0;
Require(TrieArchive.Read(archive, reader => reader.ReadInt32()).SequenceEqual([older, newer]), "archives");

string path = Path.GetTempFileName();
var journaling = new TrieJournalOptions { Json = Generated.Default.Options };
using (var journal = TrieJournal.Open(path, UndoHistory.Start(new Board(document, numbers, [])), journaling))
{
    journal.Save(journal.History.Commit(new(document with { Map = older }, numbers.Remove(0), [new("inner", newer)])));
    Require(TrieJournal.Load<Board>(path, journaling).Equals(journal.History), "a journal");
    journal.Compact();
    Require(TrieJournal.Load<Board>(path, journaling).Equals(journal.History), "a compacted journal");
}

File.Delete(path);

TrieSortedSet<Guid> ids = [greatest];
using (var journal = TrieJournal.Open(path, UndoHistory.Start(ids), journaling))
{
    journal.Save(journal.History.Commit(ids.Add(Guid.Empty)));
    TrieSortedSet<Guid> loaded = TrieJournal.Load<TrieSortedSet<Guid>>(path, journaling).Current;
    Require(Copy(ids.Diff(Copy(loaded, resolving)).Single(), resolving) == TrieSetChange.Added(Guid.Empty), "sets");
}

File.Delete(path);

TrieDictionary<string, TrieHashSet<Guid>> owners = [new("ann", [.. ids])];
using (var journal = TrieJournal.Open(path, UndoHistory.Start(owners), journaling))
{
    journal.Save(journal.History.Commit(owners.Add("bo", [Guid.Empty])));
    var loaded = TrieJournal.Load<TrieDictionary<string, TrieHashSet<Guid>>>(path, journaling).Current;
    Require(owners.Diff(Copy(loaded, resolving)).Single().NewValue.Contains(Guid.Empty), "hashed collections");
}

File.Delete(path);

TrieList<Guid> order = [.. ids, Guid.Empty];
using (var journal = TrieJournal.Open(path, UndoHistory.Start(order), journaling))
{
    journal.Save(journal.History.Commit(order.RemoveAt(0)));
    TrieList<Guid> loaded = TrieJournal.Load<TrieList<Guid>>(path, journaling).Current;
    Require(order.Apply([Copy(order.Diff(loaded).Single(), resolving)]) == Copy(loaded, resolving), "a list");
}

File.Delete(path);

var board = new Board(document, numbers, [new("inner", older)]);
Board edited = new(document with { Set = document.Set.Add("new") }, numbers.Remove(0), [new("inner", newer)]);
Require(
    TriePatch.Diff(board, edited, Generated.Default.Options) is { Count: 3 } patch
        && TriePatch.Apply(board, patch, Generated.Default.Options) == edited
        && Upgrading.Patches(),
    "a patch");
Require(Upgrading.Works(), "an upgraded journal");

WeightedTrie<int> weighted = WeightedTrie.Leaf<int>(0).SetAt([1, 2], WeightedTrie.Leaf<int>(3));
Require(WeightedTrie.Parse<int>(weighted.ToText()) == weighted, "weighted text");
Require(
    older.WithComparers(StringComparer.OrdinalIgnoreCase).Add("é", 1)["É"] == 1
        && older.RankBy((_, value) => value).Top("key1", 1)[0].Value == 1999,
    "queries");

// The arguments are a folder to write, and those that earlier runs wrote.
Exchange.Write(args[0]);
Require(args.All(Exchange.Reads), "files of another runtime");
Console.WriteLine($"The package works from C#, on .NET {Environment.Version.Major}.");

static void Require(bool holds, string what) =>
    _ = holds ? 0 : throw new InvalidOperationException($"Wrong result from {what}.");

static T Copy<T>(T value, JsonSerializerOptions options)
{
    options.MakeReadOnly();
    var info = (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
    return JsonSerializer.Deserialize(JsonSerializer.Serialize(value, info), info)!;
}

static bool IsRefused(Action action)
{
    try
    {
        action();
        return false;
    }
    catch (Exception refusal) when (refusal is JsonException || refusal.Message.Contains("cannot be read from JSON"))
    {
        return true;
    }
}

internal sealed class Person
{
    public Trie<Person>? Friends { get; set; }

    public TrieSet? Tags { get; set; }
}

internal sealed record Rank(int Number) : IComparable<Rank>
{
    public int CompareTo(Rank? other) => Number - other!.Number;
}

internal sealed record Board(Document Document, TrieMap<int, int> Numbers, Trie<Trie<int>> Nested);

internal sealed record Document(
    Trie<int> Map, TrieSet Set, SequenceTrie<byte, double> Sequences, TrieChange<string, int> Change);

/// <summary>Nothing else here may use these types, or the native compiler would keep them for that reason.</summary>
internal sealed record OnlyRead(
    Trie<short> Words,
    TrieMap<short, short> Map,
    SequenceTrie<short, short> Sequences,
    TrieSortedSet<short> Sorted,
    TrieDictionary<short, short> Hashed,
    TrieHashSet<short> Set,
    TrieList<short> List,
    WeightedTrie<short>? Weighted);

[JsonSerializable(typeof(OnlyRead))]
[JsonSerializable(typeof(short))]
[JsonSerializable(typeof(Document))]
[JsonSerializable(typeof(Board))]
[JsonSerializable(typeof(Person))]
[JsonSerializable(typeof(TrieMergeResult<Trie<int>, string, int>))]
[JsonSerializable(typeof(TrieMatch<int>))]
[JsonSerializable(typeof(UndoHistory<int>))]
[JsonSerializable(typeof(WeightedTrie<int>))]
[JsonSerializable(typeof(WeightedLeaf<int>))]
[JsonSerializable(typeof(Alphabet))]
[JsonSerializable(typeof(TrieChange<string, (int, int)>))]
[JsonSerializable(typeof((int, int)))]
[JsonSerializable(typeof(Trie<int>.ScoutResult))]
[JsonSerializable(typeof(TrieMap<int, int>))]
[JsonSerializable(typeof(TrieMap<Guid, int>))]
[JsonSerializable(typeof(TrieMap<int[], int>))]
[JsonSerializable(typeof(TrieSortedSet<Guid>))]
[JsonSerializable(typeof(TrieSetChange<Guid>))]
[JsonSerializable(typeof(TrieDictionary<string, TrieHashSet<Guid>>))]
[JsonSerializable(typeof(TrieHashSet<Guid>))]
[JsonSerializable(typeof(TrieList<Guid>))]
[JsonSerializable(typeof(TrieListChange<Guid>))]
[JsonSerializable(typeof(Guid))]
[JsonSerializable(typeof(int[]))]
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(int))]
[JsonSerializable(typeof(byte))]
[JsonSerializable(typeof(double))]
internal sealed partial class Generated : JsonSerializerContext;
