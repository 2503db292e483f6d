namespace PersistentTrie.Benchmarks;

/// <summary>What is timed on a collection. Each edit is made on the result of the last.</summary>
public enum Operation
{
    /// <summary>Grows it from empty.</summary>
    Insert,

    /// <summary>Gives each key another value.</summary>
    Update,

    /// <summary>Empties it.</summary>
    Remove,

    /// <summary>Finds each key.</summary>
    Lookup,

    /// <summary>Grows it from empty in a builder.</summary>
    Builder,

    /// <summary>Makes it from all its items at once.</summary>
    CreateRange,

    /// <summary>Joins its two halves.</summary>
    Union,

    /// <summary>Finds what its first two thirds and its last two thirds share.</summary>
    Intersect,

    /// <summary>Takes its last two thirds from its first two thirds.</summary>
    Except,

    /// <summary>Reads each key in turn.</summary>
    Scan,
}
