using Item = System.Collections.Generic.KeyValuePair<string, int>;
using Model = System.Collections.Generic.SortedDictionary<string, int>;

namespace PersistentTrie.Tests;

/// <summary>
/// Runs a script on a collection and on <see cref="SortedDictionary{TKey, TValue}"/>, and keeps every version of both.
/// </summary>
internal sealed class Machine(Flavour flavour)
{
    private readonly List<Snapshot> _versions = [new(flavour.Empty, new(flavour.Comparer), null)];
    private readonly HashSet<object> _checked = new(ReferenceEqualityComparer.Instance);
    private System.Random _random = new(0);

    /// <summary>What the single edits did to the nodes.</summary>
    public SortedSet<string> Reached { get; } = new(StringComparer.Ordinal);

    public void Run(Step[] script)
    {
        using var cultures = new Cultures();
        foreach (Step step in script)
        {
            _random = new(step.Seed);
            Cultures.Change(_random);
            Snapshot before = Choose(step);
            if (step.Operation == Operation.Builder)
            {
                new BuilderMachine(flavour, before, _random).Run().ForEach(snapshot => Keep(step, snapshot));
                continue;
            }

            var model = new Model(before.Model, flavour.Comparer);
            Subject after = Perform(step, before.Trie, model);

            // A prefix of other objects is another spelling, though the model's characters cannot show it.
            bool respelled = step.Operation == Operation.ReplacePrefix && flavour.MakesNewSymbols;
            if (!respelled && model.SequenceEqual(before.Model))
                Assert.Same(before.Trie.Instance, after.Instance);
            Keep(step, new(after, model, before));
        }

        new History(flavour, _versions, _random).Check();
    }

    private Snapshot Choose(Step step)
    {
        if (step.OnTallest)
            return _versions.OrderBy(version => version.Trie.Shape.Height).Last();
        return _random.Next(3) > 0 ? _versions.TakeLast(3).MaxBy(last => last.Model.Count) : _random.Any(_versions);
    }

    private void Keep(Step step, Snapshot version)
    {
        (Subject trie, Model model, _) = version;
        Cultures.Change(_random);
        trie.Shape.AssertValid(_checked);
        Item[] items = [.. model];
        AssertSequence(items, trie.Items);
        Assert.Equal(items.Length, trie.Count);
        new Queries(flavour, trie, items).Check(step.Key, Near(step.Other, model), Near(step.Key, model));
        History.CheckEquality(flavour, version, version.Parent);
        History.CheckEquality(flavour, version, _random.Any(_versions));
        _versions.Add(version);
    }

    private Subject Perform(Step step, Subject trie, Model model)
    {
        string probe = Near(step.Key, model), key = flavour.Storable(probe), other = Near(step.Other, model);
        string prefix = probe[.._random.Next(probe.Length + 1)];
        int value = _random.Next(flavour.Numbers);
        bool held = model.TryGetValue(key, out int old);
        Func<string, bool> test = Test(step.Variant, key);
        var map = trie as MapSubject;
        switch (step.Operation)
        {
            case Operation.Set:
                model[key] = value;
                return trie.Set(key, value);
            case Operation.Add when held && !trie.AreEqual(old, value):
                Assert.Throws<ArgumentException>(() => map.Add(key, value));
                return trie;
            case Operation.Add:
                model[key] = value;
                return map.Add(key, value);
            case Operation.AddOrUpdate:
                model[key] = held ? old + step.Variant : value;
                return map.AddOrUpdate(key, value, number => number + step.Variant);
            case Operation.TryInsert:
                (bool inserted, trie) = map.TryInsert(key, value);
                Assert.Equal(model.TryAdd(key, value), inserted);
                return trie;
            case Operation.Remove:
                model.Remove(probe);
                return trie.Remove(probe);
            case Operation.TryRemove:
                (int? removed, trie) = map.TryRemove(key);
                Assert.Equal(model.Remove(key) ? old : null, removed);
                return trie;
            case Operation.Clear:
                model.Clear();
                return trie.Clear();
            case Operation.Filter:
                model.Keep(test);
                return trie.Filter(test);
            case Operation.MapValues:
                int Raise(string k, int number) => test(k) ? number : number + value;
                model.Write(model.Select(item => Pair(item.Key, Raise(item.Key, item.Value))));
                return map.MapValues(Raise);
            case Operation.StartingWith:
                model.Keep(k => flavour.StartsWith(k, prefix));
                return trie.StartingWith(prefix);
            case Operation.RemoveStartingWith:
                model.Keep(k => !flavour.StartsWith(k, prefix));
                return trie.RemoveStartingWith(prefix);
            case Operation.ReplacePrefix:
                string target = flavour.Storable(step.Variant == 0 ? prefix : other[..(other.Length / 2)]);
                Item[] moved = [.. model.Where(item => flavour.StartsWith(item.Key, prefix))];
                model.RemoveRange(moved.Select(item => item.Key));
                model.Write(moved.Select(item => Pair(target + item.Key[prefix.Length..], item.Value)));
                return trie.ReplacePrefix(prefix, target);
            case Operation.From:
                model.Keep(k => flavour.Compare(k, probe) >= 0);
                return trie.From(probe);
            case Operation.Before:
                model.Keep(k => flavour.Compare(k, probe) < 0);
                return trie.Before(probe);
            case Operation.Range:
                model.Keep(k => flavour.Compare(k, probe) >= 0 && flavour.Compare(k, other) < 0);
                return trie.Range(probe, other);
            case Operation.Climb:
                return Climb(trie, model);
            case Operation.Descend:
                return Descend(trie, model);
            case Operation.SetItems or Operation.AddRange or Operation.RemoveRange or Operation.Grow or Operation.Drain:
                return PerformBatch(step, trie, model);
            default:
                return PerformWithAnother(step.Operation, trie, model);
        }
    }

    private Subject PerformWithAnother(Operation operation, Subject trie, Model model)
    {
        (Subject other, Model theirs, _) = _random.Any(_random.Next(2) == 0 ? _versions : [.. _versions.TakeLast(3)]);
        Item[] common = [.. theirs.Where(item => model.ContainsKey(item.Key))];
        Item[] combined = [.. common.Select(item => Pair(item.Key, Combine(model[item.Key], item.Value)))];
        switch (operation)
        {
            case Operation.Union:
                model.Write(theirs);
                return trie.Union(other);
            case Operation.UnionWith:
                model.Write(theirs.Concat(combined));
                return ((MapSubject)trie).Union(other, Combine);
            case Operation.Intersect:
                model.Keep(theirs.ContainsKey);
                return trie.Intersect(other);
            case Operation.IntersectWith:
                model.Keep(theirs.ContainsKey);
                model.Write(combined);
                return ((MapSubject)trie).Intersect(other, Combine);
            case Operation.Except:
                model.RemoveRange(theirs.Keys);
                return trie.Except(other);
            case Operation.SymmetricExcept:
                model.Write(theirs);
                model.RemoveRange(common.Select(item => item.Key));
                return trie.SymmetricExcept(other);
            default:
                throw new ArgumentOutOfRangeException(nameof(operation));
        }

        static int Combine(int a, int b) => ((2 * a) + b) % 5;
    }

    private Subject PerformBatch(Step step, Subject trie, Model model)
    {
        int size = _random.Any(0, 3, 3, 40, 150, 400, 2500);
        string stem = step.Variant == 0 ? step.Key.Value : "";
        Item[] items = [.. Enumerable.Range(0, size).Select(_ => NewItem(stem + _random.Any(Step.Pool)))];
        string[] doomed = [.. model.Keys.Skip(_random.Next(2) * _random.Next(model.Count + 1)).Take(size)];
        if (step.Variant > 0)
            _random.Shuffle(doomed);

        switch (step.Operation)
        {
            case Operation.SetItems:
                model.Write(items);
                return trie.SetItems(items);
            case Operation.AddRange:
                Item[] addable = model.Addable(flavour, items);
                if (addable.Length < items.Length)
                    Assert.Throws<ArgumentException>(() => ((MapSubject)trie).AddRange(items));
                model.Write(addable);
                return ((MapSubject)trie).AddRange(addable);
            case Operation.RemoveRange:
                model.RemoveRange([.. doomed, step.Other]);
                return trie.RemoveRange([.. doomed, step.Other]);
            case Operation.Grow:
                return items.Aggregate(trie, (last, item) => Insert(last, model, item));
            default:
                return doomed.Aggregate(trie, (last, key) => Erase(last, model, key));
        }
    }

    /// <summary>Inserts under one stem until the root has split, and then one of its children.</summary>
    private Subject Climb(Subject trie, Model model)
    {
        // A batch gets near the height far sooner than single edits would, and short keys keep its versions cheap.
        string[] pieces = [.. Step.Pool.Where(key => key.Length < 12)];
        string Key() => _random.Any(pieces) + _random.Any(pieces);
        Item[] items = [.. Enumerable.Range(0, 24_000).Select(_ => NewItem(Key()))];
        model.Write(items);
        trie = trie.SetItems(items);

        string stem = _random.Any(pieces);
        for (int i = 0; i < 100_000 && trie.Shape.NodesByHeight().ElementAtOrDefault(2) < 3; i++)
            trie = Insert(trie, model, NewItem(stem + Key()));
        return trie;
    }

    /// <summary>Erases outward from one key until the root gives way to its only child.</summary>
    private Subject Descend(Subject trie, Model model)
    {
        int middle = _random.Next(model.Count);
        foreach ((_, string key) in model.Keys.Index().OrderBy(key => Math.Abs(key.Index - middle)).ToArray())
        {
            if (trie.Shape.Height < 3)
                break;
            trie = Erase(trie, model, key);
        }

        return trie;
    }

    private Subject Insert(Subject trie, Model model, Item item) =>
        model.TryAdd(item.Key, item.Value) ? Observe(trie, trie.Set(item.Key, item.Value)) : trie;

    private Subject Erase(Subject trie, Model model, string key)
    {
        model.Remove(key);
        return Observe(trie, trie.Remove(key));
    }

    /// <summary>Checks the nodes that a single edit made, and notes in <see cref="Reached"/> what it did.</summary>
    private Subject Observe(Subject before, Subject after)
    {
        int known = _checked.Count;
        after.Shape.AssertValid(_checked);
        int[] was = before.Shape.NodesByHeight(), now = after.Shape.NodesByHeight();
        int height = now.Length - 1;
        if (was.Length != now.Length)
        {
            Reached.Add($"root {was.Length - 1} to {height}");
            return after;
        }

        foreach (int level in Enumerable.Range(0, height).Where(level => was[level] != now[level]))
            Reached.Add($"{(now[level] > was[level] ? "split" : "merge")} at {level} under {height}");
        if (after.Count < before.Count && was[0] == now[0] && _checked.Count - known > now.Length)
            Reached.Add($"borrow under {height}");
        return after;
    }

    private static Func<string, bool> Test(int variant, string pivot) => variant switch
    {
        0 => key => key != pivot,
        1 => key => key.Length % 2 == 0,
        _ => key => key.Length % 7 == 3 || string.CompareOrdinal(key, pivot) > 0,
    };

    private Item NewItem(string key) => Pair(flavour.Storable(key), _random.Next(flavour.Numbers));

    /// <summary>
    /// The generated key, or a held one as it is, in another case, cut short, extended, or changed in one place.
    /// </summary>
    private string Near(string key, Model model)
    {
        string held = model.Count == 0 ? key : model.Keys.ElementAt(_random.Next(model.Count));
        int cut = _random.Next(held.Length + 1);
        string changed = held[..cut] + _random.Any("\0", "z") + held[Math.Min(cut + 1, held.Length)..];
        return _random.Any(key, held, held, held.Replace('a', 'A'), held[..cut], held + key, changed);
    }
}
