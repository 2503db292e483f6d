using System.Reflection;

namespace PersistentTrie.Testing;

/// <summary>What reflection does not tell in one call.</summary>
internal static class Reflected
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>All that an instance stores, with the private fields of its base classes.</summary>
    public static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(Own).Concat(FieldsOf(type.BaseType));

    /// <summary>A generic type's definition, and any other type itself.</summary>
    public static Type DefinitionOf(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <summary>The classes of a type's own assembly that derive straight from it.</summary>
    public static IEnumerable<Type> SubclassesOf(Type type) => type.IsSealed || type == typeof(object)
        ? []
        : TypesOf(type.Assembly).Where(each => each.BaseType is { } parent && DefinitionOf(parent) == type);

    /// <summary>The parameters of each public constructor, with the one that every struct has.</summary>
    public static IEnumerable<ParameterInfo[]> ConstructorsOf(Type type)
    {
        IEnumerable<ParameterInfo[]> declared = type.GetConstructors().Select(each => each.GetParameters());
        return type.IsValueType ? declared.Append([]) : declared;
    }

    private static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException fault)
        {
            // A type that cannot be loaded has no values.
            return fault.Types.OfType<Type>();
        }
    }
}
