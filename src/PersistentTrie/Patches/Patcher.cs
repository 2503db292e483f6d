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

    // The index of the operation that is running.
    private int _step;

    public object? Apply(Typed state)
    {
        Element document = state;
        for (_step = 0; _step < patch.Count; _step++)
        {
            try
            {
                document = Run(Operation.Read(patch[_step], json), document);
            }
            catch (Exception fault) when (!fault.IsInterruption())
            {
                throw Refusal(_step, fault.Message, fault);
            }
        }

        try
        {
            return new ValueReader(json).Read(document, state.Type);
        }
        catch (MisfitException misfit)
        {
            throw Refusal(Blame(misfit), misfit.Message, misfit.InnerException);
        }
    }

    private static JsonException NoContainer(string token) =>
        new($"There is no object or array to hold {Describe.Key(token)}.");

    private static Element Find(Element document, string[] path) => path.Aggregate(
        document, (element, token) => (element.Opened as Container ?? throw NoContainer(token)).Child(token));

    private JsonException Refusal(int index, string reason, Exception? cause) =>
        new($"Cannot apply {Operation.Show(patch[index], index)}. {reason}", cause);

    /// <summary>The operation since which the element at fault has had that fault.</summary>
    private int Blame(MisfitException misfit)
    {
        (Element last, Type type) = misfit.Culprit!.Value;
        List<Element> versions = [];
        for (Element? version = last; version?.Step is not null; version = version.Before)
            versions.Add(version);
        versions.Reverse();
        return versions[Bisection.First(versions.Count - 1, index => HasFault(versions[index]))].Step!.Value;

        bool HasFault(Element version)
        {
            try
            {
                new ValueReader(json).Read(version, type);
                return false;
            }
            catch (MisfitException earlier)
            {
                return earlier.Message == misfit.Message && ReferenceEquals(earlier.Culprit?.Element, version);
            }
        }
    }

    /// <summary>Changes the container of what a path leads to, and so each element on the way.</summary>
    private Element Update(Element element, ReadOnlySpan<string> path, Func<Container, string, Container> change)
    {
        JsonCall.RequireStack();
        Element updated = element switch
        {
            Typed typed => typed with { Edited = Update(typed.Content, path, change) },
            Container container when path.Length == 1 => change(container, path[0]),
            Container container => container.Replace(path[0], Update(container.Child(path[0]), path[1..], change)),
            _ => throw NoContainer(path[0]),
        };
        return updated.ChangedAt(_step, before: element);
    }

    private Element Remove(Element document, string[] path) => path.Length > 0
        ? Update(document, path, (container, token) => container.Remove(token))
        : throw new JsonException("The whole state cannot be removed.");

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
            _ => Find(document, path).HasJsonOf(operation.Value!, json.MaxDepth)
                ? document
                : throw new JsonException("The test fails: the value there is another."),
        };
    }

    private Element Add(Element document, string[] path, Element value) => path.Length == 0
        ? Placed(value, document)
        : Update(document, path, (container, token) => container.Add(
            token, Placed(value, old: (container as ObjectElement)?.Find(token))));

    private Element Replace(Element document, string[] path, Element value) => path.Length == 0
        ? Placed(value, document)
        : Update(document, path, (container, token) => container.Replace(token, Placed(value, container.Child(token))));

    private Element Move(Element document, string[] from, string[] path)
    {
        Element value = Find(document, from).Moved();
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
            ? value.Moved()
            : throw new JsonException($"The patch copies more than {MostCopied >> 20} MiB of JSON.");
    }

    private Element Placed(Element value, Element? old) =>
        (Comparers.Inherit(value, old, json) ?? value).ChangedAt(_step, before: null);
}
