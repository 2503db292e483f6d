using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace PersistentTrie.Tests;

/// <summary>Generated scripts on <see cref="TrieSortedSet{T}"/> and on <see cref="SortedSet{T}"/>.</summary>
public class SortedSetModelTests : JournalTest
{
    public enum Move
    {
        Add,
        Remove,
        Union,
        Intersect,
        Except,
        SymmetricExcept,
        Filter,
        Cut,
        Merge,
        Build,
        Clear,
    }

    [Fact]
    public void Numbers() => Check(1, number => number, Comparer<int>.Default);

    [Fact]
    public void Text_and_null() =>
        Check(2, number => number == 0 ? null : $"{number % 7}/é{number}", StringComparer.Ordinal);

    // These have no padding, so equal ones are identical, as the script's test for the same instance needs.
    [Fact]
    public void Tuples() => Check(3, number => (number % 5L, (long)number), Comparer<(long, long)>.Default);

    [Fact]
    public void An_item_that_differs_only_in_its_padding_gives_an_equal_set()
    {
        (int, long)[] clean = new (int, long)[1], dirty = new (int, long)[1];
        MemoryMarshal.CreateSpan(ref Unsafe.As<(int, long), byte>(ref dirty[0]), 16).Fill(0xFF);
        (dirty[0].Item1, dirty[0].Item2) = clean[0];

        TrieSortedSet<(int, long)> set = [.. clean], other = [.. dirty];
        Assert.Same(set, set.Union(other));
        Assert.True(set == set.Intersect(other) && !set.Diff(other).Any());
    }

    [Fact]
    public void A_comparer_of_the_users() => Check(4, number => number, Comparer<int>.Create((a, b) => b - a));

    private void Check<T>(ulong stream, Func<int, T> itemOf, IComparer<T> comparer)
    {
        int tallest = 0;
        Gen<(Move, int)[]> scripts = Gen.Elements(Enum.GetValues<Move>()).Zip(Gen.Choose(0, 1_000_000)).ArrayOf(14);
        ModelTests.Check(scripts.ToArbitrary(), 8, 20 + stream, script =>
        {
            File.Delete(Place);
            tallest = Math.Max(tallest, new Run<T>(itemOf, comparer).Play(script, Place));
        });
        Assert.Equal(2, tallest);
    }

    private sealed class Run<T>(Func<int, T> itemOf, IComparer<T> comparer)
    {
        private const int Range = 3000;

        private readonly List<(TrieSortedSet<T> Set, SortedSet<T> Model)> _versions = [];
        private readonly JsonSerializerOptions _json =
            new() { IncludeFields = true, Converters = { new TrieSortedSetJsonConverter<T>(comparer) } };

        private Random _random;

        /// <summary>Gives the greatest height that a version had.</summary>
        public int Play((Move Move, int Seed)[] script, string path)
        {
            _random = new(script[0].Seed);
            T[] first = Items(_random.Next(Range));
            _versions.Add((TrieSortedSet.CreateRange(comparer, first), new(first, comparer)));
            var options = new TrieJournalOptions { Json = _json, FlushToDisk = false };
            using var journal = TrieJournal.Open(path, UndoHistory.Start(_versions[0].Set), options);
            foreach ((Move move, int seed) in script)
            {
                _random = new(seed);
                var (older, model) = Any();
                SortedSet<T> expected = new(model, comparer);
                TrieSortedSet<T> newer = Make(move, older, expected);
                AssertAgrees(newer, expected);
                AssertRelate((older, model), (newer, expected));
                AssertRelate((newer, expected), Any());
                _versions.Add((newer, expected));
                journal.Save(journal.History.Commit(newer));
            }

            Assert.All(_versions, version => AssertSequence(version.Model, version.Set));
            Assert.Equal(journal.History, TrieJournal.Load<TrieSortedSet<T>>(path, options));
            TrieSortedSet<T> last = _versions[^1].Set;
            string json = JsonSerializer.Serialize(last, _json);
            Assert.Equal(JsonSerializer.Serialize(_versions[^1].Model, _json), json);
            Assert.True(last == JsonSerializer.Deserialize<TrieSortedSet<T>>(json, _json));
            return _versions.Max(version => version.Set.Tree.Root.Height);
        }

        private T Item() => itemOf(_random.Next(4) == 0 ? _random.Next(3) : _random.Next(Range));

        private T[] Items(int count) => [.. Enumerable.Range(0, count).Select(_ => Item())];

        private (TrieSortedSet<T> Set, SortedSet<T> Model) Any() => _versions[_random.Next(_versions.Count)];

        private IEnumerable<T> Other() => _random.Next(3) switch
        {
            0 => Any().Set,
            1 => Items(_random.Next(5)),
            _ => Items(_random.Next(Range)),
        };

        /// <summary>Changes the model to match.</summary>
        private TrieSortedSet<T> Make(Move move, TrieSortedSet<T> set, SortedSet<T> model)
        {
            (T item, T high, IEnumerable<T> other) = (Item(), Item(), Other());
            bool IsInRange(T each) => comparer.Compare(each, item) >= 0 && comparer.Compare(each, high) < 0;
            bool Passes(T each) => comparer.Compare(each, item) < 0 || $"{each}".Length % 2 == 0;
            (TrieSortedSet<T> made, Action change) = move switch
            {
                Move.Add => (set.Add(item), () => model.Add(item)),
                Move.Remove => (set.Remove(item), () => model.Remove(item)),
                Move.Union => (set.Union(other), () => model.UnionWith(other)),
                Move.Intersect => (set.Intersect(other), () => model.IntersectWith(other)),
                Move.Except => (set.Except(other), () => model.ExceptWith(other)),
                Move.SymmetricExcept => (set.SymmetricExcept(other), () => model.SymmetricExceptWith(other)),
                Move.Filter => (set.Filter(Passes), () => model.RemoveWhere(each => !Passes(each))),
                Move.Cut => (set.Range(item, high), () => model.RemoveWhere(each => !IsInRange(each))),
                Move.Merge => Merged(set, model),
                Move.Build => (Built(set, model), null),
                _ => (set.Clear(), (Action)model.Clear),
            };
            change?.Invoke();
            if (move != Move.Build && model.SetEquals(set))
                Assert.Same(set, made);
            return made;
        }

        private (TrieSortedSet<T>, Action) Merged(TrieSortedSet<T> ours, SortedSet<T> model)
        {
            var (ancestor, theirs) = (Any(), Any());
            return (TrieSortedSet.Merge(ancestor.Set, ours, theirs.Set), Change);

            void Change()
            {
                model.ExceptWith(ancestor.Model.Except(theirs.Model));
                model.UnionWith(theirs.Model.Except(ancestor.Model));
            }
        }

        private TrieSortedSet<T> Built(TrieSortedSet<T> set, SortedSet<T> model)
        {
            TrieSortedSet<T>.Builder builder = set.ToBuilder();
            foreach (T item in Items(_random.Next(200)))
            {
                Action<ISet<T>> bulk = _random.Next(60) switch
                {
                    0 => target => target.UnionWith([item, itemOf(1)]),
                    1 => target => target.ExceptWith([item, itemOf(1)]),
                    2 => target => target.SymmetricExceptWith([item, itemOf(1)]),
                    3 => target => target.IntersectWith([.. target.Skip(1), item]),
                    < 8 => target => Assert.Equal(target.Contains(item), target.Remove(item)),
                    _ => target => Assert.Equal(!target.Contains(item), target.Add(item)),
                };
                bulk(builder);
                bulk(model);
                Assert.Equal(model.Count, builder.Count);
            }

            Assert.Equal((model.Min, model.Max), (builder.Min, builder.Max));
            AssertSequence(model, builder);
            AssertSequence(model.Reverse(), builder.Reverse());
            return builder.ToImmutable();
        }

        private void AssertAgrees(TrieSortedSet<T> set, SortedSet<T> model)
        {
            Invariants.AssertHold(set.Tree);
            List<T> items = [.. model];
            AssertSequence(items, set);
            AssertSequence(model.Reverse(), set.Reverse());
            Assert.Equal((items.Count, items.Count == 0), (set.Count, set.IsEmpty));
            Assert.Equal((model.Min, model.Max), (set.Min, set.Max));
            foreach (T item in Items(4))
            {
                int index = items.BinarySearch(item, comparer), below = index < 0 ? ~index : index;
                int above = index < 0 ? below : below + 1;
                Assert.Equal((index, index >= 0), (set.IndexOf(item), set.Contains(item)));
                Assert.Equal(At(below - 1), (set.TryGetLower(item, out T found), found));
                Assert.Equal(At(above - 1), (set.TryGetFloor(item, out found), found));
                Assert.Equal(At(below), (set.TryGetCeiling(item, out found), found));
                Assert.Equal(At(above), (set.TryGetHigher(item, out found), found));
                Assert.Equal(At(below), below < set.Count ? (true, set[below]) : default);
                AssertSequence(items[..below], set.Before(item));
                AssertSequence(items[below..], set.From(item));
            }

            (bool, T) At(int index) => index >= 0 && index < items.Count ? (true, items[index]) : default;
        }

        private void AssertRelate((TrieSortedSet<T>, SortedSet<T>) one, (TrieSortedSet<T>, SortedSet<T>) other)
        {
            var ((a, x), (b, y)) = (one, other);
            foreach (IEnumerable<T> z in new IEnumerable<T>[] { b, y })
            {
                Assert.Equal(
                    (x.IsSubsetOf(y), x.IsProperSubsetOf(y), x.IsSupersetOf(y), x.IsProperSupersetOf(y)),
                    (a.IsSubsetOf(z), a.IsProperSubsetOf(z), a.IsSupersetOf(z), a.IsProperSupersetOf(z)));
                Assert.Equal((x.Overlaps(y), x.SetEquals(y)), (a.Overlaps(z), a.SetEquals(z)));
            }

            int order = x.Zip(y, comparer.Compare).FirstOrDefault(sign => sign != 0, x.Count - y.Count);
            Assert.Equal((order == 0, Math.Sign(order)), (a == b, Math.Sign(a.CompareTo(b))));
            Assert.Equal(a.GetHashCode(), TrieSortedSet.CreateRange(comparer, x).GetHashCode());

            TrieSetChange<T>[] changes = [.. a.Diff(b)];
            AssertSequence(
                x.Except(y).Select(TrieSetChange.Removed).Concat(y.Except(x).Select(TrieSetChange.Added))
                    .OrderBy(change => change.Item, comparer),
                changes);
            Assert.True(a.Apply(changes) == b && b.Apply(changes.Select(change => change.Invert())) == a);
        }
    }
}
