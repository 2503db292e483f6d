using System.Text.Unicode;

namespace PersistentTrie.Formats.WeightedText;

/// <summary>Decodes a file strictly, a part at a time. A lenient decoder would change labels without a word.</summary>
/// <remarks>It starts from the file's first byte. Several may read one stream by turns, if that can seek.</remarks>
internal sealed class TextFile
{
    // The most bytes in a character, in either encoding.
    private const int Widest = 4;

    private readonly Stream _stream;
    private readonly byte[] _bytes = new byte[16 * 1024];
    private readonly Form _form;
    private int _start;
    private int _end;
    private long _position;

    public TextFile(Stream stream)
    {
        _stream = stream;
        _form = Peek() switch
        {
            [0xFF, 0xFE, ..] => Form.Utf16LowFirst,
            [0xFE, 0xFF, ..] => Form.Utf16HighFirst,
            _ => Form.Utf8,
        };
    }

    private enum Form
    {
        Utf8,
        Utf16LowFirst,
        Utf16HighFirst,
    }

    /// <inheritdoc cref="TextSource"/>
    public int Read(Span<char> buffer, out string? fault)
    {
        ReadOnlySpan<byte> bytes = Peek();
        int written = _form == Form.Utf8 ? DecodeUtf8(bytes, buffer) : DecodeUtf16(bytes, buffer);

        // A whole character was at hand, and room for it. So if none came, the first is bad.
        fault = written > 0 || bytes.IsEmpty ? null : Fault(bytes);
        return written;
    }

    private string Fault(ReadOnlySpan<byte> bytes)
    {
        if (_form == Form.Utf8)
            return $"expected UTF-8, found the byte 0x{bytes[0]:X2}; save the file as UTF-8";

        return bytes.Length == 1
            ? "expected UTF-16, found a single byte at the end"
            : "expected UTF-16, found half of a surrogate pair";
    }

    private int DecodeUtf8(ReadOnlySpan<byte> bytes, Span<char> text)
    {
        Utf8.ToUtf16(bytes, text, out int read, out int written, replaceInvalidSequences: false);
        _start += read;
        return written;
    }

    private int DecodeUtf16(ReadOnlySpan<byte> bytes, Span<char> text)
    {
        int low = _form == Form.Utf16LowFirst ? 0 : 1;
        text = text[..Math.Min(text.Length, bytes.Length / 2)];
        for (int i = 0; i < text.Length; i++)
            text[i] = (char)(bytes[(2 * i) + low] | (bytes[(2 * i) + 1 - low] << 8));

        int half = Utf16.IndexOfHalf(text);
        int written = half >= 0 ? half : text.Length;
        _start += 2 * written;
        return written;
    }

    /// <summary>The bytes not yet decoded: enough for any character, unless the file ends first.</summary>
    private ReadOnlySpan<byte> Peek()
    {
        int held = _end - _start;
        if (held < Widest)
        {
            _bytes.AsSpan(_start, held).CopyTo(_bytes);
            if (_stream.CanSeek)
                _stream.Position = _position;

            int read = _stream.ReadAtLeast(_bytes.AsSpan(held), Widest - held, throwOnEndOfStream: false);
            _position += read;
            (_start, _end) = (0, held + read);
        }

        return _bytes.AsSpan(_start.._end);
    }
}
