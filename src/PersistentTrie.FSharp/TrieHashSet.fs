namespace PersistentTrie

open System.Collections.Generic

/// The functions of `Set` that need no order, and those of versions, for any element that has equality. Elements are
/// compared by `Equals`, so arrays go by reference. They are in no promised order.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieHashSet =
    // Type parameters are declared, in the order of `Set`'s, so that a call may name them as it may there.

    /// The set with no elements. O(1).
    [<GeneralizableValue>]
    let empty<'T when 'T: equality> : TrieHashSet<'T> = TrieHashSet<'T>.Empty

    /// Whether there are no elements. O(1).
    let isEmpty<'T when 'T: equality> (set: TrieHashSet<'T>) : bool = set.IsEmpty

    /// The number of elements. O(1).
    let count<'T when 'T: equality> (set: TrieHashSet<'T>) : int = set.Count

    /// A version with the element. An equal one that is stored stays. O(log n).
    let add<'T when 'T: equality> (value: 'T) (set: TrieHashSet<'T>) : TrieHashSet<'T> = set.Add value

    /// A set of one element. O(1).
    let singleton<'T when 'T: equality> (value: 'T) : TrieHashSet<'T> = add value empty

    /// A version without the element. O(log n).
    let remove<'T when 'T: equality> (value: 'T) (set: TrieHashSet<'T>) : TrieHashSet<'T> = set.Remove value

    /// Whether an equal element is stored. O(log n).
    let contains<'T when 'T: equality> (element: 'T) (set: TrieHashSet<'T>) : bool = set.Contains element

    /// A set of the elements, which may repeat. O(m).
    let ofSeq<'T when 'T: equality> (elements: 'T seq) : TrieHashSet<'T> = TrieHashSet.CreateRange<'T> elements

    /// A set of the elements, which may repeat. O(m).
    let ofList<'T when 'T: equality> (elements: 'T list) : TrieHashSet<'T> = ofSeq elements

    /// A set of the elements, which may repeat. O(m).
    let ofArray<'T when 'T: equality> (array: 'T array) : TrieHashSet<'T> = ofSeq array

    /// The elements of a `Set`. O(m).
    let ofSet<'T when 'T: comparison> (set: Set<'T>) : TrieHashSet<'T> = ofSeq set

    /// The elements. Lazy; O(1) for each.
    let toSeq<'T when 'T: equality> (set: TrieHashSet<'T>) : 'T seq = set

    /// The elements. O(n).
    let toList<'T when 'T: equality> (set: TrieHashSet<'T>) : 'T list = List.ofArray (Seq.toArray set)

    /// The elements. O(n).
    let toArray<'T when 'T: equality> (set: TrieHashSet<'T>) : 'T array = Seq.toArray set

    /// The elements in a `Set`, which has its own order. O(n·log n).
    let toSet<'T when 'T: comparison> (set: TrieHashSet<'T>) : Set<'T> = Set.ofSeq set

    /// Calls a function on each element. O(n).
    let iter<'T when 'T: equality> (action: 'T -> unit) (set: TrieHashSet<'T>) : unit =
        Walk.iter action (set.GetEnumerator())

    /// Threads a state through the elements. O(n).
    let fold<'T, 'State when 'T: equality>
        (folder: 'State -> 'T -> 'State)
        (state: 'State)
        (set: TrieHashSet<'T>)
        : 'State =
        Items.fold folder state (set.GetEnumerator())

    /// Threads a state through the elements, in the reverse of the order of `fold`. O(n).
    let foldBack<'T, 'State when 'T: equality>
        (folder: 'T -> 'State -> 'State)
        (set: TrieHashSet<'T>)
        (state: 'State)
        : 'State =
        Array.foldBack folder (toArray set) state

    /// Whether any element passes a test. O(n).
    let exists<'T when 'T: equality> (predicate: 'T -> bool) (set: TrieHashSet<'T>) : bool =
        Walk.exists predicate (set.GetEnumerator())

    /// Whether every element passes a test. O(n).
    let forall<'T when 'T: equality> (predicate: 'T -> bool) (set: TrieHashSet<'T>) : bool =
        Items.forall predicate (set.GetEnumerator())

    /// The elements that pass a test. Nodes that lose nothing are shared. O(n).
    let filter<'T when 'T: equality> (predicate: 'T -> bool) (set: TrieHashSet<'T>) : TrieHashSet<'T> =
        set.Filter(fun element -> predicate element)

    /// The elements that pass a test, and those that do not. O(n).
    let partition<'T when 'T: equality>
        (predicate: 'T -> bool)
        (set: TrieHashSet<'T>)
        : TrieHashSet<'T> * TrieHashSet<'T> =
        let passed = filter predicate set
        passed, set.Except passed

    /// The first and the second results of a function on every element, under the default comparer. O(n).
    let partitionWith<'T, 'T1, 'T2 when 'T: equality and 'T1: equality and 'T2: equality>
        (partitioner: 'T -> Choice<'T1, 'T2>)
        (set: TrieHashSet<'T>)
        : TrieHashSet<'T1> * TrieHashSet<'T2> =
        let first, second = Interop.split partitioner set
        ofSeq first, ofSeq second

    /// The results of a function on every element, under the default comparer. O(n).
    let map<'T, 'U when 'T: equality and 'U: equality> (mapping: 'T -> 'U) (set: TrieHashSet<'T>) : TrieHashSet<'U> =
        ofSeq (Seq.map mapping set)

    /// The elements of both. O(d).
    let union<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : TrieHashSet<'T> = set1.Union set2

    /// The elements of all, under the first one's comparer. O(d) for each.
    let unionMany<'T when 'T: equality> (sets: TrieHashSet<'T> seq) : TrieHashSet<'T> =
        match List.ofSeq sets with
        | [] -> empty
        | all -> List.reduce union all

    /// The elements that both have. O(d).
    let intersect<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : TrieHashSet<'T> =
        set1.Intersect set2

    /// The elements that all have. Raises ArgumentException if there are no sets. O(d) for each.
    let intersectMany<'T when 'T: equality> (sets: TrieHashSet<'T> seq) : TrieHashSet<'T> = Seq.reduce intersect sets

    /// The first's elements that the second lacks. O(d).
    let difference<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : TrieHashSet<'T> =
        set1.Except set2

    /// The elements that just one of the two has. O(d).
    let symmetricDifference<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : TrieHashSet<'T> =
        set1.SymmetricExcept set2

    /// Whether the second has every element of the first. O(d).
    let isSubset<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : bool = set1.IsSubsetOf set2

    /// Whether the second has every element of the first, and more. O(d).
    let isProperSubset<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : bool =
        set1.IsProperSubsetOf set2

    /// Whether the first has every element of the second. O(d).
    let isSuperset<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : bool = set1.IsSupersetOf set2

    /// Whether the first has every element of the second, and more. O(d).
    let isProperSuperset<'T when 'T: equality> (set1: TrieHashSet<'T>) (set2: TrieHashSet<'T>) : bool =
        set1.IsProperSupersetOf set2

    /// The same elements under another comparer. O(n).
    let withComparer<'T when 'T: equality> (comparer: IEqualityComparer<'T>) (set: TrieHashSet<'T>) : TrieHashSet<'T> =
        set.WithComparer comparer

    /// What turns one version into another. Raises ArgumentException if the comparers differ. Lazy; O(d).
    let diff<'T when 'T: equality> (older: TrieHashSet<'T>) (newer: TrieHashSet<'T>) : TrieSetChange<'T> seq =
        older.Diff newer

    /// Makes the changes. Raises InvalidOperationException if one does not fit. O(m·log n).
    let apply<'T when 'T: equality> (changes: TrieSetChange<'T> seq) (set: TrieHashSet<'T>) : TrieHashSet<'T> =
        set.Apply changes

    /// Joins what two sides added and removed since their ancestor. O(d).
    let merge<'T when 'T: equality>
        (ancestor: TrieHashSet<'T>)
        (ours: TrieHashSet<'T>)
        (theirs: TrieHashSet<'T>)
        : TrieHashSet<'T> =
        TrieHashSet.Merge(ancestor, ours, theirs)
