using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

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

    public (byte[] Json, List<Hole> Holes) Serialize<T>(T value)
    {
        _buffer.ResetWrittenCount();
        _writer.Reset();
        List<Hole> holes = Holes.Serialize(_writer, value, _options);
        return (_buffer.WrittenSpan.ToArray(), holes);
    }

    /// <summary>What a reader will make of a value, given what <see cref="Serialize"/> made of it.</summary>
    /// <exception cref="JsonException">It would fail, or get something else.</exception>
    public T ReadBack<T>(T value, byte[] json, List<Hole> holes)
    {
        if (value is int or long or bool && typeof(T).IsPrimitive && Lossless.IsBuiltIn(_options.InfoOf<T>()))
            return value;

        T copy = Copy<T>(json, holes);
        (byte[] again, List<Hole> holesAgain) = Serialize(copy);
        if (!json.AsSpan().SequenceEqual(again))
            throw Changed<T>(Difference(json, again));
        if (!holes.Select(hole => hole.Collection).SequenceEqual(holesAgain.Select(hole => hole.Collection)))
            throw Changed<T>("it would hold other collections");

        // A type whose copies are never equal, as a class without Equals, cannot be judged by equality.
        EqualityComparer<T> equality = EqualityComparer<T>.Default;
        if (!equality.Equals(value, copy) && equality.Equals(copy, Copy<T>(json, holes)))
            throw Changed<T>($"its copy from {Excerpt(json, 0)} is not equal to it");
        return copy;
    }

    public void Dispose() => _writer.Dispose();

    private static JsonException Changed<T>(string how) => new(
        $"A {typeof(T)} would not read back as it is: {how}. Give each member that holds data a setter or a "
        + "constructor's parameter, include fields, or add a converter.");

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

    private T Copy<T>(byte[] json, List<Hole> holes)
    {
        try
        {
            return Holes.Deserialize<T>(json, _options, (index, _) => holes[index].Collection);
        }
        catch (Exception fault) when (!fault.IsInterruption())
        {
            throw new JsonException($"A {typeof(T)} can be written, but would not read back. {fault.Message}", fault);
        }
    }
}
