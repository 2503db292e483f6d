using System.Buffers;
using System.Text.Unicode;

namespace PersistentTrie;

/// <summary>Decodes a file strictly, and says where it fails. A lenient decoder would change labels without a word.</summary>
internal static class TextFile
{
    public static string Decode(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] => DecodeUtf16(bytes, low: 0),
        [0xFE, 0xFF, ..] => DecodeUtf16(bytes, low: 1),
        _ => DecodeUtf8(bytes),
    };

    private static string DecodeUtf8(byte[] bytes)
    {
        char[] text = new char[bytes.Length];
        return Utf8.ToUtf16(bytes, text, out int read, out int written, replaceInvalidSequences: false) == OperationStatus.Done
            ? new(text, 0, written)
            : throw TrieFormatException.After(
                text.AsSpan(0, written), $"expected UTF-8, found the byte 0x{bytes[read]:X2}; save the file as UTF-8");
    }

    private static string DecodeUtf16(byte[] bytes, int low)
    {
        char[] text = new char[bytes.Length / 2];
        for (int i = 0; i < text.Length; i++)
            text[i] = (char)(bytes[(2 * i) + low] | (bytes[(2 * i) + 1 - low] << 8));

        if (Utf16.IndexOfHalf(text) is var half and >= 0)
            throw TrieFormatException.After(text.AsSpan(0, half), "expected UTF-16, found half of a surrogate pair");
        return bytes.Length % 2 == 0
            ? new(text)
            : throw TrieFormatException.After(text, "expected UTF-16, found a single byte at the end");
    }
}
