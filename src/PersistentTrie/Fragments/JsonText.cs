using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace PersistentTrie.Formats.Fragments;

/// <summary>Other bytes for a range of some JSON.</summary>
internal readonly record struct Replacement(Range Range, ReadOnlyMemory<byte> Text);

/// <summary>Finds and changes values in JSON as bytes, with no knowledge of their types.</summary>
internal static class JsonText
{
    // It escapes the U+FFFD that it puts for half a surrogate pair, but not a real one. So text that lost a half is
    // written differently the second time.
    public static JsonWriterOptions WriterOptions(int maxDepth) =>
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = maxDepth };

    public static Utf8JsonReader ReaderOf(ReadOnlySpan<byte> json) =>
        new(json, new JsonReaderOptions { MaxDepth = int.MaxValue });

    public static byte[] Write(Action<Utf8JsonWriter> write, int maxDepth = int.MaxValue)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json, WriterOptions(maxDepth)))
            write(writer);
        return json.WrittenSpan.ToArray();
    }

    /// <summary>Takes the value that a reader is at.</summary>
    public static byte[] Take(ref Utf8JsonReader reader) =>
        JsonMarshal.GetRawUtf8Value(JsonElement.ParseValue(ref reader)).ToArray();

    /// <summary>The items of the array, or the members of the object, that a reader is at.</summary>
    public static int CountItems(Utf8JsonReader reader)
    {
        int count = 0;
        for (; reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject); count++)
            reader.TrySkip();
        return count;
    }

    /// <summary>The values of some length or more, at any depth, each after those inside it.</summary>
    public static List<Range> LongValues(ReadOnlySpan<byte> json, int least)
    {
        List<Range> values = [];
        Stack<int> open = [];
        for (Utf8JsonReader reader = ReaderOf(json); reader.Read();)
        {
            if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                open.Push((int)reader.TokenStartIndex);
            }
            else if (reader.TokenType != JsonTokenType.PropertyName)
            {
                bool closes = reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray;
                int start = closes ? open.Pop() : (int)reader.TokenStartIndex, end = (int)reader.BytesConsumed;
                if (end - start >= least)
                    values.Add(start..end);
            }
        }

        return values;
    }

    /// <summary>Each place of a number, by the names of the members that lead to it.</summary>
    public static ILookup<string, Range> FindNumber(ReadOnlySpan<byte> json, int wanted)
    {
        byte[] digits = PlaceholderText.Digits(wanted);
        List<(string Path, Range Token)> numbers = [];
        Stack<string> paths = [];
        string path = "";
        Utf8JsonReader reader = ReaderOf(json);
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.StartObject)
                paths.Push(path);
            else if (reader.TokenType == JsonTokenType.EndObject)
                path = paths.Pop();
            else if (reader.TokenType == JsonTokenType.PropertyName)
                path = $"{paths.Peek()}/{Encoding.UTF8.GetString(reader.ValueSpan)}";
            else if (reader.TokenType == JsonTokenType.Number && reader.ValueSpan.SequenceEqual(digits))
                numbers.Add((path, (int)reader.TokenStartIndex..(int)reader.BytesConsumed));
        }

        return numbers.ToLookup(number => number.Path, number => number.Token);
    }

    /// <summary>A range of the JSON, with replacements that lie within it, from front to back.</summary>
    public static byte[] Replace(ReadOnlySpan<byte> json, Range range, IEnumerable<Replacement> replacements)
    {
        var changed = new ArrayBufferWriter<byte>();
        Index copied = range.Start;
        foreach (Replacement replacement in replacements)
        {
            changed.Write(json[copied..replacement.Range.Start]);
            changed.Write(replacement.Text.Span);
            copied = replacement.Range.End;
        }

        return [.. changed.WrittenSpan, .. json[copied..range.End]];
    }
}
