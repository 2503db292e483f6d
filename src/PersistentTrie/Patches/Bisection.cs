namespace PersistentTrie.Formats.Patches;

internal static class Bisection
{
    /// <summary>The first index that passes a test, which all after it pass too; or else the count.</summary>
    public static int First(int count, Func<int, bool> passes)
    {
        (int low, int high) = (0, count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = passes(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
