using System.Globalization;
using System.Xml.Linq;

namespace Diagram;

/// <summary>The commands. All that the editor knows is in its history.</summary>
internal sealed class Editor(UndoHistory<Drawing> history, string exportPath)
{
    public const string Usage = """
        Usage: Diagram FILE [COMMAND...]
        Each argument is a whole command, as in "add box 10 20". With none, each line of the input is one.
          add NAME X Y    Add a shape, and select it
          select ID       Select a shape; this is not a step
          raise, delete   Bring the selected shape to the front, or delete it
          drag X Y        Move it; drags in a row are one step
          drop, cancel    End the drag, or take it back
          undo, redo      Move through the steps
          export          Write FILE.svg, and mark the drawing as clean
          show            List the shapes from back to front, and the labels of undo and redo
          patches         List each step with its JSON Patch
        """;

    public UndoHistory<Drawing> History { get; private set; } = history;

    private Drawing Now => History.Current;

    private ShapeId Selected => Now.Selected ?? throw new ArgumentException("No shape is selected. Use: select ID");

    private string SelectedName => Now.Shapes[Selected].Name;

    public void Run(string command) => History = command.Split(' ', StringSplitOptions.RemoveEmptyEntries) switch
    {
        [] => History,
        ["add", var name, var x, var y] => History.Perform($"Add {name}", Now.Add(new(name, Number(x), Number(y)))),
        ["select", var id] => History.Replace(Now with { Selected = IdOf(id) }),
        ["raise"] => History.Perform($"Raise {SelectedName}", Now.Raise(Selected)),
        ["delete"] => History.Perform($"Delete {SelectedName}", Now.Delete(Selected)),
        ["drag", var x, var y] => History.Perform(
            $"Move {SelectedName}", Now.Move(Selected, Number(x), Number(y)), group: $"drag {Selected}"),
        ["drop"] => History.EndGroup(),
        ["cancel"] => History.CancelGroup(),
        ["undo"] => History.Undo(),
        ["redo"] => History.Redo(),
        ["export"] => Export(),
        ["show"] => Show(),
        ["patches"] => ShowPatches(),
        _ => throw new ArgumentException($"'{command}' is not a command. Run Diagram with no arguments for a list."),
    };

    private static int Number(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw new FormatException($"'{text}' is not a whole number of 32 bits.");

    private ShapeId IdOf(string text)
    {
        var id = new ShapeId(Number(text));
        return Now.Shapes.ContainsKey(id) ? id : throw new ArgumentException($"No shape has the id {text}.");
    }

    private UndoHistory<Drawing> Export()
    {
        XNamespace svg = "http://www.w3.org/2000/svg";
        IEnumerable<XElement> texts = Now.Order.Select(id => Now.Shapes[id]).Select(shape =>
            new XElement(svg + "text", new XAttribute("x", shape.X), new XAttribute("y", shape.Y), shape.Name));
        File.WriteAllText(exportPath, new XElement(svg + "svg", texts).ToString());
        return History.MarkClean();
    }

    private UndoHistory<Drawing> ShowPatches()
    {
        Drawing[] versions = [.. History.Versions];
        for (int step = 1; step < versions.Length; step++)
        {
            string patch = TriePatch.Diff(versions[step - 1], versions[step]).ToJsonString();
            Console.WriteLine($"{History.LabelAt(step)}: {patch}");
        }

        return History;
    }

    private UndoHistory<Drawing> Show()
    {
        foreach (ShapeId id in Now.Order)
        {
            (string name, int x, int y) = Now.Shapes[id];
            Console.WriteLine($"{(id == Now.Selected ? '>' : ' ')} {id.Number} {name} at {x} {y}");
        }

        string flag = History.IsClean ? "clean" : "dirty";
        Console.WriteLine($"{flag}; undo: {History.UndoLabel ?? "none"}; redo: {History.RedoLabel ?? "none"}");
        return History;
    }
}
