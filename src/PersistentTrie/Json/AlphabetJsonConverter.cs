using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Reads and writes an <see cref="Alphabet"/> as an object with its letters.</summary>
internal sealed class AlphabetJsonConverter : JsonConverter<Alphabet>
{
    public override Alphabet Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadLetters);

    public override void Write(Utf8JsonWriter writer, Alphabet value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString(JsonMembers.Named(nameof(Alphabet.Letters), options), value.Letters);
        writer.WriteEndObject();
    }

    private static Alphabet ReadLetters(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for an Alphabet");
        string name = JsonMembers.Named(nameof(Alphabet.Letters), input.Options);
        Alphabet? alphabet = null;
        var members = new JsonMembers(input, [name]);
        while (members.MoveNext(ref reader))
        {
            JsonInput.Expect(reader, JsonTokenType.String, "a string of letters");
            string letters = reader.GetString()!;
            alphabet = JsonEntries.Storing(() => Alphabet.Of(letters));
        }

        members.Require(name);
        return alphabet!;
    }
}
