using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Journal;

namespace PersistentTrie;

/// <summary>An undo history on disk, to which each save appends what changed.</summary>
/// <remarks>
/// It is the file's one writer until it is disposed. Threads may share it; their saves take turns. A save that fails or
/// is killed leaves the history before it or the one after it.
/// </remarks>
/// <typeparam name="T">
/// An immutable state that System.Text.Json can write and read. Each collection of this library in it, at any depth, is
/// stored as its changes, and the rest is stored whole.
/// </typeparam>
public sealed class TrieJournal<T> : IDisposable
{
    // A file this short is not worth compacting.
    private const int SmallFile = 60 << 10;

    private readonly Lock _turn = new();
    private readonly JournalFile _file;
    private readonly TrieJournalOptions _options;
    private readonly JsonSerializerOptions _json;
    private Contents<T> _saved;
    private volatile UndoHistory<T> _history;
    private bool _isDisposed;

    // The length that the file must pass before it is compacted, after a try that failed or would have freed little.
    private long _nextTry;

    internal TrieJournal(JournalFile file, UndoHistory<T> initial, TrieJournalOptions options)
    {
        (_file, _options, _json) = (file, options, JournalJson.From(options.Json));
        (_saved, _history) = (new(initial.Line), initial);

        // An empty file holds nothing to lose, and is what a caller gets by asking the system for a temporary one.
        if (new FileInfo(file.FullName) is not { Exists: true, Length: > 0 })
        {
            Rewrite(initial, options.MaxDecodedBytes);
            return;
        }

        (_saved, FileEnd end) = JournalReader.Load<T>(file.FullName, _json, options.MaxDecodedBytes, forWriter: true);
        _history = new(_saved.Line, initial.Comparer);
        file.ResumeAt(end);
    }

    /// <summary>What was last saved, or else what the file held when it was opened. O(1).</summary>
    public UndoHistory<T> History => _history;

    private long MostCost => Costs.MostForFile(_options.MaxDecodedBytes);

    /// <summary>
    /// Makes any history the file's. After a commit, amend, undo or redo, it costs what changed, and now and then a
    /// <see cref="Compact"/>, which is amortised over the saves that made it necessary.
    /// </summary>
    /// <remarks>What a getter or a converter throws in writing passes through, and the file is unchanged.</remarks>
    /// <exception cref="ArgumentNullException">The history is null.</exception>
    /// <exception cref="JsonException">A state or a comparer would not read back as it is.</exception>
    /// <exception cref="NotSupportedException">The serializer cannot write some type in a state.</exception>
    /// <exception cref="InvalidOperationException">It would not open within <c>MaxDecodedBytes</c>.</exception>
    /// <exception cref="IOException">The file cannot be written, or something else has changed it.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be written.</exception>
    /// <exception cref="ObjectDisposedException">The journal is closed.</exception>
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
            Recording<T>? change = Recorder.Change(_saved, history.Line, _json, MostCost, weighs);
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
        if (_saved.Version < JournalFormat.Newest)
            _file.RaiseVersion();
        _file.Append(change.Bytes, _options.FlushToDisk);
        (_saved, _history) = (change.Accept() with { Version = JournalFormat.Newest }, history);
        if (_file.End.Length > Math.Max(SmallFile, _nextTry) && _saved.Spare > _file.End.Length / 2)
            TryCompact();
    }

    private void Rewrite(UndoHistory<T> history, long mostCost) =>
        Replace(Recorder.Whole(history.Line, _json, mostCost) ?? throw TooLarge(), history);

    private void Replace(Recording<T> whole, UndoHistory<T> history) =>
        _file.Replace(whole.Bytes, replaced: () => (_saved, _history, _nextTry) = (whole.Accept(), history, 0));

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
            if (Recorder.Whole(_history.Line, _json, MostCost) is { } whole && whole.Bytes.Length < length * 0.9)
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
    /// <summary>Becomes the writer of a file, and creates it if it is absent or empty.</summary>
    /// <param name="path">Its folder must exist.</param>
    /// <param name="initial">The history of a new file. One that exists takes only its comparer of states.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, too large or of a newer format, or its states cannot be read as this type. It is left as it
    /// was.
    /// </exception>
    /// <exception cref="IOException">Another writer has it open, or it cannot be read or written.</exception>
    /// <exception cref="UnauthorizedAccessException">It or its folder may not be written.</exception>
    /// <exception cref="JsonException">The file is new, and an initial state would not read back.</exception>
    public static TrieJournal<T> Open<T>(string path, UndoHistory<T> initial, TrieJournalOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(initial);
        var file = new JournalFile(path);
        try
        {
            return new(file, initial, options ?? new());
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>The history that a file holds. It only reads, and may run beside the writer.</summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, too large or of a newer format, or its states cannot be read as this type.
    /// </exception>
    /// <exception cref="IOException">It is absent, or cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">It may not be read.</exception>
    public static UndoHistory<T> Load<T>(string path, TrieJournalOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new();
        Timeline<T> line =
            JournalReader.Load<T>(path, JournalJson.From(options.Json), options.MaxDecodedBytes).Contents.Line;
        return new(line, comparer: null);
    }
}
