using System.Text.Json;
using PersistentTrie.Formats.Json;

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

    /// <summary>Gives the collection for an index, which in format 1 is a bare number.</summary>
    public delegate object Filler(int index, bool isBare, ICollectionCodec codec);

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

    public static T Deserialize<T>(ReadOnlySpan<byte> json, JsonSerializerOptions options, Filler fill)
    {
        Filler? outer = _fill;
        _fill = fill;
        try
        {
            return JsonSerializer.Deserialize(json, options.InfoOf<T>())!;
        }
        finally
        {
            _fill = outer;
        }
    }

    /// <summary>Gives back the collections that were left out.</summary>
    public static Filler FillerOf(List<Placeholder> found) =>
        (index, isBare, _) => isBare ? throw NotACollection(index) : found[index].Collection;

    public static void Write(Utf8JsonWriter writer, Placeholder placeholder)
    {
        List<Placeholder> found = _found ?? throw Stray();
        PlaceholderText.Write(writer, found.Count);
        found.Add(placeholder);
    }

    public static object Read(ref Utf8JsonReader reader, ICollectionCodec codec)
    {
        bool isBare = reader.TokenType == JsonTokenType.Number;
        return (_fill ?? throw Stray())(isBare ? reader.GetInt32() : PlaceholderText.Read(ref reader), isBare, codec);
    }

    public static JsonException NotACollection(int number) => new($"Expected a collection, found the number {number}.");

    private static JsonException Stray() =>
        new("A converter used the journal's options on another thread, or after its call had ended.");
}
