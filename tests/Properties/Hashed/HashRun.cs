using static PersistentTrie.Tests.HashInvariants;

namespace PersistentTrie.Tests;

/// <summary>A script, each of whose steps makes a new version of any earlier one, beside its model.</summary>
internal abstract class HashRun<TKey, TOurs, TModel>(Func<int, TKey> keyOf, int range)
{
    private readonly List<(TOurs Ours, TModel Model)> _versions = [];

    protected Random Random { get; private set; }

    protected Shapes Met { get; set; }

    public Shapes Play(int[] seeds)
    {
        foreach (int seed in seeds)
        {
            Random = new(seed);
            (TOurs Ours, TModel Model) made =
                _versions.Count == 0 ? Start(Keys(Random.Next(2 * range))) : Step(Any());
            AssertAgrees(made.Ours, made.Model);
            _versions.Add(made);
            AssertRelate(made, Any());
            AssertRelate(Any(), made);
        }

        _versions.ForEach(version => AssertAgrees(version.Ours, version.Model));
        return Met;
    }

    protected abstract (TOurs, TModel) Start(TKey[] keys);

    protected abstract (TOurs, TModel) Step((TOurs Ours, TModel Model) older);

    protected abstract void AssertAgrees(TOurs ours, TModel model);

    protected abstract void AssertRelate((TOurs Ours, TModel Model) one, (TOurs Ours, TModel Model) other);

    protected TKey Key() => keyOf(Random.Next(range));

    protected TKey[] Keys(int count) => [.. Enumerable.Range(0, count).Select(_ => Key())];

    /// <summary>None, one, a few or many.</summary>
    protected TKey[] SomeKeys() => Keys(Random.Next(Random.GetItems([3, 40, 3 * range], 1)[0]));

    protected (TOurs Ours, TModel Model) Any() => _versions[Random.Next(_versions.Count)];
}
