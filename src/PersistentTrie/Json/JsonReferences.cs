using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PersistentTrie.Formats.Json;

/// <summary>The ids of the objects in one collection or change, where the options preserve references.</summary>
/// <remarks>
/// A converter cannot see the ids of the document around it, and the serializer starts each value's from 1 again. So
/// the values get options whose handler comes back here. They share their ids if the collection is the whole
/// document, and are otherwise refused once one of them needs an id.
/// </remarks>
internal sealed class JsonReferences(bool mayGiveIds)
{
    private const string Remedy =
        "Put TrieJson.Resolver first in the options, which serves a Trie, and most TrieMaps whose keys can be names. "
        + "For any other type, use a ReferenceHandler that returns the same resolver to every call.";

    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Redirected = [];
    private static readonly Handler Redirection = new();

    private readonly Dictionary<object, string> _written = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, object> _read = [];

    public static bool ArePreserved(JsonSerializerOptions options) =>
        options.ReferenceHandler is { } handler && handler != ReferenceHandler.IgnoreCycles;

    /// <summary>The serializer's own ids are numbers, and a user's handler may give any.</summary>
    public static bool MayBeId(string text, JsonSerializerOptions options) =>
        (options.ReferenceHandler != ReferenceHandler.Preserve && options.ReferenceHandler != Redirection)
        || uint.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out _);

    /// <summary>The options for a call's values, and the ids that they use, if those are kept here.</summary>
    public static (JsonSerializerOptions Options, JsonReferences? References) Join(
        JsonSerializerOptions options, JsonReferences? outer, bool isWriting, bool isWholeDocument)
    {
        if (!ArePreserved(options))
            return (options, null);

        ReferenceHandler handler = options.ReferenceHandler!;
        if (handler == Redirection)
            return (options, outer);
        if (handler == ReferenceHandler.Preserve)
            return (Redirect(options), new(isWholeDocument));

        // The user's own handler reads as it sees fit. It can write if all the values get the same resolver.
        bool forgetsIds = isWriting && !ReferenceEquals(handler.CreateResolver(), handler.CreateResolver());
        return forgetsIds ? (Redirect(options), new(mayGiveIds: false)) : (options, null);
    }

    /// <summary>The fault of a collection that has an id, or is a reference, as a mutable one may be.</summary>
    public static JsonException OwnId(string finding) => new(
        $"{finding} An immutable collection has no id, even with TrieJson.Resolver, which gives ids to its values. "
        + "Read a Dictionary or a List and convert it, or read with no ReferenceHandler if the JSON has no ids.");

    private static JsonSerializerOptions Redirect(JsonSerializerOptions options) =>
        Redirected.GetValue(options, original => JsonOptions.With(original, Redirection));

    private string IdOf(object value, out bool alreadyExists)
    {
        if (!mayGiveIds)
        {
            throw new JsonException(
                $"The {value.GetType().Name} needs an id, but a converter cannot see which are in use. {Remedy}");
        }

        alreadyExists = !_written.TryAdd(value, (_written.Count + 1).ToString(CultureInfo.InvariantCulture));
        return _written[value];
    }

    private sealed class Handler : ReferenceHandler
    {
        public override ReferenceResolver CreateResolver() =>
            new ValueResolver(JsonCall.Current?.References ?? new(mayGiveIds: false));
    }

    /// <summary>Serves one value. Its own ids come first, since release 1.0.0 gave every value the same ones.</summary>
    private sealed class ValueResolver(JsonReferences shared) : ReferenceResolver
    {
        private Dictionary<string, object>? _own;

        public override string GetReference(object value, out bool alreadyExists) =>
            shared.IdOf(value, out alreadyExists);

        public override void AddReference(string referenceId, object value)
        {
            _own ??= [];
            if (!_own.TryAdd(referenceId, value))
                throw new JsonException($"The id {Describe.Key(referenceId)} is repeated within one value.");
            shared._read[referenceId] = value;
        }

        public override object ResolveReference(string referenceId) =>
            _own?.GetValueOrDefault(referenceId)
            ?? shared._read.GetValueOrDefault(referenceId)
            ?? throw new JsonException(
                $"The id {Describe.Key(referenceId)} is not in the collection, and a converter cannot see those "
                + $"outside. {Remedy}");
    }
}
