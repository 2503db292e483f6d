using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace PersistentTrie.Formats.Fragments;

/// <summary>How a placeholder is written, which tells what its number means.</summary>
internal enum Spelling
{
    /// <summary>As a save writes a collection: an index among those of the same fragment.</summary>
    Written,

    /// <summary>As a load gives a collection to the serializer: the number of its definition.</summary>
    Loaded,

    /// <summary>The same for a large member.</summary>
    Member,

    /// <summary>As format 1 has a collection: an index with no marker.</summary>
    Bare,
}

/// <summary>What a placeholder says.</summary>
internal readonly record struct Reference(int Number, Spelling Spelling)
{
    public bool IsMember => Spelling == Spelling.Member;
}

/// <summary>How a placeholder is spelled for the serializer, and in a file.</summary>
/// <remarks>
/// The serializer sees <c>["marker",number]</c>. No number, text or record can be read from such a mixed array, nor a
/// list unless its items may be anything. So a collection does not pass for data, nor data for a collection. What takes
/// any JSON can keep one. Its number would mean nothing in a journal's next save, so what is loaded has a marker of its
/// own, which a save refuses.
/// A file has just an index, in digits that JSON cannot contain.
/// </remarks>
internal static class PlaceholderText
{
    private const byte StoredZero = 0x10, StoredNine = 0x19;

    // By spelling. Each starts with the one before. Files depend on the first: a converter may have hidden it in a
    // string.
    private static readonly byte[][] Markers =
        [[.. "$trie-7c1e52b9"u8], [.. "$trie-7c1e52b9-loaded"u8], [.. "$trie-7c1e52b9-loaded-member"u8]];

    private static readonly byte[][] Openings = Array.ConvertAll<byte[], byte[]>(
        Markers, marker => [.. "[\""u8, .. marker, .. "\","u8]);

    private static readonly byte[] OpaqueOpening = [(byte)'"', .. Markers[(int)Spelling.Loaded], (byte)':'];

    /// <summary>The bytes of each that a file leaves out.</summary>
    public static int NotStored => Openings[0].Length + 1;

    public static void Write(Utf8JsonWriter writer, int index)
    {
        writer.WriteStartArray();
        writer.WriteStringValue(Markers[0]);
        writer.WriteNumberValue(index);
        writer.WriteEndArray();
    }

    public static byte[] Spell(Reference reference) =>
        [.. Openings[(int)reference.Spelling], .. Digits(reference.Number), (byte)']'];

    /// <summary>Takes the placeholder that a reader is at. If it is at none, it stays.</summary>
    public static Reference? TryRead(ref Utf8JsonReader reader)
    {
        Utf8JsonReader ahead = reader;
        if (ahead.TokenType != JsonTokenType.StartArray || !ahead.Read() || ahead.TokenType != JsonTokenType.String)
            return null;

        int spelling = 0;
        while (spelling < Markers.Length && !ahead.ValueTextEquals(Markers[spelling]))
            spelling++;
        if (spelling == Markers.Length)
            return null;

        ahead.Read();
        int number = ahead.GetInt32();
        ahead.Read();
        reader = ahead;
        return new(number, (Spelling)spelling);
    }

    /// <summary>Whether some JSON has a placeholder that was loaded, and kept as data.</summary>
    public static bool HasLoaded(ReadOnlySpan<byte> json) => json.IndexOf(Markers[(int)Spelling.Loaded]) >= 0;

    /// <summary>In any spelling, that of a file too.</summary>
    public static bool HasAny(ReadOnlySpan<byte> json) =>
        json.ContainsAnyInRange(StoredZero, StoredNine) || json.IndexOf(Markers[0]) >= 0;

    public static bool HasMembers(ReadOnlySpan<byte> json) => json.IndexOf(Markers[(int)Spelling.Member]) >= 0;

    /// <summary>Those in placeholders of any spelling, and in any other text.</summary>
    public static int CountMarkers(ReadOnlySpan<byte> json) => json.Count(Markers[0]);

    /// <summary>The placeholders that no converter has escaped or spaced, from front to back.</summary>
    public static List<(Range Range, Reference Reference)> Find(ReadOnlySpan<byte> json)
    {
        List<(Range, Reference)> found = [];
        ReadOnlySpan<byte> common = Openings[0].AsSpan(..^2);
        for (int start = 0; json[start..].IndexOf(common) is >= 0 and int skipped; start++)
        {
            start += skipped;
            for (int spelling = 0; spelling < Openings.Length; spelling++)
            {
                if (!json[start..].StartsWith(Openings[spelling]))
                    continue;

                int digits = start + Openings[spelling].Length;
                if (!Utf8Parser.TryParse(json[digits..], out int number, out int length)
                    || number < 0 || json[(digits + length)..] is not [(byte)']', ..])
                {
                    throw new JsonException("A converter changed the JSON that stands for a collection.");
                }

                found.Add((start..(digits + length + 1), new(number, (Spelling)spelling)));
            }
        }

        return found;
    }

    /// <summary>Whether <see cref="Find"/> sees every placeholder of a save, so that all can be changed.</summary>
    public static bool AreAllInSight(ReadOnlySpan<byte> json, int collections) =>
        Find(json) is var found
        && found.Count == CountMarkers(json)
        && found.DistinctBy(each => each.Reference).Count() == collections;

    /// <summary>The fewest bytes that a file could have for some JSON.</summary>
    public static int LeastPacked(ReadOnlySpan<byte> json) =>
        json.Length - Find(json).Sum(each => each.Range.End.Value - each.Range.Start.Value - 1);

    /// <summary>The serializer's JSON, as a file has it.</summary>
    public static ReadOnlyMemory<byte> Pack(byte[] json) => Find(json) is { Count: > 0 } found
        ? JsonText.Replace(json, .., found.Select(each => Stored(each.Range, each.Reference.Number)))
        : json;

    /// <summary>A piece of the serializer's JSON, with the numbers of only the definitions that it uses.</summary>
    public static (int[] Numbers, byte[] Json) PackAlone(byte[] json, Func<Reference, int> numberOf)
    {
        List<(Range Range, Reference Reference)> found = Find(json);
        return (
            [.. found.Select(each => numberOf(each.Reference))],
            JsonText.Replace(json, .., found.Select((each, index) => Stored(each.Range, index))));
    }

    /// <summary>A file's JSON, as the serializer needs it.</summary>
    public static ReadOnlyMemory<byte> Unpack(ReadOnlyMemory<byte> packed, Func<int, Reference> referenceAt)
    {
        List<Replacement> replacements = [];
        ReadOnlySpan<byte> json = packed.Span;
        for (int end = 0; json[end..].IndexOfAnyInRange(StoredZero, StoredNine) is >= 0 and int skipped;)
        {
            int start = end += skipped, index = 0;
            for (; end < json.Length && json[end] is >= StoredZero and <= StoredNine; end++)
                index = checked((10 * index) + (json[end] - StoredZero));
            replacements.Add(new(start..end, Spell(referenceAt(index))));
        }

        return replacements.Count == 0 ? packed : JsonText.Replace(json, .., replacements);
    }

    /// <summary>Respells each loaded placeholder as a string, which no code can take for a list of two items.</summary>
    public static byte[] MakeOpaque(ReadOnlySpan<byte> json) => JsonText.Replace(
        json,
        ..,
        from each in Find(json)
        where each.Reference.Spelling == Spelling.Loaded
        select new Replacement(each.Range, (byte[])[.. OpaqueOpening, .. Digits(each.Reference.Number), (byte)'"']));

    /// <summary>Undoes <see cref="MakeOpaque"/>.</summary>
    /// <exception cref="InvalidDataException">One has become part of a longer text.</exception>
    public static byte[] Restore(ReadOnlySpan<byte> json)
    {
        List<Replacement> replacements = [];
        ReadOnlySpan<byte> marker = OpaqueOpening.AsSpan(1);
        for (int end = 0; json[end..].IndexOf(marker) is >= 0 and int skipped;)
        {
            int quote = end + skipped - 1, digits = quote + OpaqueOpening.Length;
            if (json[..(quote + 1)] is not [.., (byte)'"'] or [.., (byte)'\\', _]
                || !Utf8Parser.TryParse(json[digits..], out int number, out int length)
                || json[(digits + length)..] is not ([(byte)'"'] or [(byte)'"', not (byte)':', ..]))
            {
                throw new InvalidDataException("An upgrade made text out of a collection, which is opaque to it.");
            }

            end = digits + length + 1;
            replacements.Add(new(quote..end, Spell(new(number, Spelling.Loaded))));
        }

        return JsonText.Replace(json, .., replacements);
    }

    public static byte[] Digits(int number) => Encoding.ASCII.GetBytes(number.ToString(CultureInfo.InvariantCulture));

    private static Replacement Stored(Range range, int index) =>
        new(range, Array.ConvertAll(Digits(index), digit => (byte)(digit - '0' + StoredZero)));
}
