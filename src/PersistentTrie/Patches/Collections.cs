using PersistentTrie.Formats.Patches;
using PersistentTrie.Nodes;

namespace PersistentTrie;

// Each collection names its forms in JSON here, so that the types themselves know nothing of patches.

public sealed partial class Trie<TValue> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) => new(new MapMembers<string, TValue>(json, this), Items: null);
}

public sealed partial class TrieMap<TKey, TValue> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) => Forms.OfMap(json, this);
}

public sealed partial class TrieDictionary<TKey, TValue> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) => Forms.OfMap(json, this);
}

public sealed partial class SequenceTrie<TSymbol, TValue> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) =>
        new(Members: null, new EntryItems<ImmutableArray<TSymbol>, TValue>(json, this, new Symbols<TSymbol>(json)));
}

public sealed partial class TrieSet : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) =>
        new(Members: null, new EntryItems<string, NoValue>(json, this, new TextKeys()));
}

public sealed partial class TrieSortedSet<T> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) => Forms.OfSet(json, this);
}

public sealed partial class TrieHashSet<T> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) => Forms.OfSet(json, this);
}

public sealed partial class TrieList<T> : IHasForms
{
    Forms IHasForms.FormsIn(PatchJson json) => new(Members: null, new ListItems<T>(json, this));
}
