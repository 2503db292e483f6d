using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie;

/// <summary>
/// Reads and writes a <see cref="TrieChange{TKey, TValue}"/> as <c>{"kind", "key", "oldValue", "newValue"}</c>, less
/// the value that it lacks.
/// </summary>
/// <typeparam name="TKey">The type of the key. A source-generated context must list it too.</typeparam>
/// <typeparam name="TValue">The type of the values. A source-generated context must list it too.</typeparam>
public sealed class TrieChangeJsonConverter<TKey, TValue> : JsonConverter<TrieChange<TKey, TValue>>
{
    private const string KindName = "kind", KeyName = "key", OldName = "oldValue", NewName = "newValue";
    private static readonly string[] Names = [KindName, KeyName, OldName, NewName];

    /// <summary>
    /// Takes an object whose kind is <c>Added</c>, <c>Removed</c> or <c>Updated</c>, in any case. O(k).
    /// </summary>
    /// <exception cref="JsonException">
    /// The kind is unknown, the key is a null string, a key or value is refused, or a member that the kind needs is
    /// missing.
    /// </exception>
    public override TrieChange<TKey, TValue> Read(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonInput.Run(ref reader, typeToConvert, options, ReadChange);

    /// <summary>Gives an object whose names are the same under any naming policy. O(k).</summary>
    /// <exception cref="JsonException">
    /// The key or a value would be changed, or needs an id among those of a larger document.
    /// </exception>
    public override void Write(Utf8JsonWriter writer, TrieChange<TKey, TValue> value, JsonSerializerOptions options) =>
        JsonOutput.Run(writer, value, options, WriteChange);

    private static void WriteChange(JsonOutput output, TrieChange<TKey, TValue> change)
    {
        if (TrieChange.IsRefused(change.Key) && !change.IsDefault)
            throw new JsonException("The key of a change is a null string, which would not read back.");

        output.Location = new(Key: change.Key);
        output.Writer.WriteStartObject();
        output.Writer.WriteString(KindName, change.Kind.ToString());
        output.WriteKey(KeyName, change.Key, areSame: null);
        if (change.Kind != TrieChangeKind.Added)
            output.WriteValue(OldName, change.OldValue);
        if (change.Kind != TrieChangeKind.Removed)
            output.WriteValue(NewName, change.NewValue);
        output.Writer.WriteEndObject();
    }

    private static TrieChange<TKey, TValue> ReadChange(ref Utf8JsonReader reader, JsonInput input)
    {
        JsonInput.Expect(reader, JsonTokenType.StartObject, "an object for a TrieChange");
        TrieChangeKind kind = default;
        TKey key = default!;
        TValue oldValue = default!, newValue = default!;
        var members = new JsonMembers(input, Names);
        while (members.MoveNext(ref reader))
        {
            if (members.Current == KindName)
                kind = JsonInput.ReadKind(ref reader);
            else if (members.Current == KeyName)
                key = ReadKey(ref reader, input);
            else if (members.Current == OldName)
                oldValue = input.ReadValue<TValue>(ref reader);
            else
                newValue = input.ReadValue<TValue>(ref reader);
        }

        members.Require(KindName, KeyName);
        if (kind != TrieChangeKind.Added)
            members.Require(OldName);
        if (kind != TrieChangeKind.Removed)
            members.Require(NewName);
        return kind switch
        {
            TrieChangeKind.Added => TrieChange.Added(key, newValue),
            TrieChangeKind.Removed => TrieChange.Removed(key, oldValue),
            _ => TrieChange.Updated(key, oldValue, newValue),
        };
    }

    private static TKey ReadKey(ref Utf8JsonReader reader, JsonInput input)
    {
        TKey key = input.ReadValue<TKey>(ref reader);
        if (TrieChange.IsRefused(key))
            throw new JsonException("The key of a change is null.");

        Lossless.RequireTypedSymbols(key);
        input.Location = input.Location with { Key = key };
        return key;
    }
}
