using System.Buffers;
using System.Text.Json;

namespace PersistentTrie.Formats.Json;

/// <summary>A writer in memory that stands in for the real one while the serializer writes a value.</summary>
/// <remarks>
/// The serializer flushes after each value that it is given, which on a compressed stream or a socket costs time and
/// bytes. Calling the value's converter would not flush, but would skip the options for numbers and for objects.
/// </remarks>
internal sealed class JsonScratch
{
    private readonly ArrayBufferWriter<byte> _buffer = new();

    /// <summary>Opens as many arrays as the real writer is deep, for the same indents and the same limit.</summary>
    public JsonScratch(Utf8JsonWriter real)
    {
        Depth = real.CurrentDepth;
        Writer = new(_buffer, real.Options);
        for (int level = 0; level < Depth; level++)
            Writer.WriteStartArray();
        Writer.Flush();
        _buffer.ResetWrittenCount();
    }

    public int Depth { get; }

    public Utf8JsonWriter Writer { get; }

    /// <summary>Moves the last value across, less its comma, and less its indent unless it stays an item.</summary>
    public void MoveValueTo(Utf8JsonWriter real, bool isItem)
    {
        Writer.Flush();
        real.WriteRawValue(_buffer.WrittenSpan.TrimStart(isItem ? ","u8 : ", \t\r\n"u8), skipInputValidation: true);
        _buffer.ResetWrittenCount();
    }
}
