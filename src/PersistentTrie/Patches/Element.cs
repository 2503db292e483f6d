using System.Text.Json;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>A place in the JSON of a state. It is immutable, and is serialized only where it is opened.</summary>
internal abstract record Element
{
    /// <summary>Whether a patch brought it from another place, which may have had another type.</summary>
    public bool WasMoved { get; init; }

    /// <summary>The index of the last operation that put it here or changed something in it, if one has.</summary>
    public int? Step { get; init; }

    /// <summary>What it was before that operation changed something in it.</summary>
    public Element? Before { get; init; }

    /// <summary>What it is as JSON: a <see cref="Scalar"/> or a <see cref="Container"/>.</summary>
    public Element Opened => this is Typed typed ? typed.Content.Opened : this;

    // Under the native AOT of .NET 8, a copy made through a record's abstract grandparent crashes the process
    // (dotnet/runtime 106468). So these two copy a container as a container.
    public Element Moved() =>
        this is Container container ? container with { WasMoved = true } : this with { WasMoved = true };

    public Element ChangedAt(int step, Element? before) => this is Container container
        ? container with { Step = step, Before = before }
        : this with { Step = step, Before = before };

    /// <param name="json">One value, with no comments.</param>
    /// <param name="maxDepth">As a reader counts it.</param>
    /// <param name="leftOut">What its placeholders stand for, by their indexes. With none, it has only data.</param>
    public static Element Parse(ReadOnlyMemory<byte> json, int maxDepth, params Typed[] leftOut)
    {
        var reader = new Utf8JsonReader(json.Span, new JsonReaderOptions { MaxDepth = maxDepth });
        reader.Read();
        return Read(ref reader, json, leftOut);
    }

    /// <param name="writer">It limits the depth.</param>
    /// <param name="leaveOut">Gets each value and whether it moved, and is true if it wrote a placeholder.</param>
    /// <param name="moved">Whether an element around this one did.</param>
    public void Write(Utf8JsonWriter writer, Func<Typed, bool, bool>? leaveOut = null, bool moved = false)
    {
        JsonCall.RequireStack();
        moved |= WasMoved;
        switch (this)
        {
            case Scalar scalar:
                writer.WriteRawValue(scalar.Json.Span, skipInputValidation: true);
                break;
            case Typed typed when leaveOut?.Invoke(typed, moved) == true:
                break;
            case Typed { Edited: { } edited }:
                edited.Write(writer);
                break;
            case Typed typed:
                JsonSerializer.Serialize(writer, typed.Value, typed.Json.Plain.GetTypeInfo(typed.Type));
                break;
            case ArrayElement array:
                writer.WriteStartArray();
                foreach (Element item in array.Items())
                    item.Write(writer, leaveOut, moved);
                writer.WriteEndArray();
                break;
            case ObjectElement members:
                writer.WriteStartObject();
                foreach ((string name, Element member) in members.Members())
                {
                    writer.WritePropertyName(name);
                    member.Write(writer, leaveOut, moved);
                }

                writer.WriteEndObject();
                break;
        }
    }

    /// <summary>As RFC 6902 compares: members in any order, and numbers by their values.</summary>
    public bool HasJsonOf(Element other, int maxDepth)
    {
        return JsonElement.DeepEquals(Whole(this), Whole(other));

        JsonElement Whole(Element element) =>
            JsonElement.Parse(JsonText.Write(writer => element.Write(writer)), new() { MaxDepth = maxDepth });
    }

    private static Element Read(ref Utf8JsonReader reader, ReadOnlyMemory<byte> json, Typed[] leftOut)
    {
        JsonCall.RequireStack();
        if (leftOut.Length > 0 && PlaceholderText.TryRead(ref reader) is { } placeholder)
            return leftOut[placeholder.Number];

        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                List<Element> items = [];
                while (JsonInput.Next(ref reader))
                    items.Add(Read(ref reader, json, leftOut));
                return new ArrayElement(new PlainItems(items));

            case JsonTokenType.StartObject:
                Dictionary<string, Element> members = [];
                while (JsonInput.Next(ref reader))
                {
                    string name = reader.GetString()!;
                    reader.Read();
                    if (!members.TryAdd(name, Read(ref reader, json, leftOut)))
                        throw new JsonException($"The name {Describe.Key(name)} is repeated in one object.");
                }

                return new ObjectElement(new PlainMembers(members));

            default:
                return new Scalar(json[(int)reader.TokenStartIndex..(int)reader.BytesConsumed]);
        }
    }
}

/// <summary>A string, number, boolean or null, as it was written.</summary>
internal sealed record Scalar(ReadOnlyMemory<byte> Json) : Element;

/// <summary>A value of the state, with the type that it is declared as.</summary>
internal sealed record Typed(PatchJson Json, object? Value, Type Type) : Element
{
    /// <summary>Whether its property is written but never read.</summary>
    public bool IsComputed { get; init; }

    /// <summary>What a patch has made of its content, or null.</summary>
    public Element? Edited { get; init; }

    /// <summary>One level of its JSON. The collections and other objects in that are typed elements in turn.</summary>
    public Element Original => field ??= Json.Open(Value, Type);

    public Element Content => Edited ?? Original;
}

/// <summary>An object or an array. Each method takes a pointer's token, and refuses one that leads nowhere.</summary>
internal abstract record Container : Element
{
    public abstract Element Child(string token);

    public abstract Container Add(string token, Element value);

    public abstract Container Remove(string token);

    /// <summary>The child must be there.</summary>
    public abstract Container Replace(string token, Element value);
}
