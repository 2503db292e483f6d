using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Patches;

/// <summary>A patch has made JSON that is not of its type. It never leaves the library.</summary>
internal sealed class MisfitException(string message, Exception? cause) : Exception(message, cause)
{
    /// <summary>The innermost element around the fault that an operation has made, and what it was read as.</summary>
    public (Element Element, Type Type)? Culprit { get; set; }
}

/// <summary>Makes values of patched elements. What the patch did not touch is the value that it was.</summary>
internal sealed class ValueReader(PatchJson json)
{
    // An element may be asked for again, by a second try or as a copy.
    private readonly Dictionary<Typed, object?> _made = new(ReferenceEqualityComparer.Instance);
    private int _depth;

    /// <summary>Which of the typed elements in some JSON are left as placeholders, and so are shared.</summary>
    private enum Sharing
    {
        All,

        /// <summary>One that moved may now be where the serializer reads no placeholder.</summary>
        Unmoved,

        /// <summary>So may a member, if the patch has made its owner another subtype.</summary>
        Collections,

        /// <summary>So may a collection, or a converter may read by hand what the serializer wrote.</summary>
        None,
    }

    public T Read<T>(Element element)
    {
        var value = (T)Read(element, typeof(T))!;
        if (value is not null && element is not Typed { Edited: null })
            Lossless.RequireMembersToRead(json.Plain.GetTypeInfo(typeof(T)));
        return value;
    }

    /// <exception cref="MisfitException">It is no value of the type, or has a member that would be dropped.</exception>
    public object? Read(Element element, Type type)
    {
        // A throw inside the catch block would run on top of the frames that failed, at every level of nesting.
        Exception fault;
        int outer = _depth;
        try
        {
            JsonCall.RequireStack();
            return Make(element, type);
        }
        catch (Exception thrown) when (thrown is not MisfitException { Culprit: not null } && !thrown.IsInterruption())
        {
            fault = thrown;
        }
        finally
        {
            _depth = outer;
        }

        // The serializer's position counts in JSON that the user never sees.
        MisfitException misfit = fault as MisfitException
            ?? new($"The result is no {type} there. {fault.Message.Split(" Path: $")[0]}", fault);
        misfit.Culprit = element.Step is null ? null : (element, type);
        throw misfit;
    }

    private object? Make(Element element, Type type)
    {
        if (element is not Typed typed)
            return Deserialize(element, type);
        if (typed.Type != type)
            return TryDeserialize(typed, type, Sharing.None).Value;
        if (typed.Edited is not { } edited)
            return typed.Value;
        if (_made.TryGetValue(typed, out object? made))
            return made;
        if (edited is Container && ++_depth > json.MaxDepth)
            throw new JsonException($"It nests deeper than the MaxDepth of {json.MaxDepth}.");

        return _made[typed] = edited switch
        {
            ObjectElement { Source: CollectionMembers map } members => map.Build(members, this),
            ArrayElement { Source: CollectionItems collection } items => collection.Build(items, this),
            _ => Deserialize(edited, type),
        };
    }

    private object? Deserialize(Element element, Type type)
    {
        for (Sharing sharing = json.IsWhole ? Sharing.None : Sharing.All; ; sharing++)
        {
            bool isFilled;
            object? value;
            try
            {
                (isFilled, value) = TryDeserialize(element, type, sharing);
            }
            catch (Exception fault) when (sharing != Sharing.None && MayBeOfPlaceholder(fault))
            {
                // Writing the collections costs the whole state, and mends nothing if the patch is at fault.
                if (sharing == Sharing.Collections && !ReadsWithEmptyCollections(element, type))
                    throw;
                continue;
            }

            if (isFilled)
                return RequireKept(element, value);
        }

        static bool MayBeOfPlaceholder(Exception fault) => fault is not MisfitException && !fault.IsInterruption();
    }

    /// <summary>The serializer passes over a property that it cannot set, which suits only a computed one.</summary>
    private object? RequireKept(Element element, object? value)
    {
        if (value is null
            || element is not ObjectElement { Changes.IsEmpty: false } edited
            || !json.Plain.TryGetTypeInfo(value.GetType(), out JsonTypeInfo? contract))
        {
            return value;
        }

        foreach (JsonPropertyInfo property in contract.Properties.Where(Contracts.IsStoredButNotRead))
        {
            if (edited.Changes.GetValueOrDefault(property.Name) is { } wanted
                && (json.Open(value, contract.Type) as ObjectElement)?.Find(property.Name) is { } held
                && !held.HasJsonOf(wanted, json.MaxDepth))
            {
                throw new JsonException($"Its {property.Name} cannot be set, so the change would be dropped.");
            }
        }

        return value;
    }

    private bool ReadsWithEmptyCollections(Element element, Type type) => Attempt.Or(false, () =>
    {
        byte[] text = JsonText.Write(writer => element.Write(writer, (typed, _) =>
        {
            if (typed.Value is null || !json.IsOurs(typed.Type))
                return false;

            writer.WriteRawValue(typed.Opened is ObjectElement ? "{}" : "[]");
            return true;
        }));
        JsonSerializer.Deserialize(text, json.Strict.GetTypeInfo(type));
        return true;
    });

    private bool IsShared(Typed typed, bool moved, Sharing sharing) => sharing switch
    {
        Sharing.All => true,
        Sharing.Unmoved => !moved,
        Sharing.Collections => !moved && json.IsOurs(typed.Type),
        _ => false,
    };

    /// <summary>A placeholder that nothing asks for may have been kept as data.</summary>
    private (bool AreAllFilled, object? Value) TryDeserialize(Element element, Type type, Sharing sharing)
    {
        List<Typed> leftOut = [];
        HashSet<int> unfilled = [];
        byte[] text = JsonText.Write(
            writer => element.Write(writer, (typed, moved) =>
            {
                if (!IsShared(typed, moved, sharing))
                    return false;
                if (moved || !typed.IsComputed)
                    unfilled.Add(leftOut.Count);
                PlaceholderText.Write(writer, leftOut.Count);
                leftOut.Add(typed);
                return true;
            }),
            json.Shallow.MaxDepth);

        // With a placeholder's text among the data, there is no telling the two apart.
        if (leftOut.Count > 0 && PlaceholderText.CountMarkers(text) != leftOut.Count)
            return (false, null);

        JsonSerializerOptions options = leftOut.Count > 0 ? json.Shallow : json.Strict;
        object? value = Placeholders.Deserialize(text, options.GetTypeInfo(type), (placeholder, asked, _) =>
        {
            unfilled.Remove(placeholder.Number);
            return Read(leftOut[placeholder.Number], asked);
        });
        return (unfilled.Count == 0, value);
    }
}
