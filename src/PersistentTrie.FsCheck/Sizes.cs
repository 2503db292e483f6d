namespace PersistentTrie.Testing;

/// <summary>How many items a collection has, and how much of FsCheck's size each gets.</summary>
/// <remarks>
/// FsCheck deals the size of a list, set or map into uneven piles, one to an item: a few are large and most are empty.
/// So an item can be as large as a value that stands alone, and yet a recursive type ends. Ours get such a pile too,
/// and more where that is cheap.
/// </remarks>
internal static class Sizes
{
    // A size below this is usually a pile of another collection's, and must not be multiplied again.
    private const int NestedSize = 16;

    /// <summary>
    /// Mostly as many as the size. Some have twenty times that or more, since a small trie is a single node and a
    /// thousand entries make only two levels. Counts would multiply where our collections nest, so there none has.
    /// </summary>
    public static Gen<T[]> Many<T>(Func<Share, Gen<T>> item) => Gen.Sized(size =>
    {
        Gen<int> counts = size < NestedSize || Nesting<T>.HoldsOurs
            ? Gen.Choose(0, size)
            : Gen.Frequency(
                (16, Gen.Choose(0, size)), (3, Gen.Choose(0, 20 * size)), (1, Gen.Choose(20 * size, 40 * size)));
        return counts.SelectMany(count => Deal(size, count, item));
    });

    /// <summary>A given number of items, which share a size.</summary>
    public static Gen<T[]> Deal<T>(int size, int count, Func<Share, Gen<T>> item) =>
        from piles in Gen.Piles(count, size)
        from isLean in Gen.Elements(true, false, false)
        from items in Gen.CollectToArray(piles, pile => item(new(size, count, pile, isLean)))
        select items;

    /// <summary>A size so much smaller that a few levels of it come to nothing.</summary>
    public static int Root(int size) => Math.Clamp(size - 1, 0, (int)Math.Sqrt(size));

    /// <summary>What one item of a collection may take.</summary>
    /// <param name="Size">The collection's.</param>
    /// <param name="Count">The number of items.</param>
    /// <param name="Pile">This item's part of the size.</param>
    /// <param name="IsLean">Whether values get just their piles, so that many are equal, as in FsCheck's lists.</param>
    public readonly record struct Share(int Size, int Count, int Pile, bool IsLean)
    {
        /// <summary>The pile, but less than the whole, so that a recursive type ends.</summary>
        public int Smaller => Math.Clamp(Size - 1, 0, Pile);

        /// <summary>For a map's value, a list's item or a history's state.</summary>
        public Gen<T> Value<T>(Gen<T> values)
        {
            if (Nesting<T>.IsScalar)
                return values.Resize(IsLean ? Pile : Size);

            int extra = IsLean || Nesting<T>.HoldsOurs ? 0 : Math.Min(Root(Size), Math.Max(5 * Size / Count, 1));
            return values.Resize(Math.Clamp(Size - 1, 0, Pile + extra));
        }

        /// <summary>For a map's key or a set's item, which must have room to differ from the others.</summary>
        /// <remarks>FsCheck's numbers lie within its size, which would leave too few for a large collection.</remarks>
        public Gen<T> Key<T>(Gen<T> keys) => keys.Resize(
            Nesting<T>.IsBounded ? Math.Max(Size, Count) : Nesting<T>.IsScalar ? Size : Math.Max(Smaller, Root(Size)));

        /// <summary>
        /// For a key that is a string or a sequence. Most are made to share prefixes, and so are short and of few
        /// symbols. The few with large piles are mostly of any length and any symbols.
        /// </summary>
        public Gen<T> Path<T>(Gen<T> alike, Gen<T> any) =>
            Smaller < 8 ? alike : Gen.Frequency((1, alike), (7, any.Resize(Smaller)));
    }
}
