namespace PersistentTrie.Benchmarks;

/// <summary>A subject's work on collections of one size. Both harnesses measure this code.</summary>
/// <remarks>Each <c>Prepare</c> method does the setup, and returns the part to measure.</remarks>
public abstract class Workload
{
    public abstract Subject Subject { get; }

    public abstract int Size { get; }

    public abstract int Collections { get; }

    /// <summary>The result keeps every collection alive, grown by inserts.</summary>
    public abstract Func<object> PrepareGrown();

    /// <summary>The result keeps every collection alive, made at once.</summary>
    public abstract Func<object> PrepareCreated();

    /// <summary>The result keeps alive each version of a run of updates or removals, in every collection.</summary>
    public abstract Func<object> PrepareVersions(Operation edit, int steps);

    /// <summary>Each run does the operation on the next <paramref name="batch"/> collections in turn.</summary>
    internal Contender Prepare(Operation operation, int batch)
    {
        Contender inTurn = Each(Subject.Name, [.. Enumerable.Range(0, Collections)], PrepareOne(operation), batch);
        return inTurn with { Operations = batch * Size, IsPeer = Subject.IsPeer };
    }

    /// <summary>The work on the collection at an index.</summary>
    protected abstract Func<int, long> PrepareOne(Operation operation);
}

/// <remarks>Each subject grows its collections by its own inserts, so that like is compared with like.</remarks>
internal sealed class Workload<TCollection, TItem>(Subject<TCollection, TItem> subject, Input<TItem>[] inputs)
    : Workload
{
    public override Subject Subject => subject;

    public override int Size => inputs[0].Items.Length;

    public override int Collections => inputs.Length;

    private TCollection[] Grown => field ??= Grow(..);

    public override Func<object> PrepareGrown() => () => Grow(..);

    public override Func<object> PrepareCreated()
    {
        Func<TCollection>[] factories = Factories();
        return () => Array.ConvertAll(factories, create => create());
    }

    public override Func<object> PrepareVersions(Operation edit, int steps)
    {
        (TCollection[] grown, Edits<TCollection, TItem> apply) = (Grown, EditsOf(edit));
        return () => grown.Zip(inputs, Versions).SelectMany(versions => versions).ToArray();

        IEnumerable<TCollection> Versions(TCollection version, Input<TItem> input)
        {
            foreach (TItem probe in input.Probes.Take(steps))
                yield return version = apply(version, [probe]);
        }
    }

    protected override Func<int, long> PrepareOne(Operation operation)
    {
        switch (operation)
        {
            case Operation.Insert:
                return i => Consume(subject.Insert(subject.Empty, inputs[i].Items));
            case Operation.Update or Operation.Remove:
                Edits<TCollection, TItem> apply = EditsOf(operation);
                return OnGrown((collection, probes) => Consume(apply(collection, probes)));
            case Operation.Lookup:
                return OnGrown((collection, probes) => subject.Lookup(collection, probes) == probes.Length
                    ? probes.Length
                    : throw new InvalidOperationException($"{subject.Name} lost a key."));
            case Operation.Builder:
                return i => Consume(subject.Builder!(subject.Empty, inputs[i].Items));
            case Operation.CreateRange:
                Func<TCollection>[] factories = Factories();
                return i => Consume(factories[i]());
            case Operation.Union:
                return OnParts(subject.Union!, ..(Size / 2), (Size / 2)..);
            case Operation.Intersect:
                return OnParts(subject.Intersect!, ..^(Size / 3), (Size / 3)..);
            case Operation.Except:
                return OnParts(subject.Except!, ..^(Size / 3), (Size / 3)..);
            case Operation.Scan:
                return OnGrown((collection, _) => subject.Scan(collection));
            default:
                throw new ArgumentOutOfRangeException(nameof(operation));
        }
    }

    private static long Consume(TCollection result) => result is null ? 0 : 1;

    private Edits<TCollection, TItem> EditsOf(Operation edit) =>
        (edit == Operation.Update ? subject.Update : subject.Remove)!;

    private TCollection[] Grow(Range part) =>
        [.. inputs.Select(input => subject.Insert(subject.Empty, input.Items.AsSpan(part)))];

    private Func<TCollection>[] Factories() => [.. inputs.Select(input => subject.CreateRange(input.Items))];

    private Func<int, long> OnParts(Func<TCollection, TCollection, TCollection> combine, Range first, Range second)
    {
        TCollection[] left = Grow(first), right = Grow(second);
        return i => Consume(combine(left[i], right[i]));
    }

    private Func<int, long> OnGrown(Func<TCollection, TItem[], long> work)
    {
        TCollection[] grown = Grown;
        return i => work(grown[i], inputs[i].Probes);
    }
}
