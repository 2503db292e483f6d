using System.Text.Json.Nodes;

namespace Diagram;

internal sealed record Shape(string Name, int X, int Y);

/// <summary>One state of the editor.</summary>
/// <param name="Shapes">Every shape, by its id.</param>
/// <param name="Order">The ids from back to front.</param>
/// <param name="Selected">It is in the state so that an undo selects what was selected then.</param>
/// <param name="LastNumber">That of the newest id, so that a deleted shape's id is not given to another.</param>
internal sealed record Drawing(
    TrieDictionary<ShapeId, Shape> Shapes, TrieList<ShapeId> Order, ShapeId? Selected, int LastNumber)
{
    /// <summary>Its comparer goes by content, so a drag that ends where it began leaves no step.</summary>
    public static UndoHistory<Drawing> Blank { get; } =
        UndoHistory.Start(new Drawing([], [], null, 0), EqualityComparer<Drawing>.Default, limit: 100);

    public static TrieJournalOptions Storage { get; } = new()
    {
        SchemaVersion = 1,
        Upgrades = [TrieJournalUpgrade.For<Shape>(toVersion: 1, RenameText)],
    };

    public Drawing Add(Shape shape)
    {
        var id = new ShapeId(LastNumber + 1);
        return new(Shapes.Add(id, shape), Order.Add(id), id, id.Number);
    }

    public Drawing Delete(ShapeId id) =>
        this with { Shapes = Shapes.Remove(id), Order = Order.Remove(id), Selected = null };

    public Drawing Move(ShapeId id, int x, int y) =>
        this with { Shapes = Shapes.SetItem(id, Shapes[id] with { X = x, Y = y }) };

    public Drawing Raise(ShapeId id) => this with { Order = Order.Move(Order.IndexOf(id), Order.Count - 1) };

    /// <summary>A file of schema 0 holds a shape's name as "Text".</summary>
    private static JsonNode RenameText(JsonNode shape)
    {
        shape["Name"] = shape["Text"]?.DeepClone();
        shape.AsObject().Remove("Text");
        return shape;
    }
}
