using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie;

namespace Consumer;

internal static class Journals
{
    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "journal");
        UndoHistory<State> first = UndoHistory.Start(new State(Tries.Sample, ["a"])), second;
        TrieJournalOptions options = new() { FlushToDisk = false, Json = null, MaxDecodedBytes = 1 << 20 };
        using (TrieJournal<State> journal = TrieJournal.Open(path, first, options))
        {
            var save = journal.Save;
            save(second = journal.History.Commit(first.Current with { Tags = [] }));
            journal.Compact();
        }

        var load = TrieJournal.Load<State>;
        Expect.That(load(path, null).Equals(second) && second.GoTo(0).Current == first.Current);
        folder.Delete(recursive: true);

        var resolver = JsonTypeInfoResolver.Combine(TrieJson.Resolver, new DefaultJsonTypeInfoResolver());
        Expect.That(Formats.Copy(second, new JsonSerializerOptions { TypeInfoResolver = resolver }).Equals(second));
    }

    private sealed record State(Trie<int> Words, TrieSet Tags);
}
