using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>Notes which object ends at each place in the JSON that is being written.</summary>
/// <remarks>Objects and containers call back by themselves. What a converter writes has to be intercepted.</remarks>
internal sealed class Locator(JsonSerializerOptions plain) : Interceptors(plain)
{
    [ThreadStatic]
    private static (Utf8JsonWriter Writer, Dictionary<int, object> Instances)? _current;

    public static void During(Utf8JsonWriter writer, Dictionary<int, object> instances, Action serialize)
    {
        var outer = _current;
        _current = (writer, instances);
        try
        {
            serialize();
        }
        finally
        {
            _current = outer;
        }
    }

    public static void Watch(JsonTypeInfo contract)
    {
        // A converter may have the serializer write elsewhere, while this writer stands at the end of an earlier value.
        if (Parts.IsPart(contract) && CanBeMember(contract))
            contract.OnSerialized += value => Note(value, replaces: false);
    }

    public override void Write(Utf8JsonWriter writer, object? value, JsonTypeInfo own)
    {
        base.Write(writer, value, own);

        // Of two objects with the same JSON, a reader meets the outer one.
        if (writer == _current?.Writer)
            Note(value, replaces: true);
    }

    protected override bool Takes(JsonTypeInfo contract) =>
        contract.Kind == JsonTypeInfoKind.None && CanBeMember(contract);

    private static void Note(object? value, bool replaces)
    {
        if (_current is not var (writer, instances) || MemberKey.InstanceOf(value) is not { } instance)
            return;

        int end = (int)writer.BytesCommitted + writer.BytesPending;
        if (replaces || !instances.ContainsKey(end))
            instances[end] = instance;
    }
}
