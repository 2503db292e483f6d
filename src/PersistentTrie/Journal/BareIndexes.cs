using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>Reads a fragment of format 1, whose placeholders are bare numbers that look like any other.</summary>
/// <remarks>
/// If each index is read once as a collection, all is well. One that is read twice was data in one of the places. One
/// that is never read was skipped, read as a number, or kept as untyped JSON. To tell which, each number that could be
/// that index is replaced in turn by a real placeholder.
/// </remarks>
internal sealed class BareIndexes(
    FragmentSerializer serializer,
    Fragment fragment,
    Type type,
    BareIndexes.Deserializer deserialize,
    Placeholders.Filler fill)
{
    // Each trial reads the whole fragment again. What these cannot tell is taken as it reads.
    private const int MostTrials = 64;

    private readonly int[] _reads = new int[fragment.Numbers.Length];
    private readonly HashSet<object?> _filled = new(ReferenceEqualityComparer.Instance);
    private int _trials;

    public delegate object? Deserializer(ReadOnlySpan<byte> json, Placeholders.Filler fill);

    private enum Use
    {
        Unknown,
        Skipped,
        Typed,
        Untyped,
    }

    public object? Read()
    {
        object? value = deserialize(fragment.Json.Span, Counting);
        if (Array.TrueForAll(_reads, reads => reads == 1) || Attempt.Or(false, () => AccountsForAll(value)))
            return value;
        if (Array.FindIndex(_reads, reads => reads > 1) is >= 0 and int repeated)
            throw Placeholders.NotACollection(repeated);

        List<Range> untyped = [];
        for (int index = 0; index < _reads.Length && _trials < MostTrials; index++)
        {
            if (_reads[index] == 0 && FindUntyped(index) is { } token)
                untyped.Add(token);
        }

        return untyped.Count == 0 ? value : ReadReplacing(untyped);
    }

    private object? Counting(Reference reference, Type asked, JsonConverter? converter)
    {
        object? collection = fill(reference, asked, converter);
        if (reference.Spelling == Spelling.Bare)
            _reads[reference.Number]++;
        _filled.Add(collection);
        return collection;
    }

    /// <summary>A converter of the user's may write or read a collection twice, which upsets the counts.</summary>
    private bool AccountsForAll(object? value) =>
        serializer.Serialize(value, type).Placeholders is var written
        && written.Count == _reads.Length
        && written.TrueForAll(placeholder => _filled.Contains(placeholder.Value));

    /// <summary>Where an index that was never read is kept as untyped JSON, or null if it may be skipped.</summary>
    private Range? FindUntyped(int index)
    {
        // The numbers in one array most likely have one type, so one of each member is tried before the rest.
        ILookup<string, Range> numbers = JsonText.FindNumber(fragment.Json.Span, index);
        (Range Token, Use Use)[] firsts = [.. numbers.Select(member => (member.First(), UseOf(member.First())))];
        if (firsts.Length == 0 || firsts.Any(first => first.Use == Use.Skipped))
            return null;
        if (Array.FindIndex(firsts, first => first.Use == Use.Untyped) is >= 0 and int found)
            return firsts[found].Token;

        IEnumerable<Use> rest = numbers.SelectMany(member => member.Skip(1)).Select(UseOf);
        return firsts.Select(first => first.Use).Concat(rest).All(use => use == Use.Typed)
            ? throw new JsonException("It has a collection where a number is expected.")
            : null;
    }

    private Use UseOf(Range token) => ++_trials > MostTrials ? Use.Unknown : Attempt.Or(Use.Typed, () =>
    {
        object? value = ReadReplacing([token]);
        bool isKept = Attempt.Or(false, () => PlaceholderText.HasLoaded(serializer.Serialize(value, type).Json));
        return isKept ? Use.Untyped : Use.Skipped;
    });

    private object? ReadReplacing(List<Range> tokens)
    {
        IEnumerable<Replacement> placeholders =
            from token in tokens
            orderby token.Start.Value
            let index = int.Parse(fragment.Json.Span[token], CultureInfo.InvariantCulture)
            select new Replacement(token, PlaceholderText.Spell(new(fragment.Numbers[index], Spelling.Loaded)));
        return deserialize(JsonText.Replace(fragment.Json.Span, .., placeholders), fill);
    }
}
