using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PersistentTrie.Benchmarks;

/// <summary>A journal whose state has large members of other types, and one that is upgraded.</summary>
internal static class UpgradeSuite
{
    private const int Entries = 10_000, Steps = 100;

    private static readonly TrieJournalOptions Unflushed = new() { FlushToDisk = false };

    private static readonly TrieJournalOptions Upgrading = new()
    {
        FlushToDisk = false,
        SchemaVersion = 1,
        Upgrades = [TrieJournalUpgrade.For<Named>(1, Rename)],
    };

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string PathOf(string name) => Path.Join(folder.FullName, name);
            return [.. BesideLargeMembers(PathOf("members")), .. Upgrade(PathOf("old"), PathOf("new"), [.. keys.Keys])];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<Result?> BesideLargeMembers(string path)
    {
        byte[] image = new byte[1 << 20];
        new Random(1).NextBytes(image);
        var picture = new Picture(0, image, [.. Enumerable.Range(0, Entries)]);
        TrieMap<int, Picture> first = [new(1, picture)];
        using var beside = TrieJournal.Open($"{path}.1", UndoHistory.Start(picture, Steps), Unflushed);
        using var inside = TrieJournal.Open($"{path}.2", UndoHistory.Start(first, Steps), Unflushed);

        long SaveBeside() => Save(beside, state => state with { X = state.X + 1 });
        long SaveInside() => Save(inside, state => state.SetItem(1, state[1] with { X = state[1].X + 1 }));

        yield return Appended("Appended by a save beside large members", $"{path}.1", SaveBeside);
        yield return Appended("Appended by a save of a value that holds them", $"{path}.2", SaveInside);
        yield return Measure.Time(
            "A save beside large members",
            new(Ours, SaveBeside, 1),
            new("The state as JSON", () => JsonSerializer.SerializeToUtf8Bytes(beside.History.Current).Length, 1));
    }

    private static Result Appended(string work, string path, Func<long> save)
    {
        long before = new FileInfo(path).Length;
        for (int step = 0; step < Steps; step++)
            save();
        return new(work, "B", [new(Ours, (double)(new FileInfo(path).Length - before) / Steps)]);
    }

    private static IEnumerable<Result?> Upgrade(string old, string upgraded, string[] words)
    {
        var random = new Random(2);
        TrieDictionary<int, Titled> first = Enumerable.Range(0, Entries).ToTrieDictionary(
            id => id, id => new Titled(words[id % words.Length], id));
        using (var journal = TrieJournal.Open(old, UndoHistory.Start(first), Unflushed))
        {
            for (int step = 0; step < Steps; step++)
                Save(journal, state => state.SetItem(random.Next(Entries), new("edited", step)));
        }

        File.Copy(old, upgraded);
        TrieJournal.Open(upgraded, UndoHistory.Start(TrieDictionary<int, Named>.Empty), Upgrading).Dispose();
        UndoHistory<TrieDictionary<int, Titled>> LoadOld() => TrieJournal.Load<TrieDictionary<int, Titled>>(old);
        UndoHistory<TrieDictionary<int, Named>> LoadUpgrading() =>
            TrieJournal.Load<TrieDictionary<int, Named>>(old, Upgrading);

        (double before, double after) = (new FileInfo(old).Length, new FileInfo(upgraded).Length);
        yield return new("An upgraded file", "B", [new(Ours, after), new("Before", before)], before / after);
        yield return Measure.Memory(
            "Memory of an upgraded history", 1, (Ours, LoadUpgrading, true), ("Before", LoadOld, true));
        yield return Measure.Time(
            "Loading with an upgrade",
            new(Ours, () => LoadUpgrading().Index, 1),
            new("Without", () => LoadOld().Index, 1));
    }

    private static long Save<T>(TrieJournal<T> journal, Func<T, T> edit)
    {
        journal.Save(journal.History.Commit(edit(journal.History.Current)));
        return journal.History.Index;
    }

    private static JsonNode Rename(JsonNode part)
    {
        part.AsObject().Remove("Title", out JsonNode? title);
        part["Name"] = title;
        return part;
    }

    private sealed record Picture(int X, byte[] Image, ImmutableList<int> Points);

    private sealed record Titled(string Title, int Stars);

    private sealed record Named(string Name, int Stars);
}
