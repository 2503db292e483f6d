using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Algorithms;

namespace PersistentTrie.Formats.Json;

/// <summary>Steps through an object whose members have fixed names, by the options' rules for a class.</summary>
/// <param name="input">The call, whose location follows the members.</param>
/// <param name="names">Up to 32 names.</param>
internal struct JsonMembers(JsonInput input, string[] names)
{
    // A bit for each name.
    private uint _seen;

    /// <summary>The name, as it was given, of the member whose value the reader is at.</summary>
    public string Current { get; private set; } = "";

    /// <summary>The name that the options' policy gives to a property.</summary>
    public static string Named(string property, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(property) ?? property;

    /// <summary>Moves to the value of the next member that has one of the names. False at the object's end.</summary>
    public bool MoveNext(ref Utf8JsonReader reader)
    {
        input.Location = input.Location with { Member = null };
        while (JsonInput.Next(ref reader))
        {
            string found = reader.GetString()!;
            int index = IndexOf(found);
            if (index < 0 && input.Options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
                throw new JsonException($"The member {Describe.Key(found)} is not one of {Describe.List(names)}.");
            if (index < 0)
            {
                reader.TrySkip();
                continue;
            }

            Current = names[index];
            if (!input.Options.AllowDuplicateProperties && Has(Current))
                throw new JsonException($"The member \"{Current}\" is repeated.");

            _seen |= 1u << index;
            input.Location = input.Location with { Member = Current };
            JsonInput.Next(ref reader);
            return true;
        }

        return false;
    }

    public readonly void Require(params ReadOnlySpan<string> required)
    {
        foreach (string name in required)
        {
            if (!Has(name))
                throw new JsonException($"The member \"{name}\" is missing.");
        }
    }

    private readonly bool Has(string name) => (_seen & (1u << Array.IndexOf(names, name))) != 0;

    private readonly int IndexOf(string found) => names.AsSpan().IndexOf(
        found, input.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
}
