using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Json;

/// <summary>A call that writes: it checks keys and values, and gives them to the serializer.</summary>
internal sealed class JsonOutput : JsonCall
{
    // A writer on a stream keeps all that is not flushed in one array, which a large trie could outgrow.
    private const int MostPendingBytes = 64 << 20;

    // Whether the writer is the scratch of a call around this one, and so may be flushed at no cost.
    private readonly bool _writesToScratch;
    private JsonScratch? _scratch;

    private JsonOutput(Utf8JsonWriter writer, JsonSerializerOptions options)
        : base(options, isWriting: true, isWholeDocument: writer.CurrentDepth == 0)
    {
        Writer = writer;
        if (Outer is JsonOutput outer)
            _writesToScratch = writer == (outer._writesToScratch ? outer.Writer : outer._scratch?.Writer);
    }

    public Utf8JsonWriter Writer { get; }

    private int MaxDepth => JsonOptions.MaxDepthOf(Options);

    /// <summary>What every converter's <c>Write</c> does around its own format.</summary>
    public static void Run<T>(Utf8JsonWriter writer, T value, JsonSerializerOptions options, Action<JsonOutput, T> body)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(options);
        if (value is null)
            throw new ArgumentNullException(nameof(value));

        var output = new JsonOutput(writer, options);
        Exception fault;
        try
        {
            output.Enter();
            body(output, value);
            return;
        }
        catch (Exception thrown)
        {
            fault = thrown;
        }
        finally
        {
            output.Leave();
        }

        throw output.Report(fault, "write", output.AdviceOnCycles());
    }

    /// <summary>With no name, it is an item of an array.</summary>
    public void WriteValue<T>(string? name, T value)
    {
        if (name is not null)
            Writer.WritePropertyName(name);
        WriteBare(value, isItem: name is null);
    }

    /// <summary>Unless it is an item of an array, its name must have been written.</summary>
    public void WriteBare<T>(T value, bool isItem)
    {
        JsonTypeInfo<T> info = Info<T>();
        Lossless.RequireWritable(value, info);
        FlushIfFull();
        if (NeedsNoSerializer(info) && info.Converter is JsonConverter<T> converter)
        {
            converter.Write(Writer, value, Options);
        }
        else
        {
            JsonSerializer.Serialize(BeginValue(), value, info);
            _scratch?.MoveValueTo(Writer, isItem);
        }
    }

    /// <summary>It must read back as the same key, by the test of its collection if it has one.</summary>
    public void WriteKey<TKey>(string? name, TKey key, Func<TKey, TKey, bool>? areSame)
    {
        Lossless.RequireWholeText(key);
        RoundTrip.RequireKey(key, Info<TKey>(), areSame);
        WriteValue(name, key);
    }

    public void WriteSymbols<TSymbol>(
        string name, ImmutableArray<TSymbol> symbols, Func<TSymbol, TSymbol, bool> areSame)
    {
        Lossless.RequireWholeText(symbols);
        Writer.WritePropertyName(name);
        Utf8JsonWriter target = BeginValue();
        target.WriteStartArray();
        foreach (TSymbol symbol in symbols)
        {
            JsonTypeInfo<TSymbol> info = Info<TSymbol>();
            Lossless.RequireWritable(symbol, info);
            RoundTrip.RequireKey(symbol, info, areSame);
            JsonSerializer.Serialize(target, symbol, info);
        }

        target.WriteEndArray();
        _scratch?.MoveValueTo(Writer, isItem: false);
    }

    public JsonTypeInfo<T> Info<T>() => Options.InfoOf<T>();

    private void FlushIfFull()
    {
        if (Writer.BytesPending > MostPendingBytes)
            Writer.Flush();
    }

    /// <summary>Whether the serializer would only call the converter. That spares most changes a scratch.</summary>
    private bool NeedsNoSerializer<T>(JsonTypeInfo<T> info) =>
        (typeof(T).IsPrimitive || typeof(T) == typeof(string))
        && ((info.NumberHandling ?? Options.NumberHandling) & ~JsonNumberHandling.AllowReadingFromString) == 0
        && Writer.CurrentDepth < MaxDepth
        && Lossless.IsBuiltIn(info);

    private Utf8JsonWriter BeginValue()
    {
        if (_writesToScratch)
            return Writer;
        if (_scratch?.Depth != Writer.CurrentDepth)
            _scratch = new(Writer);
        return _scratch.Writer;
    }

    /// <summary>The serializer's search for cycles starts afresh in each value, so it misses any through us.</summary>
    private string AdviceOnCycles()
    {
        bool isAtLimit = Math.Max(Writer.CurrentDepth, _scratch?.Writer.CurrentDepth ?? 0) >= MaxDepth;
        bool isOutOfStack = !RuntimeHelpers.TryEnsureSufficientExecutionStack();
        return isAtLimit || isOutOfStack
            ? " IgnoreCycles sees a cycle through a Trie, or a TrieMap whose keys can be names, only if "
                + "TrieJson.Resolver is first in the options, and never one through our other types."
            : "";
    }
}
