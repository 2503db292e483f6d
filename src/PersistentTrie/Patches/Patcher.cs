using System.Text.Json;
using System.Text.Json.Nodes;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>Runs one patch on the elements of a state, and only then makes values of them.</summary>
/// <remarks>So the operations act as on the JSON, and the steps between them need not be states.</remarks>
internal sealed class Patcher(PatchJson json, JsonArray patch)
{
    private const int MostCopied = 16 << 20;

    private long _copied;

    public object? Apply(Typed state)
    {
        // After each operation. The elements are persistent, so these share all but their paths.
        List<Element> documents = [];
        foreach ((int index, JsonNode? node) in patch.Index())
        {
            try
            {
                documents.Add(Run(Operation.Read(node, json), documents.LastOrDefault(state)));
            }
            catch (Exception fault) when (!fault.IsInterruption())
            {
                throw Refusal(index, fault.Message, fault);
            }
        }

        try
        {
            return new ValueReader(json).Read(documents.LastOrDefault(state), state.Type);
        }
        catch (MisfitException misfit)
        {
            int culprit = Bisection.First(documents.Count - 1, index => FaultOf(documents[index]) == misfit.Message);
            throw Refusal(culprit, misfit.Message, misfit.InnerException);
        }

        string? FaultOf(Element document)
        {
            try
            {
                new ValueReader(json).Read(document, state.Type);
                return null;
            }
            catch (MisfitException misfit)
            {
                return misfit.Message;
            }
        }
    }

    private static JsonException NoContainer(string token) =>
        new($"There is no object or array to hold {Describe.Key(token)}.");

    private static Element Find(Element document, string[] path) => path.Aggregate(
        document, (element, token) => (element.Opened as Container ?? throw NoContainer(token)).Child(token));

    /// <summary>Changes the container of what a path leads to, and so each element on the way.</summary>
    private static Element Update(Element element, ReadOnlySpan<string> path, Func<Container, string, Container> change)
    {
        JsonCall.RequireStack();
        return element switch
        {
            Typed typed => typed with { Edited = Update(typed.Content, path, change) },
            Container container when path.Length == 1 => change(container, path[0]),
            Container container => container.Replace(path[0], Update(container.Child(path[0]), path[1..], change)),
            _ => throw NoContainer(path[0]),
        };
    }

    private static Element Remove(Element document, string[] path) => path.Length > 0
        ? Update(document, path, (container, token) => container.Remove(token))
        : throw new JsonException("The whole state cannot be removed.");

    private JsonException Refusal(int index, string reason, Exception? cause) =>
        new($"Cannot apply {Operation.Show(patch[index], index)}. {reason}", cause);

    private Element Run(Operation operation, Element document)
    {
        string[] path = Pointer.Parse(operation.Path), from = Pointer.Parse(operation.From ?? "");
        int depthLeft = json.DepthLeftAt(path);
        return operation.Op switch
        {
            "add" => Add(document, path, operation.Value!),
            "remove" => Remove(document, path),
            "replace" => Replace(document, path, operation.Value!),
            "move" => Move(document, from, path),
            "copy" => Add(document, path, Copy(Find(document, from), depthLeft)),
            _ => AreEqual(Find(document, path), operation.Value!)
                ? document
                : throw new JsonException("The test fails: the value there is another."),
        };
    }

    private Element Add(Element document, string[] path, Element value) => path.Length == 0
        ? Replacing(document, value)
        : Update(document, path, (container, token) => container.Add(
            token, (container as ObjectElement)?.Find(token) is { } old ? Replacing(old, value) : value));

    private Element Replace(Element document, string[] path, Element value) => path.Length == 0
        ? Replacing(document, value)
        : Update(document, path, (container, token) => container.Replace(
            token, Replacing(container.Child(token), value)));

    private Element Move(Element document, string[] from, string[] path)
    {
        Element value = Find(document, from) with { WasMoved = true };
        if (!path.AsSpan().StartsWith(from))
            return Add(Remove(document, from), path, value);
        return path.Length == from.Length ? document : throw new JsonException("A value cannot move into itself.");
    }

    /// <summary>The copy shares its element, but a few such can stand for more than memory holds.</summary>
    private Element Copy(Element value, int depthLeft)
    {
        var text = new BoundedBuffer(() => MostCopied - _copied);
        try
        {
            using var writer = new Utf8JsonWriter(text, JsonText.WriterOptions(depthLeft));
            value.Write(writer);
        }
        catch (OverLimitException)
        {
            // What was written is over the limit too.
        }

        _copied += text.Written.Length;
        return _copied <= MostCopied
            ? value with { WasMoved = true }
            : throw new JsonException($"The patch copies more than {MostCopied >> 20} MiB of JSON.");
    }

    private bool AreEqual(Element one, Element other)
    {
        return JsonElement.DeepEquals(Whole(one), Whole(other));

        JsonElement Whole(Element element) =>
            JsonElement.Parse(JsonText.Write(writer => element.Write(writer)), new() { MaxDepth = json.MaxDepth });
    }

    /// <summary>JSON that takes the place of one of our collections gets that one's comparers.</summary>
    private Element Replacing(Element old, Element value)
    {
        if (old is not Typed { Value: not null } typed || value is not Container container)
            return value;

        Element? content =
            json.IsOurs(typed.Type) ? ((IHasForms)typed.Value).FormsIn(json).Refill(container)
            : Contracts.IsWrapper(json.Plain.GetTypeInfo(typed.Type)) ? Replacing(typed.Content, value) as Typed
            : null;
        return content is null ? value : typed with { Edited = content };
    }
}
