using System.Text.Json;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Json;

/// <summary>Stores entries that came from JSON, where a key that is refused is a <see cref="JsonException"/>.</summary>
internal static class JsonEntries
{
    public static Tree<TKey, TValue> Assemble<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>> entries, KeyOrder<TKey> order, bool allowRepeats) => Storing(() =>
    {
        ReadOnlySpan<KeyValuePair<TKey, TValue>> all = Bulk.Gather(entries);
        Tree<TKey, TValue> tree = Bulk.Build(all, order, allowRepeats ? null : RefuseRepeat);
        if (tree.Count < all.Length)
        {
            foreach ((TKey key, _) in all)
                LocalTimes.RequireNotMerged(key, tree);
        }

        return tree;
    });

    public static Tree<TKey, TValue> Add<TKey, TValue>(
        Tree<TKey, TValue> tree, KeyValuePair<TKey, TValue> entry, bool allowRepeats) => Storing(() =>
    {
        LocalTimes.RequireNotMerged(entry.Key, tree);
        return tree.Set(entry.Key, entry.Value, allowRepeats ? null : RefuseRepeat);
    });

    /// <summary>Runs a factory whose arguments all came from JSON.</summary>
    public static T Storing<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (ArgumentException refused)
        {
            throw new JsonException(refused.Message, refused);
        }
    }

    private static TValue RefuseRepeat<TKey, TValue>(TKey key, TValue held, TValue incoming) =>
        throw new JsonException($"The key {Describe.AnyKey(key)} is repeated.");
}
