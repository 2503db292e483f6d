namespace PersistentTrie.Nodes;

/// <summary>The value type of a set.</summary>
internal readonly record struct NoValue
{
    private static readonly NoValue[] Values = new NoValue[Node.Capacity];

    /// <summary>The one array that serves as the values of every bucket of every set; null for a map.</summary>
    public static Array? Shared<TValue>() => typeof(TValue) == typeof(NoValue) ? Values : null;
}
