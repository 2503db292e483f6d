using System.Reflection;

namespace PersistentTrie.Tests;

/// <summary>
/// The rules of docs/design.md, checked on the compiled library, so that no alias or <c>var</c> hides a use.
/// </summary>
public class ArchitectureTests
{
    private static readonly string[] Folders =
    [
        "Support", "Nodes", "Algorithms", "Keys", "Prefixes", "Hashed", "Lists", "Collections", "Search", "Api",
        "Json", "Undo", "Files", "Frames", "Weighted", "Diagrams", "Archive", "Fragments", "Journal", "Patches",
    ];

    private static readonly string[] LayoutTypes = ["Bucket", "TaggedBucket", "Branch", "Separators", "Pieces"];

    private static readonly string[] LayoutMembers = ["get_KeyArray", "get_Items", "WithItems"];

    private static readonly (MemberInfo User, MemberInfo Used)[] Uses = [.. Dependencies.Within(typeof(Trie).Assembly)];

    private static readonly Dictionary<MemberInfo, int[]> Ranks = Uses
        .SelectMany(use => new[] { use.User, use.Used })
        .Distinct()
        .ToDictionary(member => member, member => Array.ConvertAll(SourceFolders.Of(member), RankOf));

    /// <summary>
    /// A type that a feature adds a part to belongs to its first folder, and may use what its last may.
    /// </summary>
    [Fact]
    public void Each_folder_uses_only_those_before_it()
    {
        var placed = Uses.Where(use => Ranks[use.User].Length > 0 && Ranks[use.Used].Length > 0).ToArray();
        Assert.Empty(placed.Where(use => Ranks[use.Used].Min() > Ranks[use.User].Max()).Select(Show).Distinct());
        Assert.Equal(Folders, placed.Select(use => Ranks[use.User].Max()).Distinct().Order().Select(i => Folders[i]));
        Assert.InRange(placed.Length, 0.99 * Uses.Length, Uses.Length);
    }

    [Fact]
    public void The_formats_and_the_shared_rules_know_only_the_contract()
    {
        string[] shared = ["Changes", "Sets", "IMap", "IUntypedMap", "IMapBuilder", "BuilderState", "Views"];
        string[] ofTrees =
        [
            "Tree", "Map", "KeyOrder", "Node", "IOrdered", "TreeBuilder", "HashTrie", "IHashed", "HashBuilder",
            "ListTree",
        ];
        var bound = Uses.Where(use => shared.Contains(NameOf(Dependencies.Owner(use.User)))
            || Ranks[use.User] is [int rank] && Folders[rank] is "Json" or "Journal").ToArray();
        Assert.Empty(bound.Where(use => ofTrees.Contains(NameOf(Dependencies.Owner(use.Used)))).Select(Show));
        Assert.Superset(shared.ToHashSet(), bound.Select(use => NameOf(Dependencies.Owner(use.User))).ToHashSet());
    }

    /// <summary>
    /// In F#, opening ours brings in each one under it, and then a user's own of that name is an error.
    /// </summary>
    [Fact]
    public void No_namespace_is_added_under_the_root() => Assert.Equal(
        ["", "Algorithms", "Collections", "Formats", "Keys", "Nodes", "Prefixes", "Search", "Support", "Weighted"],
        Dependencies.WrittenTypes(typeof(Trie).Assembly).Select(LayerOf).Distinct().Order(StringComparer.Ordinal));

    [Fact]
    public void Only_the_nodes_know_their_layout()
    {
        var ofLayout = Uses.Where(use => IsLayout(use.Used))
            .ToLookup(use => LayerOf(Dependencies.Owner(use.User)) == "Nodes");
        Assert.Empty(ofLayout[false].Select(Show).Distinct());
        Assert.Superset(
            LayoutTypes.Concat(LayoutMembers).ToHashSet(),
            ofLayout[true].Select(use => use.Used is Type type ? NameOf(type) : use.Used.Name).ToHashSet());

        static bool IsLayout(MemberInfo member) => LayerOf(Dependencies.Owner(member)) == "Nodes"
            && (LayoutTypes.Contains(NameOf(Dependencies.Owner(member))) || LayoutMembers.Contains(member.Name));
    }

    [Fact]
    public void The_root_namespace_holds_just_the_public_types() => Assert.DoesNotContain(
        Dependencies.WrittenTypes(typeof(Trie).Assembly),
        type => !type.IsNested && type.IsPublic != (LayerOf(type) == ""));

    private static string LayerOf(Type type) => type.Namespace.Split('.').ElementAtOrDefault(1) ?? "";

    private static int RankOf(string folder) => Folders.Index().Single(each => each.Item == folder).Index;

    private static string NameOf(Type type) => type.Name.Split('`')[0];

    private static string Show((MemberInfo User, MemberInfo Used) use) =>
        $"{NameOf(Dependencies.Owner(use.User))}.{use.User.Name} uses {NameOf(Dependencies.Owner(use.Used))}";
}
