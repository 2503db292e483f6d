using System.Text.Json;

namespace PersistentTrie.Formats.Json;

/// <summary>Turns the keys of one map into the names of an object, and refuses any that would not survive.</summary>
internal struct JsonNames(object keyComparer, JsonSerializerOptions options)
{
    private IDictionary<string, string>? _keysByName;

    /// <summary>The name that the options' policy gives to a key.</summary>
    public static string ByPolicy(string key, JsonSerializerOptions options) =>
        options.DictionaryKeyPolicy is not { } policy
            ? key
            : policy.ConvertName(key)
                ?? throw new JsonException($"The naming policy gives no name to {Describe.Key(key)}.");

    public string Add(string key)
    {
        Lossless.RequireWholeText(key);
        if (options.DictionaryKeyPolicy is null)
            return key;

        string name = ByPolicy(key, options);
        Lossless.RequireWholeText(name);
        _keysByName ??= keyComparer is IComparer<string> order
            ? new SortedDictionary<string, string>(order)
            : new Dictionary<string, string>(keyComparer as IEqualityComparer<string>);
        return _keysByName.TryAdd(name, key)
            ? name
            : throw new JsonException(
                $"The naming policy turns both {Describe.Key(_keysByName[name])} and {Describe.Key(key)} into "
                + $"{Describe.Key(name)}.");
    }
}
