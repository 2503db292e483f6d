using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>
/// Guesses which collections of earlier values a new one was made from. A wrong guess only costs space.
/// </summary>
/// <remarks>
/// Of the collections of one type, the first that is new has most likely replaced the first that is gone, and so on.
/// Failing that, it may have moved a little, or be an edited copy of one that is still there.
/// </remarks>
internal sealed class BaseCandidates
{
    private const int MostStaying = 4;

    private static readonly int[] Shifts = [0, 1, -1, 2, -2];

    private readonly List<(Dictionary<Type, object[]> Gone, ILookup<Type, object> Staying)> _earlier = [];
    private readonly Dictionary<Type, int> _asked = [];

    public BaseCandidates(List<Placeholder> placeholders, List<List<object>> earlier)
    {
        HashSet<object> present = new(placeholders.Select(each => each.Value), ReferenceEqualityComparer.Instance);
        foreach (List<object> collections in earlier)
        {
            var gone = collections.Where(old => !present.Contains(old)).GroupBy(old => old.GetType());
            _earlier.Add((
                gone.ToDictionary(same => same.Key, same => same.ToArray()),
                collections.Where(present.Contains).ToLookup(old => old.GetType())));
        }
    }

    /// <summary>A few of the same type, likeliest first. Ask for each new collection once, in order.</summary>
    public object[] Of(object collection)
    {
        Type type = collection.GetType();
        int rank = _asked.GetValueOrDefault(type);
        _asked[type] = rank + 1;

        IEnumerable<object> replaced =
            from shift in Shifts
            from value in _earlier
            select value.Gone.GetValueOrDefault(type, []).ElementAtOrDefault(rank + shift);
        IEnumerable<object> copied = _earlier.SelectMany(value => value.Staying[type].Take(MostStaying));
        return [.. replaced.OfType<object>().Concat(copied).Distinct<object>(ReferenceEqualityComparer.Instance)];
    }
}
