using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using PersistentTrie.Weighted;

namespace PersistentTrie.Formats.WeightedText;

/// <summary>Writes the weighted format, a node to a line, and refuses whatever would not read back equal.</summary>
internal static class WeightedWriter<TLabel>
{
    /// <summary>The most labels on a path, for the reader too.</summary>
    public const int MaxDepth = 10_000;

    // Indenting every level would make the text grow with the square of the depth.
    private const int MostIndents = 32;

    private static readonly Func<string, TLabel, bool> ReadsBack = FindReader();

    public static string Write(WeightedTrie<TLabel> root)
    {
        var text = new StringBuilder();
        int open = 0;
        bool afterLeaf = false;
        foreach ((List<TLabel> path, WeightedTrie<TLabel> node) in root.Preorder())
        {
            if (path.Count > MaxDepth)
                throw new InvalidOperationException("The text format carries at most 10,000 levels.");

            CloseDownTo(path.Count);
            if (path.Count > 0)
                NewLine(text.Append(afterLeaf ? "," : ""), path.Count).Append(Spell(path[^1])).Append(' ');

            afterLeaf = node.IsLeaf;
            text.Append(afterLeaf ? $"{Describe.Value(node.Weight)} children = {{}}" : "children = {");
            open += afterLeaf ? 0 : 1;
        }

        CloseDownTo(0);
        return text.Append('\n').ToString();

        void CloseDownTo(int depth)
        {
            while (open > depth)
                NewLine(text, --open).Append('}');
        }
    }

    private static StringBuilder NewLine(StringBuilder text, int depth) =>
        text.Append('\n').Append(' ', 2 * Math.Min(depth, MostIndents));

    private static string Spell(TLabel label)
    {
        // The usual forms of times hold spaces or drop digits.
        string text = label is DateTime or DateTimeOffset or DateOnly or TimeOnly
            ? ((IFormattable)label).ToString("O", CultureInfo.InvariantCulture)
            : Describe.Value(label);
        string? fault = text.Length == 0 ? "is empty"
            : text.Any(char.IsWhiteSpace) ? "holds white space"
            : Utf16.IndexOfHalf(text) >= 0 ? "holds half of a surrogate pair"
            : ReadsBack(text, label) ? null
            : $"does not parse back to an equal {typeof(TLabel).Name}";
        return fault is null
            ? text
            : throw new InvalidOperationException(
                $"The text format cannot carry the label {Describe.Key(text)}, which {fault}.");
    }

    /// <summary>
    /// Labels need not be parsable, so the parser can be reached only by reflection. Native AOT goes without this
    /// check.
    /// </summary>
    [UnconditionalSuppressMessage(
        "Trimming", "IL2090", Justification = "IParsable is kept on any label type that the program parses.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It makes a type only where code can be compiled.")]
    private static Func<string, TLabel, bool> FindReader()
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            return (_, _) => true;

        bool parsable = typeof(TLabel).GetInterfaces().Any(
            type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IParsable<>)
                && type.GenericTypeArguments[0] == typeof(TLabel));
        return parsable
            ? typeof(WeightedParser<>).MakeGenericType(typeof(TLabel)).GetMethod(nameof(WeightedParser<>.ReadsBack))!
                .CreateDelegate<Func<string, TLabel, bool>>()
            : (_, _) => false;
    }
}
