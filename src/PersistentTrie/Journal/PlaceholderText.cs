using System.Buffers;
using System.Text.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>How a placeholder is spelled for the serializer, and in a file.</summary>
/// <remarks>
/// The serializer sees <c>["marker",index]</c>. No number, text, record or typed list can be read from such a mixed
/// array, so a collection never passes for data, nor data for a collection. Only what takes any JSON can keep one. Its
/// index would mean nothing in the next save, so what is loaded has a marker of its own, which a save refuses.
/// A file has just the index, in digits that JSON cannot contain.
/// </remarks>
internal static class PlaceholderText
{
    private const byte StoredZero = 0x10, StoredNine = 0x19;

    /// <summary>The bytes of each that a file leaves out.</summary>
    public static int NotStored => Written.Length + 1;

    // How each kind begins. Files depend on the first: a converter may have hidden it in a string.
    private static ReadOnlySpan<byte> Written => "[\"$trie-7c1e52b9\","u8;

    private static ReadOnlySpan<byte> Loaded => "[\"$trie-7c1e52b9-loaded\","u8;

    public static void Write(Utf8JsonWriter writer, int index)
    {
        writer.WriteStartArray();
        writer.WriteStringValue(MarkerOf(Written));
        writer.WriteNumberValue(index);
        writer.WriteEndArray();
    }

    public static int Read(ref Utf8JsonReader reader)
    {
        JsonTokenType first = reader.TokenType;
        return first == JsonTokenType.StartArray
            && reader.Read() && reader.TokenType == JsonTokenType.String
            && (reader.ValueTextEquals(MarkerOf(Written)) || reader.ValueTextEquals(MarkerOf(Loaded)))
            && reader.Read() && reader.GetInt32() is int index
            && reader.Read()
                ? index
                : throw new JsonException($"Expected a collection, found plain JSON ({first}).");
    }

    /// <summary>Whether some JSON has a placeholder that was loaded, and kept as data.</summary>
    public static bool HasLoaded(ReadOnlySpan<byte> json) => json.IndexOf(MarkerOf(Loaded)) >= 0;

    public static byte[] AsLoaded(ReadOnlySpan<byte> digits) => [.. Loaded, .. digits, (byte)']'];

    /// <summary>The serializer's JSON, as a file has it.</summary>
    public static ReadOnlyMemory<byte> Pack(ReadOnlyMemory<byte> json)
    {
        var packed = new ArrayBufferWriter<byte>();
        ReadOnlySpan<byte> rest = json.Span;
        while (rest.IndexOf(Written) is >= 0 and int start)
        {
            ReadOnlySpan<byte> after = rest[(start + Written.Length)..];
            int digits = after.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
            if (digits == 0 || after[digits] != ']')
                throw new JsonException("A converter changed the JSON that stands for a collection.");

            packed.Write(rest[..start]);
            packed.Write(Shifted(after[..digits], StoredZero - '0'));
            rest = after[(digits + 1)..];
        }

        return Join(packed, rest, json);
    }

    /// <summary>A file's JSON, as the serializer needs it.</summary>
    public static ReadOnlyMemory<byte> Unpack(ReadOnlyMemory<byte> packed)
    {
        var json = new ArrayBufferWriter<byte>();
        ReadOnlySpan<byte> rest = packed.Span;
        while (rest.IndexOfAnyInRange(StoredZero, StoredNine) is >= 0 and int start)
        {
            json.Write(rest[..start]);
            rest = rest[start..];
            int digits = rest.IndexOfAnyExceptInRange(StoredZero, StoredNine) is >= 0 and int end ? end : rest.Length;
            json.Write(AsLoaded(Shifted(rest[..digits], '0' - StoredZero)));
            rest = rest[digits..];
        }

        return Join(json, rest, packed);
    }

    private static ReadOnlySpan<byte> MarkerOf(ReadOnlySpan<byte> opening) => opening[2..^2];

    private static byte[] Shifted(ReadOnlySpan<byte> digits, int by) =>
        Array.ConvertAll(digits.ToArray(), digit => (byte)(digit + by));

    private static ReadOnlyMemory<byte> Join(
        ArrayBufferWriter<byte> changed, ReadOnlySpan<byte> rest, ReadOnlyMemory<byte> unchanged) =>
        changed.WrittenCount == 0 ? unchanged : (byte[])[.. changed.WrittenSpan, .. rest];
}
