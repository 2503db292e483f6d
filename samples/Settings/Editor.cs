using System.Globalization;
using History = PersistentTrie.UndoHistory<PersistentTrie.Trie<string>>;

namespace Settings;

/// <summary>The commands. Those that only read take no lock, and create no file.</summary>
internal static class Editor
{
    public const string Usage = """
        Usage: Settings [--file FILE] COMMAND
          set KEY VALUE, remove KEY   Make a step
          undo, redo                  Move through the steps
          list [PREFIX]               Show the settings
          log                         Show the steps
          diff [FROM [TO]]            Compare two steps: by default, the one before and the current one
        """;

    private static readonly History Blank = UndoHistory.Start(Trie<string>.Empty, limit: 100);

    public static void Change(string path, Func<History, History> move)
    {
        using var journal = TrieJournal.Open(path, Blank);
        History before = journal.History;
        journal.Save(move(before));
        Console.WriteLine(Changes(before.Current, journal.History.Current, "\n"));
    }

    public static void List(string path, string prefix)
    {
        foreach ((string key, string value) in Load(path).Current.StartingWith(prefix))
            Console.WriteLine($"{key} = {value}");
    }

    public static void Log(string path)
    {
        History history = Load(path);
        for (int step = 0; step < history.Versions.Length; step++)
        {
            Trie<string> settings = history.Versions[step];
            string made = step == 0
                ? $"{settings.Count} settings"
                : Changes(history.Versions[step - 1], settings, "; ");
            Console.WriteLine($"{(step == history.Index ? '*' : ' ')} {step}  {made}");
        }
    }

    public static void Diff(string path, string[] steps)
    {
        History history = Load(path);
        Trie<string> older = steps.Length > 0 ? StepOf(history, steps[0]) : history.Undo().Current;
        Trie<string> newer = steps.Length > 1 ? StepOf(history, steps[1]) : history.Current;
        Console.WriteLine(Changes(older, newer, "\n"));
    }

    private static History Load(string path) => Path.Exists(path) ? TrieJournal.Load<Trie<string>>(path) : Blank;

    private static Trie<string> StepOf(History history, string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int step)
            && step < history.Versions.Length
            ? history.Versions[step]
            : throw new ArgumentException($"'{text}' is not a step from 0 to {history.Versions.Length - 1}.");

    private static string Changes(Trie<string> older, Trie<string> newer, string separator) =>
        older == newer ? "No change" : string.Join(separator, older.Diff(newer));
}
