using PersistentTrie.Collections;
using PersistentTrie.Formats.Frames;

namespace PersistentTrie.Formats.Journal;

/// <summary>A key or a symbol as a file has it: text, or else a fragment.</summary>
internal readonly record struct Atom(string? Text, Fragment Fragment);

/// <summary>A key as a file has it: the symbols of a sequence, or else one atom.</summary>
internal readonly record struct StoredKey(Atom[]? Symbols, Atom Whole);

/// <summary>Reads the changes in the body of a definition. That takes no knowledge of their types.</summary>
internal static class StoredChanges
{
    /// <summary>Those of a map or a set. Only a write to a map has a value.</summary>
    public static IEnumerable<(ChangeForm Form, StoredKey Key, Fragment Value)> OfKeys(Definition definition)
    {
        var body = new ByteReader(JournalFormat.Envelope, definition.Body);
        for (int i = 0; i < definition.Changes; i++)
        {
            ChangeForm form = body.ReadEnum<ChangeForm>();
            StoredKey key = definition.Kind == CollectionKind.SequenceTrie
                ? new([.. Enumerable.Range(0, body.ReadCount()).Select(_ => ReadAtom())], Whole: default)
                : new(Symbols: null, ReadAtom());
            bool hasValue = form == ChangeForm.Set && definition.IsMap;
            yield return (form, key, hasValue ? Fragment.Read(body, definition.Origin) : default);
        }

        body.RequireEnd();

        Atom ReadAtom() => body.ReadEnum<AtomForm>() == AtomForm.Text
            ? new(body.ReadText(), Fragment: default)
            : new(Text: null, Fragment.Read(body, definition.Origin));
    }

    /// <summary>Makes those of a list, in turn, in the list of its base.</summary>
    public static IPersistentList<T> ApplyToList<T>(
        Definition definition, IPersistentList<T> list, Func<Fragment, T> itemOf)
    {
        var body = new ByteReader(JournalFormat.Envelope, definition.Body);
        for (int i = 0; i < definition.Changes; i++)
        {
            int index = body.ReadNumber(most: Count()), removed = body.ReadNumber(most: Count() - index);
            var items = Enumerable.Range(0, body.ReadCount()).Select(_ => Fragment.Read(body, definition.Origin));
            list = list.Splice(index, removed, [.. items.Select(itemOf)]);
        }

        body.RequireEnd();
        return Count() == definition.Count
            ? list
            : throw JournalFormat.Envelope.Damaged($"a list has {Count()} items for {definition.Count}");

        int Count() => ((IReadOnlyList<T>)list).Count;
    }
}
