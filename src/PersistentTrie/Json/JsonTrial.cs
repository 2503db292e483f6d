using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Json;

/// <summary>Writes a key or symbol aside and reads it back, since one that lost a part would be another key.</summary>
internal static class JsonTrial
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Unreferenced = [];

    public static void RequireSymbolReadsBack<TSymbol>(
        JsonOutput output, TSymbol symbol, JsonTypeInfo<TSymbol> info, KeyOrder<TSymbol> order)
    {
        if (IsExact(info))
        {
            LocalTimes.RequireReal(symbol);
            return;
        }

        if (output.IsInTrial)
            return;

        // A converter of the user's may have been made only to write. Reading then refuses by itself.
        bool mustBeReadable = info.Kind != JsonTypeInfoKind.None;
        if (TryCopy(output, symbol, info, mustBeReadable, out TSymbol copy) && order.Compare(symbol, copy) != 0)
            throw Changed("symbol", Describe.AnyKey(symbol), Describe.AnyKey(copy), info);
    }

    /// <summary>For a key with no comparer, which is judged as changes compare theirs.</summary>
    public static void RequireKeyReadsBack<TKey>(JsonOutput output, TKey key, JsonTypeInfo<TKey> info)
    {
        if (IsExact(info) || IsSequenceOfExact(info))
        {
            LocalTimes.RequireReal(key);
            return;
        }

        if (output.IsInTrial)
            return;
        if (!TryCopy(output, key, info, mustBeReadable: false, out TKey copy) || AreEqual(key, copy))
            return;

        // A type whose copies are never equal, as a class without Equals, cannot be judged by that.
        if (TryCopy(output, key, info, mustBeReadable: false, out TKey other) && AreEqual(copy, other))
            throw Changed("key", Describe.AnyKey(key), Describe.AnyKey(copy), info);
    }

    /// <summary>Numbers, text, dates and the like, which need no trial.</summary>
    private static bool IsExact(JsonTypeInfo info) =>
        info.Kind == JsonTypeInfoKind.None && info.ElementType is null && Lossless.IsBuiltIn(info);

    private static bool IsSequenceOfExact(JsonTypeInfo info) =>
        info.Kind == JsonTypeInfoKind.Enumerable && IsExact(info.Options.GetTypeInfo(info.ElementType!));

    private static bool AreEqual(object? left, object? right) =>
        StructuralComparisons.StructuralEqualityComparer.Equals(left, right);

    private static bool TryCopy<T>(JsonOutput output, T value, JsonTypeInfo<T> info, bool mustBeReadable, out T copy)
    {
        // A trial must not use up ids.
        if (JsonReferences.ArePreserved(info.Options))
        {
            JsonSerializerOptions plain = Unreferenced.GetValue(info.Options, given => JsonOptions.With(given, null));
            info = plain.InfoOf<T>();
        }

        byte[]? json = null;
        output.IsInTrial = true;
        try
        {
            json = JsonSerializer.SerializeToUtf8Bytes(value, info);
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
            output.IsInTrial = false;
        }
    }

    private static JsonException Changed(string what, string original, string copy, JsonTypeInfo info)
    {
        if (Utf16.IndexOfHalf(original) >= 0)
            return Lossless.Half($"The {what} {original}");

        string remedy = info.Options.IncludeFields
            ? "Give its type a converter that keeps all its parts."
            : Lossless.FieldsRemedy;
        return new($"The {what} {original} would not read back from JSON as it is, but as {copy}. {remedy}");
    }
}
