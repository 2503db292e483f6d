namespace PersistentTrie.Tests;

internal static class ListSamples
{
    public static TrieList<long> Numbers(int start, int count) =>
        [.. Enumerable.Range(start, count).Select(number => (long)number)];
}
