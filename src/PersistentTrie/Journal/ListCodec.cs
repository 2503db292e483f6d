using System.Text.Json;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stores a list as the ranges in which it differs from another.</summary>
internal sealed class ListCodec<TList, T>(TList empty, JsonSerializerOptions given) : PlaceholderConverter<TList>(given)
    where TList : class, IPersistentList<T>
{
    /// <summary>An array of bytes was written as Base64.</summary>
    public override TList? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        typeof(T) == typeof(byte) && reader.TokenType == JsonTokenType.String
            ? (TList)empty.Splice(0, 0, (T[])(object)reader.GetBytesFromBase64())
            : base.Read(ref reader, typeToConvert, options);

    public override Definition Define(Encoder encoder, object collection, object[] candidates)
    {
        var newer = (TList)collection;
        (TList start, Hunk[] hunks) = Nearest([.. candidates.Concat(encoder.Recent(Type)).Cast<TList>()], newer);

        // A list that is written anew may still hold edits of the large collections that the one before it did.
        TList older = start == empty && candidates is [TList replaced, ..] ? replaced : start;
        using var body = new BinaryWriter(new MemoryStream());
        foreach (Hunk hunk in hunks)
        {
            foreach (int number in (ReadOnlySpan<int>)[hunk.NewStart, hunk.Removed, hunk.Inserted])
                body.Write7BitEncodedInt(number);
            for (int i = 0; i < hunk.Inserted; i++)
            {
                Serialized<T> item = Verify(encoder, newer, hunk.NewStart + i);
                encoder.Encode(item, Earlier(older, hunk.OldStart + i, hunks)).Write(body);
            }
        }

        int baseNumber = start == empty ? 0 : encoder.StartFrom(start);
        byte[] bytes = body.Written().ToArray();
        return new(CollectionKind.TrieList, ComparerNames.None, baseNumber, 0, CountOf(newer), hunks.Length, bytes);
    }

    public override object Decode(Decoder decoder, Definition definition, object? start) => definition.IsList
        ? StoredChanges.ApplyToList(definition, (TList?)start ?? empty, decoder.Decode<T>)
        : throw new JsonException($"It has a {definition.Kind} there.");

    private static int CountOf(IReadOnlyList<T> list) => list.Count;

    private static long CostOf(Hunk[] hunks) => hunks.Sum(hunk => hunk.Inserted + 1L);

    /// <summary>The item that stood in that place; or, since it may have moved too, one that is gone.</summary>
    private static IEnumerable<T> Earlier(IReadOnlyList<T> older, int index, Hunk[] hunks)
    {
        if (index < older.Count)
            yield return older[index];
        foreach (Hunk hunk in hunks.Take(2).Where(hunk => hunk.Removed > 0 && hunk.OldStart != index))
            yield return older[hunk.OldStart];
    }

    private static Serialized<T> Verify(Encoder encoder, IReadOnlyList<T> list, int index)
    {
        try
        {
            return encoder.Verify(list[index]);
        }
        catch (JsonException fault)
        {
            throw new JsonException($"Cannot save the item at {index}. {fault.Message}", fault);
        }
    }

    /// <summary>
    /// The start with the fewest changes, of those that are tried. Comparing unrelated lists takes as long as both are,
    /// so the search ends at the first good one, and only the likeliest may be much longer than the new list.
    /// </summary>
    private (TList Start, Hunk[] Hunks) Nearest(TList[] candidates, TList newer)
    {
        (TList Start, Hunk[] Hunks) best = (empty, [.. empty.ExactChanges(newer)]);
        foreach (TList start in candidates.Where((list, i) => i == 0 || CountOf(list) / 2 <= CountOf(newer)))
        {
            Hunk[] hunks = [.. start.ExactChanges(newer)];
            if (CostOf(hunks) < CostOf(best.Hunks))
                best = (start, hunks);
            if (CostOf(best.Hunks) <= 3 + (CountOf(newer) / 8))
                break;
        }

        return best;
    }
}
