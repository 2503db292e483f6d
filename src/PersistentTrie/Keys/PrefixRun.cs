using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>Finds where the keys that have a prefix end, among keys that are not before them.</summary>
/// <remarks>
/// A short prefix of ordinal text is one masked word, and keys are then tested in a row: their loads overlap, where a
/// bisection waits for each and guesses half its turns wrong.
/// </remarks>
internal readonly ref struct PrefixRun<TKey, TSymbol>
{
    private const int BitsPerUnit = 16;

    private readonly SequenceOrder<TKey, TSymbol> _order;
    private readonly ReadOnlySpan<TSymbol> _prefix;

    // The mask is 0 unless the prefix is such a word.
    private readonly ulong _word, _mask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PrefixRun(SequenceOrder<TKey, TSymbol> order, ReadOnlySpan<TSymbol> prefix)
    {
        _order = order;
        _prefix = prefix;
        if (prefix.Length is 0 or > OrdinalWindow.Quad || order is not OrdinalOrder || !BitConverter.IsLittleEndian)
            return;

        for (int i = 0; i < prefix.Length; i++)
            _word |= (ulong)AsText(prefix)[i] << (BitsPerUnit * i);
        _mask = ulong.MaxValue >> (BitsPerUnit * (OrdinalWindow.Quad - prefix.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(TKey key)
    {
        ReadOnlySpan<TSymbol> symbols = SequenceOrder<TKey, TSymbol>.SymbolsOf(key);
        return _mask != 0 && symbols.Length >= OrdinalWindow.Quad
            ? (Words.At(AsText(symbols), 0) & _mask) == _word
            : _order.StartsWith(symbols, _prefix);
    }

    /// <summary>How many of the keys have the prefix. They come first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountIn(ReadOnlySpan<TKey> keys)
    {
        int low = 0, high = keys.Length;
        if (_mask != 0)
        {
            while (low < high && Holds(keys[low]))
                low++;
            return low;
        }

        // Most runs are short, so the steps double from the start before they halve.
        while (low < high)
        {
            int probe = Math.Min(2 * low, (low + high) >>> 1);
            if (Holds(keys[probe]))
                low = probe + 1;
            else
                high = probe;
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> AsText(ReadOnlySpan<TSymbol> symbols) =>
        Cast.Items<TSymbol, char>(symbols);
}
