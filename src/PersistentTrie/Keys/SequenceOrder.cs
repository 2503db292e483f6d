using System.Diagnostics;
using System.Runtime.CompilerServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>Keys that compare symbol by symbol, with a key before the keys that extend it.</summary>
/// <remarks>
/// Methods take whole keys and an index, not slices, because a symbol's rank may depend on the one before it: the
/// second half of a surrogate pair does, when case is ignored.
/// </remarks>
/// <typeparam name="TKey">A string, or an immutable array of the symbols.</typeparam>
/// <typeparam name="TSymbol">What the keys are made of.</typeparam>
internal abstract class SequenceOrder<TKey, TSymbol> : KeyOrder<TKey>
{
    /// <param name="comparer">The comparer that users know this order by.</param>
    /// <param name="isRanked">Whether every symbol has a 16-bit rank.</param>
    protected SequenceOrder(object comparer, bool isRanked)
        : base(comparer)
    {
        Debug.Assert(
            typeof(TKey) == (typeof(TKey).IsValueType ? typeof(ImmutableArray<TSymbol>) : typeof(string)),
            "A kind of key.");
        HasWindows = HasTags = IsHashable = isRanked;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<TSymbol> SymbolsOf(TKey key) => typeof(TKey).IsValueType
        ? Unsafe.As<TKey, ImmutableArray<TSymbol>>(ref key).AsSpan()
        : Cast.Items<char, TSymbol>(Unsafe.As<TKey, string>(ref key));

    /// <summary>A new key of the two parts.</summary>
    public static TKey Join(ReadOnlySpan<TSymbol> head, ReadOnlySpan<TSymbol> tail)
    {
        if (typeof(TKey).IsValueType)
            return (TKey)(object)(ImmutableArray<TSymbol>)[.. head, .. tail];

        return (TKey)(object)string.Concat(Cast.Items<TSymbol, char>(head), Cast.Items<TSymbol, char>(tail));
    }

    /// <summary>The number of leading symbols that agree, given that the first <c>known</c> do.</summary>
    public abstract int CommonPrefix(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0);

    /// <summary>The order of two keys that agree on their first <c>known</c> symbols, or on all they have.</summary>
    public virtual int Compare(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b, int known = 0)
    {
        int shorter = Math.Min(a.Length, b.Length);
        int common = CommonPrefix(a, b, Math.Min(known, shorter));
        return common == shorter ? a.Length - b.Length : Rank(a, common) - Rank(b, common);
    }

    public virtual bool Equal(ReadOnlySpan<TSymbol> a, ReadOnlySpan<TSymbol> b) =>
        a.Length == b.Length && StartsWith(a, b);

    public bool StartsWith(ReadOnlySpan<TSymbol> key, ReadOnlySpan<TSymbol> prefix) =>
        key.Length >= prefix.Length && CommonPrefix(key, prefix) == prefix.Length;

    /// <summary>A symbol's place among all symbols, if they are ranked.</summary>
    public abstract ushort Rank(ReadOnlySpan<TSymbol> key, int index);

    /// <inheritdoc cref="KeyOrder{TKey}.Hash"/>
    public abstract uint Hash(ReadOnlySpan<TSymbol> key);

    /// <inheritdoc cref="KeyOrder{TKey}.WindowAt"/>
    public virtual ulong WindowAt(ReadOnlySpan<TSymbol> key, int depth, WindowKind kind)
    {
        Span<ushort> ranks = stackalloc ushort[(int)WindowKind.Narrow];
        int count = Math.Clamp(key.Length - depth, 0, kind.Length());
        for (int i = 0; i < count; i++)
            ranks[i] = Rank(key, depth + i);
        return Window.Of(ranks[..count], kind);
    }

    /// <inheritdoc cref="KeyOrder{TKey}.Find"/>
    public virtual Place<TKey> Find(Node<TKey> root, ReadOnlySpan<TSymbol> key) =>
        Descent<TKey, TSymbol, Probe>.Find(root, new(this), key);

    /// <inheritdoc cref="Descent{TKey, TSymbol, TProbe}.Locate"/>
    public virtual Place<TKey> Locate(Node<TKey> root, ReadOnlySpan<TSymbol> key) =>
        Descent<TKey, TSymbol, Probe>.Locate(root, new(this), key);

    public override Place<TKey> Find(Node<TKey> root, TKey key) => Find(root, SymbolsOf(Checked(key)));

    public override Place<TKey> Seek(Node<TKey> root, TKey key) =>
        Descent<TKey, TSymbol, Probe>.Seek(root, new(this), SymbolsOf(Checked(key)));

    public override int Compare(TKey a, TKey b) => Compare(SymbolsOf(a), SymbolsOf(b));

    public override uint Hash(TKey key) => Hash(SymbolsOf(key));

    public override ulong WindowAt(TKey key, int depth, WindowKind kind) => WindowAt(SymbolsOf(key), depth, kind);

    public sealed override int Length(TKey key) => SymbolsOf(key).Length;

    public sealed override int CommonPrefix(TKey a, TKey b, int known = 0, int limit = int.MaxValue)
    {
        ReadOnlySpan<TSymbol> first = SymbolsOf(a), second = SymbolsOf(b);
        int end = Math.Min(limit, Math.Min(first.Length, second.Length));
        return CommonPrefix(first[..end], second, Math.Min(known, end));
    }

    /// <summary>An immutable array that was never made stands for the empty key.</summary>
    public override TKey Admit(TKey key) => typeof(TKey).IsValueType && Length(key) == 0 ? Join([], []) : key;

    private readonly struct Probe(SequenceOrder<TKey, TSymbol> order) : IProbe<TKey, TSymbol>
    {
        public bool HasWindows => order.HasWindows;

        public bool HasTags => order.HasTags;

        public bool CanCount => false;

        public uint Hash(ReadOnlySpan<TSymbol> key) => order.Hash(key);

        public ulong WindowAt(ReadOnlySpan<TSymbol> key, int depth, WindowKind kind) =>
            order.WindowAt(key, depth, kind);

        public bool Matches(ReadOnlySpan<TSymbol> key, TKey stored) => order.Equal(key, SymbolsOf(stored));

        public int Compare(ReadOnlySpan<TSymbol> key, TKey stored, int known) =>
            order.Compare(key, SymbolsOf(stored), known);

        public int CommonPrefix(ReadOnlySpan<TSymbol> key, TKey stored) => order.CommonPrefix(key, SymbolsOf(stored));

        public int CountBelow(ReadOnlySpan<TKey> keys) => 0;
    }
}
