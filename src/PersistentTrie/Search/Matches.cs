using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>The keys that fit a pattern.</summary>
internal static class Matches
{
    /// <summary>In key order. With a separator, the pattern is a glob.</summary>
    public static IEnumerable<KeyValuePair<string, TValue>> Find<TValue>(
        SequenceTree<string, char, TValue> tree, string pattern, char? separator) =>
        Walk(tree, PatternParser.Parse(pattern, separator, tree.Order));

    private static IEnumerable<KeyValuePair<string, TValue>> Walk<TValue>(
        SequenceTree<string, char, TValue> tree, Pattern pattern)
    {
        var matcher = new PatternMatcher(pattern, tree.Order);
        var at = new PathStack<string>(tree.Tree.Root);
        for (bool more = at.MoveToEntry(); more;)
        {
            bool isRead = matcher.Read(at.Key);
            if (isRead && matcher.Accepts)
                yield return at.Entry<TValue>();
            more = isRead ? MoveToFit(matcher, ref at) : MoveOn(tree, matcher, ref at);
        }
    }

    private static bool MoveToFit(PatternMatcher matcher, ref PathStack<string> at)
    {
        for (at.Slot++; at.MoveToEntry();)
        {
            if (at.Slot == 0 && matcher.IsOpen)
                Prefetch.Texts(at.Node.Keys);
            at.Slot += matcher.CountUnfit(at.Node.Keys[at.Slot..]);
            if (at.Slot < at.Node.Width)
                return true;
        }

        return false;
    }

    private static bool MoveOn<TValue>(
        SequenceTree<string, char, TValue> tree, PatternMatcher matcher, ref PathStack<string> at)
    {
        var refused = Scalar.At(at.Key, matcher.Prefix.Length, tree.Order);
        Leap leap = matcher.LeapFrom(at.Key, refused, out ReadOnlySpan<char> target);
        if (leap == Leap.To)
            return tree.MoveTo(target, out at);
        if (leap == Leap.Past)
            tree.MoveToLastWith(target, ref at);
        return at.MoveNext();
    }
}
