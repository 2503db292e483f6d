using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PersistentTrie.Keys;

/// <summary>A stored key: a string or an immutable array, read as a span of symbols.</summary>
/// <remarks>
/// Being a struct, it gives string tries machine code of their own, and spares arrays of keys the
/// runtime's covariance checks.
/// </remarks>
internal readonly struct Key<TSymbol>
{
    // A string only where TSymbol is char; otherwise a TSymbol[] that nobody writes to.
    private readonly object _symbols;

    public Key(string text) => _symbols = text;

    public Key(ImmutableArray<TSymbol> symbols) => _symbols = ImmutableCollectionsMarshal.AsArray(symbols) ?? [];

    public ReadOnlySpan<TSymbol> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(TSymbol) == typeof(char) && _symbols is string text
            ? Unsafe.BitCast<ReadOnlySpan<char>, ReadOnlySpan<TSymbol>>(text)
            : Unsafe.As<TSymbol[]>(_symbols);
    }

    public int Length => Span.Length;

    /// <summary>The string that this key was made from. The cast is unchecked so that a scan never loads the key.</summary>
    public string Text => Unsafe.As<string>(_symbols);

    /// <summary>The array that this key was made from, unchecked like <see cref="Text"/>.</summary>
    public ImmutableArray<TSymbol> Symbols => ImmutableCollectionsMarshal.AsImmutableArray(Unsafe.As<TSymbol[]>(_symbols));

    public bool IsSameObject(Key<TSymbol> other) => ReferenceEquals(_symbols, other._symbols);

    /// <summary>A new key of the same kind as this one, string or array.</summary>
    public Key<TSymbol> Respell(ReadOnlySpan<TSymbol> head, ReadOnlySpan<TSymbol> tail) => _symbols is string
        ? new(string.Concat(
            Unsafe.BitCast<ReadOnlySpan<TSymbol>, ReadOnlySpan<char>>(head),
            Unsafe.BitCast<ReadOnlySpan<TSymbol>, ReadOnlySpan<char>>(tail)))
        : new([.. head, .. tail]);

    public override string ToString() => Describe.AnyKey(_symbols);
}

/// <summary>Checked conversions from the keys that callers hold.</summary>
internal static class Key
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Key<char> Of(string key, [CallerArgumentExpression(nameof(key))] string? name = null) =>
        new(NotNull(key, name));

    public static Key<TSymbol> Of<TSymbol>(ImmutableArray<TSymbol> key) => new(key);

    public static Key<TSymbol> Copy<TSymbol>(ReadOnlySpan<TSymbol> key) => new(key.ToImmutableArray());

    public static ImmutableArray<TSymbol> Freeze<TSymbol>(
        IEnumerable<TSymbol> key, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(key, name);
        return key.ToImmutableArray();
    }

    /// <summary>A null string would otherwise convert to an empty span, and pass for the empty key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string NotNull(string key, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(key, name);
        return key;
    }
}
