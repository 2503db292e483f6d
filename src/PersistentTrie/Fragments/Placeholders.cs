using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Fragments;

/// <summary>A value that was left out of some JSON, and the converter that left it out.</summary>
internal readonly record struct Placeholder(object Value, JsonConverter Converter);

/// <summary>
/// Runs the serializer with a placeholder for each collection, which holds its index among those in the same JSON.
/// </summary>
/// <remarks>The serializer passes a converter nothing but the options, so the rest goes by the thread.</remarks>
internal static class Placeholders
{
    [ThreadStatic]
    private static List<Placeholder>? _found;

    [ThreadStatic]
    private static Filler? _fill;

    /// <summary>Gives what a placeholder stands for. The converter, if any, is the one that asks.</summary>
    public delegate object? Filler(Reference reference, Type type, JsonConverter? converter);

    /// <summary>How many the value that is being written has had.</summary>
    public static int CountSoFar => _found?.Count ?? 0;

    /// <summary>The depth for options that write placeholders, since one takes a level of its own.</summary>
    public static int MaxDepthFor(JsonSerializerOptions given) =>
        Math.Min(JsonOptions.MaxDepthOf(given), int.MaxValue - 1) + 1;

    public static List<Placeholder> During(Action serialize)
    {
        (List<Placeholder> found, List<Placeholder>? outer, Filler? outerFill) = ([], _found, _fill);

        // A converter may read back what it has just written, to check it.
        (_found, _fill) = (found, FillerOf(found));
        try
        {
            serialize();
            return found;
        }
        finally
        {
            (_found, _fill) = (outer, outerFill);
        }
    }

    public static object? Deserialize(ReadOnlySpan<byte> json, JsonTypeInfo contract, Filler fill)
    {
        Filler? outer = _fill;
        _fill = fill;
        try
        {
            return JsonSerializer.Deserialize(json, contract);
        }
        finally
        {
            _fill = outer;
        }
    }

    /// <summary>
    /// Spells each placeholder as a number, for a converter that goes by the first token. Release 1.1.0 gave it
    /// numbers, and it may take an array for something else than a map.
    /// </summary>
    public static object? DeserializeByNumbers(ReadOnlySpan<byte> json, JsonTypeInfo contract, Filler fill)
    {
        // Far from the numbers that data has.
        const int First = 1_987_000_000;
        List<(Range Range, Reference Reference)> found = PlaceholderText.Find(json);
        HashSet<int> filled = [];
        var numbers = found.Select((each, index) => new Replacement(each.Range, PlaceholderText.Digits(First + index)));
        object? value = Deserialize(JsonText.Replace(json, .., numbers), contract, (number, type, converter) =>
        {
            filled.Add(number.Number);
            return (uint)(number.Number - First) < found.Count
                ? fill(found[number.Number - First].Reference, type, converter)
                : throw NotACollection(number.Number);
        });
        return filled.Count == found.Count ? value : throw new JsonException("A collection was read as a number.");
    }

    /// <summary>Gives back the collections that were left out.</summary>
    public static Filler FillerOf(List<Placeholder> found) =>
        (reference, _, _) => reference.Spelling == Spelling.Written
            ? found[reference.Number].Value
            : throw NotACollection(reference.Number);

    public static void Write(Utf8JsonWriter writer, Placeholder placeholder)
    {
        List<Placeholder> found = _found ?? throw Stray();
        PlaceholderText.Write(writer, found.Count);
        found.Add(placeholder);
    }

    /// <summary>Takes the placeholder that a reader is at, where the type is one that no number could be.</summary>
    public static Reference? TryReadAsCollection(ref Utf8JsonReader reader) => reader.TokenType == JsonTokenType.Number
        ? new(reader.GetInt32(), Spelling.Bare)
        : PlaceholderText.TryRead(ref reader);

    public static object? Fill(Reference reference, Type type, JsonConverter? converter = null) =>
        (_fill ?? throw Stray())(reference, type, converter);

    public static JsonException NotACollection(int number) => new($"Expected a collection, found the number {number}.");

    private static JsonException Stray() =>
        new("A converter used its options on another thread, or after its call had ended.");
}
