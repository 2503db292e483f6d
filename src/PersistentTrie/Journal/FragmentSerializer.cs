using System.Text.Encodings.Web;
using System.Text.Json;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>A state, key or value, and what the serializer made of it and found in it.</summary>
internal readonly record struct Serialized<T>(T Value, byte[] Json, List<Placeholder> Placeholders, Parts Parts)
{
    public IEnumerable<object> Collections => Placeholders.Select(placeholder => placeholder.Collection);

    public Written<T> Written => new(Value, Json, Parts);
}

/// <summary>Turns a state, key or value into JSON with placeholders, and back.</summary>
internal sealed class FragmentSerializer : IDisposable
{
    private readonly BoundedBuffer _buffer;
    private readonly Utf8JsonWriter _writer;

    /// <param name="options">From <see cref="JournalJson"/>.</param>
    /// <param name="mostCost">What all that is written with it may count for.</param>
    public FragmentSerializer(JsonSerializerOptions options, long mostCost)
    {
        (Options, MostCost) = (options, mostCost);
        _buffer = new(() => (mostCost / Costs.OfByte) + ((long)PlaceholderText.NotStored * Placeholders.CountSoFar));

        // This encoder escapes the U+FFFD that it puts for half a surrogate pair, but not a real one. So text that lost
        // a half is written differently the second time.
        _writer = new(
            _buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = options.MaxDepth });
    }

    public JsonSerializerOptions Options { get; }

    public long MostCost { get; }

    /// <exception cref="OverLimitException">The JSON alone would count for too much.</exception>
    public Serialized<T> Serialize<T>(T value, int mostParts = Parts.Few) =>
        Run(value, () => JsonSerializer.Serialize(_writer, value, Options.InfoOf<T>()), mostParts);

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

    public T Deserialize<T>(ReadOnlySpan<byte> json, Placeholders.Filler fill) =>
        Placeholders.Deserialize<T>(json, Options, fill);

    public void Dispose()
    {
        // What a failed write left in the writer must not be flushed.
        _writer.Reset();
        _writer.Dispose();
    }

    private Serialized<T> Copy<T>(Serialized<T> original)
    {
        T copy;
        try
        {
            copy = Deserialize<T>(original.Json, Placeholders.FillerOf(original.Placeholders));
        }
        catch (Exception fault) when (!fault.IsInterruption())
        {
            throw new JsonException($"A {typeof(T)} can be written, but would not read back. {fault.Message}", fault);
        }

        return Serialize(copy, mostParts: int.MaxValue);
    }

    private byte[] JsonOf(Type type, object? value) =>
        Run(value, () => JsonSerializer.Serialize(_writer, value, Options.GetTypeInfo(type)), mostParts: 0).Json;

    private Serialized<T> Run<T>(T value, Action serialize, int mostParts)
    {
        _buffer.Clear();
        _writer.Reset();
        var parts = new Parts(mostParts);
        List<Placeholder> placeholders = parts.ListDuring(() => Placeholders.During(serialize));
        return new(value, _buffer.Written.ToArray(), placeholders, parts);
    }
}
