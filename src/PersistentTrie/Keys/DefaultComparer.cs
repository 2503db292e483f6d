namespace PersistentTrie.Keys;

/// <summary>
/// The one default order of symbols, labels and scores: <see cref="Comparer{T}.Default"/>, but with strings ordinal
/// wherever they stand, and arrays as F# orders them.
/// </summary>
internal static class DefaultComparer<T>
{
    // The JIT treats these as constants, so that a plain value type's own CompareTo is inlined.
    private static readonly bool IsPlain = TypeShape.OrdersItself(typeof(T));
    private static readonly bool HashesItself = TypeShape.EqualityAgreesWithOrder(typeof(T));

    public static IComparer<T> Instance { get; } =
        typeof(T) == typeof(string) ? (IComparer<T>)StringComparer.Ordinal
        : IsPlain ? Comparer<T>.Default
        : Comparer<T>.Create((a, b) => Structure.Compare(a, b));

    /// <summary>Whether some values of the type may have no order, so that <see cref="Admit"/> has work to do.</summary>
    public static bool MayRefuse { get; } = !HashesItself && (!IsPlain || TypeShape.IsStructural(typeof(T)));

    public static int Compare(T a, T b) =>
        typeof(T).IsValueType && IsPlain ? Comparer<T>.Default.Compare(a, b) : Instance.Compare(a, b);

    /// <summary>The same for values that compare equal. Parts that have no equality to trust count for nothing.</summary>
    public static int Hash(T value) => IsPlain && HashesItself ? value?.GetHashCode() ?? 0 : Structure.Hash(value);

    /// <summary>Refuses a value that has no order at once, rather than when a second one comes.</summary>
    /// <exception cref="ArgumentException">The value, or a part of it, cannot be compared.</exception>
    public static void Admit(T value) => _ = Structure.Compare(value, value);
}
