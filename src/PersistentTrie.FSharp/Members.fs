namespace PersistentTrie

open System.Runtime.CompilerServices

/// The methods of `Map` that take or give options.
[<Extension>]
type TrieOptionExtensions =
    /// The value of a key, if it has one. O(k + log n).
    [<Extension>]
    static member TryFind(trie: Trie<'T>, key: string) : 'T option = Trie.tryFind key trie

    /// The value of a key, if it has one. O(log n).
    [<Extension>]
    static member TryFind(table: TrieMap<'Key, 'T>, key: 'Key) : 'T option = TrieMap.tryFind key table

    /// The value of a key, if it has one. O(k + log n).
    [<Extension>]
    static member TryFind(trie: SequenceTrie<'S, 'T>, key: 'S seq) : 'T option = SequenceTrie.tryFind key trie

    /// Stores or removes, as a function of the key's present value decides. O(k + log n).
    [<Extension>]
    static member Change(trie: Trie<'T>, key: string, f: 'T option -> 'T option) : Trie<'T> = Trie.change key f trie

    /// Stores or removes, as a function of the key's present value decides. O(log n).
    [<Extension>]
    static member Change(table: TrieMap<'Key, 'T>, key: 'Key, f: 'T option -> 'T option) : TrieMap<'Key, 'T> =
        TrieMap.change key f table

    /// Stores or removes, as a function of the key's present value decides. O(k + log n).
    [<Extension>]
    static member Change(trie: SequenceTrie<'S, 'T>, key: 'S seq, f: 'T option -> 'T option) : SequenceTrie<'S, 'T> =
        SequenceTrie.change key f trie

/// The methods of `Map` that take or give options, on a `TrieDictionary`.
[<Extension>]
type TrieDictionaryOptionExtensions =
    /// The value of a key, if it has one. O(log n).
    [<Extension>]
    static member TryFind(table: TrieDictionary<'Key, 'T>, key: 'Key) : 'T option = TrieDictionary.tryFind key table

    /// Stores or removes, as a function of the key's present value decides. O(log n).
    [<Extension>]
    static member Change
        (table: TrieDictionary<'Key, 'T>, key: 'Key, f: 'T option -> 'T option)
        : TrieDictionary<'Key, 'T> =
        TrieDictionary.change key f table

/// What F# calls for `list[a..b]`, on a `TrieList`.
[<Extension>]
type TrieListSliceExtensions =
    /// The elements from one index to another, both included, as far as the list has them. O(log n).
    [<Extension>]
    static member GetSlice(list: TrieList<'T>, startIndex: int option, endIndex: int option) : TrieList<'T> =
        let first = max 0 (defaultArg startIndex 0)
        let last = min (list.Count - 1) (defaultArg endIndex (list.Count - 1))

        if first > last then
            TrieList.empty
        else
            list.GetRange(first, last - first + 1)
