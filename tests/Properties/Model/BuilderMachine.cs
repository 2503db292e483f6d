using Item = System.Collections.Generic.KeyValuePair<string, int>;
using Model = System.Collections.Generic.SortedDictionary<string, int>;

namespace PersistentTrie.Tests;

/// <summary>Makes a run of calls on one builder and on a model, and keeps the snapshots taken on the way.</summary>
/// <remarks>
/// A builder may put its edits off until something reads them. So each run uses only some kinds of call, and nothing
/// is read but by those: in some runs thousands of edits pile up unread, and in others none do.
/// </remarks>
internal sealed class BuilderMachine(Flavour flavour, Snapshot start, System.Random random)
{
    private readonly BuilderSubject _builder = start.Trie.ToBuilder();
    private readonly Model _model = new(start.Model, flavour.Comparer);
    private readonly List<string> _keys = [.. start.Model.Keys];
    private readonly List<Snapshot> _snapshots = [];

    // While idle, it makes only the calls that change nothing.
    private bool _idle;
    private bool _changedSinceSnapshot;

    // An enumeration that is under way, and the entries that it has yet to give.
    private IEnumerator<Item> _walk;
    private Queue<Item> _ahead;

    public List<Snapshot> Run()
    {
        // The idle calls must end with the original instance. They need a key that is held, to write it again.
        _idle = true;
        if (_model.Count > 0)
            MakeCalls();
        _idle = false;
        MakeCalls();

        // No later edit may reach a snapshot, which the caller has yet to check.
        Array.ForEach([Set, Remove, Readd, Clear, Set], edit => edit());
        Enumerate();
        return _snapshots;
    }

    private void MakeCalls()
    {
        int calls = random.Any(0, 1, 4, 12, 40, 300, 4000);
        Action[] edits = Some(Set, Add, Remove, Readd, AddRange, RemoveRange, Refuse);
        Action[] frequent = random.Next(2) == 0 ? edits : [.. edits, .. Some(Read, Count, Walk)];
        Action[] rare = Some(Clear, Enumerate, TakeSnapshot, TakeSnapshot, Combine, StartWalk, StartWalk);
        bool snapshotEach = calls <= 12 && random.Next(3) == 0;
        for (int i = 0; i < calls; i++)
        {
            random.Any(random.Next(calls + 8) < 6 ? rare : frequent)();
            if (snapshotEach)
                TakeSnapshot();
        }

        TakeSnapshot();
    }

    private Action[] Some(params Action[] all) => [random.Any(all), .. all.Where(_ => random.Next(2) == 0)];

    private void Set() => Set(AnyItem());

    private void Set(Item item)
    {
        if (_builder.Set is null)
            Assert.Equal(!_model.ContainsKey(item.Key), _builder.AddKey(item.Key));
        else
            _builder.Set(item.Key, item.Value);
        Write([item]);
    }

    private void Add()
    {
        Item item = AnyItem();
        if (_builder.Add is null)
        {
            Set(item);
        }
        else if (_model.Addable(flavour, [item]) is [])
        {
            Assert.Throws<ArgumentException>(() => _builder.Add(item.Key, item.Value));
        }
        else
        {
            _builder.Add(item.Key, item.Value);
            Write([item]);
        }
    }

    private void AddRange()
    {
        Item[] items = Several(AnyItem);
        Item[] addable = _model.Addable(flavour, items);
        if (addable.Length < items.Length)
            Assert.Throws<ArgumentException>(() => _builder.AddRange(items));

        // After a refusal it sometimes stops, as the second call would hide what the first left behind.
        if (addable.Length == items.Length || random.Next(2) == 0)
        {
            _builder.AddRange(addable);
            Write(addable);
        }
    }

    private void Remove() => Remove(KeyToRemove());

    private void Remove(string key)
    {
        Assert.Equal(_model.ContainsKey(key), _builder.Remove(key));
        Erase([key]);
    }

    private void RemoveRange()
    {
        string[] keys = Several(KeyToRemove);
        _builder.RemoveRange(keys);
        Erase(keys);
    }

    /// <summary>A key keeps its first spelling only while it is held.</summary>
    private void Readd()
    {
        if (_idle)
            return;

        (string key, int value) = AnyItem();
        Remove(key);
        Set(Pair(Respelled(key), value));
    }

    private void Clear()
    {
        if (_idle)
            return;

        _builder.Clear();
        Erase([.. _model.Keys]);
    }

    private void Combine()
    {
        if (_builder.IntersectWith is null)
            return;

        var other = new SortedSet<string>(flavour.Comparer);
        if (_idle || random.Next(2) == 0)
        {
            other.UnionWith(_model.Keys.Where(_ => _idle || random.Next(8) > 0).Concat(Several(AnyKey)));
            _builder.IntersectWith([.. other]);
            Erase([.. _model.Keys.Where(key => !other.Contains(key))]);
            return;
        }

        Array.ForEach(Several(AnyKey), key => other.Add(key));
        _builder.SymmetricExceptWith([.. other]);
        ILookup<bool, string> held = other.ToLookup(_model.ContainsKey);
        Erase([.. held[true]]);
        Write([.. held[false].Select(key => Pair(key, 0))]);
    }

    /// <summary>The call itself must throw, and store nothing of a batch.</summary>
    private void Refuse()
    {
        foreach (string bad in flavour.BadKeys)
        {
            Action[] calls = _builder.Set is null
                ? [() => _builder.AddKey(bad)]
                : [() => _builder.Set(bad, 0), () => _builder.Add(bad, 0)];
            Item[] batch = [.. _model.Addable(flavour, Several(AnyItem)), Pair(bad, 0)];
            Assert.ThrowsAny<ArgumentException>(random.Any([.. calls, () => _builder.AddRange(batch)]));
        }
    }

    private void Read()
    {
        string key = AnyKey();
        bool held = _model.TryGetValue(key, out int value);
        Assert.Equal(held, _builder.Contains(key));
        if (_builder.Value is not null)
            Assert.Equal(held ? value : null, _builder.Value(key));
    }

    private void Count() => Assert.Equal(_model.Count, _builder.Count());

    private void Enumerate() => AssertSequence(_model, random.Any(_builder.Items, _builder.Views ?? _builder.Items));

    private void StartWalk()
    {
        (_walk, _ahead) = (_builder.Items.GetEnumerator(), new(_model));
        Walk();
    }

    /// <summary>Reads, snapshots and edits that change nothing leave an enumeration usable.</summary>
    private void Walk()
    {
        if (_walk is null)
            return;

        Assert.Equal(_ahead.Count > 0, _walk.MoveNext());
        if (_ahead.TryDequeue(out Item next))
            Assert.Equal(next, _walk.Current);
        else
            _walk = null;
    }

    private void TakeSnapshot()
    {
        Snapshot last = _snapshots.LastOrDefault(start);
        Subject now = _builder.ToImmutable();
        if (_changedSinceSnapshot)
            _snapshots.Add(new(now, new(_model, flavour.Comparer), last));
        else
            Assert.Same(last.Trie.Instance, now.Instance);
        _changedSinceSnapshot = false;
    }

    private void Write(Item[] items)
    {
        // The last value of each key is the one that counts.
        var batch = new Model(flavour.Comparer);
        batch.Write(items);
        if (batch.Any(item => !_model.TryGetValue(item.Key, out int old) || old != item.Value))
            Changed();
        _model.Write(items);
        _keys.AddRange(batch.Keys);
    }

    private void Erase(string[] keys)
    {
        if (keys.Any(_model.ContainsKey))
            Changed();
        _model.RemoveRange(keys);
        _keys.AddRange(keys.Take(3).Select(flavour.Storable));
    }

    private void Changed()
    {
        _changedSinceSnapshot = true;
        if (_walk is not null)
            Assert.Throws<InvalidOperationException>(() => _walk.MoveNext());
        _walk = null;
    }

    private T[] Several<T>(Func<T> one)
    {
        int count = random.Next(100) == 0 ? 200 : random.Next(5);
        return [.. Enumerable.Range(0, count).Select(_ => one())];
    }

    /// <summary>One that was just edited, one that has been held, or a new one, often in another spelling.</summary>
    private string AnyKey()
    {
        string key = flavour.Storable(random.Any(Step.Pool) + random.Any("", "", "b", "/a"));
        if (_keys.Count > 0)
            key = random.Any(key, random.Any(_keys), _keys[^random.Next(1, Math.Min(_keys.Count, 6) + 1)]);
        return random.Next(4) == 0 ? Respelled(key) : key;
    }

    private Item AnyItem()
    {
        string key = AnyKey();
        if (!_idle)
            return Pair(key, random.Next(flavour.Numbers));

        // The first keys are those of the start, which idle calls leave held.
        if (!_model.ContainsKey(key))
            key = _keys[random.Next(_model.Count)];
        return Pair(key, _model[key]);
    }

    private string KeyToRemove()
    {
        string key = AnyKey();
        for (int tries = 0; _idle && _model.ContainsKey(key); tries++)
        {
            // A map of bytes may hold every key that there is.
            _idle = tries < 100;
            key += "a";
        }

        return key;
    }

    private string Respelled(string key) =>
        flavour.Storable(key.Contains('a') ? key.Replace('a', 'A') : key.Replace('A', 'a'));
}
