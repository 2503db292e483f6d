// Diagram [FILE [COMMAND...]]: an editor of shapes, with labelled undo, drags, a dirty flag, autosave and an upgrade.
using Diagram;

if (args is not [var path, .. var commands])
{
    Console.WriteLine(Editor.Usage);
    return 0;
}

int typedExit = 0;
return Input.Guard(Edit) | typedExit;

void Edit()
{
    // A new drawing has nothing to export, so it starts clean.
    using var journal = TrieJournal.Open(path, Drawing.Blank.MarkClean(), Drawing.Storage);
    if (journal.BackupPath is { } backup)
        Console.Error.WriteLine($"note: the file as another version wrote it is kept as {backup}");

    var editor = new Editor(journal.History, $"{path}.svg");
    var autosave = new Autosave<Drawing>(journal, fault => Console.Error.WriteLine($"not saved: {fault.Message}"));
    try
    {
        // A bad argument stops the run, since those after it may rely on it. A bad line can be typed again.
        foreach (string command in commands)
            Run(command);
        while (commands is [] && Console.ReadLine() is { } line)
            typedExit |= Input.Guard(() => Run(line));
    }
    finally
    {
        autosave.Finish(editor.History);
    }

    void Run(string command)
    {
        editor.Run(command);
        autosave.Post(editor.History);
    }
}
