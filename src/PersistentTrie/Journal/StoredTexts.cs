using System.Buffers;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>The JSON of a file's fragments, with its large members left out or put back.</summary>
/// <param name="definitions">The file's.</param>
/// <param name="budget">A member counts each time it is put back, since a few bytes can repeat it without end.</param>
internal sealed class StoredTexts(List<Definition> definitions, Budget budget)
{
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

    /// <summary>Puts the large members back, for a value that will keep them.</summary>
    public ReadOnlyMemory<byte> Whole(ReadOnlyMemory<byte> json)
    {
        ReadOnlyMemory<byte> whole = Inline(json, places: []);
        budget.Spend(Costs.OfByte * Math.Max(whole.Length - json.Length, 0));
        return whole;
    }

    /// <summary>
    /// Runs an edit on some JSON with its large members put back. Those that it leaves unchanged, wherever it moves
    /// them, become placeholders again, so that the states still share them.
    /// </summary>
    public byte[] Edit(byte[] json, Func<ReadOnlySpan<byte>, byte[]> edit)
    {
        List<(int Number, Range Range)> places = [];
        ReadOnlyMemory<byte> whole = Inline(json, places);
        byte[] edited = edit(whole.Span);
        if (places.Count == 0)
            return edited;

        // Of two members with one text, there is no telling which went where.
        var unchanged = places.GroupBy(place => Digest.Of(whole.Span[place.Range]), place => place.Number)
            .Where(numbers => numbers.Distinct().Count() == 1)
            .ToDictionary(numbers => numbers.Key, numbers => new Stack<int>(numbers));

        // Backwards, each value comes before those inside it. The part itself stays, or it would be upgraded again.
        Stack<Replacement> replacements = [];
        foreach (Range value in JsonText.LongValues(edited, JournalFormat.LargeMember).AsEnumerable().Reverse().Skip(1))
        {
            if ((replacements.Count == 0 || value.End.Value <= replacements.Peek().Range.Start.Value)
                && unchanged.TryGetValue(Digest.Of(edited.AsSpan(value)), out Stack<int>? uses)
                && uses.TryPop(out int number))
            {
                replacements.Push(new(value, PlaceholderText.Spell(new(number, Spelling.Member))));
            }
        }

        byte[] rest = JsonText.Replace(edited, .., replacements);
        budget.Spend(Costs.OfByte * Math.Max(rest.Length - json.Length, 0));
        return rest;
    }

    /// <summary>The result counts only while it is made. Each member's place in it is listed.</summary>
    private ReadOnlyMemory<byte> Inline(ReadOnlyMemory<byte> json, List<(int Number, Range Range)> places)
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
                if (!reference.IsMember)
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
