namespace PersistentTrie.Testing;

/// <summary>Makes related versions of one type of collection.</summary>
internal abstract class Editor<T>
{
    /// <summary>The editor for the type, or null if it is none of this library's collections.</summary>
    public static Editor<T>? Instance { get; } =
        EditorType() is { } type ? (Editor<T>?)Activator.CreateInstance(type) : null;

    public abstract Arbitrary<TrieFamilyOf<T>> Families(Arbitrary<T> collections);

    private static Type? EditorType()
    {
        Type type = typeof(T);
        if (type.Assembly != typeof(TrieSet).Assembly)
            return null;
        if (Is(type, typeof(WeightedTrie<>)))
            return typeof(WeightedEditor<>).MakeGenericType(type.GenericTypeArguments);
        if (Is(type, typeof(TrieList<>)))
            return typeof(ListEditor<>).MakeGenericType(type.GenericTypeArguments);
        return Through(typeof(IImmutableDictionary<,>), typeof(MapEditor<,,>))
            ?? Through(typeof(IImmutableSet<>), typeof(SetEditor<,>));

        Type? Through(Type contract, Type editor) =>
            type.GetInterfaces().FirstOrDefault(each => Is(each, contract)) is { } found
                ? editor.MakeGenericType([type, .. found.GenericTypeArguments])
                : null;
    }

    private static bool Is(Type type, Type definition) => Reflected.DefinitionOf(type) == definition;
}

/// <summary>Generates, replays and shrinks edits. A subclass says what each does to its collection.</summary>
internal abstract class Editor<T, TItem> : Editor<T>
{
    private const int MostEdits = 12;

    /// <summary>New items come from a second collection, so the collections' arbitrary is all that is needed.</summary>
    public override Arbitrary<TrieFamilyOf<T>> Families(Arbitrary<T> collections)
    {
        Gen<TrieFamilyOf<T>> families = Gen.Sized(size =>
            from ancestor in collections.Generator
            from donor in collections.Generator.Resize(Nesting<TItem>.HoldsOurs ? Sizes.Root(size) : size)
            from count in Gen.Choose(2, 5)
            from steps in Steps(donor, size).ArrayOf(count)
            select Replay(ancestor, [.. steps]));
        return Arb.From(families, family => Shrink(family, collections.Shrinker));
    }

    /// <summary>In an order that is the same in every process, so that a seed gives the same family.</summary>
    protected abstract IEnumerable<TItem> ItemsOf(T version);

    protected abstract T Clear(T version);

    protected abstract T Add(T version, int position, TItem item);

    /// <summary>What was held by some version may be missing from this one.</summary>
    protected abstract T Remove(T version, int position, TItem held);

    protected abstract T Replace(T version, int position, TItem held, TItem item);

    /// <summary>The order of a hashed collection belongs to one process, so its keys are sorted.</summary>
    protected static IEnumerable<TKey> InStableOrder<TKey>(IEnumerable<TKey> keys)
    {
        Type definition = Reflected.DefinitionOf(typeof(T));
        if (definition != typeof(TrieDictionary<,>) && definition != typeof(TrieHashSet<>))
            return keys;

        try
        {
            return TrieSortedSet.CreateRange(keys);
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            // The keys have no order, but their code has.
            return keys.OrderBy(key => new Pasteable<TKey>(key).ToString(), StringComparer.Ordinal);
        }
    }

    private Gen<TrieFamilyOf<T>.Step> Steps(T donor, int size)
    {
        TItem[] items = [.. ItemsOf(donor)];
        T none = Clear(donor);

        // Half of the positions are among the first few, so that versions often edit the same item.
        Gen<TrieFamilyOf<T>.Edit> edit =
            from kind in Gen.Elements(Enum.GetValues<TrieFamilyOf<T>.EditKind>())
            from position in Gen.OneOf(Gen.Choose(0, 3), Gen.Choose(0, 9999))
            from source in items is [] ? Gen.Constant(none) : Gen.Elements(items).Select(item => Add(none, 0, item))
            select new TrieFamilyOf<T>.Edit(kind, position, source);
        return
            from parent in Gen.Choose(0, 5)
            from edits in Gen.Choose(0, Math.Min(size, MostEdits)).SelectMany(edit.ArrayOf)
            select new TrieFamilyOf<T>.Step(parent, [.. edits]);
    }

    private TrieFamilyOf<T> Replay(T ancestor, ImmutableArray<TrieFamilyOf<T>.Step> steps)
    {
        List<T> versions = [ancestor];
        List<TItem> held = [.. ItemsOf(ancestor)];
        foreach (TrieFamilyOf<T>.Step step in steps)
            versions.Add(step.Edits.Aggregate(versions[step.Parent % versions.Count], Apply));
        return new([.. versions]) { Steps = steps };

        T Apply(T version, TrieFamilyOf<T>.Edit edit)
        {
            (TrieFamilyOf<T>.EditKind kind, int position, T source) = edit;
            if (kind == TrieFamilyOf<T>.EditKind.Remove && held.Count > 0)
                return Remove(version, position, held[position % held.Count]);
            if (ItemsOf(source).ToArray() is not [var item, ..])
                return version;
            if (kind == TrieFamilyOf<T>.EditKind.Replace && held.Count > 0)
                return Replace(version, position, held[position % held.Count], item);

            held.Add(item);
            return Add(version, position, item);
        }
    }

    private IEnumerable<TrieFamilyOf<T>> Shrink(TrieFamilyOf<T> family, Func<T, IEnumerable<T>> shrink)
    {
        if (family.Steps.IsDefault)
            return [];

        // The ancestor goes first, since every replay costs as much as it has items.
        return shrink(family.Ancestor).Select(ancestor => Replay(ancestor, family.Steps)).Concat(
            Generators.Shrink(family.Steps, ShrinkStep)
                .Where(steps => steps.Length >= 2)
                .Select(steps => Replay(family.Ancestor, steps)));

        IEnumerable<TrieFamilyOf<T>.Step> ShrinkStep(TrieFamilyOf<T>.Step step)
        {
            if (step.Parent > 0)
                yield return step with { Parent = 0 };
            foreach (var edits in Generators.Shrink(step.Edits, ShrinkEdit))
                yield return step with { Edits = edits };
        }

        IEnumerable<TrieFamilyOf<T>.Edit> ShrinkEdit(TrieFamilyOf<T>.Edit edit)
        {
            if (edit.Position > 0)
                yield return edit with { Position = 0 };
            foreach (T source in shrink(edit.Source))
                yield return edit with { Source = source };
        }
    }
}
