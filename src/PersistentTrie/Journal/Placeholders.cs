using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Journal;

/// <summary>A collection that was left out of some JSON, and the code that can store it.</summary>
internal readonly record struct Placeholder(object Collection, ICollectionCodec Codec);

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

    /// <summary>Gives what a placeholder stands for, as a type. The codec is null unless that is one of ours.</summary>
    public delegate object? Filler(Reference reference, Type type, ICollectionCodec? codec);

    /// <summary>How many the value that is being written has had.</summary>
    public static int CountSoFar => _found?.Count ?? 0;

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

    /// <summary>Gives back the collections that were left out.</summary>
    public static Filler FillerOf(List<Placeholder> found) =>
        (reference, _, _) => reference.Spelling == Spelling.Written
            ? found[reference.Number].Collection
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

    public static object? Fill(Reference reference, Type type, ICollectionCodec? codec = null) =>
        (_fill ?? throw Stray())(reference, type, codec);

    public static JsonException NotACollection(int number) => new($"Expected a collection, found the number {number}.");

    private static JsonException Stray() =>
        new("A converter used the journal's options on another thread, or after its call had ended.");
}
