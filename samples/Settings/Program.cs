// Settings [--file FILE] [COMMAND]: an editor of settings whose undo history outlives the process.
using Settings;

return Input.Guard(() =>
{
    (string path, string[] command) =
        args is ["--file", var file, .. var rest] ? (file, rest) : ("settings.journal", args);
    switch (command)
    {
        case []:
            Console.WriteLine(Editor.Usage);
            break;
        case ["set", var key, var value]:
            Editor.Change(path, history => history.Commit(history.Current.SetItem(key, value)));
            break;
        case ["remove", var key]:
            Editor.Change(path, history => history.Commit(history.Current.Remove(key)));
            break;
        case ["undo"]:
            Editor.Change(path, history => history.Undo());
            break;
        case ["redo"]:
            Editor.Change(path, history => history.Redo());
            break;
        case ["list", .. { Length: <= 1 } prefix]:
            Editor.List(path, prefix.FirstOrDefault(""));
            break;
        case ["log"]:
            Editor.Log(path);
            break;
        case ["diff", .. { Length: <= 2 } steps]:
            Editor.Diff(path, steps);
            break;
        default:
            throw new ArgumentException($"'{string.Join(' ', command)}' is not a command.\n{Editor.Usage}");
    }
});
