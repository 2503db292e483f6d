using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>The names that a file holds, and its types neither read nor write.</summary>
/// <remarks>Each type that would skip such a member is given extension data, which catches it instead.</remarks>
internal sealed class UnreadMembers
{
    private const string Unused = "$trie-7c1e52b9-unread";

    // What has been caught in the fragment that is being read.
    [ThreadStatic]
    private static List<Caught>? _caught;

    private readonly SortedSet<string> _names = new(StringComparer.Ordinal);

    public ImmutableArray<string> Names => [.. _names];

    /// <summary>Where the last record that holds one ends, or 0.</summary>
    public long End { get; private set; }

    public static void Watch(JsonTypeInfo contract)
    {
        JsonSerializerOptions options = contract.Options;
        if (!Contracts.DropsUnknownMembers(contract))
            return;

        Contracts.HideIgnored(contract);
        var values = JsonMetadataServices.CreateValueInfo<JsonElement>(
            options, JsonMetadataServices.JsonElementConverter);
        var names = JsonMetadataServices.CreateValueInfo<string>(options, JsonMetadataServices.StringConverter);
        contract.Properties.Add(JsonMetadataServices.CreatePropertyInfo(options, new JsonPropertyInfoValues<Caught>
        {
            DeclaringType = contract.Type,
            PropertyName = Unused,
            JsonPropertyName = Unused,
            IsProperty = true,
            IsPublic = true,
            IsExtensionData = true,
            Getter = _ => Catch(),
            Setter = (_, _) => { },
            PropertyTypeInfo = JsonMetadataServices.CreateDictionaryInfo<Caught, string, JsonElement>(
                options, new() { ObjectCreator = () => [], KeyInfo = names, ElementInfo = values }),
        }));
    }

    /// <summary>Runs the reading of one fragment. If that fails, it notes nothing.</summary>
    public object? NoteDuring<TArgument>(Origin origin, TArgument argument, Func<TArgument, object?> read)
    {
        (List<Caught> caught, List<Caught>? outer) = ([], _caught);
        _caught = caught;
        try
        {
            object? value = read(argument);
            if (caught.Count > 0)
            {
                _names.UnionWith(caught.SelectMany(members => members.Keys));
                End = Math.Max(End, origin.End);
            }

            return value;
        }
        finally
        {
            _caught = outer;
        }
    }

    private static Caught Catch()
    {
        Caught members = [];
        _caught?.Add(members);
        return members;
    }

    /// <summary>A type of its own, so that no converter of the user's applies to it.</summary>
    private sealed class Caught : Dictionary<string, JsonElement>;
}
