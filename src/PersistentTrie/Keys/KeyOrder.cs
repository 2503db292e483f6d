using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>How keys are compared: symbol by symbol, with a key before the keys that extend it.</summary>
/// <remarks>
/// Methods take whole keys and an index, not slices, because a symbol's rank may depend on the one before it: the
/// second half of a surrogate pair does, when case is ignored.
/// </remarks>
/// <param name="comparer">The comparer that users know this order by.</param>
/// <param name="isRanked">Whether every symbol has a 16-bit rank.</param>
internal abstract class KeyOrder<TSymbol>(object comparer, bool isRanked)
{
    /// <summary>The ranks in a <see cref="Window"/>.</summary>
    public const int WindowLength = 4;

    public object Comparer { get; } = comparer;

    /// <summary>False for symbols that have only a comparer. Searches among those bisect.</summary>
    public bool IsRanked { get; } = isRanked;

    /// <summary>The number of leading symbols that agree, given that the first <paramref name="known"/> do.</summary>
    public abstract int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0);

    /// <summary>
    /// The order of two keys that agree on their first <paramref name="known"/> symbols, or as many as they have.
    /// </summary>
    public virtual int Compare(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0)
    {
        int shorter = Math.Min(a.Length, b.Length);
        int common = CommonPrefix(a, b, Math.Min(known, shorter));
        return common == shorter ? a.Length - b.Length : Rank(a, common) - Rank(b, common);
    }

    public virtual bool Equal(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b) => a.Length == b.Length && StartsWith(a, b);

    public bool StartsWith(ReadOnlySpan<TSymbol> key, ReadOnlySpan<TSymbol> prefix) =>
        key.Length >= prefix.Length && CommonPrefix(key, prefix) == prefix.Length;

    /// <summary>A symbol's place among all symbols. Ordinal text, the commonest case, makes no virtual call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Rank(ReadOnlySpan<TSymbol> key, int index) =>
        typeof(TSymbol) == typeof(char) && this is OrdinalOrder
            ? Unsafe.BitCast<TSymbol, ushort>(key[index])
            : RankAt(key, index);

    /// <summary>
    /// The ranks from <paramref name="depth"/> on, packed into one number and padded with zeros. Of two keys that agree
    /// before that depth, the one with the smaller window is the smaller; equal windows decide nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Window(ReadOnlySpan<TSymbol> key, int depth)
    {
        if (depth + WindowLength <= key.Length)
        {
            return ((ulong)Rank(key, depth) << 48) | ((ulong)Rank(key, depth + 1) << 32)
                | ((ulong)Rank(key, depth + 2) << 16) | Rank(key, depth + 3);
        }

        ulong window = 0;
        for (int i = depth; i < key.Length; i++)
            window |= (ulong)Rank(key, i) << (48 - (16 * (i - depth)));
        return window;
    }

    /// <summary>The same for equal keys.</summary>
    public abstract uint Hash(ReadOnlySpan<TSymbol> key);

    /// <summary>Throws if the key may not be stored.</summary>
    public virtual void Admit(Key<TSymbol> key)
    {
    }

    public bool IsSameAs(KeyOrder<TSymbol> other) => Comparer.Equals(other.Comparer);

    protected abstract ushort RankAt(ReadOnlySpan<TSymbol> key, int index);
}
