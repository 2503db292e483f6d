using System.Collections;
using PersistentTrie.Algorithms;
using PersistentTrie.Nodes;

namespace PersistentTrie.Weighted;

/// <summary>A branch's edges as pairs of a label and a subtrie.</summary>
internal sealed class ChildList<TLabel>(Tree<TLabel, WeightedTrie<TLabel>> edges)
    : IReadOnlyList<KeyValuePair<TLabel, WeightedTrie<TLabel>>>
{
    public int Count => edges.Count;

    public KeyValuePair<TLabel, WeightedTrie<TLabel>> this[int index] => edges.EntryAt(index);

    public IEnumerator<KeyValuePair<TLabel, WeightedTrie<TLabel>>> GetEnumerator() => edges.Entries().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
