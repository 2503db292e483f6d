using System.Runtime.CompilerServices;
using PersistentTrie.Keys;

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

    public int FirstRank => (int)(Code >> 16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scalar At(string text, int index, SequenceOrder<string, char> order)
    {
        int width = Utf16.WidthAt(text, index);
        return new(
            ((uint)order.Rank(text, index) << 16) | (width == 2 ? order.Rank(text, index + 1) : 0u), index, width);
    }

    public static Scalar[] All(string text, SequenceOrder<string, char> order)
    {
        List<Scalar> scalars = new(text.Length);
        for (int index = 0; index < text.Length; index = scalars[^1].End)
            scalars.Add(At(text, index, order));
        return [.. scalars];
    }
}
