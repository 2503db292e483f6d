using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>A comparer of single values, with what is known about it.</summary>
/// <remarks>
/// The default is the one order of keys, symbols, labels and scores: <see cref="Comparer{T}.Default"/>, but with
/// strings ordinal wherever they stand, and arrays as F# orders them.
/// </remarks>
internal readonly struct Ordering<T>
{
    // The JIT treats these as constants, so that a plain value type's own CompareTo is inlined.
    private static readonly bool OrdersItself = TypeShape.OrdersItself(typeof(T));
    private static readonly bool HashesItself = TypeShape.EqualityAgreesWithOrder(typeof(T));
    private static readonly bool MayHaveNoOrder = !HashesItself && (!OrdersItself || TypeShape.IsStructural(typeof(T)));

    private static readonly IComparer<T> DefaultComparer =
        typeof(T) == typeof(string) ? (IComparer<T>)StringComparer.Ordinal
        : OrdersItself ? Comparer<T>.Default
        : Composite<T>.Instance ?? Comparer<T>.Create((a, b) => Structure.Compare(a, b));

    private readonly bool _needsAdmitting;

    /// <summary>Null is the default.</summary>
    public Ordering(IComparer<T>? comparer)
    {
        IsDefault = comparer is null || comparer.Equals(DefaultComparer);
        Comparer = IsDefault ? DefaultComparer : comparer!;
        _needsAdmitting = IsDefault && MayHaveNoOrder;
    }

    public IComparer<T> Comparer { get; }

    public bool IsDefault { get; }

    /// <summary>Whether <see cref="Hash"/> tells values apart, and comparing them runs no code of the user's.</summary>
    public bool IsHashable => IsDefault && HashesItself;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(T a, T b) =>
        typeof(T).IsValueType && OrdersItself && IsDefault ? Comparer<T>.Default.Compare(a, b) : Comparer.Compare(a, b);

    /// <summary>
    /// The same for values that compare equal. Parts that have no equality to trust count for nothing.
    /// </summary>
    public int Hash(T value)
    {
        if (IsDefault)
        {
            return OrdersItself && HashesItself ? value?.GetHashCode() ?? 0
                : Composite<T>.Instance is { } parts ? (int)Hashing.Finish(parts.Hash(0, value))
                : Structure.Hash(value);
        }

        return Comparer is StringComparer texts && value is string text ? texts.GetHashCode(text) : 0;
    }

    /// <summary>Refuses a value that has no order at once, rather than when a second one comes.</summary>
    /// <exception cref="ArgumentException">The value, or a part of it, cannot be compared.</exception>
    public void Admit(T value)
    {
        if (_needsAdmitting)
            _ = Composite<T>.Instance?.Compare(value, value) ?? Structure.Compare(value, value);
    }
}
