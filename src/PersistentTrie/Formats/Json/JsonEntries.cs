using System.Text.Json;

namespace PersistentTrie;

/// <summary>Stores entries that came from JSON, where a key that is refused is a <see cref="JsonException"/>.</summary>
internal static class JsonEntries
{
    public static Tree<TSymbol, TValue> Assemble<TSymbol, TValue>(
        IEnumerable<Entry<TSymbol, TValue>> entries, KeyOrder<TSymbol> order, bool allowRepeats) =>
        Storing(() => Build.From([.. entries], order, allowRepeats ? null : RefuseRepeat));

    public static Tree<TSymbol, TValue> Add<TSymbol, TValue>(
        Tree<TSymbol, TValue> tree, Entry<TSymbol, TValue> entry, bool allowRepeats) =>
        Storing(() => tree.Set(entry.Key, entry.Value, allowRepeats ? null : RefuseRepeat));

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

    private static TValue RefuseRepeat<TSymbol, TValue>(Key<TSymbol> key, TValue held, TValue incoming) =>
        throw new JsonException($"The key {key} is repeated.");
}
