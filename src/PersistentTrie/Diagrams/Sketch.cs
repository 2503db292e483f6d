using System.Globalization;
using System.Text;
using PersistentTrie.Algorithms;

namespace PersistentTrie.Formats.Diagrams;

/// <summary>
/// What a diagram shows, apart from how it is drawn: boxes in preorder, and a note on what was left out.
/// </summary>
internal sealed record Sketch(List<Sketch.Box> Boxes, string? Footnote)
{
    // Longer text would swamp the picture, and Graphviz refuses very long strings.
    private const int LongestText = 200;

    public static Sketch Of<TValue>(Trie<TValue> trie, Trie<TValue>? earlier, int maxNodes)
    {
        ArgumentNullException.ThrowIfNull(trie);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxNodes, 1);
        earlier ??= trie;
        Trie<TValue> both = earlier.Union(trie);

        List<Box> boxes = [];
        Stack<(int Index, string Path)> above = [];
        Dictionary<int, int> lastChildren = [];
        int keys = 0;
        foreach (Trie<TValue>.Cursor node in both.Root.Preorder().Take(maxNodes))
        {
            string path = node.Path;
            while (above.Count > 0 && !both.Sequences.Order.StartsWith(path, above.Peek().Path))
                above.Pop();

            above.TryPeek(out (int Index, string Path) parent);
            (string value, TrieChangeKind? change) = Caption(path, earlier, trie);
            lastChildren[parent.Index] = boxes.Count;
            above.Push((boxes.Count, path));
            string label = node.IsRoot ? "(root)" : Visible(path[parent.Path.Length..]);
            boxes.Add(new(parent.Index, label + value, change, IsLast: false));
            keys += node.HasValue ? 1 : 0;
        }

        foreach (int last in lastChildren.Values)
            boxes[last] = boxes[last] with { IsLast = true };
        int missing = both.Count - keys;
        string footnote = $"... {Describe.Value(missing)} more {(missing == 1 ? "key" : "keys")} left out";
        return new(boxes, missing == 0 ? null : footnote);
    }

    private static (string Text, TrieChangeKind? Change) Caption<TValue>(
        string key, Trie<TValue> earlier, Trie<TValue> trie)
    {
        static string Show(TValue? value) => Visible(Describe.Value(value));
        return (earlier.TryGetValue(key, out TValue? was), trie.TryGetValue(key, out TValue? now)) switch
        {
            (false, false) => ("", null),
            (false, true) => ($" = {Show(now)} (added)", TrieChangeKind.Added),
            (true, false) => ($" = {Show(was)} (removed)", TrieChangeKind.Removed),
            _ when earlier.ValueComparer.AreEqual(was, now) => ($" = {Show(now)}", null),
            _ => ($" = {Show(was)} → {Show(now)} (updated)", TrieChangeKind.Updated),
        };
    }

    /// <summary>
    /// Spells out, as <c>\uXXXX</c>, whatever would break a line, show as nothing, or fail to encode.
    /// </summary>
    private static string Visible(string text)
    {
        var shown = new StringBuilder();
        int i = 0;
        for (int width; i < text.Length && i < LongestText; i += width)
        {
            width = Utf16.WidthAt(text, i);
            bool hidden = width == 1 && char.GetUnicodeCategory(text[i])
                is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.OtherNotAssigned;
            shown.Append(hidden ? $"\\u{(int)text[i]:X4}" : text.AsSpan(i, width));
        }

        return shown.Append(i < text.Length ? "..." : "").ToString();
    }

    /// <summary>
    /// A node: the index of its parent's box, its edge and value as text, and whether it is that parent's last child.
    /// </summary>
    public readonly record struct Box(int Parent, string Text, TrieChangeKind? Change, bool IsLast);
}
