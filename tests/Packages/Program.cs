using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie;

Trie<int> older = Enumerable.Range(0, 2000).ToTrie(i => $"key{i}", i => i), newer = older.SetItem("key7", -1);
var document = new Document(
    newer, [.. older.StartingWith("key19").Keys], SequenceTrie<byte, double>.Empty.Add([1, 2], 0.5), older.Diff(newer).Single());
Require(
    document == JsonSerializer.Deserialize(JsonSerializer.Serialize(document, Generated.Default.Document), Generated.Default.Document),
    "JSON");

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

internal sealed record Document(Trie<int> Map, TrieSet Set, SequenceTrie<byte, double> Sequences, TrieChange<string, int> Change);

[JsonSerializable(typeof(Document))]
[JsonSerializable(typeof(string))]
[JsonSerializable(typeof(int))]
[JsonSerializable(typeof(byte))]
[JsonSerializable(typeof(double))]
internal sealed partial class Generated : JsonSerializerContext;
