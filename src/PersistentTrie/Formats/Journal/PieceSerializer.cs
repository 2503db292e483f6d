using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>A state, key or value, and what the serializer made of it and found in it.</summary>
internal readonly record struct PieceDraft<T>(T Value, byte[] Json, List<Hole> Holes, List<Part> Parts);

/// <summary>Turns a state, key or value into JSON with holes, and proves that it reads back.</summary>
internal sealed class PieceSerializer : IDisposable
{
    private const int Shown = 60;

    private readonly JsonSerializerOptions _options;
    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly Utf8JsonWriter _writer;

    public PieceSerializer(JsonSerializerOptions options)
    {
        // This encoder escapes the U+FFFD that it puts for half a surrogate pair, but not a real one. So text that lost
        // a half is written differently the second time.
        _options = options;
        _writer = new(
            _buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = options.MaxDepth });
    }

    public PieceDraft<T> Serialize<T>(T value)
    {
        _buffer.ResetWrittenCount();
        _writer.Reset();
        (List<Hole> holes, List<Part> parts) = Parts.During(() => Holes.Serialize(_writer, value, _options));
        return new(value, _buffer.WrittenSpan.ToArray(), holes, parts);
    }

    /// <summary>What a reader will make of a draft.</summary>
    /// <exception cref="JsonException">It would fail, or get something else.</exception>
    public T ReadBack<T>(PieceDraft<T> draft)
    {
        if (draft.Value is int or long or bool && typeof(T).IsPrimitive && Lossless.IsBuiltIn(_options.InfoOf<T>()))
            return draft.Value;

        PieceDraft<T> copy = Serialize(Copy(draft));
        for (int i = 0; i < PartsInCommon(draft, copy); i++)
            RequireTypeKept(draft.Parts[i], copy.Parts[i].Value.GetType());
        if (!draft.Json.AsSpan().SequenceEqual(copy.Json))
            throw Changed<T>(Difference(draft.Json, copy.Json));
        if (!draft.Holes.Select(hole => hole.Collection).SequenceEqual(copy.Holes.Select(hole => hole.Collection)))
            throw Changed<T>("it would hold other collections");
        if (!EqualityComparer<T>.Default.Equals(draft.Value, copy.Value) && !Parts.IsBinary(typeof(T)))
            RequireEqualWherePossible(draft, copy);
        return copy.Value;
    }

    public void Dispose() => _writer.Dispose();

    /// <summary>Lists of different lengths cannot be paired.</summary>
    private static int PartsInCommon<T>(PieceDraft<T> one, PieceDraft<T> other) =>
        one.Parts.Count == other.Parts.Count ? one.Parts.Count : 0;

    private static void RequireTypeKept(Part part, Type read)
    {
        Type written = part.Value.GetType();
        bool isSubclass = written.IsSubclassOf(read);
        if (isSubclass && !part.IsContainer)
            throw JournalJson.LostSubclass(written, read);
        if (isSubclass || (written != read && written.IsAssignableTo(typeof(IHasJournalCodec))))
            throw new JsonException($"A {written} would be read back as a {read}. Declare it by its own type.");
    }

    private static JsonException Changed<T>(string how) => new(
        $"A {typeof(T)} would not read back as it is: {how}. Give each member that holds data a setter or a "
        + "constructor's parameter, include fields, or add a converter. If only the order of a hashed collection "
        + "changed, use a Trie, TrieSet or TrieMap.");

    private static string Difference(byte[] json, byte[] again)
    {
        int common = json.AsSpan().CommonPrefixLength(again), start = Math.Max(common - (Shown / 2), 0);
        return json.AsSpan(common).StartsWith(@"\uFFFD"u8)
            ? throw Lossless.Half($"The text at {Excerpt(json, start)}")
            : $"{Excerpt(json, start)} would become {Excerpt(again, start)}";
    }

    private static string Excerpt(byte[] json, int start) =>
        (start > 0 ? "..." : "")
        + Encoding.UTF8.GetString(json, start, Math.Min(json.Length - start, Shown))
        + (start + Shown < json.Length ? "..." : "");

    /// <summary>
    /// Refuses what is unequal to its copy, unless two copies are unequal as well, as those of a plain class are.
    /// </summary>
    private void RequireEqualWherePossible<T>(PieceDraft<T> draft, PieceDraft<T> copy)
    {
        PieceDraft<T> twin = Serialize(Copy(draft));
        int lastExcused = -1;
        for (int i = 0; i < Math.Min(PartsInCommon(draft, copy), twin.Parts.Count); i++)
        {
            (Part part, object copied) = (draft.Parts[i], copy.Parts[i].Value);
            if (lastExcused >= part.FirstInside || part.Value.Equals(copied) || !copied.Equals(twin.Parts[i].Value))
                continue;

            lastExcused = part.MayDiffer ? i : throw Unequal(part.Value.GetType());
        }

        // The whole is no part if a converter wrote it.
        if (lastExcused < 0 && EqualityComparer<T>.Default.Equals(copy.Value, twin.Value))
            throw Unequal(typeof(T));

        JsonException Unequal(Type type) =>
            Changed<T>($"the copy of a {type} from {Excerpt(draft.Json, 0)} is not equal to it");
    }

    private T Copy<T>(PieceDraft<T> draft)
    {
        try
        {
            return Holes.Deserialize<T>(draft.Json, _options, (index, _) => draft.Holes[index].Collection);
        }
        catch (Exception fault) when (!fault.IsInterruption())
        {
            throw new JsonException($"A {typeof(T)} can be written, but would not read back. {fault.Message}", fault);
        }
    }
}
