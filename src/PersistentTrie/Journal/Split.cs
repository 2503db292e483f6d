using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>The JSON of a state or a value, with a placeholder for each large member of it.</summary>
/// <remarks>
/// A member is large by what is left of it without the large members inside. So a record that holds an image is not,
/// and a change of its other fields does not touch the image.
/// </remarks>
/// <param name="Members">Each comes after those inside it. A placeholder holds an index into these.</param>
/// <param name="Rest">The JSON around them.</param>
internal sealed record Split(List<(object Instance, byte[] Json)> Members, byte[] Rest)
{
    /// <summary>Null if the value has no large member, or is written in a way that cannot be taken apart.</summary>
    public static Split? Of<T>(FragmentSerializer json, Serialized<T> written)
    {
        if (written.Json.Length < JournalFormat.LargeMember
            || !PlaceholderText.AreAllInSight(written.Json, written.Placeholders.Count)
            || Attempt.Or(null, () => json.Locate(written)) is not { } instances)
        {
            return null;
        }

        List<(object, byte[])> members = [];
        List<Replacement> outermost = [];
        foreach (Range value in JsonText.LongValues(written.Json, JournalFormat.LargeMember))
        {
            if (!instances.TryGetValue(value.End.Value, out object? instance))
                continue;

            int firstInside = outermost.FindLastIndex(each => each.Range.Start.Value < value.Start.Value) + 1;
            byte[] text = JsonText.Replace(written.Json, value, outermost[firstInside..]);
            if (PlaceholderText.LeastPacked(text) < JournalFormat.LargeMember)
                continue;

            outermost.RemoveRange(firstInside, outermost.Count - firstInside);
            outermost.Add(new(value, PlaceholderText.Spell(new(members.Count, Spelling.Member))));
            members.Add((instance, text));
        }

        return members.Count == 0 ? null : new(members, JsonText.Replace(written.Json, .., outermost));
    }

    /// <summary>
    /// Whether the pieces give the same value as the whole. They do not if a member means something else apart from its
    /// owner, as one with a <c>$ref</c> does, or if a converter reads by hand what it wrote through the serializer.
    /// </summary>
    public bool ReadsBack<T>(FragmentSerializer json, Serialized<T> written)
    {
        return Attempt.Or(false, () => json.Serialize((T)Read(Rest, typeof(T))!) is var copy
            && copy.Json.AsSpan().SequenceEqual(written.Json)
            && copy.Collections.SequenceEqual(written.Collections));

        object? Read(byte[] text, Type type)
        {
            JsonSerializerOptions options = json.Json.Readers.For(wide: PlaceholderText.HasMembers(text));
            return Placeholders.Deserialize(text, options.GetTypeInfo(type), Fill);
        }

        object? Fill(Reference reference, Type type, JsonConverter? converter) => reference.IsMember
            ? Read(Members[reference.Number].Json, type)
            : Placeholders.FillerOf(written.Placeholders)(reference, type, converter);
    }
}
