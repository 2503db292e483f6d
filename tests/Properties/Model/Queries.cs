using Item = System.Collections.Generic.KeyValuePair<string, int>;

namespace PersistentTrie.Tests;

/// <summary>Checks every query on one version against its sorted list of entries.</summary>
internal sealed class Queries(Flavour flavour, Subject trie, Item[] items)
{
    public void Check(params string[] probes)
    {
        Assert.Equal(At(0), trie.Min());
        Assert.Equal(At(items.Length - 1), trie.Max());
        foreach (string probe in probes)
        {
            int below = items.Count(item => flavour.Compare(item.Key, probe) < 0);
            bool held = below < items.Length && flavour.Compare(items[below].Key, probe) == 0;
            int through = held ? below + 1 : below;
            Assert.Equal(held ? items[below].Value : null, trie.Value(probe));
            Assert.Equal(held ? items[below].Key : null, trie.StoredKey(probe));
            Assert.Equal(held ? below : ~below, trie.IndexOf(probe));
            Assert.Equal(
                (At(below - 1), At(through - 1), At(below), At(through)),
                (trie.Lower(probe), trie.Floor(probe), trie.Ceiling(probe), trie.Higher(probe)));
            Assert.Equal(At(below), below < items.Length ? trie.At(below) : null);
            if (!flavour.HasPrefixes)
                continue;

            Item[] prefixes = [.. items.Where(item => flavour.StartsWith(probe, item.Key))];
            AssertSequence(prefixes, trie.PrefixesOf(probe));
            Assert.Equal(prefixes.Length > 0 ? prefixes[^1] : null, trie.LongestPrefix(probe));
            Assert.Equal(items.Any(item => flavour.StartsWith(item.Key, probe)), trie.ContainsPrefix(probe));
        }
    }

    private Item? At(int index) => index >= 0 && index < items.Length ? items[index] : null;
}
