using System.Text.Json;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>A map of any keys: an object if they can all be names, and otherwise an array of entries.</summary>
internal static class JsonMaps
{
    public static void Write<TKey, TValue>(JsonOutput output, IPersistent<TKey, TValue> map)
    {
        Func<TKey, TKey, bool>? areSame = RoundTrip.KeyTestOf(map);
        if (JsonKeyNames.CanName<TKey>(output.Options) && !map.Entries().Any(pair => JsonKeyNames.HasNoName(pair.Key)))
            JsonObjects.Write(output, map);
        else
            JsonPairs.Write(output, map, (name, key) => output.WriteKey(name, key, areSame));
    }

    public static IPersistent<TKey, TValue> Read<TKey, TValue>(
        ref Utf8JsonReader reader, JsonInput input, IPersistent<TKey, TValue> empty)
    {
        if (reader.TokenType == JsonTokenType.StartObject && JsonKeyNames.CanName<TKey>(input.Options))
            return JsonObjects.Read(ref reader, input, empty);

        input.ExpectArray(reader, $"an object or an array of entries for a {empty.Kind}, as its type of key allows");
        return JsonPairs.Read(ref reader, input, empty, (ref from, call) => call.ReadValue<TKey>(ref from));
    }
}
