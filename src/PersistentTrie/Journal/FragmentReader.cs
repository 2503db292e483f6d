using System.Runtime.ExceptionServices;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>Makes a value of one fragment, with whichever of the <see cref="Readers"/> can.</summary>
/// <param name="json">Writes a value again, to see what became of its placeholders.</param>
/// <param name="texts">The file's.</param>
/// <param name="upgrader">Null if the file lacks no upgrade.</param>
/// <param name="fill">Gives what the number of a definition stands for.</param>
internal sealed class FragmentReader(
    FragmentSerializer json, StoredTexts texts, Upgrader? upgrader, Placeholders.Filler fill)
{
    // By the way that comes first.
    private static readonly Way[][] Orders =
    [
        [Way.Narrow, Way.Wide, Way.ByNumbers],
        [Way.Wide, Way.Narrow, Way.ByNumbers],
        [Way.ByNumbers, Way.Narrow, Way.Wide],
    ];

    private static readonly Placeholders.Filler Refuse =
        (reference, _, _) => throw Placeholders.NotACollection(reference.Number);

    private readonly Readers _readers = upgrader is null ? json.Json.Readers : new(json.Json, upgrader);

    // What earlier fragments have shown, since a try that fails is slow.
    private readonly Dictionary<Type, Way> _ways = [];
    private readonly HashSet<(Type Owner, int Member, string Path)> _skipped = [];

    private enum Way
    {
        Narrow,
        Wide,

        /// <summary>Narrow, by <see cref="Placeholders.DeserializeByNumbers"/>.</summary>
        ByNumbers,
    }

    public UnreadMembers Unread { get; } = new();

    /// <summary>Only the wide options notice an item that a container drops.</summary>
    public object? ReadConverted(Fragment collection, Type type) =>
        Read(collection, collection.Json, type, Way.Wide).Value;

    public object? Read(Fragment fragment, Type type)
    {
        // Most keys and values have no placeholder, and then there is only one way.
        if (upgrader is null && fragment.Numbers.Length == 0 && !PlaceholderText.HasAny(fragment.Json.Span))
        {
            return Unread.NoteDuring(
                fragment.Origin,
                (fragment.Json, Contract: _readers.For(wide: false).GetTypeInfo(type), Refuse),
                static plain => Placeholders.Deserialize(plain.Json.Span, plain.Contract, plain.Refuse));
        }

        ReadOnlyMemory<byte> text = texts.Unpack(fragment);
        bool wantsWide = upgrader is not null || PlaceholderText.HasMembers(text.Span);
        Way first = _ways.GetValueOrDefault(type, Way.Narrow);
        if (first == Way.Narrow && wantsWide)
            first = Way.Wide;

        ExceptionDispatchInfo? reported = null;
        foreach (Way way in Orders[(int)first])
        {
            // Format 1 has numbers as it is, and with no placeholder there is nothing to respell.
            if (way == Way.ByNumbers && (fragment.HasBareIndexes || fragment.Numbers.Length == 0))
                continue;

            try
            {
                Reading reading = Read(fragment, text, type, way);
                if (way == Way.Narrow && reading.Unfilled > 0)
                    return Better(reading, fragment, text, type);

                _ways[type] = way;
                return reading.Value;
            }
            catch (Exception fault) when (DeservesAnotherTry(fault))
            {
                if (reported is null || fault is OtherKindException)
                    reported = ExceptionDispatchInfo.Capture(fault);
            }
        }

        reported!.Throw();
        return null;
    }

    /// <summary>A fragment inside has had its own tries. More would multiply the work at each level.</summary>
    private static bool DeservesAnotherTry(Exception fault) =>
        fault is not (InvalidDataException or InsufficientExecutionStackException) && !fault.IsInterruption();

    /// <summary>
    /// A collection that nothing asked for may have been skipped. Or a list of another library's has taken the two
    /// items of its placeholder for its own, and then the wide options do ask.
    /// </summary>
    private object? Better(Reading narrow, Fragment fragment, ReadOnlyMemory<byte> text, Type type)
    {
        try
        {
            Reading wide = Read(fragment, text, type, Way.Wide);
            return wide.Unfilled < narrow.Unfilled ? wide.Value : narrow.Value;
        }
        catch (Exception fault) when (DeservesAnotherTry(fault))
        {
            return narrow.Value;
        }
    }

    private Reading Read(Fragment fragment, ReadOnlyMemory<byte> text, Type type, Way way)
    {
        JsonTypeInfo contract = _readers.For(wide: way == Way.Wide).GetTypeInfo(type);
        var requests = new Requests(fragment, text, texts, fill);
        object? Deserialize(ReadOnlySpan<byte> bytes, Placeholders.Filler filler) =>
            Placeholders.Deserialize(bytes, contract, filler);

        object? ReadValue() => Unread.NoteDuring(fragment.Origin, way, way => way switch
        {
            Way.ByNumbers => Placeholders.DeserializeByNumbers(texts.Whole(text).Span, contract, requests.Fill),
            _ when fragment.HasBareIndexes => new BareIndexes(json, fragment, type, Deserialize, requests.Fill).Read(),
            Way.Narrow => Deserialize(texts.Whole(text).Span, requests.Fill),
            _ => ReadSharing(text, type, requests, bytes => Deserialize(bytes.Span, requests.Fill)),
        });

        object? value = upgrader is null ? ReadValue() : upgrader.Apart(ReadValue);
        return new(value, requests.Unfilled().Count(reference => !reference.IsMember));
    }

    /// <summary>A member that nothing asks for is skipped, unless its own JSON there gives another value.</summary>
    private object? ReadSharing(
        ReadOnlyMemory<byte> text, Type type, Requests requests, Func<ReadOnlyMemory<byte>, object?> deserialize)
    {
        object? shared = deserialize(text);
        HashSet<int> members = [.. requests.Unfilled().Where(each => each.IsMember).Select(each => each.Number)];
        var places = members.SelectMany(
            member => JsonText.FindNumber(text.Span, member).Select(path => (type, member, path.Key)));
        if (_skipped.IsSupersetOf(places))
            return shared;

        object? whole = deserialize(texts.Whole(text, members));
        if (!Attempt.Or(false, () => json.Serialize(shared, type).Json.SequenceEqual(json.Serialize(whole, type).Json)))
            return whole;

        _skipped.UnionWith(places);
        return shared;
    }

    /// <summary>Fills the placeholders of one fragment, and counts them.</summary>
    private sealed class Requests(
        Fragment fragment, ReadOnlyMemory<byte> text, StoredTexts texts, Placeholders.Filler fill)
    {
        private readonly Dictionary<Reference, int> _times = [];

        public object? Fill(Reference reference, Type type, JsonConverter? converter)
        {
            if (reference.Spelling == Spelling.Bare && !fragment.HasBareIndexes)
                throw Placeholders.NotACollection(reference.Number);
            if (reference.Spelling is Spelling.Bare or Spelling.Written)
                reference = texts.ReferenceAt(fragment, reference.Number);

            _times[reference] = _times.GetValueOrDefault(reference) + 1;
            return fill(reference, type, converter);
        }

        /// <summary>Those that the text has more often than they were asked for.</summary>
        public IEnumerable<Reference> Unfilled() => PlaceholderText.HasLoaded(text.Span)
            ? PlaceholderText.Find(text.Span).GroupBy(each => each.Reference)
                .Where(places => places.Count() > _times.GetValueOrDefault(places.Key))
                .Select(places => places.Key)
            : [];
    }

    /// <param name="Value">What was read.</param>
    /// <param name="Unfilled">How many of the fragment's collections nothing asked for.</param>
    private readonly record struct Reading(object? Value, int Unfilled);
}
