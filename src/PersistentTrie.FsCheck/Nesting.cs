using System.Reflection;
using Microsoft.FSharp.Reflection;

namespace PersistentTrie.Testing;

/// <summary>What the values of a type can hold, which decides how much of the size they get.</summary>
internal static class Nesting<T>
{
    private const BindingFlags AnyAccess = BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Whether no value can hold a collection of any kind.</summary>
    public static bool IsScalar { get; } = HasNoParts(typeof(T));

    /// <summary>Whether a value can be or hold one of this library's collections, at any depth.</summary>
    public static bool HoldsOurs { get; } = ReachesOurs(typeof(T), seen: []);

    private static bool HasNoParts(Type type) =>
        Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) != TypeCode.Object
        || (type.IsValueType && !type.IsGenericType && type.Namespace == nameof(System));

    private static bool ReachesOurs(Type type, HashSet<Type> seen) =>
        !type.IsGenericParameter
        && !HasNoParts(type)
        && seen.Add(type)
        && (IsOurs(type) || Parts(type).Any(part => ReachesOurs(part, seen)));

    private static bool IsOurs(Type type) => type.IsClass && type.Assembly == typeof(TrieSet).Assembly;

    private static IEnumerable<Type> Parts(Type type)
    {
        if (type.GetElementType() is { } element)
            return [element];

        // The definition and the arguments are taken apart, since a type's field may be a longer instance of itself.
        if (type.IsConstructedGenericType)
            return [type.GetGenericTypeDefinition(), .. type.GenericTypeArguments];

        Type[] cases = FSharpType.IsUnion(type, AnyAccess) ? type.GetNestedTypes(AnyAccess) : [];
        return [.. Reflected.FieldsOf(type).Select(field => field.FieldType), .. cases];
    }
}
