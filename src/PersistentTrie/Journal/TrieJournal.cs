using System.Text.Json;
using PersistentTrie.Formats.Journal;

namespace PersistentTrie;

/// <summary>An undo history on disk, to which each save appends what changed.</summary>
/// <remarks>
/// It is the file's one writer until it is disposed. Threads may share it; their saves take turns. A save that fails or
/// is killed leaves the history before it or the one after it.
/// </remarks>
/// <typeparam name="T">
/// An immutable state that System.Text.Json can write and read. Each collection of this library in it, at any depth, is
/// stored as its changes. Any other large member is stored once for as long as it is unchanged.
/// </typeparam>
/// <example><code>
/// string path = Path.GetTempFileName();
/// using (var journal = TrieJournal.Open(path, UndoHistory.Start(TrieSet.Create("milk"))))
///     journal.Save(journal.History.Commit(journal.History.Current.Add("tea")));
/// Console.WriteLine(TrieJournal.Load&lt;TrieSet&gt;(path).Current); // => TrieSet(2) ["milk", "tea"]
/// File.Delete(path);
/// </code></example>
public sealed class TrieJournal<T> : IDisposable
{
    // A file this short is not worth compacting.
    private const int SmallFile = 60 << 10;

    private readonly Lock _turn = new();
    private readonly JournalFile _file;
    private readonly TrieJournalOptions _options;
    private Contents<T> _saved;
    private volatile UndoHistory<T> _history;
    private volatile string? _backupPath;
    private bool _isDisposed;

    // The length of the records that a copy must have before the file is written to, or 0 if none is needed.
    private long _atRisk;

    // The length that the file must pass before it is compacted, after a try that failed or would have freed little.
    private long _nextTry;

    internal TrieJournal(JournalFile file, UndoHistory<T> initial, TrieJournalOptions options)
    {
        (_file, _options) = (file, options);
        (_saved, _history) = (new(initial.Line, options.SchemaVersion), initial);

        // An empty file holds nothing to lose, and is what a caller gets by asking the system for a temporary one.
        if (new FileInfo(file.FullName) is not { Exists: true, Length: > 0 })
        {
            Rewrite(initial, options.MaxDecodedBytes);
            return;
        }

        (_saved, FileEnd end, UnreadMembers unread) = JournalReader.Load<T>(file.FullName, options, Purpose.Write);
        (_history, UnreadMembers, _atRisk) = (new(_saved.Line, initial.Comparer), unread.Names, unread.End);
        file.ResumeAt(end);
        if (_saved.Schema < options.SchemaVersion)
        {
            _atRisk = end.Length;
            Rewrite(_history, MostCost);
        }
        else if (_atRisk > 0)
        {
            _backupPath = Backups.Find(file.FullName, _atRisk);
        }
    }

    /// <summary>What was last saved, or else what the file held when it was opened. O(1).</summary>
    public UndoHistory<T> History => _history;

    /// <summary>
    /// The names that the file held when it was opened, and that the types neither read nor write, in ordinal order. A
    /// property that was renamed with no upgrade shows here. O(1).
    /// </summary>
    public ImmutableArray<string> UnreadMembers { get; } = [];

    /// <summary>
    /// The whole copy of the file that was kept before it was upgraded, or before the first write to a file with
    /// <see cref="UnreadMembers"/>. Null while there is none. O(1).
    /// </summary>
    public string? BackupPath => _backupPath;

    private long MostCost => Costs.MostForFile(_options.MaxDecodedBytes);

    /// <summary>
    /// Writes a history to the file, in place of the one that it holds. The two need not be related. After a commit,
    /// amend, undo or redo, it costs what changed, and now and then a <see cref="Compact"/>, which is amortised over
    /// the saves that made it necessary.
    /// </summary>
    /// <remarks>What a getter or a converter throws in writing passes through, and the file is unchanged.</remarks>
    /// <exception cref="ArgumentNullException">The history is null.</exception>
    /// <exception cref="JsonException">A state or a comparer would not read back as it is.</exception>
    /// <exception cref="NotSupportedException">The serializer cannot write some type in a state.</exception>
    /// <exception cref="InvalidOperationException">It would not open within <c>MaxDecodedBytes</c>.</exception>
    /// <exception cref="IOException">The file cannot be written, or something else has changed it.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    /// <exception cref="ObjectDisposedException">The journal is closed.</exception>
    /// <example><code>
    /// string path = Path.GetTempFileName();
    /// using (var journal = TrieJournal.Open(path, UndoHistory.Start("draft")))
    ///     journal.Save(journal.History.Perform("Edit", "final").Undo());
    /// Console.WriteLine(TrieJournal.Load&lt;string&gt;(path).RedoLabel); // => Edit
    /// File.Delete(path);
    /// </code></example>
    public void Save(UndoHistory<T> history)
    {
        ArgumentNullException.ThrowIfNull(history);
        lock (_turn)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            if (history.Line.IsSameAs(_saved.Line))
            {
                _file.Confirm();
                _history = history;
                return;
            }

            bool weighs = _file.End.Length > _nextTry;
            Recording<T>? change = Recorder.Change(_saved, history.Line, _options, weighs);
            if (change?.After.Cost <= MostCost)
                Append(change, history);
            else if (change is { After.IsMinimal: true })
                throw TooLarge();
            else
                Rewrite(history, _options.MaxDecodedBytes);
        }
    }

    /// <summary>
    /// Atomically replaces the file with one that holds only what <see cref="History"/> needs. O(that size).
    /// </summary>
    /// <inheritdoc cref="Save" path="/exception[not(contains(@cref, 'ArgumentNull'))]"/>
    public void Compact()
    {
        lock (_turn)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            Rewrite(_history, MostCost);
        }
    }

    /// <summary>Lets another writer open the file. It writes nothing, and <see cref="History"/> stays. O(1).</summary>
    public void Dispose()
    {
        lock (_turn)
        {
            _isDisposed = true;
            _file.Dispose();
        }
    }

    /// <summary>Shows the file's path. O(1).</summary>
    public override string ToString() => $"TrieJournal {_file.FullName}";

    private InvalidOperationException TooLarge() => new(
        $"The history counts for more than the MaxDecodedBytes of {_options.MaxDecodedBytes}, so it would not open. "
        + "Raise that, or give the history a lower limit.");

    private void Append(Recording<T> change, UndoHistory<T> history)
    {
        KeepBackup();
        if (_saved.Version < JournalFormat.Newest)
            _file.RaiseVersion();
        _file.Append(change.Bytes, _options.FlushToDisk);
        (_saved, _history) = (change.Accept() with { Version = JournalFormat.Newest }, history);
        if (_file.End.Length > Math.Max(SmallFile, _nextTry) && _saved.Spare > _file.End.Length / 2)
            TryCompact();
    }

    private void Rewrite(UndoHistory<T> history, long mostCost) =>
        Replace(Recorder.Whole(history.Line, _options, mostCost) ?? throw TooLarge(), history);

    private void Replace(Recording<T> whole, UndoHistory<T> history)
    {
        KeepBackup();
        _file.Replace(whole.Bytes, replaced: () => (_saved, _history, _nextTry) = (whole.Accept(), history, 0));
    }

    private void KeepBackup()
    {
        if (_atRisk > 0 && File.Exists(_file.FullName))
            (_backupPath, _atRisk) = (_file.Backup(_atRisk), 0);
    }

    /// <summary>
    /// What is spare is only an estimate. A try is paid for by the bytes that it frees or, if those are few, by the
    /// bytes that must be added before the next. The save itself is on the disk, so a failure here is not its own.
    /// </summary>
    private void TryCompact()
    {
        long length = _file.End.Length;
        (_saved, _nextTry) = (_saved with { Spare = 0 }, 2 * length);
        try
        {
            if (Recorder.Whole(_history.Line, _options, MostCost) is { } whole && whole.Bytes.Length < length * 0.9)
                Replace(whole, _history);
        }
        catch (Exception fault) when (!fault.IsInterruption())
        {
            // Compact reports it.
        }
    }
}

/// <summary>
/// Opens and reads journals, in time that follows the file's length. A null argument is an
/// <see cref="ArgumentNullException"/>, except for the options.
/// </summary>
public static class TrieJournal
{
    /// <summary>
    /// Opens a file as its only writer, and creates it if it is absent or empty. A file of a lower
    /// <see cref="TrieJournalOptions.SchemaVersion"/> is upgraded, and replaced atomically once a copy is kept.
    /// </summary>
    /// <param name="path">Its folder must exist.</param>
    /// <param name="initial">The history of a new file. One that exists takes only its comparer of states.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, too large, or of a newer format or schema; an upgrade fails; or the states cannot be read
    /// as this type. It is left as it was.
    /// </exception>
    /// <exception cref="ArgumentException">An upgrade's version is outside 1 to the options' own.</exception>
    /// <exception cref="IOException">Another writer has it open, or it cannot be read or written.</exception>
    /// <exception cref="UnauthorizedAccessException">It or its folder may not be written.</exception>
    /// <exception cref="JsonException">An initial or upgraded state would not read back.</exception>
    /// <example><code>
    /// string path = Path.GetTempFileName();
    /// TrieJournal.Open(path, UndoHistory.Start("first run")).Dispose();
    /// using (var journal = TrieJournal.Open(path, UndoHistory.Start("second run")))
    ///     Console.WriteLine(journal.History.Current); // => first run
    /// File.Delete(path);
    /// </code></example>
    public static TrieJournal<T> Open<T>(string path, UndoHistory<T> initial, TrieJournalOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(initial);
        options = TrieJournalOptions.Checked(options);
        var file = new JournalFile(path);
        try
        {
            return new(file, initial, options);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>
    /// The history that a file holds, upgraded in memory if need be. It only reads, and may run beside the writer.
    /// </summary>
    /// <param name="path">The journal's file.</param>
    /// <param name="options">How to read the states, with any upgrades; null for the defaults.</param>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, too large, or of a newer format or schema; an upgrade fails; or the states cannot be read
    /// as this type.
    /// </exception>
    /// <exception cref="ArgumentException">An upgrade's version is outside 1 to the options' own.</exception>
    /// <exception cref="IOException">It is absent, or cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be read.</exception>
    /// <example><code>
    /// string path = Path.GetTempFileName();
    /// TrieJournal.Open(path, UndoHistory.Start("draft").Commit("final")).Dispose();
    /// Console.WriteLine(TrieJournal.Load&lt;string&gt;(path).Undo().Current); // => draft
    /// File.Delete(path);
    /// </code></example>
    public static UndoHistory<T> Load<T>(string path, TrieJournalOptions? options = null) =>
        Read<T>(path, options, Purpose.Load);

    /// <summary>
    /// The history of the last whole save before any damage. Otherwise like <see cref="Load"/>: it only reads, so open
    /// a new journal with the result.
    /// </summary>
    /// <param name="path">The journal's file.</param>
    /// <param name="options">How to read the states, with any upgrades; null for the defaults.</param>
    /// <exception cref="InvalidDataException">
    /// The file's first record is damaged, or <see cref="Load"/> would refuse it for another cause than damage.
    /// </exception>
    /// <inheritdoc cref="Load" path="/exception[not(contains(@cref, 'InvalidData'))]"/>
    /// <example><code>
    /// string path = Path.GetTempFileName();
    /// TrieJournal.Open(path, UndoHistory.Start("saved")).Dispose();
    /// File.AppendAllText(path, "Another program wrote this line into the journal.");
    /// Console.WriteLine(TrieJournal.Salvage&lt;string&gt;(path).Current); // => saved
    /// File.Delete(path);
    /// </code></example>
    public static UndoHistory<T> Salvage<T>(string path, TrieJournalOptions? options = null) =>
        Read<T>(path, options, Purpose.Salvage);

    private static UndoHistory<T> Read<T>(string path, TrieJournalOptions? options, Purpose purpose)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        Loaded<T> loaded = JournalReader.Load<T>(path, TrieJournalOptions.Checked(options), purpose);
        return new(loaded.Contents.Line, comparer: null);
    }
}
