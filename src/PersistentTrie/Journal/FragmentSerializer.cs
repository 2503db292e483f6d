using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>A state, key or value, and what the serializer made of it and found in it.</summary>
internal readonly record struct Serialized<T>(T Value, byte[] Json, List<Placeholder> Placeholders, Parts Parts)
{
    public IEnumerable<object> Collections => Placeholders.Select(placeholder => placeholder.Value);

    public Written<T> Written => new(Value, Json, Parts);
}

/// <summary>Turns a state, key or value into JSON with placeholders, and back.</summary>
internal sealed class FragmentSerializer : IDisposable
{
    private readonly BoundedBuffer _buffer;
    private readonly Utf8JsonWriter _writer;

    /// <param name="json">The options.</param>
    /// <param name="mostCost">What all that is written with it may count for.</param>
    public FragmentSerializer(JournalJson json, long mostCost)
    {
        (Json, MostCost) = (json, mostCost);
        _buffer = new(() => (mostCost / Costs.OfByte) + ((long)PlaceholderText.NotStored * Placeholders.CountSoFar));
        _writer = new(_buffer, JsonText.WriterOptions(Options.MaxDepth));
    }

    public JournalJson Json { get; }

    public long MostCost { get; }

    private JsonSerializerOptions Options => Json.Writing;

    /// <exception cref="OverLimitException">The JSON alone would count for too much.</exception>
    public Serialized<T> Serialize<T>(T value, int mostParts = Parts.Few) =>
        Run(value, () => JsonSerializer.Serialize(_writer, value, Options.InfoOf<T>()), mostParts);

    /// <summary>For a value whose type is known only at run time. It lists no parts.</summary>
    public Serialized<object?> Serialize(object? value, Type type) =>
        Run(value, () => JsonSerializer.Serialize(_writer, value, Options.GetTypeInfo(type)), mostParts: 0);

    /// <summary>
    /// Writes a value again, to find the object that ends at each place in its JSON. Null if that JSON is not the same.
    /// </summary>
    public Dictionary<int, object>? Locate<T>(Serialized<T> written)
    {
        Dictionary<int, object> instances = [];
        JsonTypeInfo<T> contract = Json.Locating.InfoOf<T>();
        void Serialize() => JsonSerializer.Serialize(_writer, written.Value, contract);
        byte[] again = Run(written.Value, () => Locator.During(_writer, instances, Serialize), mostParts: 0).Json;
        return again.AsSpan().SequenceEqual(written.Json) ? instances : null;
    }

    /// <summary>What a reader will make of it.</summary>
    /// <exception cref="JsonException">That would fail, or be something else.</exception>
    public T ReadBack<T>(Serialized<T> original)
    {
        T value = original.Value;
        if (value is int or long or bool && typeof(T).IsPrimitive && Lossless.IsBuiltIn(Options.InfoOf<T>()))
            return value;
        if (PlaceholderText.HasLoaded(original.Json))
        {
            throw new JsonException(
                $"A {typeof(T)} keeps one of the file's collections as untyped JSON, such as extension data, and a "
                + "save would lose it. Give it a property of the collection's type, or remove it from that data.");
        }

        if (!original.Parts.IsComplete)
            original = Serialize(value, mostParts: int.MaxValue);

        Serialized<T> copy = Copy(original);
        RoundTrip.RequireValue(original.Written, copy.Written, () => Copy(original).Written, JsonOf);
        return original.Collections.SequenceEqual(copy.Collections)
            ? copy.Value
            : throw RoundTrip.Changed<T>("it would hold other collections");
    }

    public void Dispose()
    {
        // What a failed write left in the writer must not be flushed.
        _writer.Reset();
        _writer.Dispose();
    }

    private Serialized<T> Copy<T>(Serialized<T> original)
    {
        T copy;
        JsonTypeInfo Contract() => Json.Readers.For(wide: false).GetTypeInfo(typeof(T));
        Placeholders.Filler fill = Placeholders.FillerOf(original.Placeholders);
        try
        {
            copy = (T)Placeholders.Deserialize(original.Json, Contract(), fill)!;
        }
        catch (Exception fault) when (!fault.IsInterruption())
        {
            object? ByNumbers() => Placeholders.DeserializeByNumbers(original.Json, Contract(), fill);
            copy = (T)((original.Placeholders.Count > 0 ? Attempt.Or(null, ByNumbers) : null)
                ?? throw new JsonException(
                    $"A {typeof(T)} can be written, but would not read back. {fault.Message}", fault));
        }

        return Serialize(copy, mostParts: int.MaxValue);
    }

    private byte[] JsonOf(Type type, object? value) => Serialize(value, type).Json;

    private Serialized<T> Run<T>(T value, Action serialize, int mostParts)
    {
        _buffer.Clear();
        _writer.Reset();
        var parts = new Parts(mostParts);
        List<Placeholder> placeholders = parts.ListDuring(() => Placeholders.During(serialize));
        return new(value, _buffer.Written.ToArray(), placeholders, parts);
    }
}
