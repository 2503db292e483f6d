using System.Text.Json;

namespace PersistentTrie.Benchmarks;

/// <summary>An editor's state on disk: single edits, each saved. No save waits for the disk.</summary>
internal static class JournalSuite
{
    private const int Steps = 1000;

    private static readonly TrieJournalOptions Unflushed = new() { FlushToDisk = false };

    private delegate UndoHistory<State> Step(UndoHistory<State> history, State next, Random random);

    public static IEnumerable<Result?> Run(KeySet keys)
    {
        string[] words = [.. keys.Keys];
        string[] tenfold = [.. Enumerable.Range(0, 10).SelectMany(i => words.Select(word => $"{word} {i}"))];
        using Editor usual = new(words, Steps), larger = new(tenfold, Steps), longer = new(words, 10 * Steps);
        if (!usual.Load().Equals(usual.History))
            throw new InvalidOperationException("The history came back different.");

        yield return new("Appended by a save", "B", [new(Ours, usual.Appended)]);
        yield return new("Allocated by a save", "B", [new(Ours, usual.Allocated)]);
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(usual.History.Current);
        yield return Measure.Memory(
            "Memory of the reopened history",
            1,
            (Ours, usual.Load, true),
            ("One state", () => JsonSerializer.Deserialize<State>(json)!, true));
        yield return Measure.Time(
            "Opening, per KB of a file with ten times the entries", Opening(Ours, larger), Opening("The usual", usual));
        yield return Measure.Time(
            "Opening, per KB of a file with ten times the steps", Opening(Ours, longer), Opening("The usual", usual));
        yield return Measure.Time(
            "A save with ten times the entries", Saving(Ours, larger), Saving("The usual", usual));

        using Editor fresh = new(words, Steps);
        yield return Measure.Time("A save after ten times the steps", Saving(Ours, longer), Saving("The usual", fresh));
        yield return Measure.Time(
            "A save",
            Saving(Ours, usual),
            new("The state as JSON", () => JsonSerializer.SerializeToUtf8Bytes(usual.History.Current).Length, 1));

        using Editor labelled = new(words, Steps, Gesture), largerLabelled = new(tenfold, Steps, Gesture);
        yield return Measure.Time(
            "A save of labels, groups and Replace, with ten times the entries",
            Saving(Ours, largerLabelled),
            Saving("The usual", labelled));
        using Editor freshLabelled = new(words, Steps, Gesture), longerLabelled = new(words, 10 * Steps, Gesture);
        yield return Measure.Time(
            "A save of labels, groups and Replace, after ten times the steps",
            Saving(Ours, longerLabelled),
            Saving("The usual", freshLabelled));
    }

    /// <summary>One of the things that an editor's user does. Each is followed by a save.</summary>
    private static UndoHistory<State> Gesture(UndoHistory<State> history, State next, Random random) =>
        random.Next(10) switch
        {
            < 3 => history.Perform("Edit", next),
            < 7 => history.Perform("Drag", next, group: "drag"),
            7 => history.Undo(),
            _ => history.Replace(next),
        };

    private static Contender Opening(string name, Editor editor) =>
        new(name, () => editor.Load().Index, (int)(editor.Length >> 10));

    private static Contender Saving(string name, Editor editor) => new(name, editor.EditAndSave, 1);

    private static TrieSet Toggled(TrieSet set, string key)
    {
        TrieSet added = set.Add(key);
        return added.Count > set.Count ? added : set.Remove(key);
    }

    private sealed record Note(string Title, int Stars, DateOnly Day);

    private sealed record State(Trie<int> Words, TrieMap<int, Note> Notes, TrieSet Tags, Trie<Trie<int>> Folders);

    /// <summary>A journal in a temporary file, whose history is limited to a number of steps.</summary>
    private sealed class Editor : IDisposable
    {
        private readonly string _path = Path.GetTempFileName();
        private readonly Random _random = new(4);
        private readonly string[] _words;
        private readonly TrieJournal<State> _journal;
        private readonly Step _step;

        public Editor(string[] words, int steps, Step? step = null)
        {
            (_words, _step) = (words, step ?? ((history, next, _) => history.Commit(next)));
            string[] few = words[..(words.Length / 10)];
            var state = new State(
                words.ToTrie(KeySet.Copy, word => word.Length),
                few.Index().ToTrieMap(word => word.Index, word => new Note(word.Item, 0, default)),
                few.ToTrieSet(),
                few.GroupBy(word => word[..1]).ToTrie(same => same.Key, same => same.ToTrie(word => word, _ => 0)));
            _journal = TrieJournal.Open(_path, UndoHistory.Start(state, limit: steps), Unflushed);

            (long length, long allocated) = (Length, GC.GetAllocatedBytesForCurrentThread());
            int saves = 0;
            for (; History.Index < steps; saves++)
                EditAndSave();
            Allocated = (double)(GC.GetAllocatedBytesForCurrentThread() - allocated) / saves;
            Appended = (double)(Length - length) / saves;
        }

        public double Allocated { get; }

        public double Appended { get; }

        public UndoHistory<State> History => _journal.History;

        public long Length => new FileInfo(_path).Length;

        public UndoHistory<State> Load() => TrieJournal.Load<State>(_path);

        public long EditAndSave()
        {
            State state = History.Current;
            int index = _random.Next(_words.Length / 10), number = _random.Next();
            (string word, string folder) = (_words[index], _words[index][..1]);
            State next = _random.Next(4) switch
            {
                0 => state with { Words = state.Words.SetItem(_words[_random.Next(_words.Length)], number) },
                1 => state with { Notes = state.Notes.SetItem(index, state.Notes[index] with { Stars = number }) },
                2 => state with { Tags = Toggled(state.Tags, word) },
                _ =>
                    state with { Folders = state.Folders.SetItem(folder, state.Folders[folder].SetItem(word, number)) },
            };
            _journal.Save(_step(History, next, _random));
            return History.Index;
        }

        public void Dispose()
        {
            _journal.Dispose();
            File.Delete(_path);
        }
    }
}
