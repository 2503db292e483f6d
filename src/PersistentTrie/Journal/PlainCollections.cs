using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>Turns a stored collection into plain JSON, for a type that is no longer one of ours.</summary>
/// <remarks>
/// It makes the changes on the JSON of the items, since only our own types can reach generic code under native AOT.
/// </remarks>
/// <param name="textOf">Gives JSON for a fragment that means the same inside other JSON.</param>
internal sealed class PlainCollections(Func<Fragment, ReadOnlyMemory<byte>> textOf)
{
    public static void RequireFit(Definition definition, JsonTypeInfo target)
    {
        bool fits = Contracts.IsMap(target)
            ? definition.IsMap
            : definition.IsList || (definition.IsSet && Contracts.IsSet(target.Type));
        if (!fits)
            throw new OtherKindException($"It has a {definition.Kind} there.");
    }

    /// <summary>Applies a definition to what this gave for its base, if it has one.</summary>
    public object Apply(Definition definition, object? start, JsonTypeInfo target)
    {
        RequireFit(definition, target);
        if (definition.IsList)
            return StoredChanges.ApplyToList(definition, (TrieList<ReadOnlyMemory<byte>>?)start ?? [], textOf);

        var entries = (Trie<ReadOnlyMemory<byte>>?)start ?? [];
        var changes = StoredChanges.OfKeys(definition).ToLookup(change => change.Form);
        entries = entries.RemoveRange(changes[ChangeForm.Remove].Select(change => NameOf(change.Key))).SetItems(
            changes[ChangeForm.Set].Select(change => KeyValuePair.Create(
                NameOf(change.Key), definition.IsMap ? textOf(change.Value) : default)));
        return entries.Count == definition.Count
            ? entries
            : throw new JsonException(
                "The JSON of its keys has changed since some were saved. Open it as the collection that it was, and "
                + "call Compact.");
    }

    /// <summary>What <see cref="Apply"/> gave, as the target is written. It spends on each item first.</summary>
    public static ReadOnlyMemory<byte> ToJson(object items, JsonTypeInfo target, Action<long> spend)
    {
        if (target.Type == typeof(byte[]))
            return ToBase64((IEnumerable<ReadOnlyMemory<byte>>)items, spend);

        bool isObject = target.Kind == JsonTypeInfoKind.Dictionary;
        IEnumerable<ReadOnlyMemory<byte>> texts = items as IEnumerable<ReadOnlyMemory<byte>>
            ?? ((Trie<ReadOnlyMemory<byte>>)items).Select(entry => TextOf(entry.Key, entry.Value.Span));

        var json = new ArrayBufferWriter<byte>();
        json.Write(isObject ? "{"u8 : "["u8);
        foreach ((int index, ReadOnlyMemory<byte> text) in texts.Index())
        {
            spend(Costs.OfByte * (text.Length + 1L));
            json.Write(index == 0 ? [] : ","u8);
            json.Write(text.Span);
        }

        json.Write(isObject ? "}"u8 : "]"u8);
        return json.WrittenMemory;

        ReadOnlyMemory<byte> TextOf(string key, ReadOnlySpan<byte> value) => (byte[])(
            !Contracts.IsMap(target) ? Encoding.UTF8.GetBytes(key)
            : isObject ? [.. Encoding.UTF8.GetBytes(AsPropertyName(key)), .. ":"u8, .. value]
            : [.. "["u8, .. Encoding.UTF8.GetBytes(key), .. ","u8, .. value, .. "]"u8]);
    }

    public ReadOnlyMemory<byte> JsonOf(StoredKey key) => Encoding.UTF8.GetBytes(NameOf(key));

    private static byte[] ToBase64(IEnumerable<ReadOnlyMemory<byte>> numbers, Action<long> spend)
    {
        byte[] bytes = [.. numbers.Select(number => byte.Parse(number.Span, CultureInfo.InvariantCulture))];
        spend(Costs.OfByte * bytes.Length);
        return JsonText.Write(writer => writer.WriteBase64StringValue(bytes));
    }

    private static string AsPropertyName(string key) => key switch
    {
        ['"', ..] => key,
        ['{' or '[' or 'n', ..] => throw new JsonException($"Its key {key} cannot be the name of a JSON property."),
        _ => $"\"{key}\"",
    };

    /// <summary>The key's JSON, which tells it from the others.</summary>
    private string NameOf(StoredKey key) =>
        key.Symbols is { } symbols ? $"[{string.Join(',', symbols.Select(NameOf))}]" : NameOf(key.Whole);

    private string NameOf(Atom atom)
    {
        if (atom.Text is not { } text)
            return Encoding.UTF8.GetString(textOf(atom.Fragment).Span);

        Lossless.RequireWholeText(text);
        return Encoding.UTF8.GetString(JsonText.Write(writer => writer.WriteStringValue(text)));
    }
}

/// <summary>A stored collection is not of the kind that is asked for. It says more than the serializer could.</summary>
internal sealed class OtherKindException(string message) : JsonException(message);
