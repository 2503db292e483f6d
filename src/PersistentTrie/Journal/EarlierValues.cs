using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Journal;

/// <summary>Guesses which value of an older version each changed value of a newer one was made from.</summary>
internal sealed class EarlierValues<TKey, TValue>(IPersistent<TKey, TValue> older, IPersistent<TKey, TValue> newer)
{
    private TValue[]? _removed;
    private int _added;

    /// <summary>One or none. Ask for each changed key once, in order.</summary>
    public IEnumerable<TValue> Of(TKey key) => older.Lookup(key) is { } entry ? [entry.Value] : Removed(_added++);

    /// <summary>The first key that is new may be the first that is gone, renamed, and so on.</summary>
    private IEnumerable<TValue> Removed(int rank)
    {
        var gone = from sides in older.Unshared(newer) where sides.Right is null select sides.Left!.Value.Value;
        _removed ??= [.. gone.Take(newer.Count)];
        if (rank < _removed.Length)
            yield return _removed[rank];
    }
}
