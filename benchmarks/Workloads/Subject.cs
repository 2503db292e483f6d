namespace PersistentTrie.Benchmarks;

/// <summary>Makes an edit for each item, on the result of the last.</summary>
public delegate TCollection Edits<TCollection, TItem>(TCollection start, ReadOnlySpan<TItem> items);

/// <summary>A subject's part in its scenario.</summary>
public enum Role
{
    Ours,

    /// <summary>What a C# program would use in place of ours, and BenchmarkDotNet's baseline.</summary>
    Peer,

    /// <summary>What an F# program would use in place of ours.</summary>
    FSharpPeer,

    /// <summary>A collection that offers less, such as no order. Only the interleaved harness shows it.</summary>
    ForScale,
}

/// <summary>A type of collection under measurement.</summary>
public abstract record Subject(string Name, Role Role)
{
    public bool IsPeer => Role is Role.Peer or Role.FSharpPeer;

    public abstract bool Has(Operation operation);
}

/// <summary>A subject that holds items of some type: keys for a set, entries for a map.</summary>
public abstract record Subject<TItem>(string Name, Role Role) : Subject(Name, Role)
{
    public abstract Workload WorkloadOn(Input<TItem>[] inputs);
}

/// <summary>A subject with a function for each <see cref="Operation"/> that it has.</summary>
/// <remarks>
/// Each function holds the whole loop, as a program would write it. A call through a delegate for each item would
/// cost as much as the fastest lookups.
/// </remarks>
internal sealed record Subject<TCollection, TItem>(string Name, Role Role, TCollection Empty)
    : Subject<TItem>(Name, Role)
{
    public required Edits<TCollection, TItem> Insert { get; init; }

    /// <summary>Whether inserting a key that is held gives it another value, as in a map.</summary>
    public bool InsertAlsoUpdates { get; init; }

    public Edits<TCollection, TItem>? Update { get => InsertAlsoUpdates ? Insert : field; init; }

    public Edits<TCollection, TItem>? Remove { get; init; }

    /// <summary>Counts the items that it finds.</summary>
    public required Func<TCollection, TItem[], int> Lookup { get; init; }

    public Edits<TCollection, TItem>? Builder { get; init; }

    /// <summary>Only the inner function is measured, so the outer may convert the items first.</summary>
    public required Func<TItem[], Func<TCollection>> CreateRange { get; init; }

    public Func<TCollection, TCollection, TCollection>? Union { get; init; }

    public Func<TCollection, TCollection, TCollection>? Intersect { get; init; }

    public Func<TCollection, TCollection, TCollection>? Except { get; init; }

    /// <summary>Sums <see cref="Key.Read"/> over the keys.</summary>
    public required Func<TCollection, long> Scan { get; init; }

    public override bool Has(Operation operation) => operation switch
    {
        Operation.Update => Update is not null,
        Operation.Remove => Remove is not null,
        Operation.Builder => Builder is not null,
        Operation.Union => Union is not null,
        Operation.Intersect => Intersect is not null,
        Operation.Except => Except is not null,
        _ => true,
    };

    public override Workload WorkloadOn(Input<TItem>[] inputs) => new Workload<TCollection, TItem>(this, inputs);
}
