using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Json;

/// <summary>An object or a container that the serializer wrote. Those from an index up to it were inside it.</summary>
internal readonly record struct Part(object Value, JsonTypeInfo Contract, int FirstInside)
{
    public bool IsContainer => Contract.Kind != JsonTypeInfoKind.Object;
}

/// <summary>Lists the parts of a value as it is written, each after those inside it.</summary>
/// <remarks>A list has no equality, but the records in it do, and each can be compared with its own copy.</remarks>
/// <param name="most">Past this many it stops, since a value that is too large to save has no end of them.</param>
internal sealed class Parts(int most)
{
    public const int Few = 1 << 16;

    [ThreadStatic]
    private static Parts? _current;

    private readonly Stack<int> _open = [];
    private readonly List<Part> _closed = [];

    public int Count => _closed.Count;

    public bool IsComplete => Count < most;

    public Part this[int index] => _closed[index];

    public bool Any(Predicate<Part> test) => _closed.Exists(test);

    /// <summary>Whether a contract is one that calls back, as those of values and unions do not.</summary>
    public static bool IsPart(JsonTypeInfo contract) =>
        contract.Kind is JsonTypeInfoKind.Object or JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary;

    /// <summary>Makes a contract report each value that it writes.</summary>
    public static void Watch(JsonTypeInfo contract)
    {
        if (!IsPart(contract))
            return;

        contract.OnSerializing += _ => _current?._open.Push(_current.Count);
        contract.OnSerialized += value => _current?.Close(value, contract);
    }

    public T ListDuring<T>(Func<T> serialize)
    {
        (Parts? outer, _current) = (_current, this);
        try
        {
            return serialize();
        }
        finally
        {
            _current = outer;
        }
    }

    private void Close(object value, JsonTypeInfo contract)
    {
        int firstInside = _open.Pop();
        if (IsComplete)
            _closed.Add(new(value, contract, firstInside));
    }
}
