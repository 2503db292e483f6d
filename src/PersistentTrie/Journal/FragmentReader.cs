using System.Runtime.ExceptionServices;

namespace PersistentTrie.Formats.Journal;

/// <summary>Makes a value of one fragment, with whichever of the <see cref="Readers"/> can.</summary>
/// <param name="json">Writes a value again, to see what became of its placeholders.</param>
/// <param name="texts">The file's.</param>
/// <param name="upgrader">Null if the file lacks no upgrade.</param>
/// <param name="fill">Gives what the number of a definition stands for.</param>
internal sealed class FragmentReader(
    FragmentSerializer json, StoredTexts texts, Upgrader? upgrader, Placeholders.Filler fill)
{
    private readonly Readers _readers = upgrader is null ? json.Json.Readers : new(json.Json, upgrader);

    // What earlier fragments have shown, since a try that fails is slow.
    private readonly HashSet<Type> _needWide = [];
    private readonly HashSet<int> _skippedMembers = [];

    public UnreadMembers Unread { get; } = new();

    /// <summary>Only the wide options notice an item that a container drops.</summary>
    public object? ReadConverted(Fragment collection, Type type) => Read(collection, collection.Json, type, wide: true);

    public object? Read(Fragment fragment, Type type)
    {
        ReadOnlyMemory<byte> text = texts.Unpack(fragment);
        bool wideFirst = upgrader is not null || _needWide.Contains(type) || PlaceholderText.HasMembers(text.Span);
        ExceptionDispatchInfo first;
        try
        {
            return Read(fragment, text, type, wideFirst);
        }
        catch (Exception fault) when (DeservesSecondTry(fault))
        {
            first = ExceptionDispatchInfo.Capture(fault);
        }

        try
        {
            object? value = Read(fragment, text, type, !wideFirst);
            if (!wideFirst)
                _needWide.Add(type);
            return value;
        }
        catch (Exception fault) when (DeservesSecondTry(fault))
        {
            first.Throw();
            throw;
        }
    }

    /// <summary>A fragment inside has had its own two tries. More would double the work at each level.</summary>
    private static bool DeservesSecondTry(Exception fault) =>
        fault is not (InvalidDataException or InsufficientExecutionStackException) && !fault.IsInterruption();

    private object? Read(Fragment fragment, ReadOnlyMemory<byte> text, Type type, bool wide) =>
        Unread.NoteDuring(fragment.Origin, () =>
        {
            if (fragment.HasBareIndexes)
                return new BareIndexes(json, fragment, type, Deserialize, Fill).Read();
            if (!wide)
                return Deserialize(texts.Whole(text).Span, Fill);

            HashSet<int> unfilled = [.. from each in PlaceholderText.Find(text.Span)
                                        where each.Reference.IsMember
                                        select each.Reference.Number];
            object? value = Deserialize(text.Span, (reference, asked, codec) =>
            {
                if (reference.IsMember)
                    unfilled.Remove(reference.Number);
                return Fill(reference, asked, codec);
            });
            return WereSkipped(unfilled, value, type) ? value : Deserialize(texts.Whole(text).Span, Fill);

            object? Deserialize(ReadOnlySpan<byte> bytes, Placeholders.Filler filler) =>
                Placeholders.Deserialize(bytes, _readers.For(wide).GetTypeInfo(type), filler);

            object? Fill(Reference reference, Type asked, ICollectionCodec? codec) => reference.Spelling switch
            {
                Spelling.Loaded or Spelling.Member => fill(reference, asked, codec),
                Spelling.Bare when !fragment.HasBareIndexes => throw Placeholders.NotACollection(reference.Number),
                _ => fill(texts.ReferenceAt(fragment, reference.Number), asked, codec),
            };
        });

    /// <summary>If not, the value has kept a placeholder among untyped JSON, where the member's own must be.</summary>
    private bool WereSkipped(HashSet<int> members, object? value, Type type)
    {
        if (!_skippedMembers.IsSupersetOf(members)
            && Attempt.Or(false, () => PlaceholderText.HasMembers(json.Serialize(value, type).Json)))
        {
            return false;
        }

        _skippedMembers.UnionWith(members);
        return true;
    }
}
