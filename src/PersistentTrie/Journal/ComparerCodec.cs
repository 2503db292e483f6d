using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>Names the comparers of one type of collection, and finds them by those names.</summary>
/// <param name="keys">Knows the orders of text.</param>
/// <param name="blank">Has the default comparers.</param>
/// <param name="converted">Has those that the user's converter reads with.</param>
internal sealed class ComparerCodec<TKey, TValue>(
    KeyCodec<TKey> keys, Map<TKey, TValue> blank, Lazy<Map<TKey, TValue>> converted)
{
    /// <exception cref="JsonException">A reader could not find one.</exception>
    public ComparerNames NamesOf(Map<TKey, TValue> map)
    {
        bool hasOwnValues = !map.ValueComparer.Equals(blank.ValueComparer);
        if (hasOwnValues && !map.ValueComparer.Equals(converted.Value.ValueComparer))
            throw Unknown("value", map.ValueComparer);

        KeyOrder<TKey> order = map.Tree.Order;
        ComparerSource source = order switch
        {
            { IsDefault: true } => ComparerSource.Default,
            { Comparer: Alphabet } => ComparerSource.Alphabet,
            _ when StringComparer.OrdinalIgnoreCase.Equals(order.Comparer) => ComparerSource.IgnoreCase,
            _ when order.IsSameAs(converted.Value.Tree.Order) => ComparerSource.Converter,
            _ => throw Unknown("key", order.Comparer),
        };
        return new(source, (order.Comparer as Alphabet)?.Letters ?? "", hasOwnValues);
    }

    /// <summary>An empty map with the comparers.</summary>
    public Map<TKey, TValue> Find(ComparerNames names, Decoder decoder)
    {
        KeyOrder<TKey> order = names.Keys switch
        {
            ComparerSource.Default => blank.Tree.Order,
            ComparerSource.IgnoreCase => keys.OrderOf(StringComparer.OrdinalIgnoreCase),
            ComparerSource.Alphabet => keys.OrderOf(decoder.AlphabetOf(names.Letters)),
            _ => converted.Value.Tree.Order.IsDefault ? throw Missing("key") : converted.Value.Tree.Order,
        };
        if (!names.ValuesAreFromConverter)
            return new(new(order));

        IEqualityComparer<TValue> values = converted.Value.ValueComparer;
        return values.Equals(blank.ValueComparer) ? throw Missing("value") : new(new(order), values);
    }

    private static JsonException Unknown(string role, object comparer) => new(
        $"The {role} comparer {comparer.GetType()} cannot be stored. Add a converter that reads the collection with "
        + "it to TrieJournalOptions.Json.");

    private static JsonException Missing(string role) =>
        new($"It was saved with a {role} comparer from a converter, and TrieJournalOptions.Json has none.");
}
