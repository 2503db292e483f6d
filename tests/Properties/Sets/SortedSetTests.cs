using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>What a <see cref="TrieSortedSet{T}"/> does beside its twin, and in the formats.</summary>
public class SortedSetTests : JournalTest
{
    private static readonly Comparer<int> Descending = Comparer<int>.Create((a, b) => b - a);

    [Property]
    public void Of_two_equal_items_the_same_one_stays_as_in_the_twin(byte[] left, byte[] right)
    {
        decimal[] ours = [.. left.Select(item => item % 16 * 1.0m)];
        decimal[] others = [.. right.Select(item => item % 16 * 1.00m)];
        (ImmutableSortedSet<decimal> x, ImmutableSortedSet<decimal> y) = ([.. ours], [.. others]);
        (TrieSortedSet<decimal> a, TrieSortedSet<decimal> b) = ([.. ours], [.. others]);
        Func<IImmutableSet<decimal>, IEnumerable<decimal>, IEnumerable<decimal>>[] operations =
        [
            Union, (set, other) => set.Intersect(other), (set, other) => set.Except(other),
            (set, other) => set.SymmetricExcept(other), (set, _) => set.Add(1.000m), (set, _) => set.Remove(1.000m),
            (set, _) => set.TryGetValue(1.000m, out decimal found) ? [found] : [found, 0], (set, _) => set.Clear(),
        ];
        foreach (var operation in operations)
        {
            AssertSpelled(operation(x, y), operation(a, b));
            AssertSpelled(operation(x, y.ToBuilder()), operation(a, b.ToBuilder()));
            AssertSpelled(operation(x, y.ToArray()), operation(a, b.ToArray()));
        }

        var (theirs, builder) = (x.ToBuilder(), a.ToBuilder());
        foreach (ISet<decimal> set in new ISet<decimal>[] { theirs, builder })
        {
            set.UnionWith(set == builder ? b : y);
            set.IntersectWith(others.Where(item => item > 4).Concat(set.Where(item => item < 3)).ToArray());
        }

        AssertSpelled(theirs, builder);

        // The twin takes in a long sequence by an unstable sort, which keeps either item. Its Add is the rule.
        static IEnumerable<decimal> Union(IImmutableSet<decimal> set, IEnumerable<decimal> other) =>
            other is decimal[] && set is ImmutableSortedSet<decimal>
                ? other.Aggregate(set, (sum, item) => sum.Add(item))
                : set.Union(other);

        static void AssertSpelled(IEnumerable<decimal> expected, IEnumerable<decimal> actual) =>
            AssertSequence(expected.Select(item => (item, item.Scale)), actual.Select(item => (item, item.Scale)));
    }

    [Fact]
    public void A_small_set_keeps_its_own_items_in_a_union_with_a_long_sequence() =>
        Of_two_equal_items_the_same_one_stays_as_in_the_twin([0, 6], [.. Enumerable.Range(0, 15).Select(i => (byte)i)]);

    [Fact]
    public void The_interfaces_answer_and_refuse_as_the_twins_do()
    {
        Func<IList, object>[] calls =
        [
            list => list[1], list => list[3], list => list[-1], list => list[0] = 1, list => list.Add(1),
            list => (list.IndexOf(5), list.IndexOf(4), list.IndexOf("x"), list.IndexOf(null)),
            list => (list.Contains(5), list.Contains(4), list.Contains("x"), list.Contains(null)),
            list => (list.IsFixedSize, list.IsReadOnly, list.IsSynchronized, ((IList<int>)list).IsReadOnly),
            list => ((IList<int>)list)[2], list => ((IList<int>)list)[2] = 1, list => ((ISet<int>)list).Add(1),
            list => ((ICollection<int>)list).Remove(1), list => string.Join(' ', new ArrayList(list).ToArray()),
            Doing(list => list.Clear()), Doing(list => list.Insert(0, 1)), Doing(list => list.Remove(1)),
            Doing(list => list.RemoveAt(0)), Doing(list => ((IList<int>)list).Insert(0, 1)),
            Doing(list => ((IList<int>)list).RemoveAt(0)), Doing(list => ((ISet<int>)list).UnionWith([])),
            Doing(list => ((ISet<int>)list).IntersectWith([])), Doing(list => ((ISet<int>)list).ExceptWith([])),
            Doing(list => ((ISet<int>)list).SymmetricExceptWith([])), Doing(list => list.CopyTo(new int[3], 1)),
        ];
        (IList theirs, IList ours) = (ImmutableSortedSet.Create(1, 3, 5), TrieSortedSet.Create(1, 3, 5));
        Assert.All(calls, call => Assert.Equal(Outcome(call, theirs), Outcome(call, ours)));

        static Func<IList, object> Doing(Action<IList> action) => list =>
        {
            action(list);
            return null;
        };

        static object Outcome(Func<IList, object> call, IList list)
        {
            object result = null;
            return Record.Exception(() => result = call(list))?.GetType() ?? result;
        }
    }

    [Fact]
    public void Each_factory_takes_its_items_and_its_comparer()
    {
        int[] items = [2, 1, 2];
        TrieSortedSet<int>[] ascending =
        [
            TrieSortedSet.Create(items), TrieSortedSet.Create(2, 1), TrieSortedSet.Create(1).Add(2), new(items),
            items.ToTrieSortedSet(Descending).ToTrieSortedSet(), TrieSortedSet.Create<int>().Union(items),
        ];
        TrieSortedSet<int>[] descending =
        [
            TrieSortedSet.Create(Descending, items), TrieSortedSet.Create(Descending, 2, 1),
            TrieSortedSet.Create(Descending, 1).Add(2), TrieSortedSet.CreateRange(Descending, ascending[0]),
            TrieSortedSet.CreateBuilder(Descending).ToTrieSortedSet().Union(items),
        ];
        Assert.All(ascending, set => Assert.Equal("TrieSortedSet(2) [1, 2]", set.ToString()));
        Assert.All(descending, set => Assert.Equal("TrieSortedSet(2) [2, 1]", set.ToString()));
        Assert.Same(ascending[0], ascending[0].ToTrieSortedSet());
        Assert.Same(TrieSortedSet<int>.Empty, descending[0].Clear().WithComparer(null));
        Assert.True(ascending[0] != descending[0] && ascending[0] + descending[0] == ascending[0]);
        Throws<ArgumentException>("comparers", () => ascending[0].Diff(descending[0]));
    }

    [Fact]
    public void A_builder_takes_another_comparer_and_ends_its_walks_at_a_change()
    {
        TrieSortedSet<int>.Builder builder = TrieSortedSet.CreateBuilder<int>();
        Assert.All(Enumerable.Range(0, 50), item => Assert.True(builder.Add(item)));
        TrieSortedSet<int>.Enumerator walk = builder.GetEnumerator();
        builder.KeyComparer = Comparer<int>.Default;
        Assert.True(walk.MoveNext());

        builder.KeyComparer = Descending;
        Throws<InvalidOperationException>("was changed", () => walk.MoveNext());
        builder.Add(50);
        walk.Reset();
        Assert.Equal((true, 50, 49, 48), (walk.MoveNext(), walk.Current, builder[1], builder.IndexOf(2)));
        Assert.Same(Descending, builder.ToImmutable().KeyComparer);
    }

    [Fact]
    public void A_walk_allocates_nothing()
    {
        TrieSortedSet<int> set = Enumerable.Range(0, 2000).ToTrieSortedSet();
        int sum = 0;
        Assert.Equal(0, BytesAllocatedBy(() =>
        {
            sum = 0;
            foreach (int item in set)
                sum += item;
        }));
        Assert.Equal(1_999_000, sum);
    }

    [Fact]
    public void The_JSON_is_the_twins()
    {
        JsonSerializerOptions[] all =
        [
            new(), new(JsonSerializerOptions.Web) { WriteIndented = true }, Resolving(new() { WriteIndented = true }),
            new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString },
            new() { Converters = { new JsonStringEnumConverter() }, WriteIndented = true },
        ];
        foreach (JsonSerializerOptions options in all)
        {
            AssertSame<byte>(options, 2, 1);
            AssertSame<int>(options);
            AssertSame(options, "b", null, "a");
            AssertSame(options, DayOfWeek.Friday, DayOfWeek.Monday);
            AssertSame(options, Tuple.Create(2, "x"), Tuple.Create(1, "y"));
        }

        static void AssertSame<T>(JsonSerializerOptions options, params T[] items)
        {
            TrieSortedSet<T>[] ours = [[.. items], [.. items]];
            Assert.Equal(Write(items.ToImmutableSortedSet(), options), Write(ours[0], options));
            Assert.Equal(Write(new[] { items.ToImmutableSortedSet(), [.. items] }, options), Write(ours, options));
            Assert.Equal(ours, Copy(ours, options));
        }
    }

    [Fact]
    public void JSON_that_would_change_an_item_is_refused()
    {
        Refused("IncludeFields", () => Write(TrieSortedSet.Create((1, 2))));
        Refused("surrogate", () => Write(TrieSortedSet.Create("\uD83D")));
        Refused("type object", () => Copy(TrieSortedSet.Create<object>(item: 1)));
        Refused("entry 1", () => Read<TrieSortedSet<int>>("[1, true]"));
        Refused("an array for a TrieSortedSet", () => Read<TrieSortedSet<int>>("{}"));
        Assert.Equal([1, 2], Read<TrieSortedSet<int>>("[2, 1, 2]"));
    }

    [Fact]
    public void A_journal_saves_one_added_id_in_few_bytes()
    {
        var random = new Random(1);
        Guid NewId() => new(random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(i => (byte)i)], 16));
        using var journal = Open(Enumerable.Range(0, 10_000).Select(_ => NewId()).ToTrieSortedSet());
        for (int i = 0; i < 50; i++)
        {
            long before = Length;
            Commit(journal, ids => ids.Add(NewId()));
            Assert.InRange(Length - before, 1, 200);
        }

        Assert.Equal(journal.History, Load<TrieSortedSet<Guid>>());
    }

    [Fact]
    public void A_journal_names_the_comparers_of_text_and_refuses_others()
    {
        TrieSortedSet<string> names = TrieSortedSet.Create(StringComparer.OrdinalIgnoreCase, "a", null, "\uD83D");
        Open(names).Dispose();
        Assert.True(names == Load<TrieSortedSet<string>>().Current);
        Throws<InvalidDataException>("has a TrieSortedSet there", () => Load<Trie<int>>());
        File.Delete(Place);
        Throws<JsonException>("key comparer", () => Open(TrieSortedSet.Create<int>(Descending)));
    }
}
