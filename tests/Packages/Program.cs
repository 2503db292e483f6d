using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie;

Trie<int> older = Enumerable.Range(0, 2000).ToTrie(i => $"key{i}", i => i), newer = older.SetItem("key7", -1);
var document = new Document(
    newer, [.. older.StartingWith("key19").Keys], SequenceTrie<byte, double>.Empty.Add([1, 2], 0.5), older.Diff(newer).Single());
Require(
    document == JsonSerializer.Deserialize(JsonSerializer.Serialize(document, Generated.Default.Document), Generated.Default.Document),
    "JSON");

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

WeightedTrie<int> weighted = WeightedTrie.Leaf<int>(0).SetAt([1, 2], WeightedTrie.Leaf<int>(3));
Require(WeightedTrie.Parse<int>(weighted.ToText()) == weighted, "weighted text");
Require(
    older.WithComparers(StringComparer.OrdinalIgnoreCase).Add("é", 1)["É"] == 1 && older.RankBy((_, value) => value).Top("key1", 1)[0].Value == 1999,
    "queries");
Console.WriteLine("The package works from C#.");

static void Require(bool holds, string what) => _ = holds ? 0 : throw new InvalidOperationException($"Wrong result from {what}.");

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

internal sealed record Document(Trie<int> Map, TrieSet Set, SequenceTrie<byte, double> Sequences, TrieChange<string, int> Change);

[JsonSerializable(typeof(Document))]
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
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(int))]
[JsonSerializable(typeof(byte))]
[JsonSerializable(typeof(double))]
internal sealed partial class Generated : JsonSerializerContext;
