using System.Text;
using PersistentTrie;
using PersistentTrie.Tests;
using static Fuzz.Checks;

namespace Fuzz.Targets;

/// <summary>
/// The first line is a glob and the others are keys. It must be refused just when the model finds it malformed.
/// </summary>
internal static class Glob
{
    // The model multiplies braces out. Beyond this, only the library's time and memory are tested.
    private const int MostExpansions = 64;

    public static void Run(byte[] input)
    {
        // Two bytes stand for the halves of a pair, which no decoder would give alone.
        string[] lines = Encoding.Latin1.GetString(input).Replace('~', '\uD801').Replace('`', '\uDC00').Split('\n');
        var keys = TrieSet.CreateRange(lines.Skip(1));
        var model = new GlobModel(lines[0], '/', StringComparer.Ordinal);
        string[]? found =
            Unless<ArgumentException, IEnumerable<string>>(() => keys.FindMatches(lines[0], '/'))?.ToArray();
        Require(model.IsWellFormed == (found is not null));
        if (found is not null && model.MostExpansions <= MostExpansions)
            Require(found.SequenceEqual(model.Filter(keys)));
    }
}
