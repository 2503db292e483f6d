namespace PersistentTrie.Formats.Frames;

/// <summary>What the formats' content has in common.</summary>
internal static class FrameContent
{
    /// <summary>The writer's stream must be in memory.</summary>
    public static ReadOnlySpan<byte> Written(this BinaryWriter writer) =>
        ((MemoryStream)writer.BaseStream).GetBuffer().AsSpan(0, (int)writer.BaseStream.Length);

    /// <summary>By UTF-16 units, since a key, or the rest of one, may hold half a surrogate pair.</summary>
    public static void WriteUnits(this BinaryWriter writer, ReadOnlySpan<char> text)
    {
        writer.Write7BitEncodedInt(text.Length);
        foreach (char unit in text)
            writer.Write7BitEncodedInt(unit);
    }
}
