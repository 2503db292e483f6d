using System.Text.Json.Serialization;
using PersistentTrie.Formats.Journal;

namespace PersistentTrie;

// Each collection names its codec here, so that the types themselves know nothing of journals.

public sealed partial class Trie<TValue> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) => codecs.OfMap<Trie<TValue>, string, TValue>(Empty);
}

public sealed partial class TrieMap<TKey, TValue> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) =>
        codecs.OfMap<TrieMap<TKey, TValue>, TKey, TValue>(Empty);
}

public sealed partial class TrieDictionary<TKey, TValue> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) =>
        codecs.OfMap<TrieDictionary<TKey, TValue>, TKey, TValue>(Empty);
}

public sealed partial class SequenceTrie<TSymbol, TValue> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) =>
        codecs.OfSequenceMap<SequenceTrie<TSymbol, TValue>, TSymbol, TValue>(Empty);
}

public sealed partial class TrieSet : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) => codecs.OfSet<TrieSet, string>(Empty);
}

public sealed partial class TrieSortedSet<T> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) => codecs.OfSet<TrieSortedSet<T>, T>(Empty);
}

public sealed partial class TrieHashSet<T> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) => codecs.OfSet<TrieHashSet<T>, T>(Empty);
}

public sealed partial class TrieList<T> : IHasCodec
{
    JsonConverter IHasCodec.CreateCodec(CodecFactory codecs) => codecs.OfList<TrieList<T>, T>(Empty);
}
