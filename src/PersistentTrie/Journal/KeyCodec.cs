using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>How one kind of collection stores its keys.</summary>
internal interface IKeyCodec<TKey>
{
    /// <summary>Returns the key as a reader will have it.</summary>
    TKey Write(Encoder encoder, BinaryWriter writer, TKey key);

    TKey Read(Decoder decoder, StoredKey key);
}

/// <summary>A key that is one atom. Text is stored by its units, so that any spelling comes back.</summary>
internal sealed class WholeKeyCodec<TKey> : IKeyCodec<TKey>
{
    public TKey Write(Encoder encoder, BinaryWriter writer, TKey key)
    {
        if (key is not null && (typeof(TKey) == typeof(string) || typeof(TKey) == typeof(char)))
        {
            string text = key.ToString()!;
            encoder.Spend(Costs.OfByte * text.Length);
            writer.Write((byte)AtomForm.Text);
            writer.WriteUnits(text);
            return key;
        }

        writer.Write((byte)AtomForm.Fragment);
        encoder.EncodeKey(encoder.Verify(key, out TKey copy)).Write(writer);
        return copy;
    }

    public TKey Read(Decoder decoder, StoredKey key) =>
        key.Symbols is null ? decoder.Decode<TKey>(key.Whole) : decoder.DecodeAsJson<TKey>(key);
}

/// <summary>A count, and an atom for each symbol.</summary>
internal sealed class SequenceKeyCodec<TSymbol> : IKeyCodec<ImmutableArray<TSymbol>>
{
    private readonly WholeKeyCodec<TSymbol> _symbols = new();

    public ImmutableArray<TSymbol> Write(Encoder encoder, BinaryWriter writer, ImmutableArray<TSymbol> key)
    {
        writer.Write7BitEncodedInt(key.Length);
        return [.. key.Select(symbol => _symbols.Write(encoder, writer, symbol))];
    }

    public ImmutableArray<TSymbol> Read(Decoder decoder, StoredKey key) => key.Symbols is null
        ? decoder.Decode<ImmutableArray<TSymbol>>(key.Whole)
        : [.. key.Symbols.Select(decoder.Decode<TSymbol>)];
}
