using System.Collections.Immutable;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using PersistentTrie;

/// <summary>Two versions of a program open one journal. The second has renamed, dropped and changed members.</summary>
internal static class Upgrading
{
    public static bool Works()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Join(folder.FullName, "journal");
        bool works = SavesOnlyChanges(path) && OpensUpgraded(path);
        folder.Delete(recursive: true);
        return works;
    }

    /// <summary>Its types have the subtypes, structs and other collections that a patch must go through too.</summary>
    public static bool Patches()
    {
        var circle = new Circle("ring", [1]);
        var older = new Drawing([new("a", circle)], [new(1)], [null], [1, 2], [3]);
        Drawing newer = older with
        {
            Figures = older.Figures.SetItem("a", circle with { Name = "disc" }),
            Order = [new(2), new(1)],
            Picked = [new Id(1)],
        };
        JsonArray patch = TriePatch.Diff(older, newer, Versions.Default.Options);
        Drawing made = TriePatch.Apply(older, patch, Versions.Default.Options);
        return patch.Count == 3 && made.Picked is [{ Value: 1 }] && made with { Picked = newer.Picked } == newer;
    }

    private static bool SavesOnlyChanges(string path)
    {
        ImmutableArray<int> numbers = [.. Enumerable.Range(0, 2000)];
        var first = new OldDrawing(
            new() { ["a"] = new OldCircle("ring", new byte[5000]) }, [3, 1], [2], numbers, [.. numbers], Lost: 0);
        using var journal = TrieJournal.Open(path, UndoHistory.Start(first), new() { Json = Versions.Default.Options });
        long before = new FileInfo(path).Length;
        journal.Save(journal.History.Perform("Count", first with { Lost = 1 }).MarkClean());
        return new FileInfo(path).Length - before <= 300;
    }

    private static bool OpensUpgraded(string path)
    {
        var options = new TrieJournalOptions
        {
            Json = Versions.Default.Options,
            SchemaVersion = 1,
            Upgrades =
            [
                TrieJournalUpgrade.For<Figure>(1, Rename),
                TrieJournalUpgrade.For<Id>(1, number => new JsonObject { ["Value"] = number }),
            ],
        };
        using var journal = TrieJournal.Open(path, UndoHistory.Start<Drawing?>(null), options);
        UndoHistory<Drawing> history = TrieJournal.Salvage<Drawing>(path, options);
        return history is { UndoLabel: "Count", IsClean: true }
            && history.Current is { Order: [{ Value: 3 }, { Value: 1 }], Picked: [{ Value: 2 }] } drawing
            && drawing is { Points.Length: 2000, Trail.Count: 2000 }
            && drawing.Figures["a"] is Circle { Name: "ring", Image.Length: 5000 } circle
            && circle.Image == ((Circle)history.Undo().Current.Figures["a"]).Image
            && drawing.Points == history.Undo().Current.Points
            && journal.UnreadMembers is ["Lost"]
            && File.Exists(journal.BackupPath);
    }

    private static JsonNode Rename(JsonNode figure)
    {
        figure.AsObject().Remove("Title", out JsonNode? title);
        figure["Name"] = title;
        return figure;
    }
}

internal sealed record OldDrawing(
    Dictionary<string, OldFigure> Figures,
    int[] Order,
    TrieList<int> Picked,
    ImmutableArray<int> Points,
    ImmutableList<int> Trail,
    int Lost);

[JsonDerivedType(typeof(OldCircle), "circle")]
internal abstract record OldFigure(string Title);

internal sealed record OldCircle(string Title, byte[] Image) : OldFigure(Title);

internal sealed record Drawing(
    TrieDictionary<string, Figure> Figures,
    TrieList<Id> Order,
    ImmutableArray<Id?> Picked,
    ImmutableArray<int> Points,
    TrieList<int> Trail);

internal readonly record struct Id(int Value);

[JsonDerivedType(typeof(Circle), "circle")]
internal abstract record Figure(string Name);

internal sealed record Circle(string Name, byte[] Image) : Figure(Name);

[JsonSerializable(typeof(OldDrawing))]
[JsonSerializable(typeof(Drawing))]
[JsonSerializable(typeof(Figure))]
internal sealed partial class Versions : JsonSerializerContext;
