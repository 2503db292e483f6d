namespace PersistentTrie

open System.Collections.Generic

/// The functions of `Set`, and those of order and versions, for any element that `Set` takes.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieSortedSet =
    // Type parameters are declared, in the order of `Set`'s, so that a call may name them as it may there.

    /// The set with no elements. O(1).
    [<GeneralizableValue>]
    let empty<'T when 'T: comparison> : TrieSortedSet<'T> = TrieSortedSet<'T>.Empty

    /// Whether there are no elements. O(1).
    let isEmpty<'T when 'T: comparison> (set: TrieSortedSet<'T>) : bool = set.IsEmpty

    /// The number of elements. O(1).
    let count<'T when 'T: comparison> (set: TrieSortedSet<'T>) : int = set.Count

    /// A version with the element. An equal one that is stored stays. O(log n).
    let add<'T when 'T: comparison> (value: 'T) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> = set.Add value

    /// A set of one element. O(1).
    let singleton<'T when 'T: comparison> (value: 'T) : TrieSortedSet<'T> = add value empty

    /// A version without the element. O(log n).
    let remove<'T when 'T: comparison> (value: 'T) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> = set.Remove value

    /// Whether an equal element is stored. O(log n).
    let contains<'T when 'T: comparison> (element: 'T) (set: TrieSortedSet<'T>) : bool = set.Contains element

    /// A set of the elements, which may repeat. O(m·log m).
    let ofSeq<'T when 'T: comparison> (elements: 'T seq) : TrieSortedSet<'T> = TrieSortedSet.CreateRange<'T> elements

    /// A set of the elements, which may repeat. O(m·log m).
    let ofList<'T when 'T: comparison> (elements: 'T list) : TrieSortedSet<'T> = ofSeq elements

    /// A set of the elements, which may repeat. O(m·log m).
    let ofArray<'T when 'T: comparison> (array: 'T array) : TrieSortedSet<'T> = ofSeq array

    /// The elements of a `Set`. O(m·log m).
    let ofSet<'T when 'T: comparison> (set: Set<'T>) : TrieSortedSet<'T> = ofSeq set

    /// The elements in order. Lazy; O(1) for each.
    let toSeq<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T seq = set

    /// The elements from the greatest down. Lazy; O(1) for each.
    let toSeqBack<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T seq = set.Reverse()

    /// The elements in order. O(n).
    let toList<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T list = Walk.toList id (set.GetEnumerator())

    /// The elements in order. O(n).
    let toArray<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T array =
        Walk.toArray id set.Count (set.GetEnumerator())

    /// The elements in a `Set`, which has its own order. O(n·log n).
    let toSet<'T when 'T: comparison> (set: TrieSortedSet<'T>) : Set<'T> = Set.ofSeq set

    /// Calls a function on each element, in order. O(n).
    let iter<'T when 'T: comparison> (action: 'T -> unit) (set: TrieSortedSet<'T>) : unit =
        Walk.iter action (set.GetEnumerator())

    /// Threads a state through the elements, from the least up. O(n).
    let fold<'T, 'State when 'T: comparison>
        (folder: 'State -> 'T -> 'State)
        (state: 'State)
        (set: TrieSortedSet<'T>)
        : 'State =
        Items.fold folder state (set.GetEnumerator())

    /// Threads a state through the elements, from the greatest down. O(n).
    let foldBack<'T, 'State when 'T: comparison>
        (folder: 'T -> 'State -> 'State)
        (set: TrieSortedSet<'T>)
        (state: 'State)
        : 'State =
        Items.foldBack folder (set.Reverse().GetEnumerator()) state

    /// Whether any element passes a test. O(n).
    let exists<'T when 'T: comparison> (predicate: 'T -> bool) (set: TrieSortedSet<'T>) : bool =
        Walk.exists predicate (set.GetEnumerator())

    /// Whether every element passes a test. O(n).
    let forall<'T when 'T: comparison> (predicate: 'T -> bool) (set: TrieSortedSet<'T>) : bool =
        Items.forall predicate (set.GetEnumerator())

    /// The elements that pass a test. Nodes that lose nothing are shared. O(n).
    let filter<'T when 'T: comparison> (predicate: 'T -> bool) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set.Filter(fun element -> predicate element)

    /// The elements that pass a test, and those that do not. O(n).
    let partition<'T when 'T: comparison>
        (predicate: 'T -> bool)
        (set: TrieSortedSet<'T>)
        : TrieSortedSet<'T> * TrieSortedSet<'T> =
        let passed = filter predicate set
        passed, set.Except passed

    /// The first and the second results of a function on every element, in the default order. O(n·log n).
    let partitionWith<'T, 'T1, 'T2 when 'T: comparison and 'T1: comparison and 'T2: comparison>
        (partitioner: 'T -> Choice<'T1, 'T2>)
        (set: TrieSortedSet<'T>)
        : TrieSortedSet<'T1> * TrieSortedSet<'T2> =
        let first, second = Interop.split partitioner set
        ofSeq first, ofSeq second

    /// The results of a function on every element, in the default order. O(n·log n).
    let map<'T, 'U when 'T: comparison and 'U: comparison>
        (mapping: 'T -> 'U)
        (set: TrieSortedSet<'T>)
        : TrieSortedSet<'U> =
        ofSeq (Seq.map mapping set)

    /// The elements of both. O(d).
    let union<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set1.Union set2

    /// The elements of all, under the first one's comparer. O(d) for each.
    let unionMany<'T when 'T: comparison> (sets: TrieSortedSet<'T> seq) : TrieSortedSet<'T> =
        match List.ofSeq sets with
        | [] -> empty
        | all -> List.reduce union all

    /// The elements that both have. O(d).
    let intersect<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set1.Intersect set2

    /// The elements that all have. Raises ArgumentException if there are no sets. O(d) for each.
    let intersectMany<'T when 'T: comparison> (sets: TrieSortedSet<'T> seq) : TrieSortedSet<'T> =
        Seq.reduce intersect sets

    /// The first's elements that the second lacks. O(d).
    let difference<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set1.Except set2

    /// The elements that just one of the two has. O(d).
    let symmetricDifference<'T when 'T: comparison>
        (set1: TrieSortedSet<'T>)
        (set2: TrieSortedSet<'T>)
        : TrieSortedSet<'T> =
        set1.SymmetricExcept set2

    /// Whether the second has every element of the first. O(d).
    let isSubset<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : bool =
        set1.IsSubsetOf set2

    /// Whether the second has every element of the first, and more. O(d).
    let isProperSubset<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : bool =
        set1.IsProperSubsetOf set2

    /// Whether the first has every element of the second. O(d).
    let isSuperset<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : bool =
        set1.IsSupersetOf set2

    /// Whether the first has every element of the second, and more. O(d).
    let isProperSuperset<'T when 'T: comparison> (set1: TrieSortedSet<'T>) (set2: TrieSortedSet<'T>) : bool =
        set1.IsProperSupersetOf set2

    /// The least element, if there is any. O(log n).
    let tryMin<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T option =
        Interop.option (not set.IsEmpty, set.Min)

    /// The greatest element, if there is any. O(log n).
    let tryMax<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T option =
        Interop.option (not set.IsEmpty, set.Max)

    /// The least element. Raises ArgumentException if there is none. O(log n).
    let minElement<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T = tryMin set |> Interop.orEmptySet

    /// The greatest element. Raises ArgumentException if there is none. O(log n).
    let maxElement<'T when 'T: comparison> (set: TrieSortedSet<'T>) : 'T = tryMax set |> Interop.orEmptySet

    /// The greatest element at or before the given one. O(log n).
    let tryFloor<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : 'T option =
        set.TryGetFloor key |> Interop.option

    /// The least element at or after the given one. O(log n).
    let tryCeiling<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : 'T option =
        set.TryGetCeiling key |> Interop.option

    /// The greatest element strictly before the given one. O(log n).
    let tryLower<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : 'T option =
        set.TryGetLower key |> Interop.option

    /// The least element strictly after the given one. O(log n).
    let tryHigher<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : 'T option =
        set.TryGetHigher key |> Interop.option

    /// The number of elements before this one, or the bitwise complement of that if it is absent. O(log n).
    let indexOf<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : int = set.IndexOf key

    /// The element at an index in order, from 0. Raises ArgumentOutOfRangeException if it is outside. O(log n).
    let item<'T when 'T: comparison> (index: int) (set: TrieSortedSet<'T>) : 'T = set[index]

    /// The part whose elements are at or after the given one. O(log n).
    let from<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> = set.From key

    /// The part whose elements are less than the given one. O(log n).
    let before<'T when 'T: comparison> (key: 'T) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> = set.Before key

    /// The part from one element up to, but not including, another. O(log n).
    let range<'T when 'T: comparison> (fromKey: 'T) (toKey: 'T) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set.Range(fromKey, toKey)

    /// The same elements in another order. O(n·log n).
    let withComparer<'T when 'T: comparison> (comparer: IComparer<'T>) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set.WithComparer comparer

    /// What turns one version into another, in order. Raises ArgumentException if the comparers differ. Lazy; O(d).
    let diff<'T when 'T: comparison> (older: TrieSortedSet<'T>) (newer: TrieSortedSet<'T>) : TrieSetChange<'T> seq =
        older.Diff newer

    /// Makes the changes. Raises InvalidOperationException if one does not fit. O(m·log n).
    let apply<'T when 'T: comparison> (changes: TrieSetChange<'T> seq) (set: TrieSortedSet<'T>) : TrieSortedSet<'T> =
        set.Apply changes

    /// Joins what two sides added and removed since their ancestor. O(d).
    let merge<'T when 'T: comparison>
        (ancestor: TrieSortedSet<'T>)
        (ours: TrieSortedSet<'T>)
        (theirs: TrieSortedSet<'T>)
        : TrieSortedSet<'T> =
        TrieSortedSet.Merge(ancestor, ours, theirs)
