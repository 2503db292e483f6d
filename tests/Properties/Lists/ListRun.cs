using PersistentTrie.Nodes.Lists;
using static PersistentTrie.Tests.ListInvariants;

namespace PersistentTrie.Tests;

/// <summary>A script, each of whose steps makes a new version of any earlier one, beside a <c>List</c>.</summary>
internal sealed class ListRun<T>(Func<int, T> itemOf, int mostItems)
{
    private readonly List<(TrieList<T> Ours, List<T> Model)> _versions = [([], [])];
    private Random _random;
    private TrieList<T> _list;
    private List<T> _model;

    /// <summary>Gives the greatest height that it met.</summary>
    public int Play(int[] seeds)
    {
        Action[] moves = [Fill, Grow, EditSingly, EditSingly, Build, Slice, Cut, Paste, Paste, Filter, Rearrange];
        int height = 0;
        foreach (int seed in seeds)
        {
            _random = new(seed);
            (TrieList<T> older, List<T> model) = _random.Next(2) == 0 ? _versions[^1] : Any();
            (_list, _model) = (older, [.. model]);
            (older.IsEmpty ? Fill : moves[_random.Next(moves.Length)])();
            height = Math.Max(height, AssertValid(_list));
            AssertAgrees(_list, _model);
            AssertRelate((older, model), (_list, _model));
            AssertRelate((_list, _model), Any());
            _versions.Add((_list, _model));
        }

        _versions.ForEach(version => AssertAgrees(version.Ours, version.Model));
        return height;
    }

    private static void AssertRelate((TrieList<T> Ours, List<T> Model) one, (TrieList<T> Ours, List<T> Model) other)
    {
        var ((a, x), (b, y)) = (one, other);
        TrieListChange<T>[] changes = [.. a.Diff(b)];
        Assert.Equal((x.SequenceEqual(y), x.SequenceEqual(y)), (a == b, changes.Length == 0));
        Assert.All(changes.Zip(changes.Skip(1)), pair =>
            Assert.True(pair.First.Index + pair.First.Inserted.Count < pair.Second.Index));

        TrieList<T> applied = a.Apply(changes);
        TrieList<T> undone = b.Apply(Enumerable.Reverse(changes).Select(change => change.Invert()));
        Assert.True(applied.SequenceEqual(y) && applied == b && applied.GetHashCode() == b.GetHashCode());
        Assert.True(undone.SequenceEqual(x));
        AssertValid(applied);
    }

    private void AssertAgrees(TrieList<T> list, List<T> model)
    {
        Assert.True(list.Count == model.Count && list.IsEmpty == (model.Count == 0) && list.SequenceEqual(model));
        if (list.IsEmpty)
            return;

        (int start, int count) = Range(model.Count);
        int index = _random.Next(model.Count), last = Math.Max(start + count - 1, 0);
        T item = model[index];
        bool Matches(T other) => Equals(item, other);
        var copy = new T[count + 1];
        list.CopyTo(start, copy, 1, count);
        Assert.True(Equals(item, list[index]) && copy.Skip(1).SequenceEqual(model.GetRange(start, count)));
        Assert.Equal(
            (model.IndexOf(item, start, count), model.LastIndexOf(item, last, count)),
            (list.IndexOf(item, start, count), list.LastIndexOf(item, last, count)));
        Assert.Equal(
            (model.FindIndex(start, count, Matches), model.FindLastIndex(last, count, Matches)),
            (list.FindIndex(start, count, Matches), list.FindLastIndex(last, count, Matches)));
    }

    private void Fill()
    {
        T[] items = [.. Enumerable.Range(0, Some(mostItems)).Select(_ => Item())];
        int index = Position();
        _list = _list.InsertRange(index, items);
        _model.InsertRange(index, items);
    }

    /// <summary>Up to just past a full branch, where the right edge is at its thinnest.</summary>
    private void Grow()
    {
        int full = ListNodes<T>.LeafCapacity * (_random.Next(4) == 0 && mostItems > 4000 ? 256 : 16);
        T[] items = [.. Enumerable.Range(0, full + Some(3 * ListNodes<T>.LeafCapacity)).Select(_ => Item())];
        _list = _random.Next(2) == 0 ? [.. items] : items.Aggregate(_list.Clear(), (list, item) => list.Add(item));
        _model = [.. items];
    }

    private void EditSingly() => EditRun(
        (index, item) => _list = index == _list.Count ? _list.Add(item) : _list.Insert(index, item),
        (index, item) => _list = _list.SetItem(index, item),
        index => _list = _list.RemoveAt(index),
        index => _list[index]);

    private void Build()
    {
        TrieList<T>.Builder builder = _list.ToBuilder();
        for (int runs = 0; runs < 3; runs++)
        {
            EditRun(builder.Insert, (index, item) => builder[index] = item, builder.RemoveAt, index => builder[index]);
            if (runs == 1)
                _versions.Add((builder.ToImmutable(), [.. _model]));
        }

        _list = builder.ToImmutable();
    }

    /// <summary>Mostly of one kind, and often in one place, so that nodes overflow and run dry.</summary>
    private void EditRun(Action<int, T> insert, Action<int, T> set, Action<int> remove, Func<int, T> get)
    {
        (int usual, int at, bool scatters) = (_random.Next(3), Position(), _random.Next(3) == 0);
        for (int left = Some(mostItems / 4); left > 0; left--)
        {
            int kind = _model.Count == 0 ? 0 : _random.Next(8) == 0 ? _random.Next(3) : usual;
            at = Math.Min(scatters ? Position() : at, _model.Count - (kind == 0 ? 0 : 1));
            T item = Item();
            switch (kind)
            {
                case 0:
                    insert(at, item);
                    _model.Insert(at++, item);
                    break;
                case 1:
                    set(at, item);
                    _model[at++] = item;
                    break;
                default:
                    remove(at);
                    _model.RemoveAt(at);
                    break;
            }

            int near = Math.Clamp(at + _random.Next(-40, 40), 0, Math.Max(_model.Count - 1, 0));
            Assert.True(_model.Count == 0 || Equals(_model[near], get(near)));
        }
    }

    private void Slice()
    {
        (int start, int count) = Range(_model.Count);
        (_list, _model) = (_list[start..(start + count)], _model.GetRange(start, count));
    }

    private void Cut()
    {
        (int start, int count) = Range(_model.Count);
        _list = _list.RemoveRange(start, count);
        _model.RemoveRange(start, count);
    }

    /// <summary>A part of this very list, or of any version.</summary>
    private void Paste()
    {
        (TrieList<T> source, List<T> model) = _random.Next(2) == 0 ? (_list, _model) : Any();
        (int start, int count) = Range(Math.Min(model.Count, mostItems));
        int index = Position();
        _list = _list.InsertRange(index, source.GetRange(start, count));
        _model.InsertRange(index, model.GetRange(start, count));
    }

    private void Filter()
    {
        int share = _random.GetItems([1, 50, 95], 1)[0];
        HashSet<T> doomed = [.. Enumerable.Range(0, share).Select(itemOf)];
        _list = _list.RemoveAll(doomed.Contains);
        _model.RemoveAll(doomed.Contains);
    }

    private void Rearrange()
    {
        (int start, int count) = Range(_model.Count);
        (int from, int to) = (_random.Next(_model.Count), _random.Next(_model.Count));
        _list = _list.Reverse(start, count).Move(from, to);
        _model.Reverse(start, count);
        T moved = _model[from];
        _model.RemoveAt(from);
        _model.Insert(to, moved);
    }

    private (TrieList<T> Ours, List<T> Model) Any() => _versions[_random.Next(_versions.Count)];

    private T Item() => itemOf(_random.Next(100));

    /// <summary>None, a few, about a leaf, or up to the most.</summary>
    private int Some(int most) => _random.Next(Math.Min(_random.GetItems([3, 40, most, most], 1)[0], most) + 1);

    private int Position() => _random.Next(2) == 0 ? Some(_model.Count) : _model.Count - Some(_model.Count);

    /// <summary>Often at or near an end.</summary>
    private (int Start, int Count) Range(int size)
    {
        int start = Some(size);
        return (start, _random.Next(2) == 0 ? Some(size - start) : size - start - Some(size - start));
    }
}
