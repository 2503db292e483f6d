using System.Runtime.CompilerServices;

namespace PersistentTrie.Tests;

/// <summary>
/// What no live version holds can be collected. Each way removes the keys that start with k001, which include the
/// bounds of branches.
/// </summary>
public class CollectionTests
{
    private static readonly Dictionary<string, Func<Trie<object>, Trie<object>, object>> Ways = new()
    {
        ["Remove"] = (all, doomed) => doomed.Keys.Aggregate(all, (trie, key) => trie.Remove(key)),
        ["TryRemove"] = (all, doomed) => doomed.Reverse().Aggregate(
            all, (trie, entry) => trie.TryRemove(entry.Key, out _, out var rest) ? rest : null),
        ["RemoveRange"] = (all, doomed) => all.RemoveRange(doomed.Keys),
        ["RemoveStartingWith"] = (all, _) => all.RemoveStartingWith("k001"),
        ["StartingWith"] = (all, _) => all.StartingWith("k002"),
        ["From and Before"] = (all, _) => (all.From("k002"), all.Before("k001"), all.Range("k002", "k0025")),
        ["Clear"] = (all, _) => all.Clear(),
        ["Filter"] = (all, doomed) => all.Filter((key, _) => !doomed.ContainsKey(key)),
        ["Except"] = (all, doomed) => all.Except(doomed),
        ["Intersect"] = (all, doomed) => all.Intersect(all.Except(doomed)),
        ["Apply"] = (all, doomed) => all.Apply(doomed.Diff([])),
        ["Merge"] = (all, doomed) => Trie.Merge(all, all, all.Except(doomed)),
        ["ReplacePrefix and MapValues"] = (all, _) =>
            all.ReplacePrefix("k001", "moved").MapValues((_, _) => new object()),
        ["a cursor"] = (all, doomed) =>
            doomed.Keys.Aggregate(all.Scout("k001").At, (at, key) => at.Remove(key[4..])),
        ["a set"] = (all, doomed) => (
            all.Keys.ToTrieSet().SymmetricExcept(doomed.Keys),
            doomed.Keys.Aggregate(all.Keys.ToTrieSet(), (set, key) => set.Remove(key))),
        ["a ranking"] = (all, doomed) => all.RankBy((key, _) => key).For(all.Except(doomed)),
        ["a summary"] = (all, doomed) =>
            all.Summarize(null, (_, value) => value, (first, _) => first).For(all.Except(doomed)),
        ["a history"] = (all, doomed) => (
            UndoHistory.Start(all, 0).Commit(all.Except(doomed)),
            UndoHistory.Start(all.Clear()).Commit(all).Undo().Amend(all.Except(doomed))),
        ["a builder"] = (all, doomed) =>
        {
            Trie<object>.Builder builder = all.ToBuilder();
            Assert.All(doomed.Keys, key => Assert.True(builder.Remove(key)));
            return builder;
        },
    };

    public static TheoryData<string> Names => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Removed_keys_and_values_are_collected(string way)
    {
        (object survivor, WeakReference[] removed) = Remove(Ways[way]);
        GC.Collect();
        Assert.Equal((2000, 0), (removed.Length, removed.Count(reference => reference.IsAlive)));
        GC.KeepAlive(survivor);
    }

    [Fact]
    public void A_cursor_keeps_no_symbol_that_it_was_asked_about()
    {
        WeakReference symbol = Ask();
        GC.Collect();
        Assert.False(symbol.IsAlive);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference Ask()
        {
            var version = new Version(1, 0);
            SequenceTrie<Version, int>.Empty.Root.ContainsKey([version]);
            return new(version);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (object, WeakReference[]) Remove(Func<Trie<object>, Trie<object>, object> way)
    {
        Trie<object> all = Counting(3000).MapValues((_, _) => new object()), doomed = all.StartingWith("k001");
        return (way(all, doomed), [.. doomed.Keys.Concat(doomed.Values).Select(target => new WeakReference(target))]);
    }
}
