#nullable enable
using System.Text.RegularExpressions;

namespace PersistentTrie.Tests;

/// <summary>
/// What a glob means, stated plainly: multiply out its braces, cut each result into segments, and try every way to fit
/// them to a key's. The fuzzer uses it too.
/// </summary>
internal sealed class GlobModel
{
    private const string Character = @"(?>[\uD800-\uDBFF][\uDC00-\uDFFF]|[\s\S])";
    private const string Literal = $@"(?>\\{Character}|{Character})";

    private static readonly Regex Characters = new(Character);
    private static readonly Regex Tokens = new($@"\[(?>[!^]?)(?>\]?)(?:(?!\]){Literal})*\]|{Literal}");
    private static readonly Regex Ranges = new($"({Literal})(?:-({Literal}))?");
    private static readonly Regex NamedClass = new(@"\G\[:[^\]]*:\]");

    private readonly string[] _tokens;
    private readonly string _separator;
    private readonly IComparer<string> _order;

    public GlobModel(string pattern, char separator, IComparer<string> order) =>
        (_tokens, _separator, _order) = (Split(Tokens, pattern), separator.ToString(), order);

    public bool IsWellFormed =>
        _tokens.All(IsWellFormedToken) && Depths(_tokens).Min() == 0 && Depths(_tokens)[^1] == 0;

    /// <summary>No fewer than the braces multiply out to.</summary>
    public double MostExpansions => Math.Pow(2, _tokens.Count(token => token == ","));

    public static string[] CharactersOf(string text) => Split(Characters, text);

    public IEnumerable<string> Filter(IEnumerable<string> keys)
    {
        string[][][] patterns = [.. Expand(_tokens).Select(tokens => Cut(tokens, IsSeparatorToken))];
        return keys.Where(key =>
        {
            string[][] path = Cut(CharactersOf(key), character => Same(character, _separator));
            return patterns.Any(pattern => FitsPath(pattern, path));
        });
    }

    private static string[] Split(Regex parts, string text) => [.. parts.Matches(text).Select(part => part.Value)];

    private static string Unescaped(string literal) => literal[0] == '\\' ? literal[1..] : literal;

    private static bool IsNegated(string set) => set[1] is '!' or '^';

    private static MatchCollection RangesOf(string set) => Ranges.Matches(set[(IsNegated(set) ? 2 : 1)..^1]);

    private static (string Low, string High) Ends(Match range) =>
        (Unescaped(range.Groups[1].Value), Unescaped(range.Groups[range.Groups[2].Success ? 2 : 1].Value));

    /// <summary>The braces that are open before each token, and at the end.</summary>
    private static int[] Depths(string[] tokens)
    {
        int depth = 0;
        return [0, .. tokens.Select(token => depth += token switch { "{" => 1, "}" => -1, _ => 0 })];
    }

    private static IEnumerable<string[]> Expand(string[] whole)
    {
        Stack<string[]> pending = new([whole]);
        while (pending.TryPop(out string[]? tokens))
        {
            int close = Array.IndexOf(tokens, "}");
            if (close < 0)
            {
                yield return tokens;
                continue;
            }

            int open = Array.LastIndexOf(tokens, "{", close);
            foreach (string[] alternative in Cut(tokens[(open + 1)..close], token => token == ","))
                pending.Push([.. tokens[..open], .. alternative, .. tokens[(close + 1)..]]);
        }
    }

    private static string[][] Cut(string[] items, Func<string, bool> isMark)
    {
        int[] marks = [-1, .. Enumerable.Range(0, items.Length).Where(i => isMark(items[i])), items.Length];
        return [.. marks.Zip(marks.Skip(1), (before, after) => items[(before + 1)..after])];
    }

    /// <summary>Whether parts fit items, where a part is either any run of items or a test of one.</summary>
    private static bool Fits<T>(T[] parts, T[] items, Func<T, bool> isRun, Func<T, T, bool> takes)
    {
        // Whether the parts so far fit the first i items.
        bool[] fit = [true, .. items.Select(_ => false)];
        foreach (T part in parts)
        {
            int least = Array.IndexOf(fit, true);
            if (least < 0)
                return false;
            fit = isRun(part)
                ? [.. fit.Select((_, i) => i >= least)]
                : [false, .. items.Select((item, i) => fit[i] && takes(part, item))];
        }

        return fit[^1];
    }

    /// <summary>What is inside a folder has one segment or more.</summary>
    private bool FitsPath(string[][] pattern, string[][] path) => Fits(
        pattern[^1] is ["*", "*"] ? [.. pattern, ["*"]] : pattern,
        path,
        segment => segment is ["*", "*"],
        (segment, name) => Fits(segment, name, token => token == "*", Takes));

    private bool Takes(string token, string character) => token switch
    {
        "?" => true,
        ['[', ..] => IsNegated(token) != RangesOf(token).Select(Ends)
            .Any(range => AreInOrder(range.Low, character) && AreInOrder(character, range.High)),
        _ => Same(Unescaped(token), character),
    };

    private bool IsSeparatorToken(string token) =>
        token is not ("?" or "*" or ['[', ..]) && Same(Unescaped(token), _separator);

    private bool IsWellFormedToken(string token) => token switch
    {
        "[" or "\\" => false,
        ['[', ..] => RangesOf(token).Select(Ends).All(range => AreInOrder(range.Low, range.High))
            && !RangesOf(token).Any(range => NamedClass.IsMatch(token, (IsNegated(token) ? 2 : 1) + range.Index)),
        _ => true,
    };

    private bool Same(string a, string b) => _order.Compare(a, b) == 0;

    private bool AreInOrder(string low, string high) =>
        low.Length == high.Length ? _order.Compare(low, high) <= 0 : low.Length < high.Length;
}
