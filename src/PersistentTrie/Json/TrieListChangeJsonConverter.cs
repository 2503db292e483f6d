using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Reads and writes a <see cref="TrieListChange{T}"/> as <c>{"index", "removed", "inserted"}</c>.</summary>
internal sealed class TrieListChangeJsonConverter<T> : JsonConverter<TrieListChange<T>>
{
    private const string IndexName = "index", RemovedName = "removed", InsertedName = "inserted";
    private static readonly string[] Names = [IndexName, RemovedName, InsertedName];

    public override TrieListChange<T> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, type, options, ReadChange);

    public override void Write(Utf8JsonWriter writer, TrieListChange<T> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteChange);

    private static void WriteChange(JsonOutput output, TrieListChange<T> change)
    {
        output.Writer.WriteStartObject();
        output.Writer.WriteNumber(IndexName, change.Index);
        output.Writer.WritePropertyName(RemovedName);
        TrieListJsonConverter<T>.WriteItems(output, change.Removed);
        output.Writer.WritePropertyName(InsertedName);
        TrieListJsonConverter<T>.WriteItems(output, change.Inserted);
        output.Writer.WriteEndObject();
    }

    private static TrieListChange<T> ReadChange(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a TrieListChange");
        (int index, TrieList<T> removed, TrieList<T> inserted) = (0, [], []);
        var members = new JsonMembers(input, Names);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == IndexName)
                index = ReadIndex(ref reader);
            else if (members.Current == RemovedName)
                removed = TrieListJsonConverter<T>.ReadItems(ref reader, input);
            else
                inserted = TrieListJsonConverter<T>.ReadItems(ref reader, input);
            input.Location = default;
        }

        members.Require(Names);
        return new(index, removed, inserted);
    }

    private static int ReadIndex(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out int index) && index >= 0
            ? index
            : throw new JsonException("Expected a whole number that is not negative.");
}
