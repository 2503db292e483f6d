using System.Text;

namespace PersistentTrie.Formats.WeightedText;

/// <summary>Decodes a file strictly, a part at a time. A lenient decoder would change labels without a word.</summary>
/// <remarks>
/// It starts from the file's first byte, and several may read one stream by turns, if that can seek. A
/// <see cref="StreamReader"/> would not do: it turns lenient at a byte order mark, and drops the text before a fault.
/// </remarks>
internal sealed class TextFile(Stream stream) : TextReader
{
    // Unicode keeps this for a program's own use, so a text is not expected to have it.
    private const string Mark = "\uFDD0";

    private readonly byte[] _bytes = new byte[512];
    private (Decoder Strict, Decoder Lenient, bool IsUtf8)? _decoders;
    private long _position;

    /// <summary>Why the text ends before the file does.</summary>
    public string? Fault { get; private set; }

    /// <summary>The buffer must be longer than the bytes that are read at a time.</summary>
    public override int Read(Span<char> buffer)
    {
        int written = 0;
        for (bool isAtEnd = false; written == 0 && Fault is null && !isAtEnd;)
        {
            if (stream.CanSeek)
                stream.Position = _position;
            ReadOnlySpan<byte> bytes = _bytes.AsSpan(0, stream.ReadAtLeast(_bytes, 2, throwOnEndOfStream: false));
            (_position, isAtEnd) = (_position + bytes.Length, bytes.IsEmpty);
            written = Decode(bytes, buffer);
        }

        return written;
    }

    private static (Decoder, Decoder, bool) DecodersFor(ReadOnlySpan<byte> start)
    {
        Encoding encoding = start.StartsWith(Encoding.Unicode.Preamble) ? Encoding.Unicode
            : start.StartsWith(Encoding.BigEndianUnicode.Preamble) ? Encoding.BigEndianUnicode
            : Encoding.UTF8;
        (Decoder strict, Decoder lenient) = (encoding.GetDecoder(), encoding.GetDecoder());
        strict.Fallback = DecoderFallback.ExceptionFallback;
        lenient.Fallback = new DecoderReplacementFallback(Mark);
        return (strict, lenient, encoding is UTF8Encoding);
    }

    /// <summary>The strict decoder says whether there is a fault, and the lenient one where.</summary>
    private int Decode(ReadOnlySpan<byte> bytes, Span<char> text)
    {
        (Decoder strict, Decoder lenient, bool isUtf8) = _decoders ??= DecodersFor(bytes);
        int written = lenient.GetChars(bytes, text, flush: bytes.IsEmpty);
        try
        {
            return strict.GetChars(bytes, text, flush: bytes.IsEmpty);
        }
        catch (DecoderFallbackException bad)
        {
            Fault = isUtf8 ? $"expected UTF-8, found the byte 0x{bad.BytesUnknown![0]:X2}; save the file as UTF-8"
                : bad.BytesUnknown is [_] ? "expected UTF-16, found a single byte at the end"
                : "expected UTF-16, found half of a surrogate pair";
            return text[..written].IndexOf(Mark);
        }
    }
}
