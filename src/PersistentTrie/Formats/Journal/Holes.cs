using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>A collection that was left out of some JSON, and the code that can store it.</summary>
internal readonly record struct Hole(object Collection, ICollectionCodec Codec);

/// <summary>Lets a collection name its own codec, as <c>IHasJsonConverter</c> does its converter.</summary>
internal interface IHasJournalCodec
{
    /// <summary>The user's own options tell which comparers their converters give.</summary>
    JsonConverter CreateCodec(JsonSerializerOptions given);
}

/// <summary>Runs the serializer with a hole for each collection: its index among those in the same JSON.</summary>
/// <remarks>The serializer passes a converter nothing but the options, so the holes go by the thread.</remarks>
internal static class Holes
{
    [ThreadStatic]
    private static List<Hole>? _found;

    [ThreadStatic]
    private static Filler? _fill;

    /// <summary>Gives the collection for the hole of an index.</summary>
    public delegate object Filler(int index, ICollectionCodec codec);

    public static List<Hole> Serialize<T>(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        (List<Hole> found, List<Hole>? outer, Filler? outerFill) = ([], _found, _fill);

        // A converter may read back what it has just written, to check it.
        (_found, _fill) = (found, (index, _) => found[index].Collection);
        try
        {
            JsonSerializer.Serialize(writer, value, options.InfoOf<T>());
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

    public static void Write(Utf8JsonWriter writer, Hole hole)
    {
        List<Hole> found = _found ?? throw Stray();
        writer.WriteNumberValue(found.Count);
        found.Add(hole);
    }

    public static object Read(ref Utf8JsonReader reader, ICollectionCodec codec) =>
        (_fill ?? throw Stray())(reader.GetInt32(), codec);

    private static JsonException Stray() =>
        new("A converter used the journal's options on another thread, or after its call had ended.");

    /// <summary>Goes first in the options, so that it takes every collection.</summary>
    public sealed class Factory(JsonSerializerOptions given) : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeof(IHasJournalCodec).IsAssignableFrom(typeToConvert);

        [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The blank instance reads no field.")]
        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            ((IHasJournalCodec)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateCodec(given);
    }
}
