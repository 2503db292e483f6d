namespace PersistentTrie.Tests;

/// <summary>Repeats a check on a thread of its own until it is disposed, which throws what the check threw.</summary>
internal sealed class Beside : IDisposable
{
    private readonly Task _loop;
    private volatile bool _isDone;

    /// <summary>The check has passed once when this returns.</summary>
    public Beside(Action check)
    {
        check();
        _loop = Task.Factory.StartNew(Repeat, TaskCreationOptions.LongRunning);

        void Repeat()
        {
            do
            {
                check();

                // Where an open file cannot be replaced, a save needs a moment when no reader has it.
                Thread.Sleep(1);
            }
            while (!_isDone);
        }
    }

    public void Dispose()
    {
        _isDone = true;
        _loop.GetAwaiter().GetResult();
    }
}
