using System.Globalization;

namespace PersistentTrie;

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
        TryParseLabel(text, out TLabel read) && WeightedTrie<TLabel>.Order.Equal([read], [label]);

    public WeightedTrie<TLabel> Parse()
    {
        WeightedTrie<TLabel> node = ReadDownToLeaf();
        while (_open.TryPop(out (WeightedTrie<TLabel> Branch, TLabel Label) parent))
        {
            node = parent.Branch.AddChild(parent.Label, node);
            if (scanner.TryTake(','))
            {
                ReadLabel(node);
                node = ReadDownToLeaf();
            }
            else if (!scanner.TryTake('}'))
            {
                throw scanner.Expected("',' or '}'");
            }
        }

        return scanner.Rest.IsEmpty ? node : throw scanner.Expected("the end of the text");
    }

    private static bool TryParseLabel(string text, out TLabel label)
    {
        // By default the framework moves a time into this machine's zone, and reads 3,14 as 314.
        if (typeof(TLabel) == typeof(DateTime))
        {
            bool parsed = DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime time);
            label = (TLabel)(object)time;
            return parsed;
        }

        return TLabel.TryParse(text, CultureInfo.InvariantCulture, out label!)
            && !(label is double or float or Half or decimal && text.Contains(','));
    }

    private WeightedTrie<TLabel> ReadDownToLeaf()
    {
        while (true)
        {
            double? weight = ReadWeight();
            if (!scanner.TryTakeKeyword())
            {
                string? hint = scanner.Rest is [',', >= '0' and <= '9', ..] ? "a weight takes a decimal point, not a comma" : null;
                throw scanner.Expected(weight is null ? "a weight or 'children'" : "'children'", hint);
            }

            if (!scanner.TryTake('='))
                throw scanner.Expected("'='");
            if (!scanner.TryTake('{'))
                throw scanner.Expected("'{'");
            if (weight is not null)
            {
                return scanner.TryTake('}')
                    ? new(weight.Value)
                    : throw scanner.Expected("'}'", "only a leaf has a weight, and a leaf has no children");
            }

            ReadLabel(Childless);
        }
    }

    private double? ReadWeight()
    {
        int start = scanner.Index;
        ReadOnlySpan<char> number = scanner.TakeNumber();
        if (number.IsEmpty)
            return null;

        double weight = double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(weight) ? weight : throw scanner.Expected("a finite weight", index: start);
    }

    private void ReadLabel(WeightedTrie<TLabel> branch)
    {
        int start = scanner.Index;
        string text = scanner.TakeLabel(typeof(TLabel) == typeof(char) ? 1 : int.MaxValue);
        if (text.Length == 0)
            throw scanner.Expected("a label");

        // A label may start with a brace, but only if a trie follows it.
        if (text[0] == '}' && !IsAtTrie())
            throw scanner.Expected("a label", branch.IsLeaf ? "a leaf without weight" : "a trailing comma", start);
        if (!TryParseLabel(text, out TLabel label))
            throw scanner.Expected($"a label of type {typeof(TLabel).Name}", null, start, text);
        if (branch.Edges.Contains([label]))
            throw scanner.Expected("a label that no sibling has", "a duplicate label", start, text);
        if (_open.Count == WeightedWriter<TLabel>.MaxDepth)
            throw scanner.Expected("at most 10,000 levels of nesting", "it opens one more", start, text);

        _open.Push((branch, label));
    }

    private bool IsAtTrie()
    {
        int start = scanner.Index;
        scanner.TakeNumber();
        bool found = scanner.TryTakeKeyword() && scanner.TryTake('=');
        scanner.Index = start;
        return found;
    }
}
