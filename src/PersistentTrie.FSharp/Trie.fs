namespace PersistentTrie

open System
open System.Collections.Generic

/// The functions of `Map`, and those of prefixes, order and versions, for tries with string keys.
/// Functions of two tries raise ArgumentException if their key comparers differ.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module Trie =
    /// The trie with no entries. O(1).
    [<GeneralizableValue>]
    let empty<'T> : Trie<'T> = Trie<'T>.Empty

    /// Whether there are no entries. O(1).
    let isEmpty (trie: Trie<'T>) : bool = trie.IsEmpty

    /// The number of entries. O(1).
    let count (trie: Trie<'T>) : int = trie.Count

    /// Stores a value, over any that the key holds. O(k + log n).
    let add (key: string) (value: 'T) (trie: Trie<'T>) : Trie<'T> = trie.SetItem(key, value)

    /// A trie of one entry. O(k).
    let singleton (key: string) (value: 'T) : Trie<'T> = add key value empty

    /// A version without the key. O(k + log n).
    let remove (key: string) (trie: Trie<'T>) : Trie<'T> = trie.Remove key

    /// Whether the key is stored. O(k + log n).
    let containsKey (key: string) (trie: Trie<'T>) : bool = trie.ContainsKey key

    /// The value of a key, if it has one. O(k + log n).
    let tryFind (key: string) (trie: Trie<'T>) : 'T option = trie.TryGetValue key |> Interop.option

    /// The value of a key. Raises KeyNotFoundException if it is absent. O(k + log n).
    let find (key: string) (trie: Trie<'T>) : 'T = trie[key]

    /// Stores or removes, as a function of the key's present value decides. O(k + log n).
    let change (key: string) (f: 'T option -> 'T option) (trie: Trie<'T>) : Trie<'T> =
        match f (tryFind key trie) with
        | Some value -> add key value trie
        | None -> remove key trie

    /// A trie of the pairs, in which the last for each key wins. O(m·k).
    let ofSeq (elements: (string * 'T) seq) : Trie<'T> =
        Trie<'T>.Empty.SetItems(Seq.map KeyValuePair.Create elements)

    /// A trie of the pairs, in which the last for each key wins. O(m·k).
    let ofList (elements: (string * 'T) list) : Trie<'T> = ofSeq elements

    /// A trie of the pairs, in which the last for each key wins. O(m·k).
    let ofArray (elements: (string * 'T) array) : Trie<'T> = ofSeq elements

    /// The pairs in key order. Lazy; O(1) for each.
    let toSeq (trie: Trie<'T>) : (string * 'T) seq = Seq.map Interop.tuple trie

    /// The pairs from the greatest key down. Lazy; O(1) for each.
    let toSeqBack (trie: Trie<'T>) : (string * 'T) seq = trie.Reverse() |> Seq.map Interop.tuple

    /// The pairs in key order. O(n).
    let toList (trie: Trie<'T>) : (string * 'T) list =
        Walk.toList Interop.tuple (trie.GetEnumerator())

    /// The pairs in key order. O(n).
    let toArray (trie: Trie<'T>) : (string * 'T) array =
        Walk.toArray Interop.tuple trie.Count (trie.GetEnumerator())

    /// A read-only view of what the entries are stored under, in order. O(1).
    let keys (trie: Trie<'T>) : ICollection<string> = (trie :> IDictionary<string, 'T>).Keys

    /// A read-only view of what is stored, in key order. Its `Contains` compares as `=` does. O(1).
    let values (trie: Trie<'T>) : ICollection<'T> =
        let structural = Interop.structuralOfAny trie.ValueComparer
        (trie.WithComparers(trie.KeyComparer, structural) :> IDictionary<string, 'T>).Values

    /// Calls a function on each entry, in key order. O(n).
    let iter (action: string -> 'T -> unit) (trie: Trie<'T>) : unit =
        Entries.iter action (trie.GetEnumerator())

    /// Threads a state through the entries, from the least key up. O(n).
    let fold (folder: 'State -> string -> 'T -> 'State) (state: 'State) (trie: Trie<'T>) : 'State =
        Entries.fold folder state (trie.GetEnumerator())

    /// Threads a state through the entries, from the greatest key down. O(n).
    let foldBack (folder: string -> 'T -> 'State -> 'State) (trie: Trie<'T>) (state: 'State) : 'State =
        Entries.foldBack folder (trie.Reverse().GetEnumerator()) state

    /// The first result that a function gives, in key order. O(n).
    let tryPick (chooser: string -> 'T -> 'U option) (trie: Trie<'T>) : 'U option =
        Entries.tryPick chooser (trie.GetEnumerator())

    /// The first result that a function gives. Raises KeyNotFoundException if it gives none. O(n).
    let pick (chooser: string -> 'T -> 'U option) (trie: Trie<'T>) : 'U =
        tryPick chooser trie |> Interop.orNotFound "No entry was chosen."

    /// The least key whose entry passes a test. O(n).
    let tryFindKey (predicate: string -> 'T -> bool) (trie: Trie<'T>) : string option =
        Entries.tryFindKey predicate (trie.GetEnumerator())

    /// The least key whose entry passes a test. Raises KeyNotFoundException if none does. O(n).
    let findKey (predicate: string -> 'T -> bool) (trie: Trie<'T>) : string =
        tryFindKey predicate trie |> Interop.orNotFound "No entry passed the test."

    /// Whether any entry passes a test. O(n).
    let exists (predicate: string -> 'T -> bool) (trie: Trie<'T>) : bool =
        Entries.exists predicate (trie.GetEnumerator())

    /// Whether every entry passes a test. O(n).
    let forall (predicate: string -> 'T -> bool) (trie: Trie<'T>) : bool =
        Entries.forall predicate (trie.GetEnumerator())

    /// The entries that pass a test. Nodes that lose nothing are shared. O(n).
    let filter (predicate: string -> 'T -> bool) (trie: Trie<'T>) : Trie<'T> = trie.Filter(Entries.func predicate)

    /// The entries that pass a test, and those that do not. O(n·k).
    let partition (predicate: string -> 'T -> bool) (trie: Trie<'T>) : Trie<'T> * Trie<'T> =
        let passed = filter predicate trie
        passed, trie.Except passed

    /// The same keys with new values. O(n).
    let map (mapping: string -> 'T -> 'U) (trie: Trie<'T>) : Trie<'U> = trie.MapValues(Entries.func mapping)

    /// The entry with the least key, if there is any. O(log n).
    let tryMin (trie: Trie<'T>) : (string * 'T) option = trie.TryGetMin() |> Interop.entry

    /// The entry with the greatest key, if there is any. O(log n).
    let tryMax (trie: Trie<'T>) : (string * 'T) option = trie.TryGetMax() |> Interop.entry

    /// The first entry. Raises KeyNotFoundException if there is none. O(log n).
    let minKeyValue (trie: Trie<'T>) : string * 'T =
        tryMin trie |> Interop.orNotFound "The trie is empty."

    /// The last entry. Raises KeyNotFoundException if there is none. O(log n).
    let maxKeyValue (trie: Trie<'T>) : string * 'T =
        tryMax trie |> Interop.orNotFound "The trie is empty."

    /// The entry with the greatest key at or before the given one. O(k + log n).
    let tryFloor (key: string) (trie: Trie<'T>) : (string * 'T) option = trie.TryGetFloor key |> Interop.entry

    /// The entry with the least key at or after the given one. O(k + log n).
    let tryCeiling (key: string) (trie: Trie<'T>) : (string * 'T) option = trie.TryGetCeiling key |> Interop.entry

    /// The entry with the greatest key strictly before the given one. O(k + log n).
    let tryLower (key: string) (trie: Trie<'T>) : (string * 'T) option = trie.TryGetLower key |> Interop.entry

    /// The entry with the least key strictly after the given one. O(k + log n).
    let tryHigher (key: string) (trie: Trie<'T>) : (string * 'T) option = trie.TryGetHigher key |> Interop.entry

    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).
    let indexOf (key: string) (trie: Trie<'T>) : int = trie.IndexOf key

    /// The entry at an index in key order, from 0. Raises ArgumentOutOfRangeException if it is outside. O(log n).
    let entryAt (index: int) (trie: Trie<'T>) : string * 'T = trie.EntryAt index |> Interop.tuple

    /// The part whose keys are at or after the given one. O(k + log n).
    let from (key: string) (trie: Trie<'T>) : Trie<'T> = trie.From key

    /// The part whose keys are less than the given one. O(k + log n).
    let before (key: string) (trie: Trie<'T>) : Trie<'T> = trie.Before key

    /// The part from one key up to, but not including, another. O(k + log n).
    let range (fromKey: string) (toKey: string) (trie: Trie<'T>) : Trie<'T> = trie.Range(fromKey, toKey)

    /// Whether any key starts so. O(k + log n).
    let containsPrefix (prefix: string) (trie: Trie<'T>) : bool = trie.ContainsPrefix prefix

    /// The part whose keys have the prefix; they stay whole. O(k + log n).
    let startingWith (prefix: string) (trie: Trie<'T>) : Trie<'T> = trie.StartingWith prefix

    /// A version with no key that has the prefix. O(k + log n).
    let removeStartingWith (prefix: string) (trie: Trie<'T>) : Trie<'T> = trie.RemoveStartingWith prefix

    /// Moves all that is under one prefix to another, over any keys already there. O(m·k + log n).
    let replacePrefix (oldPrefix: string) (newPrefix: string) (trie: Trie<'T>) : Trie<'T> =
        trie.ReplacePrefix(oldPrefix, newPrefix)

    /// The entry with the longest key that the text starts with. O(k + log n), usually.
    let tryLongestPrefix (text: string) (trie: Trie<'T>) : (string * 'T) option =
        trie.TryGetLongestPrefix text |> Interop.entry

    /// The entries whose keys the text starts with, shortest first. O(k + log n) for each.
    let prefixesOf (text: string) (trie: Trie<'T>) : (string * 'T) seq =
        trie.PrefixesOf text |> Seq.map Interop.tuple

    /// The entry with the longest key that is whole segments of the text. O(k + log n), usually.
    let tryLongestSegmentPrefix (separator: char) (text: string) (trie: Trie<'T>) : (string * 'T) option =
        trie.TryGetLongestPrefix(text, separator) |> Interop.entry

    /// The entries of both; where both have a key, the second's value wins. O(d·k).
    let union (first: Trie<'T>) (second: Trie<'T>) : Trie<'T> = first.Union second

    /// The entries of both, with a function of the key and the two values where both have it. O(d·k), plus its calls.
    let unionWith (combine: string -> 'T -> 'T -> 'T) (first: Trie<'T>) (second: Trie<'T>) : Trie<'T> =
        first.Union(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second has too. O(d·k).
    let intersect (first: Trie<'T>) (second: Trie<'U>) : Trie<'T> = first.Intersect<'U> second

    /// The keys that both have, with a function of the key and the two values. O(d·k), plus its calls.
    let intersectWith (combine: string -> 'T -> 'T -> 'T) (first: Trie<'T>) (second: Trie<'T>) : Trie<'T> =
        first.Intersect(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second lacks. O(d·k).
    let difference (first: Trie<'T>) (second: Trie<'U>) : Trie<'T> = first.Except second

    let private comparingStructurally (trie: Trie<'T>) : Trie<'T> =
        trie.WithComparers(trie.KeyComparer, Interop.structural trie.ValueComparer)

    /// What turns one version into another, in key order, comparing values as `=` does. Lazy; O(d·k).
    let diff (older: Trie<'T>) (newer: Trie<'T>) : TrieChange<string, 'T> seq =
        (comparingStructurally older).Diff newer

    /// Makes the changes in order. Raises InvalidOperationException where one does not fit, by `=`. O(m·(k + log n)).
    let apply (changes: TrieChange<string, 'T> seq) (trie: Trie<'T>) : Trie<'T> =
        trie
        |> Interop.editThrough (comparingStructurally trie) (fun start -> start.Apply changes) (fun result ->
            result.WithComparers(trie.KeyComparer, trie.ValueComparer))

    /// Joins what two sides changed since their ancestor, comparing values as `=` does. O(d·k).
    let merge (ancestor: Trie<'T>) (ours: Trie<'T>) (theirs: Trie<'T>) : TrieMergeResult<Trie<'T>, string, 'T> =
        Trie.Merge(comparingStructurally ancestor, ours, theirs)

    /// Like `merge`, with a function that settles each conflict by either side's change or a new one. O(d·k).
    let mergeWith
        (resolve: TrieConflict<string, 'T> -> TrieChange<string, 'T>)
        (ancestor: Trie<'T>)
        (ours: Trie<'T>)
        (theirs: Trie<'T>)
        : Trie<'T> =
        Trie.Merge(comparingStructurally ancestor, ours, theirs, fun conflict -> resolve conflict)

    /// Makes the changes whatever the keys hold now, so the values need no equality. O(m·(k + log n)).
    let forceApply (changes: TrieChange<string, 'T> seq) (trie: Trie<'T>) : Trie<'T> = trie.ForceApply changes

    /// Whether any entry holds the value, by `=`. O(n).
    let containsValue (value: 'T) (trie: Trie<'T>) : bool =
        (comparingStructurally trie).ContainsValue value

    /// The entries of a `Map`. O(n·k).
    let ofMap (table: Map<string, 'T>) : Trie<'T> = Trie<'T>.Empty.SetItems table

    /// The entries as a `Map`, in its own order. O(n·k·log n).
    let toMap (trie: Trie<'T>) : Map<string, 'T> = toSeq trie |> Map.ofSeq

    /// The same entries in another order. Raises ArgumentException if it cannot serve, or keys clash. O(n·k).
    let withComparer (keyComparer: StringComparer) (trie: Trie<'T>) : Trie<'T> = trie.WithComparers keyComparer

    /// Follows a key as far as any stored key goes with it: whether it is stored, and a cursor there. O(k + log n).
    let scout (key: string) (trie: Trie<'T>) : bool * Trie<'T>.Cursor =
        let result = trie.Scout key
        result.Found, result.At

    /// An index of the highest scores under every prefix. O(n).
    let rankBy (score: string -> 'T -> 'Score) (trie: Trie<'T>) : TrieRanking<'T, 'Score> =
        trie.RankBy(fun key value -> score key value)

    /// An index of an associative fold under every prefix. O(n).
    let summarize
        (identity: 'Summary)
        (select: string -> 'T -> 'Summary)
        (combine: 'Summary -> 'Summary -> 'Summary)
        (trie: Trie<'T>)
        : TrieSummary<'T, 'Summary> =
        trie.Summarize(identity, (fun key value -> select key value), (fun a b -> combine a b))

    /// The keys within `maxEdits` edits of a text, in order. Lazy; it leaves prefixes that cannot match.
    let findSimilar (text: string) (maxEdits: int) (trie: Trie<'T>) : TrieMatch<'T> seq =
        trie.FindSimilar(text, maxEdits)

    /// The keys that fit a pattern of `?`, `*` and `\`, in order. Lazy; it leaves prefixes that cannot match.
    let findMatches (pattern: string) (trie: Trie<'T>) : (string * 'T) seq =
        trie.FindMatches pattern |> Seq.map Interop.tuple

    /// Like `findSimilar`, but swapping two neighbours is one edit.
    let findSimilarWithTranspositions (text: string) (maxEdits: int) (trie: Trie<'T>) : TrieMatch<'T> seq =
        trie.FindSimilar(text, maxEdits, true)

    /// Like `prefixesOf` for the text from an index on, which it does not copy.
    let prefixesAt (text: string) (startIndex: int) (trie: Trie<'T>) : (string * 'T) seq =
        trie.PrefixesOf(text, startIndex) |> Seq.map Interop.tuple

    /// The part under a path, by whole segments. O(k + log n).
    let startingWithSegments (separator: char) (prefix: string) (trie: Trie<'T>) : Trie<'T> =
        trie.StartingWith(prefix, separator)

    /// A version with nothing under a path, by whole segments. O(k + log n).
    let removeStartingWithSegments (separator: char) (prefix: string) (trie: Trie<'T>) : Trie<'T> =
        trie.RemoveStartingWith(prefix, separator)

    /// Moves all that is under one path to another, by whole segments. O(m·k + log n).
    let replaceSegmentPrefix (separator: char) (oldPrefix: string) (newPrefix: string) (trie: Trie<'T>) : Trie<'T> =
        trie.ReplacePrefix(oldPrefix, newPrefix, separator)

    /// The files and folders just after a prefix, in order. Lazy; O(k + log n) for each.
    let list (separator: char) (prefix: string) (trie: Trie<'T>) : Trie<'T>.Cursor seq = trie.List(prefix, separator)

    /// The items of `list` that sort after a marker, for the next page. Lazy; O(k + log n) for each.
    let listAfter (separator: char) (prefix: string) (marker: string) (trie: Trie<'T>) : Trie<'T>.Cursor seq =
        trie.ListAfter(prefix, separator, marker)

    /// What fits a glob, in order. Raises ArgumentException if it is malformed. Lazy; it skips other folders.
    let glob (separator: char) (pattern: string) (trie: Trie<'T>) : (string * 'T) seq =
        trie.FindMatches(pattern, separator) |> Seq.map Interop.tuple
