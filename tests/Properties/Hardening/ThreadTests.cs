namespace PersistentTrie.Tests;

public class ThreadTests
{
    [Fact]
    public async Task Writers_lose_nothing_while_readers_hold_old_versions()
    {
        const int Writers = 4, Writes = 1500;
        Trie<int> shared = [Pair("count", 0)];
        static Task Start(Action work) => Task.Factory.StartNew(
            work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        Task writing = Task.WhenAll(Enumerable.Range(0, Writers).Select(writer => Start(() =>
        {
            for (int i = 0; i < Writes; i++)
            {
                ImmutableInterlocked.Update(
                    ref shared,
                    (trie, key) => trie.Add(key, 1).AddOrUpdate("count", 0, count => count + 1),
                    Numbered((i * Writers) + writer));
            }
        })));
        Task reading = Task.WhenAll(Enumerable.Range(0, 2).Select(_ => Start(() =>
        {
            Trie<int> earlier = shared;
            do
            {
                Trie<int> now = Volatile.Read(ref shared);
                Assert.Equal(earlier["count"], earlier.StartingWith("k").Values.Sum());
                Assert.Equal(
                    now["count"] - earlier["count"],
                    earlier.Diff(now).Count(change => change.Kind == TrieChangeKind.Added));
                earlier = now;
            }
            while (!writing.IsCompleted);
        })));

        await Task.WhenAll(writing, reading);
        Assert.Equal((Writers * Writes, (Writers * Writes) + 1), (shared["count"], shared.Count));
    }
}
