using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie;

namespace Consumer;

internal static class Formats
{
    public static void Run()
    {
        Trie<int> trie = Tries.Sample;
        Expect.That(JsonSerializer.Serialize(trie.StartingWith("d")) == """{"dog":4}""");
        Expect.That(Copy(trie, new TrieJsonConverterFactory()) == trie);
        Expect.That(Copy(trie, new TrieJsonConverter<int>(null)) == Copy(trie, new TrieJsonConverter<int>()));
        Expect.That(Copy(TrieSet.Create("a"), new TrieSetJsonConverter(null)).Contains("a"));
        Expect.That(Copy<SequenceTrie<int, int>>([new([1], 2)], new SequenceTrieJsonConverter<int, int>())[[1]] == 2);
        Expect.That(Copy(TrieChange.Added("a", 1), new TrieChangeJsonConverter<string, int>()).NewValue == 1);

        using var stream = new MemoryStream();
        TrieArchive.Write(stream, [trie, []], (writer, value) => writer.Write(value));
        stream.Position = 0;
        Expect.Items(TrieArchive.Read(stream, reader => reader.ReadInt32(), null), [trie, []]);

        string path = Path.GetTempFileName();
        TrieArchive.Save(path, [trie], (writer, value) => writer.Write(value));
        TrieArchiveOptions<int> options = new() { MaxDecodedBytes = 1 << 20, ValueComparer = null };
        Expect.Items(TrieArchive.Load(path, reader => reader.ReadInt32(), options), [trie]);
        File.Delete(path);

        Expect.That(TrieDiagram.ToDot(trie, null).Contains("digraph", StringComparison.Ordinal));
        Expect.That(TrieDiagram.ToText(trie, maxNodes: 10).Contains("dog", StringComparison.Ordinal));
    }

    public static T Copy<T>(T value, JsonConverter converter) => Copy(value, new JsonSerializerOptions
    {
        Converters = { converter },
    });

    public static T Copy<T>(T value, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options)!;
}
