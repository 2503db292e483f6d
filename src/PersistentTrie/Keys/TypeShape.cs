using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Keys;

/// <summary>What a type tells of how its values are ordered and hashed.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "What comparisons use is kept by them.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "What comparisons use is kept by them.")]
internal static class TypeShape
{
    private const BindingFlags AnyAccess = BindingFlags.Public | BindingFlags.NonPublic;

    // Weak, so that a type's assembly can still be unloaded.
    private static readonly ConditionalWeakTable<Type, Traits> Known = [];

    /// <summary>
    /// Whether <see cref="Comparer{T}.Default"/> gives the default order: no value is or holds a string.
    /// </summary>
    public static bool OrdersItself(Type type)
    {
        if (IsNullable(type) || (type.IsValueType && IsTuple(type)))
            return type.GenericTypeArguments.All(OrdersItself);

        // A string can stand behind an interface.
        bool mustBeOpened = type == typeof(string) || type.IsInterface || IsTuple(type);
        return !mustBeOpened && (typeof(IComparable).IsAssignableFrom(type) || GenericCompareTo(type) is not null);
    }

    /// <summary>
    /// Whether the type is ordered and compared field by field, as tuples and F#'s records and unions are.
    /// </summary>
    public static bool IsStructural(Type type) =>
        typeof(IStructuralComparable).IsAssignableFrom(type) && typeof(IStructuralEquatable).IsAssignableFrom(type)
        && typeof(IComparable).IsAssignableFrom(type);

    /// <summary>
    /// Whether values that compare equal are sure to have equal hashes. A user's CompareTo promises nothing.
    /// </summary>
    public static bool EqualityAgreesWithOrder(Type type) => TraitsOf(type).EqualityAgrees;

    /// <summary>
    /// The method of <see cref="IComparable{T}"/> by which the type's values compare with each other.
    /// </summary>
    public static MethodInfo? GenericCompareTo(Type type) => TraitsOf(type).CompareTo;

    private static Traits TraitsOf(Type type) =>
        Known.GetValue(type, type => new(Agrees(type, []), FindCompareTo(type)));

    private static bool IsNullable(Type type) => Nullable.GetUnderlyingType(type) is not null;

    private static bool IsTuple(Type type) => typeof(ITuple).IsAssignableFrom(type) && IsStructural(type);

    [DynamicDependency(nameof(IComparable<>.CompareTo), typeof(IComparable<>))]
    private static MethodInfo? FindCompareTo(Type type) => type.GetInterfaces()
        .Where(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IComparable<>))
        .FirstOrDefault(face => face.GenericTypeArguments[0].IsAssignableFrom(type))
        ?.GetMethod(nameof(IComparable<>.CompareTo));

    private static bool Agrees(Type type, HashSet<Type> seen)
    {
        // A recursive type is judged by its other parts, and a type parameter where its argument is given.
        if (!seen.Add(type) || type.IsGenericParameter || type.IsEnum)
            return true;
        if (type.IsArray)
            return Agrees(type.GetElementType()!, seen);
        if (IsNullable(type) || IsStructural(type))
            return type.GenericTypeArguments.Concat(FieldTypes(type)).All(part => Agrees(part, seen));

        bool isFrameworks = type.Assembly == typeof(object).Assembly || type == typeof(BigInteger);
        return isFrameworks && type.IsSealed && typeof(IComparable).IsAssignableFrom(type);
    }

    /// <summary>An F# union keeps the fields of each case in a nested class.</summary>
    private static IEnumerable<Type> FieldTypes(Type type)
    {
        // Going by the definition ends the walk even where a generic type holds a larger instance of itself.
        Type definition = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        return definition.GetNestedTypes(AnyAccess).Where(IsStructural).Append(definition)
            .SelectMany(owner => owner.GetFields(AnyAccess | BindingFlags.Instance))
            .Select(field => field.FieldType);
    }

    private sealed record Traits(bool EqualityAgrees, MethodInfo? CompareTo);
}
