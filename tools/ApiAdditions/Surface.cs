using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace ApiAdditions;

/// <summary>The public types and methods of the assemblies in a folder.</summary>
/// <remarks>Type arguments are ignored in matching a receiver, which errs toward finding an overload.</remarks>
internal sealed class Surface
{
    private const BindingFlags AllMembers = BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    private readonly Assembly[] _assemblies;
    private readonly MethodInfo[] _extensions;

    public Surface(string folder)
    {
        var context = new AssemblyLoadContext(folder);
        _assemblies = [.. Directory.GetFiles(Path.GetFullPath(folder), "*.dll").Select(context.LoadFromAssemblyPath)];
        if (_assemblies.Length == 0)
            throw new ArgumentException($"{folder} holds no assembly.", nameof(folder));

        Types = [.. _assemblies.SelectMany(assembly => assembly.ExportedTypes)];
        _extensions =
            [.. Types.SelectMany(type => type.GetMethods()).Where(each => each.IsDefined(typeof(ExtensionAttribute)))];
    }

    public Type[] Types { get; }

    /// <summary>The types of other libraries that have extension methods here.</summary>
    public IEnumerable<Type> ForeignReceivers => _extensions.Select(ReceiverOf).Where(type => !IsOurs(type));

    /// <summary>The base classes and interfaces that a user can name.</summary>
    public static IEnumerable<Type> Supertypes(Type type) =>
        BaseClasses(type).Concat(type.GetInterfaces()).Where(each => each.IsVisible);

    /// <summary>The type here that has the name of one from another surface. A foreign type is its own.</summary>
    public Type Counterpart(Type type) => Array.Find(Types, own => own.FullName == type.FullName) ?? type;

    /// <summary>
    /// The signatures that a call on a type chooses among, by name. Constructors, operators and indexers count, and so
    /// do inherited methods and extension methods.
    /// </summary>
    public ILookup<string, string> MethodGroups(Type type)
    {
        // An override has the signature of the method that it overrides, and so is no addition.
        IEnumerable<(string Name, string Signature)> own =
            from method in IsOurs(type) ? type.GetMembers(AllMembers).OfType<MethodBase>() : []
            where method.IsPublic || (!type.IsSealed && (method.IsFamily || method.IsFamilyOrAssembly))
            select (method.Name, $"{method}");

        HashSet<Type> convertsTo = [type, typeof(object), .. Supertypes(type).Select(Definition)];
        IEnumerable<(string Name, string Signature)> extensions =
            from method in _extensions
            where convertsTo.Contains(ReceiverOf(method))
            select (method.Name, $"{method} in {method.DeclaringType}");
        return own.Concat(extensions).ToLookup(method => method.Name, method => method.Signature);
    }

    private static IEnumerable<Type> BaseClasses(Type type) =>
        type.BaseType is { } parent ? BaseClasses(parent).Prepend(parent) : [];

    private static Type ReceiverOf(MethodInfo extension) => Definition(extension.GetParameters()[0].ParameterType);

    private static Type Definition(Type type) => type switch
    {
        { IsByRef: true } => Definition(type.GetElementType()!),
        { IsArray: true } => typeof(object[]),
        { IsGenericParameter: true } => typeof(object),
        { IsGenericType: true } => type.GetGenericTypeDefinition(),
        _ => type,
    };

    private bool IsOurs(Type type) => _assemblies.Contains(type.Assembly);
}
