namespace PersistentTrie.Tests;

internal sealed class HashSetRun<T>(Func<int, T> itemOf, IEqualityComparer<T> items, int range)
    : HashRun<T, TrieHashSet<T>, HashSet<T>>(itemOf, range)
{
    protected override (TrieHashSet<T>, HashSet<T>) Start(T[] keys) => (keys.ToTrieHashSet(items), [.. keys]);

    protected override (TrieHashSet<T>, HashSet<T>) Step((TrieHashSet<T> Ours, HashSet<T> Model) older)
    {
        (TrieHashSet<T> set, HashSet<T> model) = (older.Ours, [.. older.Model]);
        IEnumerable<T> other = Random.Next(3) switch { 0 => Any().Ours, 1 => Start(SomeKeys()).Item1, _ => SomeKeys() };
        HashSet<T> others = [.. other];
        var (ancestor, theirs) = (Any(), Any());
        int move = Random.Next(9);
        (TrieHashSet<T> made, Action change) = move switch
        {
            0 => (other.Aggregate(set, (next, item) => next.Add(item)), () => model.UnionWith(other)),
            1 => (other.Aggregate(set, (next, item) => next.Remove(item)), () => model.ExceptWith(other)),
            2 => (set.Union(other), () => model.UnionWith(other)),
            3 => (set.Intersect(other), () => model.IntersectWith(other)),
            4 => (set.Except(other), () => model.ExceptWith(other)),
            5 => (set.SymmetricExcept(other), () => model.SymmetricExceptWith(others)),
            6 => (set.Filter(others.Contains), () => model.IntersectWith(other)),
            7 => (TrieHashSet.Merge(ancestor.Ours, set, theirs.Ours), Merge),
            _ => (Built(set, model), (Action)null),
        };
        change?.Invoke();

        // An intersection takes the other's items, which may be other objects.
        if (move is not (3 or 8) && model.SetEquals(older.Model))
            Assert.Same(set, made);
        return (made, model);

        void Merge()
        {
            model.ExceptWith(ancestor.Model.Except(theirs.Model));
            model.UnionWith(theirs.Model.Except(ancestor.Model));
        }
    }

    protected override void AssertAgrees(TrieHashSet<T> ours, HashSet<T> model)
    {
        Met |= HashInvariants.AssertHold(ours.Trie);
        List<T> walked = [.. ours.Select(item => item)];
        Assert.Equal((model.Count, model.Count, model.Count == 0), (ours.Count, walked.Count, ours.IsEmpty));
        Assert.True(model.SetEquals(walked));
        Assert.All(Keys(20), item => Assert.Equal(model.Contains(item), ours.Contains(item)));
    }

    protected override void AssertRelate(
        (TrieHashSet<T> Ours, HashSet<T> Model) one, (TrieHashSet<T> Ours, HashSet<T> Model) other)
    {
        var ((a, x), (b, y)) = (one, other);
        foreach (IEnumerable<T> z in new IEnumerable<T>[] { b, y })
        {
            Assert.Equal(
                (x.IsSubsetOf(y), x.IsProperSubsetOf(y), x.IsSupersetOf(y), x.IsProperSupersetOf(y)),
                (a.IsSubsetOf(z), a.IsProperSubsetOf(z), a.IsSupersetOf(z), a.IsProperSupersetOf(z)));
            Assert.Equal((x.Overlaps(y), x.SetEquals(y)), (a.Overlaps(z), a.SetEquals(z)));
        }

        HashSet<TrieSetChange<T>> expected =
            [.. x.Except(y).Select(TrieSetChange.Removed), .. y.Except(x).Select(TrieSetChange.Added)];
        TrieSetChange<T>[] changes = [.. a.Diff(b)];
        Assert.True(expected.Count == changes.Length && expected.SetEquals(changes));
        Assert.Equal(expected.Count == 0, a == b);
        Assert.True(a.Apply(changes) == b && a.Apply(changes).GetHashCode() == b.GetHashCode());
    }

    private TrieHashSet<T> Built(TrieHashSet<T> set, HashSet<T> model)
    {
        TrieHashSet<T>.Builder builder = set.ToBuilder();
        int removals = Random.Next(5);
        foreach (T item in SomeKeys())
        {
            T[] two = [.. new[] { item, Key() }.Distinct()];
            Action<ISet<T>> edit = Random.Next(400) switch
            {
                0 => target => target.UnionWith(two),
                1 => target => target.ExceptWith(two),
                2 => target => target.SymmetricExceptWith(two),
                3 => target => target.IntersectWith([.. target.Except(two)]),
                var dice when dice % 4 < removals => target => Assert.Equal(target.Contains(item), target.Remove(item)),
                _ => target => Assert.Equal(!target.Contains(item), target.Add(item)),
            };
            edit(builder);
            edit(model);
            Assert.Equal(model.Count, builder.Count);
        }

        Assert.True(model.SetEquals(builder) && builder.SetEquals(model));
        return builder.ToImmutable();
    }
}
