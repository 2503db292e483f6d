using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>The default order and its hash, for values whose tuples and arrays must be taken apart.</summary>
/// <remarks>
/// It goes by the values' run-time types, boxed. It serves where those are not known before, and under native AOT,
/// which cannot make a <see cref="Composite{T}"/>.
/// </remarks>
internal static class Structure
{
    public static int Compare(object? a, object? b) => (a, b) switch
    {
        (null, null) => 0,
        (null, _) => -1,
        (_, null) => 1,
        (string x, string y) => string.CompareOrdinal(x, y),
        (Array x, Array y) => CompareArrays(x, y),
        (ITuple x, ITuple y) when IsTuple(x) && x.GetType() == y.GetType() => CompareTuples(x, y),
        (IComparable x, _) => x.CompareTo(b),
        (IList x, IList y) when IsArrayLike(x) && x.GetType() == y.GetType() => CompareLists(x, y),
        _ => CompareByGenericInterface(a, b),
    };

    public static int Hash(object? value) => value switch
    {
        null => 0,
        string text => text.GetHashCode(),
        IList items when IsArrayLike(items) => HashParts(items),
        ITuple tuple when IsTuple(tuple) => HashParts(PartsOf(tuple)),
        _ => TypeShape.EqualityAgreesWithOrder(value.GetType()) ? value.GetHashCode() : 0,
    };

    // A type of the user's own that can be deconstructed keeps its own order.
    private static bool IsTuple(ITuple value) => value is IStructuralComparable;

    /// <summary>An array, or an immutable one, which F# orders too.</summary>
    private static bool IsArrayLike(IList value) => value is IStructuralComparable and not IComparable;

    private static IEnumerable PartsOf(ITuple tuple) => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]);

    private static int CompareTuples(ITuple a, ITuple b)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int sign = 0;
        for (int i = 0, length = a.Length; sign == 0 && i < length; i++)
            sign = Compare(a[i], b[i]);
        return sign;
    }

    /// <summary>By shape, and then element by element.</summary>
    private static int CompareArrays(Array a, Array b)
    {
        int sign = a.Rank - b.Rank;
        for (int dimension = 0; sign == 0 && dimension < a.Rank; dimension++)
            sign = a.GetLength(dimension) - b.GetLength(dimension);
        for (int dimension = 0; sign == 0 && dimension < a.Rank; dimension++)
            sign = a.GetLowerBound(dimension).CompareTo(b.GetLowerBound(dimension));
        return sign != 0 ? sign : CompareLists(a, b);
    }

    /// <summary>By length, and then element by element.</summary>
    private static int CompareLists(IList a, IList b)
    {
        // An array of objects can hold itself.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int sign = a.Count - b.Count;
        IEnumerator left = a.GetEnumerator(), right = b.GetEnumerator();
        while (sign == 0 && left.MoveNext() && right.MoveNext())
            sign = Compare(left.Current, right.Current);
        return sign;
    }

    private static int CompareByGenericInterface(object a, object b)
    {
        MethodInfo compareTo = TypeShape.GenericCompareTo(a.GetType()) ?? throw new ArgumentException(
            $"A value of type {a.GetType()} cannot be ordered. Make the type implement IComparable<T>, "
            + "or give the collection a comparer.");
        return (int)compareTo.Invoke(a, BindingFlags.DoNotWrapExceptions, binder: null, [b], culture: null)!;
    }

    private static int HashParts(IEnumerable parts)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        HashCode hash = default;
        foreach (object? part in parts)
            hash.Add(Hash(part));
        return hash.ToHashCode();
    }
}
