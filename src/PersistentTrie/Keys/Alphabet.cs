using PersistentTrie.Keys;

namespace PersistentTrie;

/// <summary>
/// A key comparer that allows only certain letters, and orders keys by the order in which those were given.
/// </summary>
/// <remarks>
/// A trie refuses to store a key with any other character. Comparisons, queries and removals take any text: other
/// characters order after the letters, by code. Alphabets with the same letters in the same order are equal.
/// </remarks>
public sealed partial class Alphabet : StringComparer, IEquatable<Alphabet>
{
    private const string Latin = "abcdefghijklmnopqrstuvwxyz";

    private Alphabet(string letters)
    {
        Letters = letters;
        Order = new AlphabetOrder(this);
    }

    /// <summary>The characters allowed, least first. O(1).</summary>
    public string Letters { get; }

    internal SequenceOrder<string, char> Order { get; }

    /// <summary>Allows just the given characters, least first. O(greatest character code).</summary>
    /// <exception cref="ArgumentException">
    /// There are none, one is repeated, or one is half of a surrogate pair.
    /// </exception>
    public static Alphabet Of(string letters)
    {
        ArgumentException.ThrowIfNullOrEmpty(letters);
        HashSet<char> seen = [];
        for (int i = 0; i < letters.Length; i++)
        {
            bool isHalf = char.IsSurrogate(letters[i]);
            if (isHalf || !seen.Add(letters[i]))
            {
                string fault = isHalf ? "is half of a surrogate pair" : "is repeated";
                throw new ArgumentException(
                    $"The letter {Describe.Character(letters[i])} at index {i} {fault}.", nameof(letters));
            }
        }

        return new(letters);
    }

    /// <summary>Allows the given number of lower-case Latin letters, from <c>a</c> on. O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is not from 1 to 26.</exception>
    public static Alphabet FirstLetters(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, Latin.Length);
        return new(Latin[..count]);
    }

    /// <summary>Orders two strings letter by letter, with null first. O(k).</summary>
    public override int Compare(string? x, string? y) =>
        x is null || y is null ? string.CompareOrdinal(x, y) : Order.Compare(x, y);

    /// <summary>Whether two strings have the same characters. O(k).</summary>
    public override bool Equals(string? x, string? y) => x == y;

    /// <summary>The string's ordinal hash. O(k).</summary>
    /// <exception cref="ArgumentNullException">The string is null.</exception>
    public override int GetHashCode(string obj) => Ordinal.GetHashCode(obj);

    /// <summary>Whether both have the same letters in the same order. O(letters).</summary>
    public bool Equals(Alphabet? other) => Letters == other?.Letters;

    /// <inheritdoc cref="Equals(Alphabet)"/>
    public override bool Equals(object? obj) => Equals(obj as Alphabet);

    /// <summary>The same for equal alphabets. O(letters).</summary>
    public override int GetHashCode() => Ordinal.GetHashCode(Letters);

    /// <summary>Shows the letters. O(letters).</summary>
    public override string ToString() => $"Alphabet {Describe.Key(Letters)}";
}
