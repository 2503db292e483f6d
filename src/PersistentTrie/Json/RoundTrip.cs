using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Collections;

namespace PersistentTrie.Formats.Json;

/// <summary>The check for losses: it reads back what was written, and refuses it if the copy is not the same.</summary>
/// <remarks>
/// A collection can say whether two keys are the same. For anything else, which may have no equality, a second copy is
/// the control: a difference from the first copy counts only where the two copies are equal to each other.
/// </remarks>
internal static partial class RoundTrip
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Unreferenced = [];

    // Keys inside a key that is being checked get no checks of their own, which would double the work at each level.
    [ThreadStatic]
    private static bool _isCopyingKey;

    /// <summary>Refuses a key or a symbol that would read back as another.</summary>
    /// <param name="key">It is to be written as a value.</param>
    /// <param name="info">Its contract.</param>
    /// <param name="areSame">Its collection's test; null for the key of a change, which has no collection.</param>
    public static void RequireKey<TKey>(TKey key, JsonTypeInfo<TKey> info, Func<TKey, TKey, bool>? areSame)
    {
        if (_isCopyingKey || IsExact(key, info))
            return;

        // A converter of the user's may have been made only to write. Reading then refuses by itself.
        bool mustBeReadable = areSame is not null && info.Kind != JsonTypeInfoKind.None;
        if (!TryCopy(key, info, mustBeReadable, out TKey copy))
            return;

        StructuralEquality equality = StructuralEquality.Instance;
        bool isSame = areSame?.Invoke(key, copy) ?? (equality.Equals(key, copy)
            || !TryCopy(key, info, mustBeReadable, out TKey control)
            || !equality.Equals(copy, control));
        if (!isSame)
            throw OtherKey(key, copy, info.Options);
    }

    /// <summary>
    /// Null where the keys' own equality decides. That may be by reference, and then no copy could pass, though nothing
    /// is lost.
    /// </summary>
    public static Func<TKey, TKey, bool>? KeyTestOf<TKey, TValue>(IPersistent<TKey, TValue> collection) =>
        collection.KeyComparer == EqualityComparer<TKey>.Default ? null : collection.AreSameKey;

    /// <summary>Numbers, text and the like, and sequences of them, always come back. A local time may not.</summary>
    public static bool IsExact<TKey>(TKey key, JsonTypeInfo info) =>
        IsPlain(info.Kind == JsonTypeInfoKind.Enumerable ? info.Options.GetTypeInfo(info.ElementType!) : info)
        && !HasLocalTime(key);

    public static JsonException OtherKey<TKey>(TKey key, TKey copy, JsonSerializerOptions options)
    {
        string shown = Describe.AnyKey(key);
        if (Utf16.IndexOfHalf(shown) >= 0)
            return Lossless.Half($"The key {shown}");

        string remedy = HasLocalTime(key)
            ? "A local time that the clocks skip does not exist in this time zone. Use DateTimeKind.Utc or Unspecified."
            : options.IncludeFields ? "Give its type a converter that keeps all its parts." : Lossless.FieldsRemedy;
        return new($"The key {shown} would read back as {Describe.AnyKey(copy)}. {remedy}");
    }

    private static bool IsPlain(JsonTypeInfo info) =>
        info.Kind == JsonTypeInfoKind.None && info.ElementType is null && Lossless.IsBuiltIn(info);

    private static bool HasLocalTime<TKey>(TKey key) =>
        key is DateTime { Kind: DateTimeKind.Local } || (key is IEnumerable<DateTime> times && times.Any(HasLocalTime));

    private static bool TryCopy<TKey>(TKey key, JsonTypeInfo<TKey> info, bool mustBeReadable, out TKey copy)
    {
        // A copy must not use up ids.
        if (JsonReferences.ArePreserved(info.Options))
            info = Unreferenced.GetValue(info.Options, given => JsonOptions.With(given, null)).InfoOf<TKey>();

        byte[]? json = null;
        _isCopyingKey = true;
        try
        {
            json = JsonSerializer.SerializeToUtf8Bytes(key, info);
            copy = JsonSerializer.Deserialize(json, info)!;
            return true;
        }
        catch (Exception) when (json is not null && !mustBeReadable)
        {
            copy = default!;
            return false;
        }
        finally
        {
            _isCopyingKey = false;
        }
    }
}
