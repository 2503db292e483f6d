namespace PersistentTrie

open System.Collections.Generic

/// The functions of `Map`, and those of order and versions, for any key that `Map` takes.
/// Functions of two maps raise ArgumentException if their key comparers differ.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieMap =
    // Type parameters are declared, in the order of `Map`'s, so that a call may name them as it may there.

    /// The map with no entries. O(1).
    [<GeneralizableValue>]
    let empty<'Key, 'T when 'Key: comparison> : TrieMap<'Key, 'T> =
        TrieMap<'Key, 'T>.Empty

    /// Whether there are no entries. O(1).
    let isEmpty<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : bool = table.IsEmpty

    /// The number of entries. O(1).
    let count<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : int = table.Count

    /// Stores a value, over any that the key holds. O(log n).
    let add<'Key, 'T when 'Key: comparison> (key: 'Key) (value: 'T) (table: TrieMap<'Key, 'T>) : TrieMap<'Key, 'T> =
        table.SetItem(key, value)

    /// A map of one entry. O(1).
    let singleton<'Key, 'T when 'Key: comparison> (key: 'Key) (value: 'T) : TrieMap<'Key, 'T> = add key value empty

    /// A version without the key. O(log n).
    let remove<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : TrieMap<'Key, 'T> =
        table.Remove key

    /// Whether the key is stored. O(log n).
    let containsKey<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : bool =
        table.ContainsKey key

    /// The value of a key, if it has one. O(log n).
    let tryFind<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : 'T option =
        table.TryGetValue key |> Interop.option

    /// The value of a key. Raises KeyNotFoundException if it is absent. O(log n).
    let find<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : 'T = table[key]

    /// Stores or removes, as a function of the key's present value decides. O(log n).
    let change<'Key, 'T when 'Key: comparison>
        (key: 'Key)
        (f: 'T option -> 'T option)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        match f (tryFind key table) with
        | Some value -> add key value table
        | None -> remove key table

    /// A map of the pairs, in which the last for each key wins. O(m·log m).
    let ofSeq<'Key, 'T when 'Key: comparison> (elements: ('Key * 'T) seq) : TrieMap<'Key, 'T> =
        TrieMap<'Key, 'T>.Empty.SetItems(Seq.map KeyValuePair.Create elements)

    /// A map of the pairs, in which the last for each key wins. O(m·log m).
    let ofList<'Key, 'T when 'Key: comparison> (elements: ('Key * 'T) list) : TrieMap<'Key, 'T> = ofSeq elements

    /// A map of the pairs, in which the last for each key wins. O(m·log m).
    let ofArray<'Key, 'T when 'Key: comparison> (elements: ('Key * 'T) array) : TrieMap<'Key, 'T> = ofSeq elements

    /// The pairs in key order. Lazy; O(1) for each.
    let toSeq<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ('Key * 'T) seq = Seq.map Interop.tuple table

    /// The pairs from the greatest key down. Lazy; O(1) for each.
    let toSeqBack<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ('Key * 'T) seq =
        table.Reverse() |> Seq.map Interop.tuple

    /// The pairs in key order. O(n).
    let toList<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ('Key * 'T) list =
        Walk.toList Interop.tuple (table.GetEnumerator())

    /// The pairs in key order. O(n).
    let toArray<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ('Key * 'T) array =
        Walk.toArray Interop.tuple table.Count (table.GetEnumerator())

    /// A read-only view of what the entries are stored under, in order. O(1).
    let keys<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ICollection<'Key> =
        (table :> IDictionary<'Key, 'T>).Keys

    /// A read-only view of what is stored, in key order. Its `Contains` compares as `=` does. O(1).
    let values<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ICollection<'T> =
        let structural = Interop.structuralOfAny table.ValueComparer
        (table.WithComparers(table.KeyComparer, structural) :> IDictionary<'Key, 'T>).Values

    /// Calls a function on each entry, in key order. O(n).
    let iter<'Key, 'T when 'Key: comparison> (action: 'Key -> 'T -> unit) (table: TrieMap<'Key, 'T>) : unit =
        Entries.iter action (table.GetEnumerator())

    /// Threads a state through the entries, from the least key up. O(n).
    let fold<'Key, 'T, 'State when 'Key: comparison>
        (folder: 'State -> 'Key -> 'T -> 'State)
        (state: 'State)
        (table: TrieMap<'Key, 'T>)
        : 'State =
        Entries.fold folder state (table.GetEnumerator())

    /// Threads a state through the entries, from the greatest key down. O(n).
    let foldBack<'Key, 'T, 'State when 'Key: comparison>
        (folder: 'Key -> 'T -> 'State -> 'State)
        (table: TrieMap<'Key, 'T>)
        (state: 'State)
        : 'State =
        Entries.foldBack folder (table.Reverse().GetEnumerator()) state

    /// The first result that a function gives, in key order. O(n).
    let tryPick<'Key, 'T, 'U when 'Key: comparison>
        (chooser: 'Key -> 'T -> 'U option)
        (table: TrieMap<'Key, 'T>)
        : 'U option =
        Entries.tryPick chooser (table.GetEnumerator())

    /// The first result that a function gives. Raises KeyNotFoundException if it gives none. O(n).
    let pick<'Key, 'T, 'U when 'Key: comparison> (chooser: 'Key -> 'T -> 'U option) (table: TrieMap<'Key, 'T>) : 'U =
        tryPick chooser table |> Interop.orNotFound "No entry was chosen."

    /// The least key whose entry passes a test. O(n).
    let tryFindKey<'Key, 'T when 'Key: comparison>
        (predicate: 'Key -> 'T -> bool)
        (table: TrieMap<'Key, 'T>)
        : 'Key option =
        Entries.tryFindKey predicate (table.GetEnumerator())

    /// The least key whose entry passes a test. Raises KeyNotFoundException if none does. O(n).
    let findKey<'Key, 'T when 'Key: comparison> (predicate: 'Key -> 'T -> bool) (table: TrieMap<'Key, 'T>) : 'Key =
        tryFindKey predicate table |> Interop.orNotFound "No entry passed the test."

    /// Whether any entry passes a test. O(n).
    let exists<'Key, 'T when 'Key: comparison> (predicate: 'Key -> 'T -> bool) (table: TrieMap<'Key, 'T>) : bool =
        Entries.exists predicate (table.GetEnumerator())

    /// Whether every entry passes a test. O(n).
    let forall<'Key, 'T when 'Key: comparison> (predicate: 'Key -> 'T -> bool) (table: TrieMap<'Key, 'T>) : bool =
        Entries.forall predicate (table.GetEnumerator())

    /// The entries that pass a test. Nodes that lose nothing are shared. O(n).
    let filter<'Key, 'T when 'Key: comparison>
        (predicate: 'Key -> 'T -> bool)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        table.Filter(Entries.func predicate)

    /// The entries that pass a test, and those that do not. O(n·log n).
    let partition<'Key, 'T when 'Key: comparison>
        (predicate: 'Key -> 'T -> bool)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> * TrieMap<'Key, 'T> =
        let passed = filter predicate table
        passed, table.Except passed

    /// The same keys with new values. O(n).
    let map<'Key, 'T, 'U when 'Key: comparison>
        (mapping: 'Key -> 'T -> 'U)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'U> =
        table.MapValues(Entries.func mapping)

    /// The entry with the least key, if there is any. O(log n).
    let tryMin<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ('Key * 'T) option =
        table.TryGetMin() |> Interop.entry

    /// The entry with the greatest key, if there is any. O(log n).
    let tryMax<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : ('Key * 'T) option =
        table.TryGetMax() |> Interop.entry

    /// The first entry. Raises KeyNotFoundException if there is none. O(log n).
    let minKeyValue<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : 'Key * 'T =
        tryMin table |> Interop.orNotFound "The map is empty."

    /// The last entry. Raises KeyNotFoundException if there is none. O(log n).
    let maxKeyValue<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : 'Key * 'T =
        tryMax table |> Interop.orNotFound "The map is empty."

    /// The entry with the greatest key at or before the given one. O(log n).
    let tryFloor<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : ('Key * 'T) option =
        table.TryGetFloor key |> Interop.entry

    /// The entry with the least key at or after the given one. O(log n).
    let tryCeiling<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : ('Key * 'T) option =
        table.TryGetCeiling key |> Interop.entry

    /// The entry with the greatest key strictly before the given one. O(log n).
    let tryLower<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : ('Key * 'T) option =
        table.TryGetLower key |> Interop.entry

    /// The entry with the least key strictly after the given one. O(log n).
    let tryHigher<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : ('Key * 'T) option =
        table.TryGetHigher key |> Interop.entry

    /// The number of keys before this one, or the bitwise complement of that if it is absent. O(log n).
    let indexOf<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : int = table.IndexOf key

    /// The entry at an index in key order, from 0. Raises ArgumentOutOfRangeException if it is outside. O(log n).
    let entryAt<'Key, 'T when 'Key: comparison> (index: int) (table: TrieMap<'Key, 'T>) : 'Key * 'T =
        table.EntryAt index |> Interop.tuple

    /// The part whose keys are at or after the given one. O(log n).
    let from<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : TrieMap<'Key, 'T> = table.From key

    /// The part whose keys are less than the given one. O(log n).
    let before<'Key, 'T when 'Key: comparison> (key: 'Key) (table: TrieMap<'Key, 'T>) : TrieMap<'Key, 'T> =
        table.Before key

    /// The part from one key up to, but not including, another. O(log n).
    let range<'Key, 'T when 'Key: comparison>
        (fromKey: 'Key)
        (toKey: 'Key)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        table.Range(fromKey, toKey)

    /// The entries of both; where both have a key, the second's value wins. O(d).
    let union<'Key, 'T when 'Key: comparison>
        (first: TrieMap<'Key, 'T>)
        (second: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        first.Union second

    /// The entries of both, with a function of the key and the two values where both have it. O(d), plus its calls.
    let unionWith<'Key, 'T when 'Key: comparison>
        (combine: 'Key -> 'T -> 'T -> 'T)
        (first: TrieMap<'Key, 'T>)
        (second: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        first.Union(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second has too. O(d).
    let intersect<'Key, 'T, 'U when 'Key: comparison>
        (first: TrieMap<'Key, 'T>)
        (second: TrieMap<'Key, 'U>)
        : TrieMap<'Key, 'T> =
        first.Intersect<'U> second

    /// The keys that both have, with a function of the key and the two values. O(d), plus its calls.
    let intersectWith<'Key, 'T when 'Key: comparison>
        (combine: 'Key -> 'T -> 'T -> 'T)
        (first: TrieMap<'Key, 'T>)
        (second: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        first.Intersect(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second lacks. O(d).
    let difference<'Key, 'T, 'U when 'Key: comparison>
        (first: TrieMap<'Key, 'T>)
        (second: TrieMap<'Key, 'U>)
        : TrieMap<'Key, 'T> =
        first.Except second

    let private comparingStructurally (table: TrieMap<'Key, 'T>) : TrieMap<'Key, 'T> when 'Key: comparison =
        table.WithComparers(table.KeyComparer, Interop.structural table.ValueComparer)

    /// What turns one version into another, in key order, comparing values as `=` does. Lazy; O(d).
    let diff<'Key, 'T when 'Key: comparison and 'T: equality>
        (older: TrieMap<'Key, 'T>)
        (newer: TrieMap<'Key, 'T>)
        : TrieChange<'Key, 'T> seq =
        (comparingStructurally older).Diff newer

    /// Makes the changes in order. Raises InvalidOperationException where one does not fit, by `=`. O(m·log n).
    let apply<'Key, 'T when 'Key: comparison and 'T: equality>
        (changes: TrieChange<'Key, 'T> seq)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        table
        |> Interop.editThrough (comparingStructurally table) (fun start -> start.Apply changes) (fun result ->
            result.WithComparers(table.KeyComparer, table.ValueComparer))

    /// Joins what two sides changed since their ancestor, comparing values as `=` does. O(d).
    let merge<'Key, 'T when 'Key: comparison and 'T: equality>
        (ancestor: TrieMap<'Key, 'T>)
        (ours: TrieMap<'Key, 'T>)
        (theirs: TrieMap<'Key, 'T>)
        : TrieMergeResult<TrieMap<'Key, 'T>, 'Key, 'T> =
        TrieMap.Merge(comparingStructurally ancestor, ours, theirs)

    /// Like `merge`, with a function that settles each conflict by either side's change or a new one. O(d).
    let mergeWith<'Key, 'T when 'Key: comparison and 'T: equality>
        (resolve: TrieConflict<'Key, 'T> -> TrieChange<'Key, 'T>)
        (ancestor: TrieMap<'Key, 'T>)
        (ours: TrieMap<'Key, 'T>)
        (theirs: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        TrieMap.Merge(comparingStructurally ancestor, ours, theirs, fun conflict -> resolve conflict)

    /// Makes the changes whatever the keys hold now, so the values need no equality. O(m·log n).
    let forceApply<'Key, 'T when 'Key: comparison>
        (changes: TrieChange<'Key, 'T> seq)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        table.ForceApply changes

    /// Whether any entry holds the value, by `=`. O(n).
    let containsValue<'Key, 'T when 'Key: comparison and 'T: equality> (value: 'T) (table: TrieMap<'Key, 'T>) : bool =
        (comparingStructurally table).ContainsValue value

    /// The entries of a `Map`. O(n·log n).
    let ofMap<'Key, 'T when 'Key: comparison> (source: Map<'Key, 'T>) : TrieMap<'Key, 'T> =
        TrieMap<'Key, 'T>.Empty.SetItems source

    /// The entries as a `Map`, in its own order. O(n·log n).
    let toMap<'Key, 'T when 'Key: comparison> (table: TrieMap<'Key, 'T>) : Map<'Key, 'T> = toSeq table |> Map.ofSeq

    /// The same entries in another order. Raises ArgumentException if keys clash. O(n·log n).
    let withComparer<'Key, 'T when 'Key: comparison>
        (keyComparer: IComparer<'Key>)
        (table: TrieMap<'Key, 'T>)
        : TrieMap<'Key, 'T> =
        table.WithComparers keyComparer
