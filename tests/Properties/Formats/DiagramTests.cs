namespace PersistentTrie.Tests;

public class DiagramTests
{
    private static readonly Trie<int> Older =
        TrieOf("car", "cart", "cat", "dog"), Newer = Older.Remove("cart").SetItem("cat", 9).Add("do", 4);

    [Fact]
    public void Text_draws_the_logical_tree_and_marks_changes() => Assert.Equal(
        """
        (root)
        ├─ ca
        │  ├─ r = 0
        │  │  └─ t = 1 (removed)
        │  └─ t = 2 → 9 (updated)
        └─ do = 4 (added)
           └─ g = 3

        """,
        TrieDiagram.ToText(Newer, Older));

    [Fact]
    public void A_drawing_stops_at_the_limit_and_counts_the_keys_left_out()
    {
        Assert.Equal("(root)\n└─ ca\n   └─ r = 0\n... 3 more keys left out\n", TrieDiagram.ToText(Older, maxNodes: 3));
        Assert.Contains(
            "label=\"... 1 more key left out\"", TrieDiagram.ToDot(Older, maxNodes: 5), StringComparison.Ordinal);
        Assert.Equal("(root)\n", TrieDiagram.ToText(Trie<int>.Empty));
        Assert.Throws<ArgumentOutOfRangeException>(() => TrieDiagram.ToText(Older, maxNodes: 0));
    }

    [Fact]
    public void Dot_keeps_keys_and_values_as_text()
    {
        string dot = TrieDiagram.ToDot(Trie.Create(Pair("\"\\N<b>&lt;\n\uD83D", "\0\U0001F600")), Trie<string>.Empty);
        Assert.Contains(
            """n1 [label="\"\\N<b>&amp;lt;\\u000A\\uD83D = \\u0000😀 (added)", fillcolor="#c8f0c8"];""",
            dot,
            StringComparison.Ordinal);
        Assert.Contains("n0 -> n1;", dot, StringComparison.Ordinal);
    }

    [Property]
    public void Text_has_one_line_for_each_node(Trie<string> trie) =>
        Assert.Equal(
            trie.Root.Preorder().Count(), TrieDiagram.ToText(trie, maxNodes: int.MaxValue).Count(c => c == '\n'));
}
