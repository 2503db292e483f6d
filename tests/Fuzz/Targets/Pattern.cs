using System.Text;
using System.Text.RegularExpressions;
using PersistentTrie;
using static Fuzz.Checks;

namespace Fuzz.Targets;

/// <summary>The first line is a pattern and the others are keys. A regular expression is the model.</summary>
internal static class Pattern
{
    public static void Run(byte[] input)
    {
        string[] lines = Encoding.Latin1.GetString(input).Split('\n');
        var keys = TrieSet.CreateRange(lines.Skip(1));
        if (Unless<ArgumentException, IEnumerable<string>>(() => keys.FindMatches(lines[0])) is not { } matches)
            return;

        string model = Regex.Replace(
            lines[0],
            @"\\?.",
            token => token.Value switch { "?" => ".", "*" => ".*", var literal => $@"\u{(int)literal[^1]:X4}" });
        var options = lines[0].Count('*') > 3 ? RegexOptions.NonBacktracking : RegexOptions.None;
        var regex = new Regex($@"\A{model}\z", options);
        Require(matches.SequenceEqual(keys.Where(key => regex.IsMatch(key))));
    }
}
