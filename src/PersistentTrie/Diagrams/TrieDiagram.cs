using System.Globalization;
using System.Text;
using PersistentTrie.Formats.Diagrams;

namespace PersistentTrie;

/// <summary>Draws the logical tree of a trie, for people to read. The drawing may change between releases.</summary>
/// <remarks>
/// Given an earlier version too, it draws the keys of both, and marks those added, removed and updated.
/// </remarks>
public static class TrieDiagram
{
    /// <summary>
    /// An indented outline of the first nodes, which says how many keys were left out. O(maxNodes·k·log n), plus a
    /// union of the versions.
    /// </summary>
    /// <exception cref="ArgumentNullException">The trie is null.</exception>
    /// <exception cref="ArgumentException">The key comparers differ, or fewer than one node is allowed.</exception>
    public static string ToText<TValue>(Trie<TValue> trie, Trie<TValue>? earlier = null, int maxNodes = 100)
    {
        var sketch = Sketch.Of(trie, earlier, maxNodes);
        var text = new StringBuilder();
        string[] indents = new string[sketch.Boxes.Count];
        foreach ((int index, Sketch.Box box) in sketch.Boxes.Index())
        {
            indents[index] = index == 0 ? "" : indents[box.Parent] + (box.IsLast ? "   " : "│  ");
            text.Append(index == 0 ? "" : indents[box.Parent] + (box.IsLast ? "└─ " : "├─ "))
                .Append(box.Text)
                .Append('\n');
        }

        return (sketch.Footnote is null ? text : text.Append(sketch.Footnote).Append('\n')).ToString();
    }

    /// <summary>
    /// The same nodes as a graph in Graphviz's language, with changes in colour. Costs as <see cref="ToText"/> does.
    /// </summary>
    /// <inheritdoc cref="ToText" path="/exception"/>
    public static string ToDot<TValue>(Trie<TValue> trie, Trie<TValue>? earlier = null, int maxNodes = 100)
    {
        var sketch = Sketch.Of(trie, earlier, maxNodes);
        var dot = new StringBuilder(
            "digraph Trie {\n  ordering=out;\n  node [shape=box, style=\"rounded,filled\", fontname=\"Helvetica\"];\n");
        foreach ((int index, Sketch.Box box) in sketch.Boxes.Index())
        {
            string colour = box.Change switch
            {
                TrieChangeKind.Added => "#c8f0c8",
                TrieChangeKind.Removed => "#f8c8c8",
                TrieChangeKind.Updated => "#fce8a8",
                _ => "white",
            };
            dot.Append(
                CultureInfo.InvariantCulture, $"  n{index} [label={Quote(box.Text)}, fillcolor=\"{colour}\"];\n");
            if (index > 0)
                dot.Append(CultureInfo.InvariantCulture, $"  n{box.Parent} -> n{index};\n");
        }

        if (sketch.Footnote is not null)
            dot.Append(CultureInfo.InvariantCulture, $"  label={Quote(sketch.Footnote)};\n");
        return dot.Append("}\n").ToString();
    }

    /// <summary>Graphviz reads backslash escapes and HTML entities even in a plain label.</summary>
    private static string Quote(string text) =>
        $"\"{new StringBuilder(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;")}\"";
}
