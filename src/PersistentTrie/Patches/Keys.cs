using System.Text.Json;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Patches;

/// <summary>The keys of a collection that is an array, as its converter writes them.</summary>
internal interface IKeys<TKey>
{
    Element ElementOf(TKey key);

    TKey Read(Element element, ValueReader reader);
}

internal sealed class TypedKeys<TKey>(PatchJson json) : IKeys<TKey>
{
    public Element ElementOf(TKey key) => json.HoldValue(key);

    public TKey Read(Element element, ValueReader reader) => reader.Read<TKey>(element);
}

/// <summary>Strings that go past any converter.</summary>
internal sealed class TextKeys : IKeys<string>
{
    public Element ElementOf(string key) => new Scalar(JsonText.Write(writer => writer.WriteStringValue(key)));

    public string Read(Element element, ValueReader reader)
    {
        if (element.Opened is not Scalar { Json.Span: [(byte)'"', ..] text })
            throw new JsonException("Expected a string in a TrieSet.");

        var json = new Utf8JsonReader(text);
        json.Read();
        return json.GetString()!;
    }
}

internal sealed class Symbols<TSymbol>(PatchJson json) : IKeys<ImmutableArray<TSymbol>>
{
    public Element ElementOf(ImmutableArray<TSymbol> key) =>
        new ArrayElement(new PlainItems([.. key.Select(json.HoldValue)]));

    public ImmutableArray<TSymbol> Read(Element element, ValueReader reader) => element.Opened is ArrayElement symbols
        ? [.. symbols.Items().Select(reader.Read<TSymbol>)]
        : throw new JsonException("Expected an array of symbols for a key.");
}
