using System.Reflection;

namespace PersistentTrie.Testing;

/// <summary>What the values of a type can hold, which decides how much of the size they get.</summary>
internal static class Nesting<T>
{
    /// <summary>Whether no value can hold a collection of any kind.</summary>
    public static bool IsScalar { get; } = HasNoParts(typeof(T));

    /// <summary>Whether a value has a fixed number of parts and no text, and so costs the same at any size.</summary>
    public static bool IsBounded { get; } = HasBound(typeof(T), around: []);

    /// <summary>Whether a value can be or hold one of this library's collections, at any depth.</summary>
    public static bool HoldsOurs { get; } = ReachesOurs(typeof(T), seen: []);

    private static bool HasNoParts(Type type) =>
        Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) != TypeCode.Object
        || (type.IsValueType && !type.IsGenericType && type.Namespace == nameof(System));

    private static bool HasBound(Type type, ImmutableHashSet<Type> around)
    {
        if (type.IsGenericParameter || HasNoParts(type))
            return type != typeof(string);
        if (type.HasElementType || type.IsInterface || type == typeof(object) || around.Contains(type))
            return false;
        return Parts(type).All(part => HasBound(part, around.Add(type)));
    }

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

        // The cases of a union are its subclasses, in F# and in C#.
        IEnumerable<FieldInfo> fields = Reflected.FieldsOf(type);
        return [.. fields.Select(field => field.FieldType), .. Reflected.SubclassesOf(type)];
    }
}
