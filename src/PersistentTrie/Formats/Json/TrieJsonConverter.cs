using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="Trie{TValue}"/> as an object. Add one to the options to read with other comparers,
/// since JSON carries none.
/// </summary>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieJsonConverter<TValue> : JsonConverter<Trie<TValue>>
{
    private readonly Trie<TValue> _empty;

    /// <summary>Reads with the default comparers. O(1).</summary>
    public TrieJsonConverter()
        : this(null)
    {
    }

    /// <summary>Reads with these comparers; null is the default. O(1).</summary>
    /// <exception cref="ArgumentException">The key comparer is not one that a trie supports.</exception>
    public TrieJsonConverter(StringComparer? keyComparer, IEqualityComparer<TValue>? valueComparer = null) =>
        _empty = Trie<TValue>.Empty.WithComparers(keyComparer, valueComparer);

    /// <summary>Takes an object. The last of a repeated name wins, if the options allow repeats. O(n·k).</summary>
    /// <exception cref="JsonException">It is not an object, or a name or a value is refused.</exception>
    public override Trie<TValue> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Json.Expect(reader, JsonTokenType.StartObject, "an object for a Trie");
        List<Entry<char, TValue>> entries = [];
        while (Json.Next(ref reader))
        {
            Key<char> key = Key.Of(reader.GetString()!);
            reader.Read();
            entries.Add(new(key, Json.ReadValueOf<TValue>(key, ref reader, options)));
        }

        return _empty.With(Json.Assemble(entries, _empty.Tree.Order, options.AllowDuplicateProperties));
    }

    /// <summary>Gives an object in key order, named by the options' dictionary key policy. O(n·k).</summary>
    /// <exception cref="JsonException">A key holds half of a surrogate pair, or the policy makes two keys equal.</exception>
    public override void Write(Utf8JsonWriter writer, Trie<TValue> value, JsonSerializerOptions options)
    {
        Dictionary<string, string> keysByName = new(value.KeyComparer);
        writer.WriteStartObject();
        foreach ((string key, TValue item) in value)
        {
            string name = Json.Carriable(key);
            if (options.DictionaryKeyPolicy is { } policy && !keysByName.TryAdd(name = Json.Carriable(policy.ConvertName(key)), key))
            {
                throw new JsonException(
                    $"The naming policy turns both {Describe.Key(keysByName[name])} and {Describe.Key(key)} into {Describe.Key(name)}.");
            }

            Json.Write(writer, name, item, options);
        }

        writer.WriteEndObject();
    }
}
