using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>Names the comparers of one type of collection, and finds them by those names.</summary>
/// <param name="empty">Has the default comparers.</param>
/// <param name="given">The user's options, whose converter may read with others.</param>
internal sealed class ComparerCodec<TCollection, TKey, TValue>(TCollection empty, JsonSerializerOptions given)
    where TCollection : class, IPersistent<TKey, TValue>
{
    /// <summary>Any converter shows its comparers this way, whoever wrote it.</summary>
    private TCollection Converted => field ??= JsonSerializer.Deserialize(
        JsonSerializer.Serialize(empty, given.InfoOf<TCollection>()), given.InfoOf<TCollection>())!;

    /// <exception cref="JsonException">A reader could not find one.</exception>
    public ComparerNames NamesOf(TCollection collection)
    {
        bool hasOwnValues = !collection.ValueComparer.Equals(empty.ValueComparer);
        if (hasOwnValues && !collection.ValueComparer.Equals(Converted.ValueComparer))
            throw Unknown("value", collection.ValueComparer);

        object keys = collection.KeyComparer;
        ComparerSource source = keys switch
        {
            _ when collection.HasDefaultKeyComparer => ComparerSource.Default,
            Alphabet => ComparerSource.Alphabet,
            _ when StringComparer.OrdinalIgnoreCase.Equals(keys) => ComparerSource.IgnoreCase,
            _ when StringComparer.Ordinal.Equals(keys) => ComparerSource.Ordinal,
            _ when collection.HasKeyComparerOf(Converted) => ComparerSource.Converter,
            _ => throw Unknown("key", keys),
        };
        return new(source, (keys as Alphabet)?.Letters ?? "", hasOwnValues);
    }

    /// <summary>An empty collection with the comparers.</summary>
    public IPersistent<TKey, TValue> Find(ComparerNames names, Decoder decoder)
    {
        object? keys = names.Keys switch
        {
            ComparerSource.Default => null,
            ComparerSource.IgnoreCase => StringComparer.OrdinalIgnoreCase,
            ComparerSource.Ordinal => StringComparer.Ordinal,
            ComparerSource.Alphabet => decoder.AlphabetOf(names.Letters),
            _ => Converted.HasDefaultKeyComparer ? throw Missing("key") : Converted.KeyComparer,
        };
        IEqualityComparer<TValue>? values = names.ValuesAreFromConverter ? Converted.ValueComparer : null;
        return empty.ValueComparer.Equals(values) ? throw Missing("value") : empty.WithComparers(keys, values);
    }

    private static JsonException Unknown(string role, object comparer) => new(
        $"The {role} comparer {comparer.GetType()} cannot be stored. Add a converter that reads the collection with "
        + "it to TrieJournalOptions.Json.");

    private static JsonException Missing(string role) =>
        new($"It was saved with a {role} comparer from a converter, and TrieJournalOptions.Json has none.");
}
