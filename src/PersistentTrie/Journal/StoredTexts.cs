using System.Buffers;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>The JSON of a file's fragments, with its large members left out or put back.</summary>
/// <param name="definitions">The file's.</param>
/// <param name="budget">A member counts each time it is put back, since a few bytes can repeat it without end.</param>
internal sealed class StoredTexts(List<Definition> definitions, Budget budget)
{
    private readonly Dictionary<int, Digest> _respelled = [];

    public delegate byte[] Rewriter(ReadOnlySpan<byte> json);

    public int Count => definitions.Count;

    public Budget Budget => budget;

    public Definition this[int number] => definitions[number - 1];

    public static InvalidDataException Undefined(int number) =>
        JournalFormat.Envelope.Damaged($"the collection {number} is not defined where it is used");

    /// <summary>The placeholder of one of a fragment's numbers.</summary>
    public Reference ReferenceAt(Fragment fragment, int index)
    {
        int number = (uint)index < fragment.Numbers.Length
            ? fragment.Numbers[index]
            : throw Placeholders.NotACollection(index);
        return number >= 1 && number <= Count
            ? new(number, this[number].IsMember ? Spelling.Member : Spelling.Loaded)
            : throw Undefined(number);
    }

    /// <summary>Its placeholders hold the numbers of definitions, so it means the same in any other JSON.</summary>
    public ReadOnlyMemory<byte> Unpack(Fragment fragment) =>
        PlaceholderText.Unpack(fragment.Json, index => ReferenceAt(fragment, index));

    /// <summary>Puts the large members back, or only some of them, for a value that will keep them.</summary>
    public ReadOnlyMemory<byte> Whole(ReadOnlyMemory<byte> json, IReadOnlySet<int>? only = null)
    {
        ReadOnlyMemory<byte> whole = Inline(json, places: [], only);
        budget.Spend(Costs.OfByte * Math.Max(whole.Length - json.Length, 0));
        return whole;
    }

    /// <summary>
    /// Runs an edit on some JSON with its large members put back. Those that it leaves unchanged, wherever it moves
    /// them, become placeholders again, so that the states still share them.
    /// </summary>
    /// <param name="json">With placeholders.</param>
    /// <param name="edit">Gives the new JSON.</param>
    /// <param name="respell">Gives what the edit would for JSON that it leaves alone.</param>
    public byte[] Edit(byte[] json, Rewriter edit, Rewriter respell)
    {
        List<(int Number, Range Range)> places = [];
        ReadOnlyMemory<byte> whole = Inline(json, places, only: null);
        byte[] edited = edit(whole.Span);
        if (places.Count == 0)
            return edited;

        foreach ((int number, Range range) in places.Where(place => !_respelled.ContainsKey(place.Number)))
            _respelled[number] = Digest.Of(respell(whole.Span[range]));
        ILookup<Digest, int> members = places.ToLookup(place => _respelled[place.Number], place => place.Number);

        // The part itself stays, or it would be upgraded again.
        List<Replacement> found = [];
        foreach (var values in JsonText.LongValues(edited, JournalFormat.LargeMember).SkipLast(1)
            .GroupBy(value => Digest.Of(edited.AsSpan(value))))
        {
            // Members with one text keep their order. If some came or went, there is no telling which.
            int[] numbers = [.. members[values.Key]];
            if (numbers.Length == values.Count() || numbers.Distinct().Count() == 1)
                found.AddRange(values.Zip(numbers, (value, number) => new Replacement(value, SpellMember(number))));
        }

        List<Replacement> replacements = [];
        foreach (Replacement each in found.OrderBy(each => each.Range.Start.Value))
        {
            if (replacements is [] || replacements[^1].Range.End.Value <= each.Range.Start.Value)
                replacements.Add(each);
        }

        byte[] rest = JsonText.Replace(edited, .., replacements);
        budget.Spend(Costs.OfByte * Math.Max(rest.Length - json.Length, 0));
        return rest;
    }

    private static byte[] SpellMember(int number) => PlaceholderText.Spell(new(number, Spelling.Member));

    /// <summary>The result counts only while it is made. Each member's place in it is listed.</summary>
    private ReadOnlyMemory<byte> Inline(
        ReadOnlyMemory<byte> json, List<(int Number, Range Range)> places, IReadOnlySet<int>? only)
    {
        if (!PlaceholderText.HasMembers(json.Span))
            return json;

        var whole = new ArrayBufferWriter<byte>();
        long spent = 0;
        Append(json, bound: Count + 1);
        budget.Refund(spent);
        return whole.WrittenMemory;

        // A member may refer only to lower numbers, which rules out cycles.
        int Append(ReadOnlyMemory<byte> text, int bound)
        {
            Index copied = 0;
            foreach ((Range range, Reference reference) in PlaceholderText.Find(text.Span))
            {
                int number = reference.Number;
                if (!reference.IsMember || (bound > Count && only?.Contains(number) == false))
                    continue;
                if (number < 1 || number >= bound || !this[number].IsMember)
                    throw Undefined(number);

                whole.Write(text.Span[copied..range.Start]);
                budget.SpendOnText(this[number].Body.Length, "the large members of its states");
                budget.Spend((Costs.OfByte - 1) * this[number].Body.Length);
                spent += Costs.OfByte * this[number].Body.Length;
                int start = whole.WrittenCount;
                places.Add((number, start..Nesting.Enter(() => Append(Unpack(this[number].ReadMember()), number))));
                copied = range.End;
            }

            whole.Write(text.Span[copied..]);
            return whole.WrittenCount;
        }
    }
}
