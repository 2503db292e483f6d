using Item = System.Collections.Generic.KeyValuePair<string, int>;
using Model = System.Collections.Generic.SortedDictionary<string, int>;

namespace PersistentTrie.Tests;

/// <summary>
/// Runs a script on a collection and on <see cref="SortedDictionary{TKey, TValue}"/>, and keeps every version of both.
/// </summary>
internal sealed class Machine(Flavour flavour, Action<Subject, Subject> onEdit = null)
{
    private readonly List<(Subject Trie, Model Model)> _versions = [(flavour.Empty, new(flavour.Comparer))];
    private readonly HashSet<object> _checked = new(ReferenceEqualityComparer.Instance);
    private readonly bool _isSet = flavour.Empty is SetSubject;
    private System.Random _random;

    public void Run(Step[] script)
    {
        foreach (Step step in script)
        {
            _random = new(step.Seed);
            (Subject before, Model was) = _random.Next(3) > 0
                ? _versions.TakeLast(3).MaxBy(version => version.Model.Count)
                : Any(_versions);
            var model = new Model(was, flavour.Comparer);
            Subject after = Perform(step, before, model);

            after.AssertInvariants(_checked);
            Item[] items = [.. model];
            AssertSequence(items, after.Items);
            Assert.Equal(items.Length, after.Count);
            if (step.Operation != Operation.Builder && items.SequenceEqual(was))
                Assert.Same(before.Instance, after.Instance);

            new Queries(flavour, after, items).Check(step.Key, Near(step.Other, model), Near(step.Key, model));
            CheckEquality(after, model, Any(_versions));
            _versions.Add((after, model));
        }

        _checked.Clear();
        foreach ((Subject trie, Model model) in _versions)
        {
            trie.AssertInvariants(_checked);
            AssertSequence(model.Reverse(), trie.Reverse());
        }

        Assert.All(_versions[^1].Model, item => Assert.Equal(item.Value, _versions[^1].Trie.Value(item.Key)));
    }

    private void CheckEquality(Subject trie, Model model, (Subject Trie, Model Model) other)
    {
        bool equal = model.Count == other.Model.Count && model.Zip(other.Model).All(
            pair => flavour.Compare(pair.First.Key, pair.Second.Key) == 0 && pair.First.Value == pair.Second.Value);
        Assert.Equal(equal, trie.Instance.Equals(other.Trie.Instance));
        Assert.True(!equal || trie.Instance.GetHashCode() == other.Trie.Instance.GetHashCode());
    }

    private Subject Perform(Step step, Subject trie, Model model)
    {
        string probe = Near(step.Key, model), key = flavour.Storable(probe), other = Near(step.Other, model);
        string prefix = probe[.._random.Next(probe.Length + 1)];
        int value = _isSet ? 0 : step.Value;
        bool held = model.TryGetValue(key, out int old);
        switch (step.Operation)
        {
            case Operation.Set:
                model[key] = value;
                return trie.Set(key, value);
            case Operation.Add when held && old != value:
                Assert.Throws<ArgumentException>(() => trie.Add(key, value));
                return trie;
            case Operation.Add:
                model[key] = value;
                return trie.Add(key, value);
            case Operation.Increment:
                model[key] = held && !_isSet ? old + 1 : 0;
                return trie.Increment(key);
            case Operation.TryInsert:
                (bool inserted, trie) = trie.TryInsert(key, value);
                Assert.Equal(model.TryAdd(key, value), inserted);
                return trie;
            case Operation.Remove:
                model.Remove(probe);
                return trie.Remove(probe);
            case Operation.TryRemove:
                (int? removed, trie) = trie.TryRemove(key);
                Assert.Equal(model.Remove(key) ? old : null, removed);
                return trie;
            case Operation.Clear:
                model.Clear();
                return trie.Clear();
            case Operation.Filter:
                return Keep(model, Test(step.Value, key), trie.Filter(Test(step.Value, key)));
            case Operation.MapValues:
                Func<string, int, int> map = (k, v) => Test(step.Value, key)(k) ? v : v + value;
                Write(model, [.. model.Select(item => Pair(item.Key, map(item.Key, item.Value)))]);
                return trie.MapValues(map);
            case Operation.StartingWith:
                return Keep(model, k => flavour.StartsWith(k, prefix), trie.StartingWith(prefix));
            case Operation.RemoveStartingWith:
                return Keep(model, k => !flavour.StartsWith(k, prefix), trie.RemoveStartingWith(prefix));
            case Operation.ReplacePrefix:
                string target = step.Value == 0 ? flavour.Storable(prefix) : flavour.Storable(other[..(other.Length / 2)]);
                if (flavour.Storable(prefix) == prefix && target == prefix)
                    return trie.ReplacePrefix(prefix, target);
                Item[] moved = [.. model.Where(item => flavour.StartsWith(item.Key, prefix))];
                trie = Keep(model, k => !flavour.StartsWith(k, prefix), trie.ReplacePrefix(prefix, target));
                Write(model, [.. moved.Select(item => Pair(target + item.Key[prefix.Length..], item.Value))]);
                return trie;
            case Operation.From:
                return Keep(model, k => flavour.Compare(k, probe) >= 0, trie.From(probe));
            case Operation.Before:
                return Keep(model, k => flavour.Compare(k, probe) < 0, trie.Before(probe));
            case Operation.Range:
                return Keep(
                    model, k => flavour.Compare(k, probe) >= 0 && flavour.Compare(k, other) < 0, trie.Range(probe, other));
            case >= Operation.Union and <= Operation.SymmetricExcept:
                return PerformWithAnother(step.Operation, trie, model);
            default:
                return PerformBatch(step, trie, model);
        }
    }

    private Subject PerformWithAnother(Operation operation, Subject trie, Model model)
    {
        (Subject other, Model theirs) = _random.Next(2) == 0 ? Any(_versions) : Any(_versions.TakeLast(3).ToArray());
        static int Combine(int a, int b) => ((2 * a) + b) % 5;
        Item[] combined = [.. theirs.Select(item => model.TryGetValue(item.Key, out int ours) ? Pair(item.Key, Combine(ours, item.Value)) : item)];
        switch (operation)
        {
            case Operation.Union:
                Write(model, [.. theirs]);
                return trie.Union(other);
            case Operation.UnionWith:
                Write(model, combined);
                return trie.Union(other, Combine);
            case Operation.Intersect:
                return Keep(model, theirs.ContainsKey, trie.Intersect(other));
            case Operation.IntersectWith:
                Write(model, [.. combined.Where(item => model.ContainsKey(item.Key))]);
                return Keep(model, theirs.ContainsKey, trie.Intersect(other, Combine));
            case Operation.Except:
                return Keep(model, key => !theirs.ContainsKey(key), trie.Except(other));
            default:
                Write(model, [.. theirs.Where(item => !model.Remove(item.Key))]);
                return trie.SymmetricExcept(other);
        }
    }

    private Subject PerformBatch(Step step, Subject trie, Model model)
    {
        int size = Any([0, 3, 3, 40, 150, 400, 2500]);
        string stem = step.Value == 0 ? step.Key.Value : "";
        Item[] items = [.. _random.GetItems(Step.Pool, size).Select(key => Pair(flavour.Storable(stem + key), _isSet ? 0 : _random.Next(3)))];
        string[] doomed = [.. model.Keys.Skip(_random.Next(2) * _random.Next(model.Count + 1)).Take(size)];
        if (step.Value > 0)
            _random.Shuffle(doomed);

        switch (step.Operation)
        {
            case Operation.SetItems:
                Write(model, items);
                return trie.SetItems(items);
            case Operation.AddRange:
                Item[] agreeing = [.. items.Where(item => model.TryAdd(item.Key, item.Value) || model[item.Key] == item.Value)];
                if (agreeing.Length < items.Length)
                    Assert.Throws<ArgumentException>(() => trie.AddRange(items));
                return trie.AddRange(agreeing);
            case Operation.RemoveRange:
                doomed = [.. doomed, step.Other];
                Array.ForEach(doomed, key => model.Remove(key));
                return trie.RemoveRange(doomed);
            case Operation.Builder:
                Write(model, items = [.. items.Take(40)]);
                Array.ForEach(doomed = [.. doomed.Take(40)], key => model.Remove(key));
                return trie.ThroughBuilder(items, doomed);
            case Operation.Grow:
                return items.Where(item => model.TryAdd(item.Key, item.Value))
                    .Aggregate(trie, (last, item) => Edited(last, last.Set(item.Key, item.Value)));
            default:
                return doomed.Where(model.Remove).Aggregate(trie, (last, key) => Edited(last, last.Remove(key)));
        }
    }

    private Subject Edited(Subject before, Subject after)
    {
        after.AssertInvariants(_checked);
        onEdit?.Invoke(before, after);
        return after;
    }

    private static Func<string, bool> Test(int kind, string pivot) => kind switch
    {
        0 => key => key != pivot,
        1 => key => key.Length % 2 == 0,
        _ => key => key.Length % 7 == 3 || string.CompareOrdinal(key, pivot) > 0,
    };

    private static void Write(Model model, Item[] items) => Array.ForEach(items, item => model[item.Key] = item.Value);

    private static Subject Keep(Model model, Func<string, bool> keep, Subject result)
    {
        Array.ForEach([.. model.Keys.Where(key => !keep(key))], key => model.Remove(key));
        return result;
    }

    /// <summary>
    /// The generated key, or a held one as it is, in another case, cut short, extended, or changed in one place.
    /// </summary>
    private string Near(string key, Model model)
    {
        string held = model.Count == 0 ? key : model.Keys.ElementAt(_random.Next(model.Count));
        int cut = _random.Next(held.Length + 1);
        return Any([key, held, held, held.Replace('a', 'A'), held[..cut], held + key, held[..cut] + Any(["\0", "z"]) + held[Math.Min(cut + 1, held.Length)..]]);
    }

    private T Any<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];
}
