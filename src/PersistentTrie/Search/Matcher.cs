using PersistentTrie.Keys;

namespace PersistentTrie.Search;

/// <summary>
/// Reads keys a character at a time, with a state for each depth, so that neighbours share the work on their prefix.
/// </summary>
/// <remarks>It stops where the walk that feeds it can leap. Every enumeration needs a matcher of its own.</remarks>
internal abstract class Matcher(SequenceOrder<string, char> order)
{
    /// <summary>
    /// The numbers that the states may hold between them. A state for every depth would take memory in the key's length
    /// times the query's.
    /// </summary>
    protected const int MostKept = 2 << 20;

    private string _key = "";
    private int _length;
    private char[] _spelled = [];

    /// <summary>As much of the latest key as was read.</summary>
    public ReadOnlySpan<char> Prefix => _key.AsSpan(0, _length);

    /// <summary>The characters in the prefix.</summary>
    protected int Depth { get; private set; }

    /// <summary>
    /// Whether the prefix ends in a lone first half. The keys that start with those characters are then not one run,
    /// since those that pair the half stand among them. So no walk may leap from there.
    /// </summary>
    protected bool EndsInHalf => _length > 0 && char.IsHighSurrogate(_key[_length - 1]);

    /// <summary>Whether a later key can go on from the state at this depth.</summary>
    protected abstract bool IsKept { get; }

    /// <summary>Goes on from what the key shares with the one before. False if it stopped short of the end.</summary>
    public bool Read(string key)
    {
        // A first half at the end of the shared part may be lone in one key and paired in the other.
        int shared = order.CommonPrefix(Prefix, key);
        if (shared > 0 && char.IsHighSurrogate(key[shared - 1]))
            shared--;
        for (; _length > shared || !IsKept; Depth--)
            _length -= _length >= 2 ? Utf16.WidthAt(_key, _length - 2) : 1;

        for (_key = key; _length < key.Length; Depth++)
        {
            var next = Scalar.At(key, _length, order);
            if (!Step(next))
                return false;
            _length = next.End;
        }

        return true;
    }

    /// <summary>Computes the state at the next depth, or else returns false and leaves this one as it is.</summary>
    protected abstract bool Step(Scalar next);

    /// <summary>The prefix and more, in space that the next call reuses.</summary>
    protected ReadOnlySpan<char> Extend(ReadOnlySpan<char> next, ReadOnlySpan<char> rest = default)
    {
        int length = _length + next.Length + rest.Length;
        if (_spelled.Length < length)
            _spelled = new char[2 * length];
        Prefix.CopyTo(_spelled);
        next.CopyTo(_spelled.AsSpan(_length));
        rest.CopyTo(_spelled.AsSpan(_length + next.Length));
        return _spelled.AsSpan(0, length);
    }
}
