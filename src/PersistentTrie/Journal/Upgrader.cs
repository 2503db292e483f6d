using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>Passes the JSON of a file's parts through the upgrades that the file lacks.</summary>
/// <param name="upgrades">In the order in which they run.</param>
/// <param name="plain">Tells the subtypes of each type.</param>
/// <param name="texts">The file's large members, which an upgrade sees as the plain JSON that they are.</param>
internal sealed class Upgrader(TrieJournalUpgrade[] upgrades, JsonSerializerOptions plain, StoredTexts texts)
{
    private readonly Dictionary<Type, bool> _concerned = [];

    // The part that a converter is reading, and the upgrades that it has had.
    private (Site Site, HashSet<TrieJournalUpgrade> Done)? _converting;

    /// <summary>What makes a typed interceptor, if an upgrade names exactly this type.</summary>
    public Func<Site, JsonConverter>? InterceptOf(Type type) =>
        Array.Find(upgrades, upgrade => upgrade.Part == type)?.Intercept;

    public bool HasUpgrades(Type type) => Array.Exists(upgrades, upgrade => type.IsAssignableTo(upgrade.Part));

    /// <summary>Whether a value that is declared as a type may need an upgrade.</summary>
    public bool Concerns(Type declared)
    {
        if (!_concerned.TryGetValue(declared, out bool concerns))
        {
            _concerned[declared] = concerns = HasUpgrades(declared)
                || SubtypesOf(declared)?.DerivedTypes.Any(subtype => HasUpgrades(subtype.DerivedType)) == true;
        }

        return concerns;
    }

    /// <summary>Upgrades the JSON of a part, and has it read.</summary>
    /// <remarks>
    /// A converter may pass its own value on to the serializer: as a subtype, or past its property or its options to
    /// the same type. That has had its upgrades. A value of the same type at the same site is another, inside it.
    /// </remarks>
    public object? Read(byte[] json, Site site, bool isWholeDocument, JsonTypeInfoKind kind, Func<byte[], object?> read)
    {
        HashSet<TrieJournalUpgrade> done = [];
        if (isWholeDocument && _converting is var (at, had) && site != at && site.Part.IsAssignableTo(at.Part))
            done.UnionWith(had);

        byte[] upgraded = texts.Edit(
            json, edit: whole => Write(Run(Parse(whole), site.Part, done)), respell: text => Write(Parse(text)));
        return While(kind == JsonTypeInfoKind.None ? (site, done) : null, () => read(upgraded));
    }

    /// <summary>For another fragment, which is never a converter's own value.</summary>
    public object? Apart(Func<object?> read) => While(converting: null, read);

    /// <summary>A dictionary's key is a JSON string. The result is an object whose one name is the new key.</summary>
    public byte[] UpgradeName(string name, Type declared) => Run(name, declared, done: []) is JsonValue key
        ? Write(new JsonObject { [key.ToString()] = null })
        : throw new InvalidDataException(
            $"An upgrade of {declared} made the key {Describe.Key(name)} of a dictionary into something other than a "
            + "string or a number.");

    private object? While((Site, HashSet<TrieJournalUpgrade>)? converting, Func<object?> read)
    {
        (var outer, _converting) = (_converting, converting);
        try
        {
            return read();
        }
        finally
        {
            _converting = outer;
        }
    }

    private JsonNode? Parse(ReadOnlySpan<byte> json) =>
        JsonNode.Parse(PlaceholderText.MakeOpaque(json), documentOptions: new() { MaxDepth = plain.MaxDepth });

    private JsonNode? Run(JsonNode? part, Type declared, HashSet<TrieJournalUpgrade> done)
    {
        foreach (TrieJournalUpgrade upgrade in Array.FindAll(upgrades, each => !done.Contains(each)))
        {
            // An earlier upgrade may have named another subtype.
            Type present = Contracts.SubtypeOf(part, SubtypesOf(declared)) ?? declared;
            if (part is null || !present.IsAssignableTo(upgrade.Part))
                continue;

            done.Add(upgrade);
            try
            {
                part = upgrade.Run(part.Parent is null ? part : part.DeepClone());
            }
            catch (Exception fault) when (!fault.IsInterruption())
            {
                string hint = fault is InvalidOperationException && PlaceholderText.HasLoaded(Serialize(part))
                    ? " A collection of this library is opaque to it. To change the entries, upgrade their own type."
                    : "";
                throw new InvalidDataException($"The {upgrade} failed. {fault.Message}{hint}", fault);
            }
        }

        return part;
    }

    private JsonPolymorphismOptions? SubtypesOf(Type type) =>
        plain.TryGetTypeInfo(type, out JsonTypeInfo? contract) ? contract.PolymorphismOptions : null;

    private byte[] Write(JsonNode? part) => PlaceholderText.Restore(Serialize(part));

    private byte[] Serialize(JsonNode? part) =>
        part is null ? [.. "null"u8] : JsonText.Write(writer => part.WriteTo(writer, plain));
}
