using System.Diagnostics;
using System.Xml.Linq;

namespace PersistentTrie.Tests;

public class DiagramSampleTests : JournalTest
{
    [Fact]
    public void Steps_their_labels_and_the_order_outlive_each_process()
    {
        Assert.Equal("clean; undo: none; redo: none\n", Output("show"));
        Assert.Equal("", Output("add box 1 2", "add ring -3 4", "select 1", "raise", "delete", "undo"));
        Assert.Equal("  2 ring at -3 4\n> 1 box at 1 2\ndirty; undo: Raise box; redo: Delete box\n", Output("show"));
        Assert.Equal(
            "  2 ring at -3 4\n> 3 star at 0 0\ndirty; undo: Add star; redo: none\n",
            Output("redo", "add star 0 0", "show"));
    }

    [Fact]
    public void A_selection_is_no_step_and_keeps_the_redo_steps() => Assert.Equal(
        "> 1 a at 0 0\n  2 b at 0 0\ndirty; undo: Add b; redo: Add c\n",
        Output("add a 0 0", "add b 0 0", "add c 0 0", "undo", "select 1", "show"));

    [Theory]
    [InlineData("drag 1 1,drag 2 2,undo", "0 0\nclean; undo: Add a; redo: Move a")]
    [InlineData("drag 1 1,drop,drag 2 2,undo", "1 1\ndirty; undo: Move a; redo: Move a")]
    [InlineData("delete,undo,drag 1 1,drag 2 2,cancel", "0 0\nclean; undo: Add a; redo: Delete a")]
    [InlineData("drag 1 1,drag 0 0,drop", "0 0\nclean; undo: Add a; redo: none")]
    public void A_drag_is_one_step_or_none(string commands, string shown) =>
        Assert.Equal($"> 1 a at {shown}\n", Output(["add a 0 0", "export", .. commands.Split(','), "show"]));

    [Fact]
    public void Each_step_has_a_patch_that_names_only_what_it_changed()
    {
        Output("add a 0 0", "add b 0 0", "drag 5 0", "undo");
        string[] lines = Output("patches").TrimEnd().Split('\n');
        Assert.Equal(["Add a", "Add b", "Move b"], lines.Select(line => line.Split(':')[0]));
        Assert.Equal("""Move b: [{"op":"replace","path":"/Shapes/2/X","value":5}]""", lines[2]);
    }

    [Fact]
    public void An_export_draws_from_back_to_front_and_is_remembered()
    {
        Output("add <a> 1 2", "add b 3 4", "select 1", "raise", "export");
        Assert.Equal(
            [("b", 3), ("<a>", 1)],
            XElement.Load($"{Place}.svg").Elements().Select(text => (text.Value, (int)text.Attribute("x"))));
        Assert.EndsWith("clean; undo: Raise <a>; redo: none\n", Output("show"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("add box", "'add box' is not a command")]
    [InlineData("add box 1,5 2", "'1,5' is not a whole number")]
    [InlineData("add box 1 99999999999", "'99999999999' is not a whole number")]
    [InlineData("select 1", "No shape has the id 1")]
    [InlineData("drag 1 1", "No shape is selected")]
    public void A_bad_argument_is_named_and_the_steps_before_it_are_saved(string command, string cause)
    {
        (int exit, _, string error) = Run("add a 0 0", "delete", command, "add b 0 0");
        Assert.Equal(1, exit);
        Assert.Contains(cause, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
        Assert.Equal("dirty; undo: Delete a; redo: none\n", Output("show"));
    }

    [Fact]
    public void A_bad_line_is_named_and_the_next_is_read()
    {
        using Process editor = StartTyping();
        (int exit, string error) = Finish(editor, "ad a 0 0\n\nadd a 0 0\n");
        Assert.Equal(1, exit);
        Assert.StartsWith("error: 'ad a 0 0' is not a command", error, StringComparison.Ordinal);
        Assert.Equal("> 1 a at 0 0\ndirty; undo: Add a; redo: none\n", Output("show"));
    }

    [UnixFact]
    public void A_save_that_fails_is_reported_by_the_autosave_and_at_the_exit()
    {
        using Process editor = StartTyping();
        editor.StandardInput.WriteLine("show");
        Assert.StartsWith("clean", editor.StandardOutput.ReadLine(), StringComparison.Ordinal);

        // A journal refuses to append to a file that something else has changed.
        Assert.NotNull(Folder.TryShell($"echo more >> '{Place}'"));
        (int exit, string error) = Finish(editor, "add a 0 0\n");
        Assert.Equal(1, exit);
        Assert.Matches("^(not saved: .+\n)+error: .+\n$", error);
    }

    [Fact]
    public void A_file_of_the_older_schema_is_upgraded_in_every_step_and_a_copy_is_kept()
    {
        var drawing = new OldDrawing([new(1, new("box", 1, 2))], [1], 1, 1);
        using (TrieJournal<OldDrawing> journal = Open(drawing))
            journal.Save(journal.History.Perform("Delete box", new([], [], null, 1)));
        byte[] old = File.ReadAllBytes(Place);

        (int exit, string output, string note) = Run("undo", "show");
        Assert.Equal((0, "> 1 box at 1 2\ndirty; undo: none; redo: Delete box\n"), (exit, output));
        Assert.Equal(old, File.ReadAllBytes(note.Split(" is kept as ")[1].TrimEnd()));
        Assert.Equal(output, Output("show"));
    }

    [Fact]
    public void Another_kind_of_file_is_left_alone()
    {
        File.WriteAllText(Place, "a box and a ring");
        (int exit, _, string error) = Run("add a 0 0");
        Assert.Equal((1, "a box and a ring"), (exit, File.ReadAllText(Place)));
        Assert.Contains("not a trie journal", error, StringComparison.Ordinal);
    }

    private static (int Exit, string Error) Finish(Process editor, string input)
    {
        editor.StandardInput.Write(input);
        editor.StandardInput.Close();
        string error = editor.StandardError.ReadToEnd();
        editor.WaitForExit();
        return (editor.ExitCode, error);
    }

    private Process StartTyping()
    {
        ProcessStartInfo start = Programs.StartInfo("Diagram", Place);
        start.RedirectStandardInput = true;
        return Process.Start(start);
    }

    private (int Exit, string Output, string Error) Run(params string[] commands) =>
        Programs.Run("Diagram", [Place, .. commands]);

    private string Output(params string[] commands)
    {
        (int exit, string output, string error) = Run(commands);
        Assert.Equal((0, ""), (exit, error));
        return output;
    }

    private sealed record OldShape(string Text, int X, int Y);

    private sealed record OldDrawing(
        TrieDictionary<int, OldShape> Shapes, TrieList<int> Order, int? Selected, int LastNumber);
}
