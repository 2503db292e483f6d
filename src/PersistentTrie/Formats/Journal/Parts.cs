using System.Collections;
using System.Text.Json.Serialization.Metadata;

namespace PersistentTrie.Formats.Journal;

/// <summary>An object or a container that the serializer wrote. Those from an index up to it were inside it.</summary>
internal readonly record struct Part(object Value, int FirstInside, bool IsContainer)
{
    /// <summary>
    /// Whether its being unequal to its copy proves nothing, of it or of what holds it. Most containers are compared by
    /// reference, and the serializer may read all the empty ones of a type as one instance.
    /// </summary>
    public bool MayDiffer => IsContainer && !(Value is IEnumerable items && items.Cast<object>().Any());
}

/// <summary>Lists the parts of a value as it is written, each after those inside it.</summary>
/// <remarks>A list has no equality, but the records in it do, and each can be compared with its own copy.</remarks>
internal sealed class Parts
{
    [ThreadStatic]
    private static Parts? _current;

    private readonly Stack<int> _open = [];
    private readonly List<Part> _closed = [];

    /// <summary>The containers that are written as text, for which the serializer makes no calls.</summary>
    public static bool IsBinary(Type type) =>
        Nullable.GetUnderlyingType(type) is { } underlying
            ? IsBinary(underlying)
            : type == typeof(byte[]) || type == typeof(Memory<byte>) || type == typeof(ReadOnlyMemory<byte>);

    public static (T Result, List<Part> Parts) During<T>(Func<T> serialize)
    {
        (Parts parts, Parts? outer) = (new(), _current);
        _current = parts;
        try
        {
            return (serialize(), parts._closed);
        }
        finally
        {
            _current = outer;
        }
    }

    /// <summary>Makes a contract report each value that it writes.</summary>
    public static void Watch(JsonTypeInfo info)
    {
        if (info.Kind == JsonTypeInfoKind.None)
            return;

        JsonPropertyInfo[] binaries = [.. info.Properties.Where(member => IsBinary(member.PropertyType))];
        info.OnSerializing += _ => _current?.Open();
        info.OnSerialized += value => _current?.Close(value, info.Kind != JsonTypeInfoKind.Object, binaries);
    }

    private void Open() => _open.Push(_closed.Count);

    private void Close(object value, bool isContainer, JsonPropertyInfo[] binaries)
    {
        foreach (JsonPropertyInfo member in binaries)
        {
            if (member.Get?.Invoke(value) is { } bytes)
                _closed.Add(new(bytes, _closed.Count, IsContainer: true));
        }

        _closed.Add(new(value, _open.Pop(), isContainer));
    }
}
