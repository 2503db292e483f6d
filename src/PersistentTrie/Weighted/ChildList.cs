using System.Collections;

namespace PersistentTrie;

/// <summary>A branch's edges as pairs of a label and a subtrie.</summary>
internal sealed class ChildList<TLabel>(Tree<TLabel, WeightedTrie<TLabel>> edges)
    : IReadOnlyList<KeyValuePair<TLabel, WeightedTrie<TLabel>>>
{
    public int Count => edges.Count;

    public KeyValuePair<TLabel, WeightedTrie<TLabel>> this[int index] => Pair(edges.EntryAt(index));

    public IEnumerator<KeyValuePair<TLabel, WeightedTrie<TLabel>>> GetEnumerator() =>
        edges.Entries().Select(Pair).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static KeyValuePair<TLabel, WeightedTrie<TLabel>> Pair(Entry<TLabel, WeightedTrie<TLabel>> edge) =>
        new(edge.Key.Span[0], edge.Value);
}
