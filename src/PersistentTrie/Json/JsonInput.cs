using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>A call that reads: it takes keys and values from the reader, and makes a collection of them.</summary>
internal sealed class JsonInput : JsonCall
{
    // The outermost of the reads around this one, which keeps the flag for them all.
    private readonly JsonInput _first;
    private bool _hasFailedTwice;

    private JsonInput(JsonSerializerOptions options)
        : base(options, isWriting: false, isWholeDocument: false) =>
        _first = Outer is JsonInput outer ? outer._first : this;

    public delegate T Body<out T>(ref Utf8JsonReader reader, JsonInput input);

    /// <summary>What every converter's <c>Read</c> does around its own format.</summary>
    public static T Run<T>(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options, Body<T> body)
    {
        ArgumentNullException.ThrowIfNull(typeToConvert);
        ArgumentNullException.ThrowIfNull(options);
        var input = new JsonInput(options);
        Exception fault;
        try
        {
            input.Enter();
            return body(ref reader, input);
        }
        catch (Exception thrown)
        {
            fault = thrown;
        }
        finally
        {
            input.Leave();
        }

        throw input.Report(fault, "read");
    }

    public static void Expect(in Utf8JsonReader reader, JsonTokenType token, string what)
    {
        if (reader.TokenType != token)
            throw new JsonException($"Expected {what}, found {reader.TokenType}.");
    }

    /// <summary>Moves to the next item of an array or name of an object. False at its end.</summary>
    public static bool Next(ref Utf8JsonReader reader) => reader.Read()
        ? reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject)
        : throw new JsonException("The JSON ends in the middle of a value.");

    public static TrieChangeKind ReadKind(ref Utf8JsonReader reader)
    {
        const string Expected = "Added, Removed or Updated for the kind of a change";
        Expect(reader, JsonTokenType.String, Expected);
        string kind = reader.GetString()!;
        return kind.ToUpperInvariant() switch
        {
            "ADDED" => TrieChangeKind.Added,
            "REMOVED" => TrieChangeKind.Removed,
            "UPDATED" => TrieChangeKind.Updated,
            _ => throw new JsonException($"Expected {Expected}, found {Describe.Key(kind)}."),
        };
    }

    /// <summary>Checks the start of a collection that is an array.</summary>
    public void ExpectArray(in Utf8JsonReader reader, string what)
    {
        if (reader.TokenType == JsonTokenType.StartObject && JsonReferences.ArePreserved(Options))
            throw JsonReferences.OwnId($"Expected {what}, found an object, as a list with an id is written.");
        Expect(reader, JsonTokenType.StartArray, what);
    }

    public T ReadValue<T>(ref Utf8JsonReader reader)
    {
        JsonTypeInfo<T> info = Options.InfoOf<T>();
        if (reader.TokenType != JsonTokenType.Null)
            Lossless.RequireMembersToRead(info);

        // Only the serializer applies the options to a null or a number.
        bool hasParts = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
        return hasParts && !NeedsSerializer(typeof(T)) && info.Converter is JsonConverter<T> converter
            ? ReadInPlace(ref reader, converter, info)
            : JsonSerializer.Deserialize(ref reader, info)!;
    }

    public ImmutableArray<TSymbol> ReadSymbols<TSymbol>(ref Utf8JsonReader reader)
    {
        Expect(reader, JsonTokenType.StartArray, "an array of symbols for a key");
        List<TSymbol> symbols = [];
        while (Next(ref reader))
            symbols.Add(ReadValue<TSymbol>(ref reader));
        return [.. symbols];
    }

    /// <summary>Builds what was read. The last of a repeated key wins, unless repeats are refused.</summary>
    /// <param name="reader">At the collection's end. If a key is refused, it is left at that entry.</param>
    /// <param name="start">The reader as it was at the collection's start.</param>
    /// <param name="entries">One for each of the collection's items.</param>
    /// <param name="empty">Has the type and the comparers of the result.</param>
    /// <param name="allowRepeats">Whether a key may come twice.</param>
    public IPersistent<TKey, TValue> Assemble<TKey, TValue>(
        ref Utf8JsonReader reader,
        in Utf8JsonReader start,
        List<KeyValuePair<TKey, TValue>> entries,
        IPersistent<TKey, TValue> empty,
        bool allowRepeats)
    {
        Location = default;
        try
        {
            return JsonEntries.Assemble(empty, entries, allowRepeats);
        }
        catch (JsonException)
        {
            reader = start;
        }

        // A bulk build cannot tell which entry it refused, so they are stored again one at a time.
        IPersistent<TKey, TValue> made = empty;
        foreach ((int index, KeyValuePair<TKey, TValue> entry) in entries.Index())
        {
            Next(ref reader);
            Location = new(index);
            made = JsonEntries.Add(made, entry, allowRepeats);
            reader.TrySkip();
        }

        Next(ref reader);
        return made;
    }

    /// <summary>
    /// Whether the type's converter works only inside the serializer: that of <see cref="object"/> would not follow a
    /// reference, and those of F#'s options would not find the contract of what they hold.
    /// </summary>
    private static bool NeedsSerializer(Type type) =>
        type == typeof(object) || (Nullable.GetUnderlyingType(type) ?? type).Namespace == "Microsoft.FSharp.Core";

    /// <summary>
    /// The serializer would scan the value first, once for each trie around it, and then read it with a new reader
    /// that counts lines from 0. The value's converter reads on from where this reader stands.
    /// </summary>
    private T ReadInPlace<T>(ref Utf8JsonReader reader, JsonConverter<T> converter, JsonTypeInfo<T> info)
    {
        Utf8JsonReader start = reader;
        try
        {
            T value = converter.Read(ref reader, typeof(T), Options)!;
            bool isAtEnd = reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray;
            return isAtEnd && reader.CurrentDepth == start.CurrentDepth
                ? value
                : throw new JsonException($"The converter {converter.GetType()} read too much or not enough.");
        }
        catch (Exception fault) when (DeservesSecondTry(fault))
        {
            // The second try is made below, once the failed frames are gone.
        }

        // Only the serializer knows the path within the value, and lets a converter call Skip on a stream. If it
        // fails too, this reader still stands at the fault.
        try
        {
            T value = JsonSerializer.Deserialize(ref start, info)!;
            reader = start;
            return value;
        }
        catch
        {
            _first._hasFailedTwice = true;
            throw;
        }
    }

    /// <summary>If every level that a fault passes tried again, the work would double with each.</summary>
    private bool DeservesSecondTry(Exception fault) =>
        (fault is InvalidOperationException or FormatException || fault.GetType() == typeof(JsonException))
        && !WasReported(fault)
        && !_first._hasFailedTwice;
}
