using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Collections;
using PersistentTrie.Formats.Fragments;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>Lets a closed generic type name its own codec. See <see cref="Blank"/>.</summary>
internal interface IHasCodec
{
    /// <summary>It reads no field.</summary>
    JsonConverter CreateCodec(CodecFactory codecs);
}

/// <summary>
/// Gives the serializer the codec of each collection. It goes first in the options, to take them all.
/// </summary>
/// <param name="given">The user's own options, which tell the comparers that their converters give.</param>
internal sealed class CodecFactory(JsonSerializerOptions given) : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => Contracts.IsOurs(typeToConvert);

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Blank.Of<IHasCodec>(typeToConvert)!.CreateCodec(this);

    public JsonConverter OfMap<TMap, TKey, TValue>(TMap empty)
        where TMap : class, IMap<TKey, TValue> =>
        new CollectionCodec<TMap, TKey, TValue>(empty, new WholeKeyCodec<TKey>(), given);

    public JsonConverter OfSequenceMap<TMap, TSymbol, TValue>(TMap empty)
        where TMap : class, IMap<ImmutableArray<TSymbol>, TValue> =>
        new CollectionCodec<TMap, ImmutableArray<TSymbol>, TValue>(empty, new SequenceKeyCodec<TSymbol>(), given);

    public JsonConverter OfSet<TSet, T>(TSet empty)
        where TSet : class, IPersistentSet<T> =>
        new CollectionCodec<TSet, T, NoValue>(empty, new WholeKeyCodec<T>(), given);

    public JsonConverter OfList<TList, T>(TList empty)
        where TList : class, IPersistentList<T> => new ListCodec<TList, T>(empty, given);
}
