using System.Runtime.ExceptionServices;

namespace PersistentTrie.Tests;

/// <summary>Small inputs and assertions that many tests use.</summary>
internal static class Samples
{
    public static KeyValuePair<string, T> Pair<T>(string key, T value) => new(key, value);

    /// <summary>Each key holds its index.</summary>
    public static Trie<int> TrieOf(params IEnumerable<string> keys) => Trie.CreateRange(keys.Select(Pair));

    /// <summary>Keys whose order is that of their numbers.</summary>
    public static string Numbered(int i) => $"k{i:D6}";

    public static Trie<int> Counting(int count) => TrieOf(Enumerable.Range(0, count).Select(Numbered));

    public static SequenceTrie<char, T> AsSequences<T>(Trie<T> trie) =>
        trie.ToSequenceTrie(entry => entry.Key, entry => entry.Value);

    /// <summary>Far quicker than xunit's own comparison, which is asked only to describe a failure.</summary>
    public static void AssertSequence<T>(IEnumerable<T> expected, IEnumerable<T> actual)
    {
        T[] wanted = [.. expected], got = [.. actual];
        if (!wanted.SequenceEqual(got))
        {
            Assert.Equal(wanted, got);
            Assert.Fail("The sequences differ.");
        }
    }

    public static T Throws<T>(string mention, Func<object> action)
        where T : Exception => Throws<T>(mention, () => { _ = action(); });

    public static T Throws<T>(string mention, Action action)
        where T : Exception
    {
        T thrown = Assert.Throws<T>(action);
        Assert.Contains(mention, thrown.Message, StringComparison.Ordinal);
        return thrown;
    }

    /// <summary>The least of a few runs, since the first may load types.</summary>
    public static long BytesAllocatedBy(Action action) => Enumerable.Range(0, 3).Min(_ => BytesAllocatedByOne(action));

    public static long BytesAllocatedByOne(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    public static void OnSmallStack(Action action)
    {
        Exception thrown = null;
        var thread = new Thread(() => thrown = Record.Exception(action), 256 * 1024);
        thread.Start();
        thread.Join();
        if (thrown is not null)
            ExceptionDispatchInfo.Throw(thrown);
    }
}
