namespace PersistentTrie

open System

/// The functions of `Set`, and those of prefixes and order, for sets of strings.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieSet =
    /// The set with no keys. O(1).
    let empty: TrieSet = TrieSet.Empty

    /// Whether there are no keys. O(1).
    let isEmpty (set: TrieSet) : bool = set.IsEmpty

    /// The number of keys. O(1).
    let count (set: TrieSet) : int = set.Count

    /// A version with the key. O(k + log n).
    let add (key: string) (set: TrieSet) : TrieSet = set.Add key

    /// A set of one key. O(k).
    let singleton (key: string) : TrieSet = add key empty

    /// A version without the key. O(k + log n).
    let remove (key: string) (set: TrieSet) : TrieSet = set.Remove key

    /// Whether the key is stored. O(k + log n).
    let contains (key: string) (set: TrieSet) : bool = set.Contains key

    /// A set of the keys, which may repeat. O(m·k).
    let ofSeq (elements: string seq) : TrieSet = TrieSet.CreateRange elements

    /// A set of the keys, which may repeat. O(m·k).
    let ofList (elements: string list) : TrieSet = TrieSet.CreateRange elements

    /// A set of the keys, which may repeat. O(m·k).
    let ofArray (elements: string array) : TrieSet = TrieSet.CreateRange elements

    /// The keys in order. Lazy; O(1) for each.
    let toSeq (set: TrieSet) : string seq = set

    /// The keys from the greatest down. Lazy; O(1) for each.
    let toSeqBack (set: TrieSet) : string seq = set.Reverse()

    /// The keys in order. O(n).
    let toList (set: TrieSet) : string list = Walk.toList id (set.GetEnumerator())

    /// The keys in order. O(n).
    let toArray (set: TrieSet) : string array =
        Walk.toArray id set.Count (set.GetEnumerator())

    /// Calls a function on each key, in order. O(n).
    let iter (action: string -> unit) (set: TrieSet) : unit = Walk.iter action (set.GetEnumerator())

    /// Threads a state through the keys, from the least up. O(n).
    let fold (folder: 'State -> string -> 'State) (state: 'State) (set: TrieSet) : 'State =
        Items.fold folder state (set.GetEnumerator())

    /// Threads a state through the keys, from the greatest down. O(n).
    let foldBack (folder: string -> 'State -> 'State) (set: TrieSet) (state: 'State) : 'State =
        Items.foldBack folder (set.Reverse().GetEnumerator()) state

    /// Whether any key passes a test. O(n).
    let exists (predicate: string -> bool) (set: TrieSet) : bool =
        Walk.exists predicate (set.GetEnumerator())

    /// Whether every key passes a test. O(n).
    let forall (predicate: string -> bool) (set: TrieSet) : bool =
        Items.forall predicate (set.GetEnumerator())

    /// The keys that pass a test. Nodes that lose nothing are shared. O(n).
    let filter (predicate: string -> bool) (set: TrieSet) : TrieSet = set.Filter(fun key -> predicate key)

    /// The keys that pass a test, and those that do not. O(n·k).
    let partition (predicate: string -> bool) (set: TrieSet) : TrieSet * TrieSet =
        let passed = filter predicate set
        passed, set.Except passed

    /// The first and the second results of a function on every key, under the same comparer. O(n·k).
    let partitionWith (partitioner: string -> Choice<string, string>) (set: TrieSet) : TrieSet * TrieSet =
        let first, second = Interop.split partitioner set
        TrieSet.CreateRange(set.KeyComparer, first), TrieSet.CreateRange(set.KeyComparer, second)

    /// The results of a function on every key, under the same comparer. O(n·k).
    let map (mapping: string -> string) (set: TrieSet) : TrieSet =
        TrieSet.CreateRange(set.KeyComparer, Seq.map mapping set)

    /// The keys of both. O(d·k).
    let union (set1: TrieSet) (set2: TrieSet) : TrieSet = set1.Union set2

    /// The keys of all, under the first one's comparer. O(d·k) for each.
    let unionMany (sets: TrieSet seq) : TrieSet =
        match List.ofSeq sets with
        | [] -> empty
        | all -> List.reduce union all

    /// The keys that both have. O(d·k).
    let intersect (set1: TrieSet) (set2: TrieSet) : TrieSet = set1.Intersect set2

    /// The keys that all have. Raises ArgumentException if there are no sets. O(d·k) for each.
    let intersectMany (sets: TrieSet seq) : TrieSet = Seq.reduce intersect sets

    /// The first's keys that the second lacks. O(d·k).
    let difference (set1: TrieSet) (set2: TrieSet) : TrieSet = set1.Except set2

    /// The keys that just one of the two has. O(d·k).
    let symmetricDifference (set1: TrieSet) (set2: TrieSet) : TrieSet = set1.SymmetricExcept set2

    /// Whether the second has every key of the first. O(d·k).
    let isSubset (set1: TrieSet) (set2: TrieSet) : bool = set1.IsSubsetOf set2

    /// Whether the second has every key of the first, and more. O(d·k).
    let isProperSubset (set1: TrieSet) (set2: TrieSet) : bool = set1.IsProperSubsetOf set2

    /// Whether the first has every key of the second. O(d·k).
    let isSuperset (set1: TrieSet) (set2: TrieSet) : bool = set1.IsSupersetOf set2

    /// Whether the first has every key of the second, and more. O(d·k).
    let isProperSuperset (set1: TrieSet) (set2: TrieSet) : bool = set1.IsProperSupersetOf set2

    /// The least key, if there is any. O(log n).
    let tryMin (set: TrieSet) : string option = set.TryGetMin() |> Interop.option

    /// The greatest key, if there is any. O(log n).
    let tryMax (set: TrieSet) : string option = set.TryGetMax() |> Interop.option

    /// The least key. Raises ArgumentException if there is none. O(log n).
    let minElement (set: TrieSet) : string = tryMin set |> Interop.orEmptySet

    /// The greatest key. Raises ArgumentException if there is none. O(log n).
    let maxElement (set: TrieSet) : string = tryMax set |> Interop.orEmptySet

    /// The greatest key at or before the given one. O(k + log n).
    let tryFloor (key: string) (set: TrieSet) : string option = set.TryGetFloor key |> Interop.option

    /// The least key at or after the given one. O(k + log n).
    let tryCeiling (key: string) (set: TrieSet) : string option = set.TryGetCeiling key |> Interop.option

    /// The greatest key strictly before the given one. O(k + log n).
    let tryLower (key: string) (set: TrieSet) : string option = set.TryGetLower key |> Interop.option

    /// The least key strictly after the given one. O(k + log n).
    let tryHigher (key: string) (set: TrieSet) : string option = set.TryGetHigher key |> Interop.option

    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(k + log n).
    let indexOf (key: string) (set: TrieSet) : int = set.IndexOf key

    /// The key at an index in key order, from 0. Raises ArgumentOutOfRangeException if it is outside. O(log n).
    let keyAt (index: int) (set: TrieSet) : string = set.KeyAt index

    /// The part whose keys are at or after the given one. O(k + log n).
    let from (key: string) (set: TrieSet) : TrieSet = set.From key

    /// The part whose keys are less than the given one. O(k + log n).
    let before (key: string) (set: TrieSet) : TrieSet = set.Before key

    /// The part from one key up to, but not including, another. O(k + log n).
    let range (fromKey: string) (toKey: string) (set: TrieSet) : TrieSet = set.Range(fromKey, toKey)

    /// Whether any key starts so. O(k + log n).
    let containsPrefix (prefix: string) (set: TrieSet) : bool = set.ContainsPrefix prefix

    /// The part whose keys have the prefix; they stay whole. O(k + log n).
    let startingWith (prefix: string) (set: TrieSet) : TrieSet = set.StartingWith prefix

    /// A version with no key that has the prefix. O(k + log n).
    let removeStartingWith (prefix: string) (set: TrieSet) : TrieSet = set.RemoveStartingWith prefix

    /// Moves all that is under one prefix to another, over any keys already there. O(m·k + log n).
    let replacePrefix (oldPrefix: string) (newPrefix: string) (set: TrieSet) : TrieSet =
        set.ReplacePrefix(oldPrefix, newPrefix)

    /// The longest key that the text starts with. O(k + log n), usually.
    let tryLongestPrefix (text: string) (set: TrieSet) : string option =
        set.TryGetLongestPrefix text |> Interop.option

    /// The keys that the text starts with, shortest first. O(k + log n) for each.
    let prefixesOf (text: string) (set: TrieSet) : string seq = set.PrefixesOf text

    /// The longest key that is whole segments of the text. O(k + log n), usually.
    let tryLongestSegmentPrefix (separator: char) (text: string) (set: TrieSet) : string option =
        set.TryGetLongestPrefix(text, separator) |> Interop.option

    /// The keys within `maxEdits` edits of a text, in order. Lazy; it leaves prefixes that cannot match.
    let findSimilar (text: string) (maxEdits: int) (set: TrieSet) : TrieMatch seq = set.FindSimilar(text, maxEdits)

    /// The keys that fit a pattern of `?`, `*` and `\`, in order. Lazy; it leaves prefixes that cannot match.
    let findMatches (pattern: string) (set: TrieSet) : string seq = set.FindMatches pattern

    /// The same keys in another order. Raises ArgumentException if it cannot serve. O(n·k).
    let withComparer (keyComparer: StringComparer) (set: TrieSet) : TrieSet = set.WithComparer keyComparer

    /// Like `findSimilar`, but swapping two neighbours is one edit.
    let findSimilarWithTranspositions (text: string) (maxEdits: int) (set: TrieSet) : TrieMatch seq =
        set.FindSimilar(text, maxEdits, true)

    /// Like `prefixesOf` for the text from an index on, which it does not copy.
    let prefixesAt (text: string) (startIndex: int) (set: TrieSet) : string seq = set.PrefixesOf(text, startIndex)

    /// The part under a path, by whole segments. O(k + log n).
    let startingWithSegments (separator: char) (prefix: string) (set: TrieSet) : TrieSet =
        set.StartingWith(prefix, separator)

    /// A version with nothing under a path, by whole segments. O(k + log n).
    let removeStartingWithSegments (separator: char) (prefix: string) (set: TrieSet) : TrieSet =
        set.RemoveStartingWith(prefix, separator)

    /// Moves all that is under one path to another, by whole segments. O(m·k + log n).
    let replaceSegmentPrefix (separator: char) (oldPrefix: string) (newPrefix: string) (set: TrieSet) : TrieSet =
        set.ReplacePrefix(oldPrefix, newPrefix, separator)

    /// The files and folders just after a prefix, in order. Lazy; O(k + log n) for each.
    let list (separator: char) (prefix: string) (set: TrieSet) : string seq = set.List(prefix, separator)

    /// The items of `list` that sort after a marker, for the next page. Lazy; O(k + log n) for each.
    let listAfter (separator: char) (prefix: string) (marker: string) (set: TrieSet) : string seq =
        set.ListAfter(prefix, separator, marker)

    /// What fits a glob, in order. Raises ArgumentException if it is malformed. Lazy; it skips other folders.
    let glob (separator: char) (pattern: string) (set: TrieSet) : string seq = set.FindMatches(pattern, separator)

    /// What turns one version into another, in order. Raises ArgumentException if the comparers differ. Lazy; O(d·k).
    let diff (older: TrieSet) (newer: TrieSet) : TrieSetChange<string> seq = older.Diff newer

    /// Makes the changes. Raises InvalidOperationException if one does not fit. O(m·(k + log n)).
    let apply (changes: TrieSetChange<string> seq) (set: TrieSet) : TrieSet = set.Apply changes

    /// Joins what two sides added and removed since their ancestor. O(d·k).
    let merge (ancestor: TrieSet) (ours: TrieSet) (theirs: TrieSet) : TrieSet = TrieSet.Merge(ancestor, ours, theirs)
