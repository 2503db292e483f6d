using System.Threading.Channels;

namespace Diagram;

/// <summary>Saves on another thread, so that an edit never waits for the disk.</summary>
internal sealed class Autosave<T>
{
    // A history holds all its steps, so a newer one makes one that is still waiting needless.
    private readonly Channel<UndoHistory<T>> _waiting = Channel.CreateBounded<UndoHistory<T>>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });

    private readonly TrieJournal<T> _journal;
    private readonly Task _worker;

    public Autosave(TrieJournal<T> journal, Action<Exception> report)
    {
        _journal = journal;
        _worker = Task.Run(() => SaveEachAsync(report));
    }

    /// <summary>A history is immutable, so the other thread needs no copy and no lock.</summary>
    public void Post(UndoHistory<T> history) => _waiting.Writer.TryWrite(history);

    /// <summary>Returns once the last history is on the disk, or throws.</summary>
    public void Finish(UndoHistory<T> last)
    {
        _waiting.Writer.Complete();
        _worker.GetAwaiter().GetResult();

        // This writes nothing if the worker has saved it.
        _journal.Save(last);
    }

    private async Task SaveEachAsync(Action<Exception> report)
    {
        await foreach (UndoHistory<T> history in _waiting.Reader.ReadAllAsync())
        {
            try
            {
                _journal.Save(history);
            }
            catch (Exception fault)
            {
                // The user must hear of it now, and the next save may succeed.
                report(fault);
            }
        }
    }
}
