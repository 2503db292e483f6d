namespace PersistentTrie

open System.Collections.Generic
open System.Collections.Immutable

/// The functions of `Map`, and those of prefixes, order and versions, for tries whose keys are sequences.
/// They take a key as any sequence, and give one as an immutable array.
/// Functions of two tries raise ArgumentException if their key comparers differ.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SequenceTrie =
    /// The trie with no entries. O(1).
    [<GeneralizableValue>]
    let empty<'S, 'T> : SequenceTrie<'S, 'T> = SequenceTrie<'S, 'T>.Empty

    /// Whether there are no entries. O(1).
    let isEmpty (trie: SequenceTrie<'S, 'T>) : bool = trie.IsEmpty

    /// The number of entries. O(1).
    let count (trie: SequenceTrie<'S, 'T>) : int = trie.Count

    /// Stores a value, over any that the key holds. O(k + log n).
    let add (key: 'S seq) (value: 'T) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> = trie.SetItem(key, value)

    /// A trie of one entry. O(k).
    let singleton (key: 'S seq) (value: 'T) : SequenceTrie<'S, 'T> = add key value empty

    /// A version without the key. O(k + log n).
    let remove (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> = trie.Remove key

    /// Whether the key is stored. O(k + log n).
    let containsKey (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : bool = trie.ContainsKey key

    /// The value of a key, if it has one. O(k + log n).
    let tryFind (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : 'T option = trie.TryGetValue key |> Interop.option

    /// The value of a key. Raises KeyNotFoundException if it is absent. O(k + log n).
    let find (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : 'T = trie.GetValue key

    /// Stores or removes, as a function of the key's present value decides. O(k + log n).
    let change (key: 'S seq) (f: 'T option -> 'T option) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        // A sequence may give other symbols, or none, when it is read again.
        let symbols = Array.ofSeq key

        match f (tryFind symbols trie) with
        | Some value -> add symbols value trie
        | None -> remove symbols trie

    /// A trie of the pairs, in which the last for each key wins. O(m·k).
    let ofSeq (elements: (#seq<'S> * 'T) seq) : SequenceTrie<'S, 'T> =
        elements
        |> Seq.map (fun (key, value) -> KeyValuePair(ImmutableArray.CreateRange key, value))
        |> SequenceTrie<'S, 'T>.Empty.SetItems

    /// A trie of the pairs, in which the last for each key wins. O(m·k).
    let ofList (elements: (#seq<'S> * 'T) list) : SequenceTrie<'S, 'T> = ofSeq elements

    /// A trie of the pairs, in which the last for each key wins. O(m·k).
    let ofArray (elements: (#seq<'S> * 'T) array) : SequenceTrie<'S, 'T> = ofSeq elements

    /// The pairs in key order. Lazy; O(1) for each.
    let toSeq (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) seq = Seq.map Interop.tuple trie

    /// The pairs from the greatest key down. Lazy; O(1) for each.
    let toSeqBack (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) seq = trie.Reverse() |> Seq.map Interop.tuple

    /// The pairs in key order. O(n).
    let toList (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) list =
        Walk.toList Interop.tuple (trie.GetEnumerator())

    /// The pairs in key order. O(n).
    let toArray (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) array =
        Walk.toArray Interop.tuple trie.Count (trie.GetEnumerator())

    /// A read-only view of what the entries are stored under, in order. O(1).
    let keys (trie: SequenceTrie<'S, 'T>) : ICollection<ImmutableArray<'S>> =
        (trie :> IDictionary<ImmutableArray<'S>, 'T>).Keys

    /// A read-only view of what is stored, in key order. Its `Contains` compares as `=` does. O(1).
    let values (trie: SequenceTrie<'S, 'T>) : ICollection<'T> =
        let structural = Interop.structuralOfAny trie.ValueComparer
        (trie.WithComparers(trie.KeyComparer, structural) :> IDictionary<ImmutableArray<'S>, 'T>).Values

    /// Calls a function on each entry, in key order. O(n).
    let iter (action: ImmutableArray<'S> -> 'T -> unit) (trie: SequenceTrie<'S, 'T>) : unit =
        Entries.iter action (trie.GetEnumerator())

    /// Threads a state through the entries, from the least key up. O(n).
    let fold
        (folder: 'State -> ImmutableArray<'S> -> 'T -> 'State)
        (state: 'State)
        (trie: SequenceTrie<'S, 'T>)
        : 'State =
        Entries.fold folder state (trie.GetEnumerator())

    /// Threads a state through the entries, from the greatest key down. O(n).
    let foldBack
        (folder: ImmutableArray<'S> -> 'T -> 'State -> 'State)
        (trie: SequenceTrie<'S, 'T>)
        (state: 'State)
        : 'State =
        Entries.foldBack folder (trie.Reverse().GetEnumerator()) state

    /// The first result that a function gives, in key order. O(n).
    let tryPick (chooser: ImmutableArray<'S> -> 'T -> 'U option) (trie: SequenceTrie<'S, 'T>) : 'U option =
        Entries.tryPick chooser (trie.GetEnumerator())

    /// The first result that a function gives. Raises KeyNotFoundException if it gives none. O(n).
    let pick (chooser: ImmutableArray<'S> -> 'T -> 'U option) (trie: SequenceTrie<'S, 'T>) : 'U =
        tryPick chooser trie |> Interop.orNotFound "No entry was chosen."

    /// The least key whose entry passes a test. O(n).
    let tryFindKey
        (predicate: ImmutableArray<'S> -> 'T -> bool)
        (trie: SequenceTrie<'S, 'T>)
        : ImmutableArray<'S> option =
        Entries.tryFindKey predicate (trie.GetEnumerator())

    /// The least key whose entry passes a test. Raises KeyNotFoundException if none does. O(n).
    let findKey (predicate: ImmutableArray<'S> -> 'T -> bool) (trie: SequenceTrie<'S, 'T>) : ImmutableArray<'S> =
        tryFindKey predicate trie |> Interop.orNotFound "No entry passed the test."

    /// Whether any entry passes a test. O(n).
    let exists (predicate: ImmutableArray<'S> -> 'T -> bool) (trie: SequenceTrie<'S, 'T>) : bool =
        Entries.exists predicate (trie.GetEnumerator())

    /// Whether every entry passes a test. O(n).
    let forall (predicate: ImmutableArray<'S> -> 'T -> bool) (trie: SequenceTrie<'S, 'T>) : bool =
        Entries.forall predicate (trie.GetEnumerator())

    /// The entries that pass a test. Nodes that lose nothing are shared. O(n).
    let filter (predicate: ImmutableArray<'S> -> 'T -> bool) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie.Filter(Entries.func predicate)

    /// The entries that pass a test, and those that do not. O(n·k).
    let partition
        (predicate: ImmutableArray<'S> -> 'T -> bool)
        (trie: SequenceTrie<'S, 'T>)
        : SequenceTrie<'S, 'T> * SequenceTrie<'S, 'T> =
        let passed = filter predicate trie
        passed, trie.Except passed

    /// The same keys with new values. O(n).
    let map (mapping: ImmutableArray<'S> -> 'T -> 'U) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'U> =
        trie.MapValues(Entries.func mapping)

    /// The entry with the least key, if there is any. O(log n).
    let tryMin (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option = trie.TryGetMin() |> Interop.entry

    /// The entry with the greatest key, if there is any. O(log n).
    let tryMax (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option = trie.TryGetMax() |> Interop.entry

    /// The first entry. Raises KeyNotFoundException if there is none. O(log n).
    let minKeyValue (trie: SequenceTrie<'S, 'T>) : ImmutableArray<'S> * 'T =
        tryMin trie |> Interop.orNotFound "The trie is empty."

    /// The last entry. Raises KeyNotFoundException if there is none. O(log n).
    let maxKeyValue (trie: SequenceTrie<'S, 'T>) : ImmutableArray<'S> * 'T =
        tryMax trie |> Interop.orNotFound "The trie is empty."

    /// The entry with the greatest key at or before the given one. O(k + log n).
    let tryFloor (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option =
        trie.TryGetFloor key |> Interop.entry

    /// The entry with the least key at or after the given one. O(k + log n).
    let tryCeiling (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option =
        trie.TryGetCeiling key |> Interop.entry

    /// The entry with the greatest key strictly before the given one. O(k + log n).
    let tryLower (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option =
        trie.TryGetLower key |> Interop.entry

    /// The entry with the least key strictly after the given one. O(k + log n).
    let tryHigher (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option =
        trie.TryGetHigher key |> Interop.entry

    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).
    let indexOf (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : int = trie.IndexOf key

    /// The entry at an index in key order, from 0. Raises ArgumentOutOfRangeException if it is outside. O(log n).
    let entryAt (index: int) (trie: SequenceTrie<'S, 'T>) : ImmutableArray<'S> * 'T =
        trie.EntryAt index |> Interop.tuple

    /// The part whose keys are at or after the given one. O(k + log n).
    let from (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> = trie.From key

    /// The part whose keys are less than the given one. O(k + log n).
    let before (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> = trie.Before key

    /// The part from one key up to, but not including, another. O(k + log n).
    let range (fromKey: 'S seq) (toKey: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie.Range(fromKey, toKey)

    /// Whether any key starts so. O(k + log n).
    let containsPrefix (prefix: 'S seq) (trie: SequenceTrie<'S, 'T>) : bool = trie.ContainsPrefix prefix

    /// The part whose keys have the prefix; they stay whole. O(k + log n).
    let startingWith (prefix: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> = trie.StartingWith prefix

    /// A version with no key that has the prefix. O(k + log n).
    let removeStartingWith (prefix: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie.RemoveStartingWith prefix

    /// Moves all that is under one prefix to another, over any keys already there. O(m·k + log n).
    let replacePrefix (oldPrefix: 'S seq) (newPrefix: 'S seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie.ReplacePrefix(oldPrefix, newPrefix)

    /// The entry with the longest key that the text starts with. O(k + log n), usually.
    let tryLongestPrefix (text: 'S seq) (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) option =
        trie.TryGetLongestPrefix text |> Interop.entry

    /// The entries whose keys the text starts with, shortest first. O(k + log n) for each.
    let prefixesOf (text: 'S seq) (trie: SequenceTrie<'S, 'T>) : (ImmutableArray<'S> * 'T) seq =
        trie.PrefixesOf text |> Seq.map Interop.tuple

    /// The entries of both; where both have a key, the second's value wins. O(d·k).
    let union (first: SequenceTrie<'S, 'T>) (second: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> = first.Union second

    /// The entries of both, with a function of the key and the two values where both have it. O(d·k), plus its calls.
    let unionWith
        (combine: ImmutableArray<'S> -> 'T -> 'T -> 'T)
        (first: SequenceTrie<'S, 'T>)
        (second: SequenceTrie<'S, 'T>)
        : SequenceTrie<'S, 'T> =
        first.Union(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second has too. O(d·k).
    let intersect (first: SequenceTrie<'S, 'T>) (second: SequenceTrie<'S, 'U>) : SequenceTrie<'S, 'T> =
        first.Intersect<'U> second

    /// The keys that both have, with a function of the key and the two values. O(d·k), plus its calls.
    let intersectWith
        (combine: ImmutableArray<'S> -> 'T -> 'T -> 'T)
        (first: SequenceTrie<'S, 'T>)
        (second: SequenceTrie<'S, 'T>)
        : SequenceTrie<'S, 'T> =
        first.Intersect(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second lacks. O(d·k).
    let difference (first: SequenceTrie<'S, 'T>) (second: SequenceTrie<'S, 'U>) : SequenceTrie<'S, 'T> =
        first.Except second

    let private comparingStructurally (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie.WithComparers(trie.KeyComparer, Interop.structural trie.ValueComparer)

    /// What turns one version into another, in key order, comparing values as `=` does. Lazy; O(d·k).
    let diff (older: SequenceTrie<'S, 'T>) (newer: SequenceTrie<'S, 'T>) : TrieChange<ImmutableArray<'S>, 'T> seq =
        (comparingStructurally older).Diff newer

    /// Makes the changes in order. Raises InvalidOperationException where one does not fit, by `=`. O(m·(k + log n)).
    let apply (changes: TrieChange<ImmutableArray<'S>, 'T> seq) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie
        |> Interop.editThrough (comparingStructurally trie) (fun start -> start.Apply changes) (fun result ->
            result.WithComparers(trie.KeyComparer, trie.ValueComparer))

    /// Joins what two sides changed since their ancestor, comparing values as `=` does. O(d·k).
    let merge
        (ancestor: SequenceTrie<'S, 'T>)
        (ours: SequenceTrie<'S, 'T>)
        (theirs: SequenceTrie<'S, 'T>)
        : TrieMergeResult<SequenceTrie<'S, 'T>, ImmutableArray<'S>, 'T> =
        SequenceTrie.Merge(comparingStructurally ancestor, ours, theirs)

    /// The same entries in another order. Raises ArgumentException if it cannot serve, or keys clash. O(n·k).
    let withComparer (keyComparer: IComparer<'S>) (trie: SequenceTrie<'S, 'T>) : SequenceTrie<'S, 'T> =
        trie.WithComparers keyComparer

    /// Follows a key as far as any stored key goes with it: whether it is stored, and a cursor there. O(k + log n).
    let scout (key: 'S seq) (trie: SequenceTrie<'S, 'T>) : bool * SequenceTrie<'S, 'T>.Cursor =
        let result = trie.Scout key
        result.Found, result.At

    /// Like `merge`, with a function that settles each conflict by either side's change or a new one. O(d·k).
    let mergeWith
        (resolve: TrieConflict<ImmutableArray<'S>, 'T> -> TrieChange<ImmutableArray<'S>, 'T>)
        (ancestor: SequenceTrie<'S, 'T>)
        (ours: SequenceTrie<'S, 'T>)
        (theirs: SequenceTrie<'S, 'T>)
        : SequenceTrie<'S, 'T> =
        SequenceTrie.Merge(comparingStructurally ancestor, ours, theirs, fun conflict -> resolve conflict)

    /// Makes the changes whatever the keys hold now, so the values need no equality. O(m·(k + log n)).
    let forceApply
        (changes: TrieChange<ImmutableArray<'S>, 'T> seq)
        (trie: SequenceTrie<'S, 'T>)
        : SequenceTrie<'S, 'T> =
        trie.ForceApply changes

    /// Whether any entry holds the value, by `=`. O(n).
    let containsValue (value: 'T) (trie: SequenceTrie<'S, 'T>) : bool =
        (comparingStructurally trie).ContainsValue value

    /// An index of the highest scores under every prefix. O(n).
    let rankBy
        (score: ImmutableArray<'S> -> 'T -> 'Score)
        (trie: SequenceTrie<'S, 'T>)
        : SequenceTrieRanking<'S, 'T, 'Score> =
        trie.RankBy(fun key value -> score key value)

    /// An index of an associative fold under every prefix. O(n).
    let summarize
        (identity: 'Summary)
        (select: ImmutableArray<'S> -> 'T -> 'Summary)
        (combine: 'Summary -> 'Summary -> 'Summary)
        (trie: SequenceTrie<'S, 'T>)
        : SequenceTrieSummary<'S, 'T, 'Summary> =
        trie.Summarize(identity, (fun key value -> select key value), (fun a b -> combine a b))
