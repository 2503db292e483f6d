namespace PersistentTrie;

/// <summary>
/// The members of <see cref="SequenceTrie{TSymbol, TValue}"/> for keys that are immutable arrays, or any sequence. A
/// sequence is read once, and must not be null.
/// </summary>
/// <remarks>They are all generated.</remarks>
public static partial class SequenceTrieExtensions;
