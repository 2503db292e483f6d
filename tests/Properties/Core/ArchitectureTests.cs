using System.Reflection;

namespace PersistentTrie.Tests;

/// <summary>
/// The rules of docs/design.md, checked on the compiled library, so that no alias or <c>var</c> hides a use.
/// </summary>
public class ArchitectureTests
{
    private const string Api = "";

    private static readonly string[] Layers =
        ["Support", "Nodes", "Algorithms", "Keys", "Prefixes", "Collections", "Search", "Weighted", "Formats", Api];

    /// <summary>Public types that hold no collection, so that any layer may take or return them.</summary>
    private static readonly string[] PlainData =
        ["Alphabet", "TrieChange", "TrieChangeKind", "TrieConflict", "TrieMergeResult"];

    private static readonly string[] LayoutTypes = ["Bucket", "TaggedBucket", "Branch", "Separators", "Pieces"];

    private static readonly string[] LayoutMembers = ["get_KeyArray", "get_Items", "WithItems"];

    private static readonly (Type User, MemberInfo Used)[] Uses = [.. Dependencies.Within(typeof(Trie).Assembly)];

    [Fact]
    public void Each_folder_uses_only_those_before_it()
    {
        var upward = Uses.Where(use => Rank(Dependencies.Owner(use.Used)) > Rank(use.User)).ToLookup(IsAllowed);
        Assert.Empty(upward[false].Select(Show).Distinct());
        Assert.NotEmpty(upward[true]);

        // The weighted trie's algorithms and the formats work on public types, as a user's code would.
        static bool IsAllowed((Type User, MemberInfo Used) use)
        {
            Type used = Dependencies.Owner(use.Used);
            return LayerOf(used) == Api
                && (LayerOf(use.User) is "Weighted" or "Formats" || PlainData.Contains(NameOf(used)));
        }
    }

    [Fact]
    public void Only_the_nodes_know_their_layout()
    {
        var ofLayout = Uses.Where(use => IsLayout(use.Used)).ToLookup(use => LayerOf(use.User) == "Nodes");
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
        type => !type.IsNested && type.IsPublic != (LayerOf(type) == Api));

    private static string LayerOf(Type type) => type.Namespace.Split('.').ElementAtOrDefault(1) ?? Api;

    private static int Rank(Type type) => Layers.Index().Single(layer => layer.Item == LayerOf(type)).Index;

    private static string NameOf(Type type) => type.Name.Split('`')[0];

    private static string Show((Type User, MemberInfo Used) use) =>
        $"{NameOf(use.User)} uses {NameOf(Dependencies.Owner(use.Used))}";
}
