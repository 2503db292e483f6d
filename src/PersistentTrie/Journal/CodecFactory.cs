using System.Text.Json;
using System.Text.Json.Serialization;
using PersistentTrie.Collections;
using PersistentTrie.Nodes;

namespace PersistentTrie.Formats.Journal;

/// <summary>
/// Gives the serializer the codec of each collection. It goes first in the options, to take them all.
/// </summary>
/// <param name="given">The user's own options, which tell the comparers that their converters give.</param>
internal sealed class CodecFactory(JsonSerializerOptions given) : JsonConverterFactory, IPersistentVisitor
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(IPersistent));

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Blank.Of<IPersistent>(typeToConvert)!.Accept(this)!;

    object IPersistentVisitor.VisitMap<TMap, TKey, TValue>(TMap empty) =>
        new CollectionCodec<TMap, TKey, TValue>(empty, new WholeKeyCodec<TKey>(), given);

    object IPersistentVisitor.VisitSequenceMap<TMap, TSymbol, TValue>(TMap empty) =>
        new CollectionCodec<TMap, ImmutableArray<TSymbol>, TValue>(empty, new SequenceKeyCodec<TSymbol>(), given);

    object IPersistentVisitor.VisitSet<TSet, T>(TSet empty) =>
        new CollectionCodec<TSet, T, NoValue>(empty, new WholeKeyCodec<T>(), given);

    object IPersistentVisitor.VisitList<TList, T>(TList empty) => new ListCodec<TList, T>(empty);
}
