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

    /// <summary>The parameters of each public constructor, with the one that every struct has.</summary>
    public static IEnumerable<ParameterInfo[]> ConstructorsOf(Type type)
    {
        IEnumerable<ParameterInfo[]> declared = type.GetConstructors().Select(each => each.GetParameters());
        return type.IsValueType ? declared.Append([]) : declared;
    }
}
