namespace PersistentTrie.Tests;

public class CursorTests
{
    private static readonly Trie<int> Romans =
        TrieOf("romane romanes romanus romulus rubens ruber rubes rubicon rubicundus rubric".Split(' '));

    public static TheoryData<string> Maps =>
        [.. Flavour.All.Where(flavour => flavour.Value is { Empty: MapSubject, HasPrefixes: true })
            .Select(flavour => flavour.Key)];

    [Theory]
    [MemberData(nameof(Maps))]
    public void Cursors_show_the_tree_that_the_keys_imply(string name)
    {
        Flavour flavour = Flavour.All[name];
        var inputs = Gen.Choose(0, 1_000_000).Zip(Gen.Elements(0, 1, 3, 12, 60, 300)).ToArbitrary();
        ModelTests.Check(inputs, 30, 1, input =>
        {
            var random = new System.Random(input.Item1);
            string[] keys = [.. random.GetItems(Step.Pool, input.Item2 + 2).Select(flavour.Storable)];
            var trie = (MapSubject)keys.Skip(2).Aggregate(flavour.Empty, (grown, key) => grown.Set(key, key.Length));
            CheckTree(flavour, trie.Scout("").At);
            foreach (string probe in keys.Take(6))
            {
                int cut = random.Next(probe.Length + 1);
                Place at = trie.Scout(probe[..cut]).At;
                CheckPlace(flavour, at, probe[cut..]);
                CheckEdit(flavour, at, at.Set(keys[0], 500), trie.Set(at.Path + keys[0], 500));
                CheckEdit(flavour, at, at.Remove(probe[cut..]), trie.Remove(at.Path + probe[cut..]));
            }
        });
    }

    [Fact]
    public void The_romans_have_seventeen_nodes()
    {
        Assert.Equal(["r"], Romans.Root.Children.Select(child => child.Path));
        Assert.Equal(["rom", "rub"], Romans.Root.Children.Single().Children.Select(child => child.Path));
        Assert.Equal(17, Romans.Root.Preorder().Count());
    }

    [Theory]
    [InlineData("LOOK", false, "LOOK")]
    [InlineData("LOOKS", false, "LOOK")]
    [InlineData("LOOKUP", true, "LOOKUP")]
    [InlineData("SEE", false, "")]
    public void Scouting_stops_where_the_keys_do(string key, bool found, string path)
    {
        (bool wasFound, Trie<int>.Cursor at) = TrieOf("LOOKUP").Scout(key);
        Assert.Equal((found, path), (wasFound, at.Path));
    }

    [Fact]
    public void Cursors_are_equal_by_path_and_content()
    {
        Trie<int>.Cursor at = Romans.Scout("rub").At;
        Trie<int>.Cursor twin = Romans.Remove("ruber").Add("ruber", 5).Scout("rubx").At;
        Assert.True(at == twin && at.Equals((object)twin) && at.GetHashCode() == twin.GetHashCode());
        Assert.True(at != Romans.Scout("rom").At && at != at.SetItem("y", 0) && at != null);
        Assert.Same(at, at.Remove("y"));
        Assert.Equal(Romans.Scout("rub"), Romans.Scout("rubx"));
        Throws<InvalidOperationException>("\"rub\"", () => at.Value);
    }

    /// <summary>
    /// The root, every key, and the common prefix of every two keys, each spelled as in the first key under it.
    /// </summary>
    private static string[] NodesOf(Flavour flavour, string[] keys) =>
    [
        .. new SortedSet<string>(
            keys.Zip(keys.Skip(1), (a, b) => a[..flavour.Common(a, b)]).Concat(keys).Append(""), flavour.Comparer)
            .Select(path => Spelled(flavour, keys, path)),
    ];

    private static string Spelled(Flavour flavour, string[] keys, string path) =>
        keys.FirstOrDefault(key => flavour.StartsWith(key, path), path)[..path.Length];

    private static void CheckTree(Flavour flavour, Place root) =>
        AssertSequence(
            NodesOf(flavour, [.. root.Trie.Items.Select(item => item.Key)]),
            root.Preorder.Select(place => place.Path));

    private static void CheckEdit(Flavour flavour, Place before, Place after, Subject expected)
    {
        AssertSequence(expected.Items, after.Trie.Items);
        Assert.Equal(0, flavour.Compare(before.Path, after.Path));
        CheckPlace(flavour, after, "a");
    }

    private static void CheckPlace(Flavour flavour, Place at, string suffix)
    {
        string[] keys = [.. at.Trie.Items.Select(item => item.Key)], nodes = NodesOf(flavour, keys);
        bool IsAbove(string upper, string lower) => upper.Length < lower.Length && flavour.StartsWith(lower, upper);
        string[] below = [.. nodes.Where(node => IsAbove(at.Path, node))];

        Assert.Equal(
            (Spelled(flavour, keys, at.Path), at.Path.Length == 0, at.Trie.Value(at.Path)),
            (at.Path, at.IsRoot, at.Value));
        AssertSequence(
            keys.Where(key => flavour.StartsWith(key, at.Path)), at.Subtrie().Items.Select(item => item.Key));
        AssertSequence(
            below.Where(node => !below.Any(upper => IsAbove(upper, node))), at.Children.Select(place => place.Path));
        AssertSequence(nodes.Where(node => IsAbove(node, at.Path)).Reverse(), at.Ancestors.Select(place => place.Path));
        AssertSequence(below.Prepend(at.Path), at.Preorder.Select(place => place.Path));

        string whole = at.Path + suffix;
        (bool found, Place reached) = at.Scout(suffix);
        Assert.Equal(at.Trie.Value(whole), at.ValueAt(suffix));
        Assert.Equal(at.Trie.Value(whole) is not null, found);
        int matched = keys.Select(key => flavour.Common(key, whole)).DefaultIfEmpty().Max();
        Assert.Equal(Spelled(flavour, keys, whole[..matched]), reached.Path);
    }
}
