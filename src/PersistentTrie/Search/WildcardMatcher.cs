using PersistentTrie.Keys;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>Accepts keys that fit a pattern of <c>?</c>, <c>*</c> and literal characters.</summary>
/// <remarks>Before the first star, the depth is the whole state. From that star on, any key may still match.</remarks>
internal sealed class WildcardMatcher(string pattern, WildcardMatcher.Token[] tokens) : Matcher(pattern)
{
    private readonly int _head = tokens.TakeWhile(token => token.Kind != Kind.AnyRun).Count();

    internal enum Kind
    {
        Literal,
        AnyOne,
        AnyRun,
    }

    public static IEnumerable<KeyValuePair<string, TValue>> Find<TValue>(
        SequenceTree<string, char, TValue> tree, string pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        Token[] tokens = Parse(pattern, tree.Order);
        return Find(tree, () => new WildcardMatcher(pattern, tokens)).Select(match => match.Entry);
    }

    protected override bool Step(int depth, uint code) =>
        depth < _head ? tokens[depth].Takes(code) : _head < tokens.Length;

    protected override void AddSurvivors(int depth, List<Scalar> survivors)
    {
        if (depth < _head)
            survivors.Add(tokens[depth].Scalar);
    }

    /// <summary>
    /// On a mismatch only the latest star takes one more character. Earlier ones never need to, so the time is at most
    /// key × pattern.
    /// </summary>
    protected override int? Distance(ReadOnlySpan<Scalar> key)
    {
        int token = 0, star = -1, resume = 0;
        for (int i = 0; i < key.Length;)
        {
            if (token < tokens.Length && tokens[token].Kind == Kind.AnyRun)
                (star, resume) = (token++, i);
            else if (token < tokens.Length && tokens[token].Takes(key[i].Code))
                (token, i) = (token + 1, i + 1);
            else if (star >= 0)
                (token, i) = (star + 1, ++resume);
            else
                return null;
        }

        while (token < tokens.Length && tokens[token].Kind == Kind.AnyRun)
            token++;
        return token == tokens.Length ? 0 : null;
    }

    private static Token[] Parse(string pattern, SequenceOrder<string, char> order)
    {
        List<Token> tokens = [];
        bool escaped = false;
        foreach (Scalar scalar in Scalar.All(pattern, order))
        {
            char? mark = escaped ? null : pattern[scalar.Index];
            escaped = mark == '\\';
            if (!escaped)
                tokens.Add(new(mark switch { '?' => Kind.AnyOne, '*' => Kind.AnyRun, _ => Kind.Literal }, scalar));
        }

        return escaped
            ? throw new ArgumentException(
                $"The backslash at index {pattern.Length - 1} has nothing to escape.", nameof(pattern))
            : [.. tokens];
    }

    internal readonly record struct Token(Kind Kind, Scalar Scalar)
    {
        public bool Takes(uint code) => Kind == Kind.AnyOne || Scalar.Code == code;
    }
}
