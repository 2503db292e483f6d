using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>Reads and writes a <see cref="TrieSetChange{T}"/> as <c>{"kind", "item"}</c>.</summary>
internal sealed class TrieSetChangeJsonConverter<T> : JsonConverter<TrieSetChange<T>>
{
    private const string KindName = "kind", ItemName = "item";
    private static readonly string[] Names = [KindName, ItemName];

    public override TrieSetChange<T> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, type, options, ReadChange);

    public override void Write(Utf8JsonWriter writer, TrieSetChange<T> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteChange);

    private static void WriteChange(JsonOutput output, TrieSetChange<T> change)
    {
        if (change.OfKey.IsDefault)
            throw new JsonException("The change is a default one, and would read back as an addition.");

        output.Writer.WriteStartObject();
        output.Writer.WriteString(KindName, change.Kind.ToString());
        output.WriteKey(ItemName, change.Item, areSame: null);
        output.Writer.WriteEndObject();
    }

    private static TrieSetChange<T> ReadChange(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a TrieSetChange");
        (TrieChangeKind kind, T item) = (default, default!);
        var members = new JsonMembers(input, Names);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == KindName)
                kind = JsonInput.ReadKind(ref reader);
            else
                item = input.ReadValue<T>(ref reader);
        }

        members.Require(Names);
        Lossless.RequireTypedSymbols(item);
        return JsonEntries.Storing(() => new TrieSetChange<T>(kind, item));
    }
}
