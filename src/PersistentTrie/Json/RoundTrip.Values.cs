using System.Collections;
using System.Text;
using System.Text.Json;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>A value, its JSON, and the parts that the serializer met in it.</summary>
internal readonly record struct Written<T>(T Value, byte[] Json, Parts Parts);

// A journal checks every state, key and value.
internal static partial class RoundTrip
{
    private const int Shown = 60;

    /// <summary>
    /// Refuses a value unless its copy is written as the same JSON, from parts of the same types, and is equal to it,
    /// as a whole or in each part that can tell.
    /// </summary>
    /// <param name="original">With all its parts.</param>
    /// <param name="copy">What was read from its JSON.</param>
    /// <param name="readControl">Reads that JSON again.</param>
    /// <param name="jsonOf">Writes a member as a given type.</param>
    public static void RequireValue<T>(
        Written<T> original, Written<T> copy, Func<Written<T>> readControl, Func<Type, object?, byte[]> jsonOf)
    {
        for (int i = 0; i < PartsInCommon(original, copy); i++)
            RequireTypeKept(original.Parts[i], copy.Parts[i].Value.GetType());
        if (!original.Json.AsSpan().SequenceEqual(copy.Json))
            throw Changed<T>(Difference(original.Json, copy.Json));

        // A container's own equality may look at its items alone.
        bool isEqual = Attempt.Or(false, () => EqualityComparer<T>.Default.Equals(original.Value, copy.Value))
            || Members.IsBinary(typeof(T));
        if (!isEqual || original.Parts.Any(part => part.IsContainer && Members.Of(part.Contract).Unwritten.Length > 0))
            CompareParts(original, copy, readControl(), jsonOf);
    }

    /// <summary>Lists of different lengths cannot be paired.</summary>
    private static int PartsInCommon<T>(Written<T> one, Written<T> other) =>
        one.Parts.Count == other.Parts.Count ? one.Parts.Count : 0;

    private static void RequireTypeKept(Part part, Type read)
    {
        Type written = part.Value.GetType();
        bool isSubclass = written.IsSubclassOf(read);
        if (isSubclass && !part.IsContainer)
        {
            throw new JsonException(
                $"A {written} would be read back as a {read}. Name it, with a discriminator, in a JsonDerivedType "
                + "attribute on that type.");
        }

        if (isSubclass || (written != read && written.IsAssignableTo(typeof(IPersistent))))
            throw new JsonException($"A {written} would be read back as a {read}. Declare it by its own type.");
    }

    private static void CompareParts<T>(
        Written<T> original, Written<T> copy, Written<T> control, Func<Type, object?, byte[]> jsonOf)
    {
        // A part that may differ makes all that holds it unequal too, so their own equality proves nothing.
        int lastExcused = -1;
        for (int i = 0; i < Math.Min(PartsInCommon(original, copy), control.Parts.Count); i++)
        {
            Part part = original.Parts[i];
            var values = new Trio(part.Value, copy.Parts[i].Value, control.Parts[i].Value);
            if (FindLoss(part, values, jsonOf) is { } loss)
                throw Changed<T>($"{loss}, in {Excerpt(original.Json, 0)}");
            if (lastExcused < part.FirstInside && values.Differs)
                lastExcused = MayDiffer(part, values) ? i : throw Unequal(part.Value.GetType());
        }

        // The whole is no part if a converter wrote it.
        if (lastExcused < 0 && copy.Value is not JsonElement
            && new Trio(original.Value, copy.Value, control.Value).Differs)
        {
            throw Unequal(typeof(T));
        }

        JsonException Unequal(Type type) =>
            Changed<T>($"the copy of a {type} from {Excerpt(original.Json, 0)} is not equal to it");
    }

    /// <summary>Looks at what a part holds that is no part itself.</summary>
    private static string? FindLoss(Part part, Trio values, Func<Type, object?, byte[]> jsonOf)
    {
        var members = Members.Of(part.Contract);
        foreach (Member member in members.Converted)
        {
            if (values.Select(member.Get).IsChanged)
                return $"the {member.Name} of a {part.Contract.Type} would change";
        }

        foreach (Member member in members.Unwritten)
        {
            Trio held = values.Select(member.Get);
            if (held.IsChanged || !Json(held.Original).SequenceEqual(Json(held.Copy)))
                return $"the {member.Name} of a {part.Contract.Type} would be lost, as only its items are written";

            byte[] Json(object? value) => Attempt.Or([], () => jsonOf(member.Type, value));
        }

        return values.SelectMany(members.ConvertedItemsOf).Any(item => item.IsChanged)
            ? $"an item of a {part.Contract.Type} would change"
            : null;
    }

    /// <summary>
    /// Most containers are compared by reference, and the serializer may read all the empty ones of a type as one
    /// instance. A member that is marked as ignored is meant to be lost.
    /// </summary>
    private static bool MayDiffer(Part part, Trio values)
    {
        var members = Members.Of(part.Contract);
        return part.IsContainer
            ? part.Value is not IEnumerable items || !items.Cast<object>().Any()
            : members.Ignored.Concat(members.Converted).Any(member => values.Select(member.Get).Differs);
    }

    public static JsonException Changed<T>(string how) => new(
        $"A {typeof(T)} would not read back as it is: {how}. Give each member that holds data a setter or a "
        + "constructor's parameter, set IncludeFields, or add a converter. Mark a member that is not to be saved with "
        + "JsonIgnore. If only the order of a hashed collection changed, use one of this library's.");

    private static string Difference(byte[] json, byte[] again)
    {
        int common = json.AsSpan().CommonPrefixLength(again), start = Math.Max(common - (Shown / 2), 0);
        return json.AsSpan(common).StartsWith(@"\uFFFD"u8)
            ? throw Lossless.Half($"The text at {Excerpt(json, start)}")
            : $"{Excerpt(json, start)} would become {Excerpt(again, start)}";
    }

    private static string Excerpt(byte[] json, int start) =>
        (start > 0 ? "..." : "")
        + Encoding.UTF8.GetString(json, start, Math.Min(json.Length - start, Shown))
        + (start + Shown < json.Length ? "..." : "");

    /// <summary>What stands at one place in the original, its copy and the control.</summary>
    private readonly record struct Trio(object? Original, object? Copy, object? Control)
    {
        /// <summary>An F# record's equality throws at a field that old states lack, and then tells nothing.</summary>
        public bool Differs =>
            this is var (original, copy, control)
            && Attempt.Or(false, () => !Equals(original, copy) && Equals(copy, control));

        /// <summary>
        /// Copies with no equality by content can still be equal, if a converter gives the same thing twice: a cached
        /// object, empty memory, or the one <see cref="JsonElement"/> of <c>true</c>.
        /// </summary>
        public bool IsChanged => Differs
            && (Copy is null || !ReferenceEquals(Copy, Control))
            && Copy is not (JsonElement or Memory<byte> or ReadOnlyMemory<byte>);

        public Trio Select(Func<object, object?> get) => new(get(Original!), get(Copy!), get(Control!));

        public IEnumerable<Trio> SelectMany(Func<object, IEnumerable<object?>> list) =>
            from items in list(Original!).Zip(list(Copy!), list(Control!))
            select new Trio(items.First, items.Second, items.Third);
    }
}
