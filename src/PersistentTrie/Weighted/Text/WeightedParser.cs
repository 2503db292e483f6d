using System.Globalization;

namespace PersistentTrie.Formats.WeightedText;

/// <summary>Reads the weighted format, with the branches that are still open on an explicit stack.</summary>
/// <remarks>
/// <code>
/// trie := WEIGHT "children" "=" "{" "}"
///       | "children" "=" "{" LABEL trie ("," LABEL trie)* "}"
/// </code>
/// </remarks>
internal sealed class WeightedParser<TLabel>(Scanner scanner)
    where TLabel : IParsable<TLabel>
{
    private static readonly WeightedTrie<TLabel> Childless = new(0);

    // Each open branch as far as it was read, and the label of the child being read now.
    private readonly Stack<(WeightedTrie<TLabel> Branch, TLabel Label)> _open = [];

    /// <summary>Whether a text reads as exactly this label.</summary>
    public static bool ReadsBack(string text, TLabel label) =>
        TryParseLabel(text, out TLabel read) && WeightedTrie<TLabel>.Order.Compare(read, label) == 0;

    public WeightedTrie<TLabel> Parse()
    {
        WeightedTrie<TLabel> node = ReadDownToLeaf(scanner.TakeHead());
        while (_open.TryPop(out (WeightedTrie<TLabel> Branch, TLabel Label) parent))
        {
            node = parent.Branch.AddChild(parent.Label, node);
            if (scanner.TryTake(','))
                node = ReadDownToLeaf(OpenChild(node));
            else if (!scanner.TryTake('}'))
                throw scanner.Expected("',' or '}'");
        }

        return scanner.IsAtEnd ? node : throw scanner.Expected("the end of the text");
    }

    private static bool TryParseLabel(string text, out TLabel label)
    {
        // By default the framework moves a time into this machine's zone, and reads 3,14 as 314.
        if (typeof(TLabel) == typeof(DateTime))
        {
            bool parsed = DateTime.TryParse(
                text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime time);
            label = (TLabel)(object)time;
            return parsed;
        }

        return TLabel.TryParse(text, CultureInfo.InvariantCulture, out label!)
            && !(label is double or float or Half or decimal && text.Contains(','));
    }

    /// <summary>Goes on from the head of a trie, through the first child of each branch.</summary>
    private WeightedTrie<TLabel> ReadDownToLeaf(double? weight)
    {
        while (true)
        {
            if (!scanner.TryTake('{'))
                throw scanner.Expected("'{'");
            if (weight is not null)
            {
                return scanner.TryTake('}')
                    ? new(weight.Value)
                    : throw scanner.Expected("'}'", "only a leaf has a weight, and a leaf has no children");
            }

            weight = OpenChild(Childless);
        }
    }

    /// <summary>Reads a label and the head of its trie, and gives that one's weight if it has one.</summary>
    private double? OpenChild(WeightedTrie<TLabel> branch)
    {
        TextPosition position = scanner.Position;
        string text = scanner.TakeLabel(typeof(TLabel) == typeof(char) ? 1 : int.MaxValue);
        if (text.Length == 0)
            throw scanner.Expected("a label");

        if (text[0] != '}')
        {
            Open(branch, text, position);
            return scanner.TakeHead();
        }

        // A label may start with a brace, but only if a trie follows it.
        string hint = branch.IsLeaf ? "a leaf without weight" : "a trailing comma";
        double? weight = scanner.TakeHead(ifAbsent: Scanner.Expected("a label", position, "}", hint));
        Open(branch, text, position);
        return weight;
    }

    private void Open(WeightedTrie<TLabel> branch, string text, TextPosition position)
    {
        if (!TryParseLabel(text, out TLabel label))
            throw Scanner.Expected($"a label of type {typeof(TLabel).Name}", position, text);
        if (branch.Child(label) is not null)
            throw Scanner.Expected("a label that no sibling has", position, text, "a duplicate label");
        if (_open.Count == WeightedWriter<TLabel>.MaxDepth)
            throw Scanner.Expected("at most 10,000 levels of nesting", position, text, "it opens one more");

        _open.Push((branch, label));
    }
}
