
namespace PersistentTrie.Keys;

/// <summary>Text with an alphabet's letters first, and all other characters after them by code.</summary>
internal sealed class AlphabetOrder : BitwiseOrder<string, char>
{
    private readonly int _letters;

    // Up to the greatest letter. Every letter is before a later character, so its rank is its own code.
    private readonly ushort[] _ranks;

    public AlphabetOrder(Alphabet alphabet)
        : base(alphabet)
    {
        string letters = alphabet.Letters;
        _letters = letters.Length;
        int[] ranks = new int[letters.Max() + 1];
        Array.Fill(ranks, -1);
        for (int i = 0; i < letters.Length; i++)
            ranks[letters[i]] = i;

        int next = letters.Length;
        _ranks = [.. ranks.Select(rank => (ushort)(rank >= 0 ? rank : next++))];
    }

    public override string Admit(string key)
    {
        for (int i = 0; i < key.Length; i++)
        {
            if (Rank(key, i) >= _letters)
            {
                throw new ArgumentException(
                    $"The key {Describe.Key(key)} has {Describe.Character(key[i])} at index {i}, "
                        + $"which is not in {Comparer}.",
                    nameof(key));
            }
        }

        return key;
    }

    public override ushort Rank(ReadOnlySpan<char> key, int index) =>
        key[index] < _ranks.Length ? _ranks[key[index]] : key[index];
}
