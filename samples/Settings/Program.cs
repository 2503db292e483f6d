// Settings: a store with undo and redo, whose history is saved and loaded again, and a merge of two edited copies.
return Input.Guard(() =>
{
    Trie<string> defaults = [new("editor/font", "Mono"), new("editor/size", "12"), new("theme", "light")];
    UndoHistory<Trie<string>> history = UndoHistory.Start(defaults, limit: 100);
    history = Step("Dark theme", history, history.Commit(history.Current.SetItem("theme", "dark")));
    history = Step("Typing a size", history, history.Commit(history.Current.SetItem("editor/size", "1")));
    history = Step("Still typing", history, history.Amend(history.Current.SetItem("editor/size", "14")));
    history = Step("Undo", history, history.Undo());

    // An archive holds versions, so the place in them is saved as one more.
    string path = Path.GetTempFileName();
    TrieArchive.Save(
        path, [.. history.Versions, [new("index", $"{history.Index}")]], (writer, value) => writer.Write(value));
    var saved = TrieArchive.Load(path, reader => reader.ReadString());
    Console.WriteLine(
        $"Saved {history.Versions.Length} versions in {new FileInfo(path).Length} bytes, and loaded them again.");
    File.Delete(path);

    history = UndoHistory.Restore(saved[..^1], int.Parse(saved[^1]["index"], provider: null), limit: 100);
    history = Step("Redo", history, history.Redo());

    Trie<string> laptop = history.Current.SetItem("editor/size", "16").Add("editor/wrap", "on");
    Trie<string> desktop = history.Current.SetItem("editor/size", "11").Remove("editor/font");
    var merge = Trie.Merge(history.Current, laptop, desktop);
    Console.WriteLine($"Merged the laptop's and the desktop's copies: {merge.Merged}");
    foreach (TrieConflict<string, string> conflict in merge.Conflicts)
        Console.WriteLine($"  Conflict. {conflict}");
});

static UndoHistory<Trie<string>> Step(string name, UndoHistory<Trie<string>> before, UndoHistory<Trie<string>> after)
{
    Console.WriteLine($"{name}: {string.Join("; ", before.Current.Diff(after.Current))}");
    return after;
}
