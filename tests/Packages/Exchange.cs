using System.Text.Json;
using PersistentTrie;

/// <summary>A file of each format, for one runtime to write and another to read.</summary>
internal static class Exchange
{
    private static readonly Trie<int> Older = Enumerable.Range(0, 2000).ToTrie(i => $"ключ{i}", i => i);
    private static readonly Trie<int> Newer = Older.Remove("ключ7");

    private static readonly WeightedTrie<int> Weights =
        WeightedTrie.Leaf<int>(0).SetAt([1, 2], WeightedTrie.Leaf<int>(0.1));

    private static readonly Drawing Drawn = new([], [new(1), new(2)], [], [], [.. Enumerable.Range(0, 2000)]);
    private static readonly TrieJournalOptions Journaling = new() { Json = Versions.Default.Options };

    public static void Write(string folder)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllText(Path.Join(folder, "json"), JsonSerializer.Serialize(Newer, Generated.Default.TrieInt32));
        File.WriteAllText(Path.Join(folder, "weights"), Weights.ToText());
        using FileStream archive = File.Create(Path.Join(folder, "archive"));
        TrieArchive.Write(archive, [Older, Newer], (writer, value) => writer.Write(value));

        Drawing added = Drawn with { Figures = [new("a", new Circle("ring", new byte[5000]))] };
        using var journal = TrieJournal.Open(Path.Join(folder, "journal"), UndoHistory.Start(Drawn), Journaling);
        journal.Save(journal.History.Perform("Add", added).Undo());
    }

    public static bool Reads(string folder)
    {
        using FileStream archive = File.OpenRead(Path.Join(folder, "archive"));
        UndoHistory<Drawing> history = TrieJournal.Load<Drawing>(Path.Join(folder, "journal"), Journaling);
        string json = File.ReadAllText(Path.Join(folder, "json"));
        return JsonSerializer.Deserialize(json, Generated.Default.TrieInt32) == Newer
            && WeightedTrie.Parse<int>(File.ReadAllText(Path.Join(folder, "weights"))) == Weights
            && TrieArchive.Read(archive, reader => reader.ReadInt32()).SequenceEqual([Older, Newer])
            && history.RedoLabel == "Add"
            && (history.Current.Order, history.Current.Trail) == (Drawn.Order, Drawn.Trail)
            && history.Redo().Current.Figures["a"] is Circle { Name: "ring", Image.Length: 5000 };
    }
}
