using System.Collections;
using PersistentTrie.Algorithms;
using PersistentTrie.Keys;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie;

// Operations on two lists. Items are compared by their default equality, unless a comparer is given.
public sealed partial class TrieList<T> : IEquatable<TrieList<T>>, IStructuralEquatable, IComparable,
    IStructuralComparable
{
    /// <summary>Whether both are null, or have equal items in the same order. O(d).</summary>
    public static bool operator ==(TrieList<T>? left, TrieList<T>? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether they differ in length or in an item, or just one is null. O(d).</summary>
    public static bool operator !=(TrieList<T>? left, TrieList<T>? right) => !(left == right);

    /// <summary>
    /// The changes that turn this version into another, from front to back. The two versions need not be related. An
    /// inserted item is one change, and a move is two. Lazy; O(d).
    /// </summary>
    /// <remarks>
    /// It skips the nodes that both lists share, wherever they have moved to. In each stretch between those, it looks
    /// for up to 1,024 removed and inserted items, with up to 64 comparisons for each item there. A stretch that needs
    /// more is given as one change.
    /// </remarks>
    /// <example><code>
    /// TrieList&lt;int&gt; older = [1, 2, 3], newer = [0, 1, 3];
    /// Console.WriteLine(string.Join("; ", older.Diff(newer))); // => At 0: [] -> [0]; At 2: [2] -> []
    /// </code></example>
    public IEnumerable<TrieListChange<T>> Diff(TrieList<T> newer) => Diff(newer, null);

    /// <inheritdoc cref="Diff(TrieList{T})"/>
    /// <param name="newer">The version to compare with.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public IEnumerable<TrieListChange<T>> Diff(TrieList<T> newer, IEqualityComparer<T>? equalityComparer)
    {
        var diff = new ListDiff<T>(_tree, NotNull(newer)._tree, equalityComparer ?? EqualityComparer<T>.Default);
        return diff.Hunks().Select(hunk => new TrieListChange<T>(
            hunk.NewStart, this[hunk.OldStart..hunk.OldEnd], newer[hunk.NewStart..hunk.NewEnd]));
    }

    /// <summary>
    /// Makes the changes, one after another. To undo a diff, give the inverse of each change, last first.
    /// O(m + log n) for each.
    /// </summary>
    /// <exception cref="InvalidOperationException">The items that a change removes are not at its index.</exception>
    /// <example><code>
    /// TrieList&lt;int&gt; older = [1, 2, 3], newer = [0, 1, 3];
    /// var undo = older.Diff(newer).Reverse().Select(change => change.Invert());
    /// Console.WriteLine(newer.Apply(undo)); // => TrieList(3) [1, 2, 3]
    /// </code></example>
    public TrieList<T> Apply(IEnumerable<TrieListChange<T>> changes) => Apply(changes, null);

    /// <inheritdoc cref="Apply(IEnumerable{TrieListChange{T}})"/>
    /// <param name="changes">The changes, in the order to make them.</param>
    /// <param name="equalityComparer">Tells whether two items are equal; null is their default equality.</param>
    public TrieList<T> Apply(IEnumerable<TrieListChange<T>> changes, IEqualityComparer<T>? equalityComparer)
    {
        (ListTree<T> tree, IEqualityComparer<T> items) = (_tree, equalityComparer ?? EqualityComparer<T>.Default);
        foreach (TrieListChange<T> change in NotNull(changes))
        {
            (int index, int removed) = (change.Index, change.Removed.Count);
            if (removed > tree.Count - index)
                throw DoesNotApply(change, $"the list has {tree.Count} items");

            int common = tree.CommonRun(index, change.Removed._tree, 0, removed, items);
            if (common < removed)
                throw Mismatch(change, index + common, tree.ItemRef(index + common), change.Removed[common]);

            tree = tree.Splice(index, removed, change.Inserted._tree);
        }

        return With(tree);
    }

    /// <summary>Whether the items are equal and in the same order, whatever edits led to each. O(d).</summary>
    public bool Equals(TrieList<T>? other) => HasSameContent(other, EqualityComparer<T>.Default);

    /// <inheritdoc cref="Equals(TrieList{T})"/>
    public override bool Equals(object? obj) => Equals(obj as TrieList<T>);

    /// <summary>The same for equal lists. It is not cached: O(n).</summary>
    public override int GetHashCode() => _tree.ContentHash(EqualityComparer<T>.Default);

    /// <summary>Orders lists by the first items that differ, and then by length, with null first. O(d).</summary>
    /// <exception cref="ArgumentException">Two items cannot be compared.</exception>
    public int CompareTo(TrieList<T>? other) => Compare(other, new Ordering<T>(null).Comparer);

    int IComparable.CompareTo(object? obj) => Compare(obj, new Ordering<T>(null).Comparer);

    int IStructuralComparable.CompareTo(object? other, IComparer comparer)
    {
        ArgumentNullException.ThrowIfNull(comparer);
        return Compare(other, Comparer<T>.Create((ours, theirs) => comparer.Compare(ours, theirs)));
    }

    bool IStructuralEquatable.Equals(object? other, IEqualityComparer comparer) =>
        HasSameContent(other as TrieList<T>, Content.Typed<T>(comparer));

    int IStructuralEquatable.GetHashCode(IEqualityComparer comparer) => _tree.ContentHash(Content.Typed<T>(comparer));

    private static InvalidOperationException DoesNotApply(TrieListChange<T> change, string why) =>
        new($"The change \"{change}\" does not apply: {why}.");

    private static InvalidOperationException Mismatch(TrieListChange<T> change, int index, T held, T expected)
    {
        string shown = Describe.AnyKey(held);
        string hint = shown == Describe.AnyKey(expected)
            ? ". That prints the same as the item that the change removes, so give Apply a comparer of content"
            : "";
        return DoesNotApply(change, $"the item at {index} is {shown}{hint}");
    }

    private bool HasSameContent(TrieList<T>? other, IEqualityComparer<T> items) =>
        other is not null && _tree.HasSameContent(other._tree, items);

    private int Compare(object? other, IComparer<T> order) => other switch
    {
        null => 1,
        TrieList<T> list => _tree.CompareItems(list._tree, order),
        _ => throw new ArgumentException($"A {GetType()} cannot be compared with a {other.GetType()}.", nameof(other)),
    };
}
