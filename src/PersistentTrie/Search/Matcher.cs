using System.Runtime.InteropServices;
using PersistentTrie.Keys;
using PersistentTrie.Nodes;
using PersistentTrie.Prefixes;

namespace PersistentTrie.Search;

/// <summary>One Unicode scalar value of a text, or a lone surrogate.</summary>
/// <param name="Code">
/// The ranks of its one or two units. Codes are equal and ordered as the characters are under the key comparer.
/// </param>
/// <param name="Index">Where it starts.</param>
/// <param name="Width">Its units.</param>
internal readonly record struct Scalar(uint Code, int Index, int Width)
{
    public int End => Index + Width;

    public static Scalar At(string text, int index, SequenceOrder<string, char> order)
    {
        int width = Utf16.WidthAt(text, index);
        return new(
            ((uint)order.Rank(text, index) << 16) | (width == 2 ? order.Rank(text, index + 1) : 0u), index, width);
    }

    public static IEnumerable<Scalar> All(string text, SequenceOrder<string, char> order)
    {
        for (int index = 0; index < text.Length; index += Utf16.WidthAt(text, index))
            yield return At(text, index, order);
    }
}

/// <summary>
/// Reads keys a character at a time, with a state for each depth, so that neighbours share the work on their prefix.
/// </summary>
/// <remarks>When a prefix cannot lead to a match, the walk leaps to the next one that can.</remarks>
internal abstract class Matcher(string query)
{
    private readonly List<Scalar> _read = [];
    private readonly List<Scalar> _survivors = [];
    private char[] _target = [];

    /// <summary>The deepest state that a later key can go on from. Anything deeper is computed again.</summary>
    protected virtual int DeepestKept => int.MaxValue;

    /// <summary>Each matching entry and its distance. Every enumeration gets a matcher of its own.</summary>
    protected static IEnumerable<(KeyValuePair<string, TValue> Entry, int Distance)> Find<TValue>(
        SequenceTree<string, char, TValue> tree, Func<Matcher> create)
    {
        Matcher matcher = create();
        var at = new Position<string>(tree.Tree.Root);
        string previous = "";
        for (bool more = at.MoveToEntry(); more;)
        {
            string key = at.Key;
            Scalar? refused = matcher.Read(key, tree.Order.CommonPrefix(previous, key), tree.Order);
            if (refused is null && matcher.Distance(CollectionsMarshal.AsSpan(matcher._read)) is int distance)
                yield return (at.Entry<TValue>(), distance);

            more = refused is null ? at.MoveNext() : matcher.Leap(tree, ref at, refused.Value);
            previous = key;
        }
    }

    /// <summary>Computes the state after one more character. False if no key that starts so can match.</summary>
    protected abstract bool Step(int depth, uint code);

    /// <summary>
    /// Adds the only characters of the query that a step at this depth would accept. Asked only after one was refused.
    /// </summary>
    protected abstract void AddSurvivors(int depth, List<Scalar> survivors);

    /// <summary>How far a key that was read to its end is from the query; null if it does not match.</summary>
    protected abstract int? Distance(ReadOnlySpan<Scalar> key);

    /// <summary>
    /// Goes on from what the key shares with the one before. Returns the character that was refused, if any.
    /// </summary>
    private Scalar? Read(string key, int shared, SequenceOrder<string, char> order)
    {
        // A first half at the end of the shared part may be lone in one key and paired in the other.
        if (shared > 0 && char.IsHighSurrogate(key[shared - 1]))
            shared--;
        while (_read.Count > DeepestKept || (_read.Count > 0 && _read[^1].End > shared))
            _read.RemoveAt(_read.Count - 1);

        for (int index = _read.Count > 0 ? _read[^1].End : 0; index < key.Length; index = _read[^1].End)
        {
            var next = Scalar.At(key, index, order);
            if (!Step(_read.Count, next.Code))
                return next;
            _read.Add(next);
        }

        return null;
    }

    private bool Leap<TValue>(SequenceTree<string, char, TValue> tree, ref Position<string> at, Scalar refused)
    {
        // Around a lone first half, the order of keys is not the order of their characters, so the walk takes single
        // steps.
        ReadOnlySpan<char> alive = at.Key.AsSpan(0, refused.Index);
        if (alive is [.., var last] && char.IsHighSurrogate(last))
            return at.MoveNext();

        _survivors.Clear();
        AddSurvivors(_read.Count, _survivors);
        Scalar? least = null;
        foreach (Scalar survivor in _survivors)
        {
            if (survivor.Code >> 16 == refused.Code >> 16 && survivor.Width != refused.Width)
                return at.MoveNext();
            if (survivor.Code > refused.Code && !(least?.Code < survivor.Code))
                least = survivor;
        }

        if (least is not { } next)
        {
            tree.MoveToLastWith(alive, ref at);
            return at.MoveNext();
        }

        int length = alive.Length + next.Width;
        if (_target.Length < length)
            _target = new char[2 * length];
        alive.CopyTo(_target);
        query.AsSpan(next.Index, next.Width).CopyTo(_target.AsSpan(alive.Length));
        return tree.MoveTo(_target.AsSpan(0, length), out at);
    }
}
