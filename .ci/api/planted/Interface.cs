namespace PersistentTrie;

public sealed partial class TrieSet : ICloneable
{
    object ICloneable.Clone() => this;
}
