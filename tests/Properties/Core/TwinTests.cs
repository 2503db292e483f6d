using System.Reflection;
using System.Text.RegularExpressions;

namespace PersistentTrie.Tests;

/// <summary>Code moves from a twin in System.Collections.Immutable by a rename, so ours has all that it has.</summary>
public class TwinTests
{
    private const BindingFlags Public =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly string[] Equality =
    [
        "Equals", "GetHashCode", "op_Equality", "op_Inequality", "ToString", "IEquatable`1", "IStructuralEquatable",
    ];

    private static readonly string[] Order = ["CompareTo", "IComparable", "IStructuralComparable"];

    private static readonly string[] Neighbours = ["TryGetFloor", "TryGetCeiling", "TryGetLower", "TryGetHigher"];

    private static readonly (string, string[]) Unreadable =
        ("An enumerator refuses to be read from JSON", ["IJsonOnDeserializing"]);

    /// <summary>Each pair, with the names that ours adds and why.</summary>
    private static readonly (Type Theirs, Type Ours, (string Reason, string[] Names)[] Added)[] Twins =
    [
        (typeof(ImmutableSortedSet<>), typeof(TrieSortedSet<>),
        [
            ("Sets are equal by content", Equality),
            ("F# needs an order, to put a set in a key", Order),
            ("F# writes these for a Set", ["op_Addition", "op_Subtraction"]),
            ("Other serializers look for a constructor", [".ctor"]),
            ("Versions can be compared", ["Diff", "Apply", "Filter"]),
            ("A tree can be cut, and asked for neighbours", ["From", "Before", "Range", .. Neighbours]),
        ]),
        (typeof(ImmutableSortedSet), typeof(TrieSortedSet), [("Versions can be merged", ["Merge"])]),
        (typeof(ImmutableSortedSet<>.Builder), typeof(TrieSortedSet<>.Builder), []),
        (typeof(ImmutableSortedSet<>.Enumerator), typeof(TrieSortedSet<>.Enumerator), [Unreadable]),
        (typeof(ImmutableHashSet<>), typeof(TrieHashSet<>),
        [
            ("Sets are equal by content", Equality),
            ("Other serializers look for a constructor", [".ctor"]),
            ("Versions can be compared", ["Diff", "Apply", "Filter"]),
        ]),
        (typeof(ImmutableHashSet), typeof(TrieHashSet), [("Versions can be merged", ["Merge"])]),
        (typeof(ImmutableHashSet<>.Builder), typeof(TrieHashSet<>.Builder), []),
        (typeof(ImmutableHashSet<>.Enumerator), typeof(TrieHashSet<>.Enumerator), [Unreadable]),
        (typeof(ImmutableDictionary<,>), typeof(TrieDictionary<,>),
        [
            ("Dictionaries are equal by content", Equality),
            ("Other serializers look for a constructor", [".ctor"]),
            ("Versions can be compared", ["Diff", "Apply", "ForceApply", "Filter", "MapValues"]),
            ("Two can be combined by whole nodes", ["Union", "Intersect", "IntersectKeys", "ExceptKeys"]),
            ("One search serves a read and a write", ["AddOrUpdate", "TryInsert", "TryRemove"]),
        ]),
        (typeof(ImmutableDictionary), typeof(TrieDictionary), [("Versions can be merged", ["Merge"])]),
        (typeof(ImmutableDictionary<,>.Builder), typeof(TrieDictionary<,>.Builder), []),
        (typeof(ImmutableDictionary<,>.Enumerator), typeof(TrieDictionary<,>.Enumerator), [Unreadable]),
        (typeof(ImmutableList<>), typeof(TrieList<>),
        [
            ("Lists are equal by content", Equality),
            ("F# needs an order, to put a list in a key", Order),
            ("Other serializers look for a constructor", [".ctor"]),
            ("Versions can be compared", ["Diff", "Apply"]),
            ("C# looks for this, for ranges and list patterns", ["Slice"]),
            ("An editor reorders its items", ["Move"]),
        ]),
        (typeof(ImmutableList), typeof(TrieList), []),
        (typeof(ImmutableList<>.Builder), typeof(TrieList<>.Builder), []),
        (typeof(ImmutableList<>.Enumerator), typeof(TrieList<>.Enumerator), [Unreadable]),
    ];

    public static TheoryData<string> Names => [.. Twins.Select(twin => twin.Ours.FullName)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Ours_has_each_member_of_its_twin_and_adds_only_those_listed(string name)
    {
        var (theirs, ours, added) = Twins.Single(twin => twin.Ours.FullName == name);
        (string Name, string Signature)[] expected = [.. SurfaceOf(theirs)], actual = [.. SurfaceOf(ours)];
        Assert.NotEmpty(expected);
        Assert.Empty(expected.Except(actual));
        Assert.Equal(
            added.SelectMany(addition => addition.Names).ToHashSet(),
            actual.Except(expected).Select(member => member.Name).ToHashSet());
    }

    private static IEnumerable<(string Name, string Signature)> SurfaceOf(Type type) =>
        type.GetMembers(Public).Where(member => member is MethodBase or FieldInfo)
            .Where(member => !ExtendsAnInterfaceOfTheirs(member))
            .Concat(type.GetInterfaces().Where(face => face.IsPublic))
            .Select(member => (Renamed(member.Name), Renamed(Signature(member))));

    /// <summary>Such an extension applies to ours already, and a copy of it would make calls ambiguous.</summary>
    private static bool ExtendsAnInterfaceOfTheirs(MemberInfo member) =>
        member.DeclaringType.Assembly == typeof(ImmutableList).Assembly
        && member is MethodInfo { IsStatic: true } method
        && method.GetParameters() is [var first, ..]
        && first.ParameterType.Name.StartsWith("IImmutable", StringComparison.Ordinal);

    private static string Signature(MemberInfo member) => member is MethodBase method
        ? $"{method.IsStatic} {method}: {string.Join(", ", method.GetParameters().Select(Signature))}"
        : $"{member}";

    private static string Signature(ParameterInfo parameter)
    {
        bool isParams = parameter.CustomAttributes.Any(
            mark => mark.AttributeType.Name.StartsWith("Param", StringComparison.Ordinal));
        return $"{(isParams ? "params " : "")}{parameter.Name}{(parameter.IsOptional ? " = default" : "")}";
    }

    private static string Renamed(string text) => Regex.Replace(
        text.Replace("System.Collections.Immutable.Immutable", "PersistentTrie.Trie", StringComparison.Ordinal),
        "ToImmutable(?=[A-Z])",
        "ToTrie");
}
