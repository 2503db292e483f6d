namespace PersistentTrie.Tests;

/// <summary>Gives each test a journal's path in a folder of its own.</summary>
public abstract class JournalTest : IDisposable
{
    protected JournalTest() => Place = Folder.PathOf("history.journal");

    private protected Scratch Folder { get; } = new();

    protected string Place { get; }

    protected long Length => new FileInfo(Place).Length;

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected TrieJournal<T> Open<T>(T initial, int limit = int.MaxValue, TrieJournalOptions options = null) =>
        TrieJournal.Open(Place, UndoHistory.Start(initial, limit), options ?? Desk.Quick);

    protected UndoHistory<T> Load<T>(TrieJournalOptions options = null) => TrieJournal.Load<T>(Place, options);

    protected void CopyFixture(string name) => File.Copy(Path.Join(AppContext.BaseDirectory, "Fixtures", name), Place);

    /// <summary>Saves a state in a new file, and loads it as another type.</summary>
    protected TLoaded Reread<TLoaded, TSaved>(TSaved state, TrieJournalOptions options = null)
    {
        File.Delete(Place);
        Open(state, options: new() { Json = options?.Json, FlushToDisk = false }).Dispose();
        return Load<TLoaded>(options).Current;
    }

    /// <summary>The bytes that the save of an edit appends.</summary>
    protected long Appended<T>(TrieJournal<T> journal, Func<T, T> edit)
    {
        long before = Length;
        Commit(journal, edit);
        return Length - before;
    }

    protected static UndoHistory<T> Commit<T>(TrieJournal<T> journal, Func<T, T> edit)
    {
        UndoHistory<T> next = journal.History.Commit(edit(journal.History.Current));
        journal.Save(next);
        return next;
    }
}
