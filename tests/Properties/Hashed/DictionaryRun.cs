namespace PersistentTrie.Tests;

/// <summary>The model wraps each key, since a <c>Dictionary</c> refuses null.</summary>
internal sealed class DictionaryRun<TKey>(Func<int, TKey> keyOf, IEqualityComparer<TKey> keys, int range)
    : HashRun<TKey, TrieDictionary<TKey, int>, Dictionary<ValueTuple<TKey>, int>>(keyOf, range)
{
    private TrieDictionary<TKey, int> _map;
    private Dictionary<ValueTuple<TKey>, int> _model;

    protected override (TrieDictionary<TKey, int>, Dictionary<ValueTuple<TKey>, int>) Start(TKey[] first) =>
        (first.ToTrieDictionary(key => key, _ => 0, keys), first.Distinct().ToDictionary(ValueTuple.Create, _ => 0));

    protected override (TrieDictionary<TKey, int>, Dictionary<ValueTuple<TKey>, int>) Step(
        (TrieDictionary<TKey, int> Ours, Dictionary<ValueTuple<TKey>, int> Model) older)
    {
        (_map, _model) = (older.Ours, new(older.Model));
        Action[] moves = [EditSingly, EditSingly, RemoveSingly, Build, Build, EditInBulk, Combine, Combine, Transform];
        moves[Random.Next(moves.Length)]();
        return (_map, _model);
    }

    protected override void AssertAgrees(TrieDictionary<TKey, int> ours, Dictionary<ValueTuple<TKey>, int> model)
    {
        Met |= HashInvariants.AssertHold(ours.Trie);
        Assert.Equal((model.Count, model.Count == 0), (ours.Count, ours.IsEmpty));
        AssertHolds(model, ours);
        AssertSequence(ours, ours.Keys.Zip(ours.Values, KeyValuePair.Create));
        foreach (TKey key in Keys(20))
        {
            bool isHeld = model.TryGetValue(new(key), out int value);
            Assert.Equal((isHeld, isHeld, value), (ours.ContainsKey(key), ours.TryGetValue(key, out int found), found));
        }
    }

    protected override void AssertRelate(
        (TrieDictionary<TKey, int> Ours, Dictionary<ValueTuple<TKey>, int> Model) one,
        (TrieDictionary<TKey, int> Ours, Dictionary<ValueTuple<TKey>, int> Model) other)
    {
        var ((a, x), (b, y)) = (one, other);
        HashSet<(TKey, int?, int?)> expected =
        [
            .. from key in x.Keys.Union(y.Keys)
               where ValueIn(x, key) != ValueIn(y, key)
               select (key.Item1, ValueIn(x, key), ValueIn(y, key)),
        ];
        TrieChange<TKey, int>[] changes = [.. a.Diff(b)];
        Assert.True(expected.Count == changes.Length && expected.SetEquals(changes.Select(Parts)));
        Assert.Equal(expected.Count == 0, a == b);

        TrieDictionary<TKey, int> applied = a.Apply(changes);
        Assert.True(applied == b && applied.GetHashCode() == b.GetHashCode());
        AssertSequence(b.Keys.Select(b.Trie.Comparers.Hash), applied.Keys.Select(b.Trie.Comparers.Hash));
    }

    private static int? ValueIn(Dictionary<ValueTuple<TKey>, int> model, ValueTuple<TKey> key) =>
        model.TryGetValue(key, out int value) ? value : null;

    private static (TKey, int?, int?) Parts(TrieChange<TKey, int> change) => (
        change.Key,
        change.Kind == TrieChangeKind.Added ? null : change.OldValue,
        change.Kind == TrieChangeKind.Removed ? null : change.NewValue);

    private static void AssertHolds(Dictionary<ValueTuple<TKey>, int> model, IEnumerable<KeyValuePair<TKey, int>> ours)
    {
        Dictionary<ValueTuple<TKey>, int> left = new(model);
        Assert.True(ours.All(entry => left.Remove(new(entry.Key), out int value) && value == entry.Value));
        Assert.Empty(left);
    }

    private int Value() => Random.Next(3);

    private void EditSingly()
    {
        foreach (TKey key in SomeKeys())
        {
            TrieDictionary<TKey, int> before = _map;
            bool wasHeld = _model.TryGetValue(new(key), out int held);
            int value = Value();
            switch (Random.Next(5))
            {
                case 0:
                    (_map, _model[new(key)]) = (_map.SetItem(key, value), value);
                    break;
                case 1 when wasHeld && held != value:
                    Assert.Throws<ArgumentException>(() => _map.Add(key, value));
                    break;
                case 1:
                    (_map, _model[new(key)]) = (_map.Add(key, value), value);
                    break;
                case 2:
                    Assert.Equal(_model.TryAdd(new(key), value), _map.TryInsert(key, value, out _map));
                    break;
                case 3:
                    _map = _map.AddOrUpdate(key, 7, old => old + value);
                    _model[new(key)] = wasHeld ? held + value : 7;
                    break;
                default:
                    Assert.Equal(_model.Remove(new(key)), _map.TryRemove(key, out int taken, out _map));
                    Assert.Equal(held, taken);
                    break;
            }

            bool isSame = _model.TryGetValue(new(key), out int now) == wasHeld && now == held;
            Assert.Equal(isSame, ReferenceEquals(before, _map));
        }
    }

    private void RemoveSingly()
    {
        foreach (TKey key in SomeKeys())
        {
            _map = _map.Remove(key);
            _model.Remove(new(key));
        }
    }

    private void Build()
    {
        TrieDictionary<TKey, int>.Builder builder = _map.ToBuilder();
        List<(TrieDictionary<TKey, int> Ours, Dictionary<ValueTuple<TKey>, int> Model)> snapshots = [];
        int removals = Random.Next(5);
        foreach (TKey key in SomeKeys())
        {
            if (Random.Next(4) < removals)
                Assert.Equal(_model.Remove(new(key)), builder.Remove(key));
            else
                builder[key] = _model[new(key)] = Value();

            TKey probe = Key();
            Assert.Equal(_model.GetValueOrDefault(new(probe), -1), builder.GetValueOrDefault(probe, -1));
            Assert.Equal(_model.Count, builder.Count);
            if (Random.Next(300) == 0)
                snapshots.Add((builder.ToImmutable(), new(_model)));
        }

        AssertHolds(_model, builder);
        snapshots.ForEach(snapshot => AssertAgrees(snapshot.Ours, snapshot.Model));
        _map = builder.ToImmutable();
    }

    private void EditInBulk()
    {
        TKey[] some = SomeKeys();
        if (Random.Next(2) == 0)
        {
            _map = _map.RemoveRange(some);
            Array.ForEach(some, key => _model.Remove(new(key)));
            Assert.Same(_map, _map.RemoveRange(some));
            return;
        }

        KeyValuePair<TKey, int>[] entries = [.. some.Select(key => KeyValuePair.Create(key, Value()))];
        _map = _map.SetItems(entries);
        Array.ForEach(entries, entry => _model[new(entry.Key)] = entry.Value);
        Assert.Same(_map, _map.SetItems(entries));
    }

    private void Combine()
    {
        var (other, theirs) = Random.Next(3) == 0 ? Start(SomeKeys()) : Any();
        var ours = _model;
        static int Join(TKey key, int a, int b) => (3 * a) - b;
        var joined = ours.Keys.Intersect(theirs.Keys)
            .ToDictionary(key => key, key => Join(key.Item1, ours[key], theirs[key]));
        (_map, _model) = Random.Next(5) switch
        {
            0 => (_map.SetItems(other), theirs.UnionBy(ours, entry => entry.Key).ToDictionary()),
            1 => (_map.IntersectKeys(other), ours.Where(entry => theirs.ContainsKey(entry.Key)).ToDictionary()),
            2 => (_map.ExceptKeys(other), ours.Where(entry => !theirs.ContainsKey(entry.Key)).ToDictionary()),
            3 => (_map.Intersect(other, Join), joined),
            _ => (_map.Union(other, Join), joined.UnionBy(ours.Concat(theirs), entry => entry.Key).ToDictionary()),
        };
    }

    private void Transform()
    {
        HashSet<TKey> marked = [.. SomeKeys()];
        bool keeps = Random.Next(2) == 0;
        int Changed(TKey key, int value) => marked.Contains(key) ? value + 1 : value;
        bool Passes(TKey key, int value) => marked.Contains(key) == keeps && value < 7;

        _map = _map.MapValues((key, value) => $"{Changed(key, value)}").MapValues((_, text) => int.Parse(text, null));
        _map = _map.Filter(Passes);
        _model = _model.Select(entry => (entry.Key, Value: Changed(entry.Key.Item1, entry.Value)))
            .Where(entry => Passes(entry.Key.Item1, entry.Value))
            .ToDictionary();
        Assert.Same(_map, _map.Filter(Passes).MapValues((_, value) => value));
    }
}
