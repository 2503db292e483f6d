namespace PersistentTrie

open System.Collections.Generic

/// The functions of `Map` that need no order, and those of versions, for any key that has equality. Keys are compared
/// by `Equals`, so arrays go by reference. The entries are in no promised order.
/// Functions of two dictionaries raise ArgumentException if their key comparers differ.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieDictionary =
    // Type parameters are declared, in the order of `Map`'s, so that a call may name them as it may there.

    /// The dictionary with no entries. O(1).
    [<GeneralizableValue>]
    let empty<'Key, 'T when 'Key: equality> : TrieDictionary<'Key, 'T> =
        TrieDictionary<'Key, 'T>.Empty

    /// Whether there are no entries. O(1).
    let isEmpty<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : bool = table.IsEmpty

    /// The number of entries. O(1).
    let count<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : int = table.Count

    /// Stores a value, over any that the key holds. O(log n).
    let add<'Key, 'T when 'Key: equality>
        (key: 'Key)
        (value: 'T)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        table.SetItem(key, value)

    /// A dictionary of one entry. O(1).
    let singleton<'Key, 'T when 'Key: equality> (key: 'Key) (value: 'T) : TrieDictionary<'Key, 'T> = add key value empty

    /// A version without the key. O(log n).
    let remove<'Key, 'T when 'Key: equality> (key: 'Key) (table: TrieDictionary<'Key, 'T>) : TrieDictionary<'Key, 'T> =
        table.Remove key

    /// Whether the key is stored. O(log n).
    let containsKey<'Key, 'T when 'Key: equality> (key: 'Key) (table: TrieDictionary<'Key, 'T>) : bool =
        table.ContainsKey key

    /// The value of a key, if it has one. O(log n).
    let tryFind<'Key, 'T when 'Key: equality> (key: 'Key) (table: TrieDictionary<'Key, 'T>) : 'T option =
        table.TryGetValue key |> Interop.option

    /// The value of a key. Raises KeyNotFoundException if it is absent. O(log n).
    let find<'Key, 'T when 'Key: equality> (key: 'Key) (table: TrieDictionary<'Key, 'T>) : 'T = table[key]

    /// Stores or removes, as a function of the key's present value decides. O(log n).
    let change<'Key, 'T when 'Key: equality>
        (key: 'Key)
        (f: 'T option -> 'T option)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        match f (tryFind key table) with
        | Some value -> add key value table
        | None -> remove key table

    /// A dictionary of the pairs, in which the last for each key wins. O(m).
    let ofSeq<'Key, 'T when 'Key: equality> (elements: ('Key * 'T) seq) : TrieDictionary<'Key, 'T> =
        TrieDictionary<'Key, 'T>.Empty.SetItems(Seq.map KeyValuePair.Create elements)

    /// A dictionary of the pairs, in which the last for each key wins. O(m).
    let ofList<'Key, 'T when 'Key: equality> (elements: ('Key * 'T) list) : TrieDictionary<'Key, 'T> = ofSeq elements

    /// A dictionary of the pairs, in which the last for each key wins. O(m).
    let ofArray<'Key, 'T when 'Key: equality> (elements: ('Key * 'T) array) : TrieDictionary<'Key, 'T> = ofSeq elements

    /// The pairs. Lazy; O(1) for each.
    let toSeq<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : ('Key * 'T) seq =
        Seq.map Interop.tuple table

    /// The pairs. O(n).
    let toList<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : ('Key * 'T) list =
        Walk.toList Interop.tuple (table.GetEnumerator())

    /// The pairs. O(n).
    let toArray<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : ('Key * 'T) array =
        Walk.toArray Interop.tuple table.Count (table.GetEnumerator())

    /// A read-only view of what the entries are stored under. O(1).
    let keys<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : ICollection<'Key> =
        (table :> IDictionary<'Key, 'T>).Keys

    /// A read-only view of what is stored. Its `Contains` compares as `=` does. O(1).
    let values<'Key, 'T when 'Key: equality> (table: TrieDictionary<'Key, 'T>) : ICollection<'T> =
        let structural = Interop.structuralOfAny table.ValueComparer
        (table.WithComparers(table.KeyComparer, structural) :> IDictionary<'Key, 'T>).Values

    /// Calls a function on each entry. O(n).
    let iter<'Key, 'T when 'Key: equality> (action: 'Key -> 'T -> unit) (table: TrieDictionary<'Key, 'T>) : unit =
        Entries.iter action (table.GetEnumerator())

    /// Threads a state through the entries. O(n).
    let fold<'Key, 'T, 'State when 'Key: equality>
        (folder: 'State -> 'Key -> 'T -> 'State)
        (state: 'State)
        (table: TrieDictionary<'Key, 'T>)
        : 'State =
        Entries.fold folder state (table.GetEnumerator())

    /// Threads a state through the entries, in the reverse of the order of `fold`. O(n).
    let foldBack<'Key, 'T, 'State when 'Key: equality>
        (folder: 'Key -> 'T -> 'State -> 'State)
        (table: TrieDictionary<'Key, 'T>)
        (state: 'State)
        : 'State =
        let folder = OptimizedClosures.FSharpFunc<_, _, _, _>.Adapt folder
        let entries = Seq.toArray table
        let mutable state = state

        for index in entries.Length - 1 .. -1 .. 0 do
            state <- folder.Invoke(entries[index].Key, entries[index].Value, state)

        state

    /// The first result that a function gives. O(n).
    let tryPick<'Key, 'T, 'U when 'Key: equality>
        (chooser: 'Key -> 'T -> 'U option)
        (table: TrieDictionary<'Key, 'T>)
        : 'U option =
        Entries.tryPick chooser (table.GetEnumerator())

    /// The first result that a function gives. Raises KeyNotFoundException if it gives none. O(n).
    let pick<'Key, 'T, 'U when 'Key: equality>
        (chooser: 'Key -> 'T -> 'U option)
        (table: TrieDictionary<'Key, 'T>)
        : 'U =
        tryPick chooser table |> Interop.orNotFound "No entry was chosen."

    /// The first key whose entry passes a test. O(n).
    let tryFindKey<'Key, 'T when 'Key: equality>
        (predicate: 'Key -> 'T -> bool)
        (table: TrieDictionary<'Key, 'T>)
        : 'Key option =
        Entries.tryFindKey predicate (table.GetEnumerator())

    /// The first key whose entry passes a test. Raises KeyNotFoundException if none does. O(n).
    let findKey<'Key, 'T when 'Key: equality> (predicate: 'Key -> 'T -> bool) (table: TrieDictionary<'Key, 'T>) : 'Key =
        tryFindKey predicate table |> Interop.orNotFound "No entry passed the test."

    /// Whether any entry passes a test. O(n).
    let exists<'Key, 'T when 'Key: equality> (predicate: 'Key -> 'T -> bool) (table: TrieDictionary<'Key, 'T>) : bool =
        Entries.exists predicate (table.GetEnumerator())

    /// Whether every entry passes a test. O(n).
    let forall<'Key, 'T when 'Key: equality> (predicate: 'Key -> 'T -> bool) (table: TrieDictionary<'Key, 'T>) : bool =
        Entries.forall predicate (table.GetEnumerator())

    /// The entries that pass a test. Nodes that lose nothing are shared. O(n).
    let filter<'Key, 'T when 'Key: equality>
        (predicate: 'Key -> 'T -> bool)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        table.Filter(Entries.func predicate)

    /// The entries that pass a test, and those that do not. O(n).
    let partition<'Key, 'T when 'Key: equality>
        (predicate: 'Key -> 'T -> bool)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> * TrieDictionary<'Key, 'T> =
        let passed = filter predicate table
        passed, table.ExceptKeys passed

    /// The same keys with new values. O(n).
    let map<'Key, 'T, 'U when 'Key: equality>
        (mapping: 'Key -> 'T -> 'U)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'U> =
        table.MapValues(Entries.func mapping)

    /// The entries of both; where both have a key, the second's value wins, whatever its comparers. O(d).
    let union<'Key, 'T when 'Key: equality>
        (first: TrieDictionary<'Key, 'T>)
        (second: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        first.SetItems second

    /// The entries of both, with a function of the key and the two values where both have it. O(m·log n).
    let unionWith<'Key, 'T when 'Key: equality>
        (combine: 'Key -> 'T -> 'T -> 'T)
        (first: TrieDictionary<'Key, 'T>)
        (second: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        first.Union(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second has too. O(d).
    let intersect<'Key, 'T, 'U when 'Key: equality>
        (first: TrieDictionary<'Key, 'T>)
        (second: TrieDictionary<'Key, 'U>)
        : TrieDictionary<'Key, 'T> =
        first.IntersectKeys<'U> second

    /// The keys that both have, with a function of the key and the two values. O(m·log n).
    let intersectWith<'Key, 'T when 'Key: equality>
        (combine: 'Key -> 'T -> 'T -> 'T)
        (first: TrieDictionary<'Key, 'T>)
        (second: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        first.Intersect(second, fun key a b -> combine key a b)

    /// The first's entries whose keys the second lacks. O(d).
    let difference<'Key, 'T, 'U when 'Key: equality>
        (first: TrieDictionary<'Key, 'T>)
        (second: TrieDictionary<'Key, 'U>)
        : TrieDictionary<'Key, 'T> =
        first.ExceptKeys second

    let private comparingStructurally (table: TrieDictionary<'Key, 'T>) : TrieDictionary<'Key, 'T> when 'Key: equality =
        table.WithComparers(table.KeyComparer, Interop.structural table.ValueComparer)

    /// What turns one version into another, comparing values as `=` does. Lazy; O(d).
    let diff<'Key, 'T when 'Key: equality and 'T: equality>
        (older: TrieDictionary<'Key, 'T>)
        (newer: TrieDictionary<'Key, 'T>)
        : TrieChange<'Key, 'T> seq =
        (comparingStructurally older).Diff newer

    /// Makes the changes. Raises InvalidOperationException where one does not fit, by `=`. O(m·log n).
    let apply<'Key, 'T when 'Key: equality and 'T: equality>
        (changes: TrieChange<'Key, 'T> seq)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        table
        |> Interop.editThrough (comparingStructurally table) (fun start -> start.Apply changes) (fun result ->
            result.WithComparers(table.KeyComparer, table.ValueComparer))

    /// Joins what two sides changed since their ancestor, comparing values as `=` does. O(d).
    let merge<'Key, 'T when 'Key: equality and 'T: equality>
        (ancestor: TrieDictionary<'Key, 'T>)
        (ours: TrieDictionary<'Key, 'T>)
        (theirs: TrieDictionary<'Key, 'T>)
        : TrieMergeResult<TrieDictionary<'Key, 'T>, 'Key, 'T> =
        TrieDictionary.Merge(comparingStructurally ancestor, ours, theirs)

    /// Like `merge`, with a function that settles each conflict by either side's change or a new one. O(d).
    let mergeWith<'Key, 'T when 'Key: equality and 'T: equality>
        (resolve: TrieConflict<'Key, 'T> -> TrieChange<'Key, 'T>)
        (ancestor: TrieDictionary<'Key, 'T>)
        (ours: TrieDictionary<'Key, 'T>)
        (theirs: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        TrieDictionary.Merge(comparingStructurally ancestor, ours, theirs, fun conflict -> resolve conflict)

    /// Makes the changes whatever the keys hold now, so the values need no equality. O(m·log n).
    let forceApply<'Key, 'T when 'Key: equality>
        (changes: TrieChange<'Key, 'T> seq)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        table.ForceApply changes

    /// Whether any entry holds the value, by `=`. O(n).
    let containsValue<'Key, 'T when 'Key: equality and 'T: equality>
        (value: 'T)
        (table: TrieDictionary<'Key, 'T>)
        : bool =
        (comparingStructurally table).ContainsValue value

    /// The entries of a `Map`. O(n).
    let ofMap<'Key, 'T when 'Key: comparison> (source: Map<'Key, 'T>) : TrieDictionary<'Key, 'T> =
        TrieDictionary<'Key, 'T>.Empty.SetItems source

    /// The entries as a `Map`, in its own order. O(n·log n).
    let toMap<'Key, 'T when 'Key: comparison> (table: TrieDictionary<'Key, 'T>) : Map<'Key, 'T> =
        toSeq table |> Map.ofSeq

    /// The same entries under another comparer. Raises ArgumentException if keys clash. O(n).
    let withComparer<'Key, 'T when 'Key: equality>
        (keyComparer: IEqualityComparer<'Key>)
        (table: TrieDictionary<'Key, 'T>)
        : TrieDictionary<'Key, 'T> =
        table.WithComparers keyComparer
