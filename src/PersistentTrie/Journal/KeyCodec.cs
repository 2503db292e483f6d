using PersistentTrie.Formats.Frames;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>How one kind of collection stores its keys, and finds their order.</summary>
internal abstract class KeyCodec<TKey>
{
    /// <summary>Returns the key as a reader will have it.</summary>
    public abstract TKey Write(Encoder encoder, BinaryWriter writer, TKey key);

    public abstract TKey Read(Decoder decoder, ByteReader reader);

    /// <exception cref="InvalidCastException">The keys are not text.</exception>
    public abstract KeyOrder<TKey> OrderOf(StringComparer comparer);
}

/// <summary>A key that is one atom. Text is stored by its units, so that any spelling comes back.</summary>
internal class WholeKeyCodec<TKey> : KeyCodec<TKey>
{
    public sealed override TKey Write(Encoder encoder, BinaryWriter writer, TKey key)
    {
        if (key is not null && (typeof(TKey) == typeof(string) || typeof(TKey) == typeof(char)))
        {
            string text = key.ToString()!;
            encoder.Spend(Costs.OfByte * text.Length);
            writer.Write((byte)AtomForm.Text);
            writer.WriteUnits(text);
            return key;
        }

        Serialized<TKey> original = encoder.Verify(key);
        writer.Write((byte)AtomForm.Fragment);
        encoder.Encode(original, earlier: []).Write(writer);
        return original.Value;
    }

    public sealed override TKey Read(Decoder decoder, ByteReader reader)
    {
        if (reader.ReadEnum<AtomForm>() == AtomForm.Fragment)
            return decoder.Decode<TKey>(Fragment.Read(reader));

        string text = reader.ReadText();
        return typeof(TKey) == typeof(char) ? (TKey)(object)text.Single() : (TKey)(object)text;
    }

    public override KeyOrder<TKey> OrderOf(StringComparer comparer) => Orders.OfWholeKeys((IComparer<TKey>)comparer);
}

/// <summary>The keys of a collection that searches text by prefix.</summary>
internal sealed class TextKeyCodec : WholeKeyCodec<string>
{
    public override KeyOrder<string> OrderOf(StringComparer comparer) => Orders.OfText(comparer);
}

/// <summary>A count, and an atom for each symbol.</summary>
internal sealed class SequenceKeyCodec<TSymbol> : KeyCodec<ImmutableArray<TSymbol>>
{
    private readonly WholeKeyCodec<TSymbol> _symbols = new();

    public override ImmutableArray<TSymbol> Write(Encoder encoder, BinaryWriter writer, ImmutableArray<TSymbol> key)
    {
        writer.Write7BitEncodedInt(key.Length);
        return [.. key.Select(symbol => _symbols.Write(encoder, writer, symbol))];
    }

    public override ImmutableArray<TSymbol> Read(Decoder decoder, ByteReader reader) =>
        [.. Enumerable.Range(0, reader.ReadCount()).Select(_ => _symbols.Read(decoder, reader))];

    public override KeyOrder<ImmutableArray<TSymbol>> OrderOf(StringComparer comparer) =>
        Orders.OfSequences((IComparer<TSymbol>)comparer);
}
