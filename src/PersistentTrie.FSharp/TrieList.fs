namespace PersistentTrie

open System.Collections.Generic

/// The functions of `List` that suit a list with indexes, and those of versions. An index outside the list raises
/// ArgumentException.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieList =
    /// The list with no elements. O(1).
    [<GeneralizableValue>]
    let empty<'T> : TrieList<'T> = TrieList<'T>.Empty

    /// Whether there are no elements. O(1).
    let isEmpty (list: TrieList<'T>) : bool = list.IsEmpty

    /// The number of elements. O(1).
    let length (list: TrieList<'T>) : int = list.Count

    /// A list of a sequence. O(m).
    let ofSeq (source: 'T seq) : TrieList<'T> = TrieList.CreateRange<'T> source

    /// A list of the elements. O(m).
    let ofList (source: 'T list) : TrieList<'T> = ofSeq source

    /// A list of the elements, which are copied. O(m).
    let ofArray (array: 'T array) : TrieList<'T> = TrieList.Create<'T>(items = array)

    /// The elements in order. Lazy; O(1) for each.
    let toSeq (list: TrieList<'T>) : 'T seq = list

    /// The elements in order. O(n).
    let toArray (list: TrieList<'T>) : 'T array =
        let array = Array.zeroCreate list.Count
        list.CopyTo array
        array

    /// The elements in order. O(n).
    let toList (list: TrieList<'T>) : 'T list = Walk.toList id (list.GetEnumerator())

    /// A list of what a function made of a list. If that is the same elements again, it is the list itself.
    let private ofResults (list: TrieList<'T>) (results: 'U array) : TrieList<'U> =
        // A write is the judge of what is identical, and makes nothing unless its value differs.
        let rec holdsFrom (index: int) (same: TrieList<'U>) =
            index = results.Length
            || obj.ReferenceEquals(same.SetItem(index, results[index]), same)
               && holdsFrom (index + 1) same

        match box list with
        | :? TrieList<'U> as same when same.Count = results.Length && holdsFrom 0 same -> same
        | _ -> ofArray results

    /// A version with one more element at its end. O(1), amortised.
    let add (value: 'T) (list: TrieList<'T>) : TrieList<'T> = list.Add value

    /// A list of one element. O(1).
    let singleton (value: 'T) : TrieList<'T> = TrieList.Create<'T>(item = value)

    /// What a function makes of each index below a length. O(n).
    let init (length: int) (initializer: int -> 'T) : TrieList<'T> = ofArray (Array.init length initializer)

    /// One element, repeated. O(n).
    let replicate (count: int) (initial: 'T) : TrieList<'T> = ofArray (Array.replicate count initial)

    /// The elements that a function makes, each from the state that it left, until it gives None. O(n).
    let unfold<'T, 'State> (generator: 'State -> ('T * 'State) option) (state: 'State) : TrieList<'T> =
        ofArray (Array.unfold generator state)

    /// The element at an index. Raises ArgumentException if there is none. O(log n).
    let item (index: int) (list: TrieList<'T>) : 'T = list[index]

    /// The element at an index, if there is one. O(log n).
    let tryItem (index: int) (list: TrieList<'T>) : 'T option =
        if index >= 0 && index < list.Count then
            Some list[index]
        else
            None

    let private nonEmpty (list: TrieList<'T>) : TrieList<'T> =
        if list.IsEmpty then
            invalidArg (nameof list) "The list is empty."

        list

    /// The first element. Raises ArgumentException if the list is empty. O(log n).
    let head (list: TrieList<'T>) : 'T = item 0 (nonEmpty list)

    /// The first element, if there is one. O(log n).
    let tryHead (list: TrieList<'T>) : 'T option = tryItem 0 list

    /// The last element. Raises ArgumentException if the list is empty. O(log n).
    let last (list: TrieList<'T>) : 'T = item (list.Count - 1) (nonEmpty list)

    /// The last element, if there is one. O(log n).
    let tryLast (list: TrieList<'T>) : 'T option = tryItem (list.Count - 1) list

    /// All but the first element. Raises ArgumentException if the list is empty. O(log n).
    let tail (list: TrieList<'T>) : TrieList<'T> = (nonEmpty list).RemoveAt 0

    /// The element of a list of one. Raises ArgumentException for any other. O(1).
    let exactlyOne (list: TrieList<'T>) : 'T = Seq.exactlyOne list

    /// The element of a list of one, and None for any other. O(1).
    let tryExactlyOne (list: TrieList<'T>) : 'T option = Seq.tryExactlyOne list

    /// A version with an element before an index, or at the end. O(log n).
    let insertAt (index: int) (value: 'T) (source: TrieList<'T>) : TrieList<'T> = source.Insert(index, value)

    /// A version with elements before an index. O(log n) for a `TrieList` of them, and else O(m + log n).
    let insertManyAt (index: int) (values: 'T seq) (source: TrieList<'T>) : TrieList<'T> =
        source.InsertRange(index, values)

    /// A version without the element at an index. O(log n).
    let removeAt (index: int) (source: TrieList<'T>) : TrieList<'T> = source.RemoveAt index

    /// A version without a range. O(log n).
    let removeManyAt (index: int) (count: int) (source: TrieList<'T>) : TrieList<'T> = source.RemoveRange(index, count)

    /// A version with another element at an index. O(log n).
    let updateAt (index: int) (value: 'T) (source: TrieList<'T>) : TrieList<'T> = source.SetItem(index, value)

    /// A version in which one element stands elsewhere. The second index is its place in the result. O(log n).
    let move (fromIndex: int) (toIndex: int) (list: TrieList<'T>) : TrieList<'T> = list.Move(fromIndex, toIndex)

    /// The first list and then the second, sharing the nodes of both. O(log n).
    let append (list1: TrieList<'T>) (list2: TrieList<'T>) : TrieList<'T> = list1.AddRange list2

    /// All the lists, one after another. O(log n) for each.
    let concat (lists: TrieList<'T> seq) : TrieList<'T> = Seq.fold append empty lists

    /// The first elements, up to a count. O(log n).
    let truncate (count: int) (list: TrieList<'T>) : TrieList<'T> =
        list.GetRange(0, count |> min list.Count |> max 0)

    /// A count of the first elements. Raises InvalidOperationException if there are fewer. O(log n).
    let take (count: int) (list: TrieList<'T>) : TrieList<'T> =
        if count > list.Count then
            invalidOp $"Cannot take {count} elements of {list.Count}."

        list.GetRange(0, count)

    /// All but a count of the first elements. Raises ArgumentException if there are fewer. O(log n).
    let skip (count: int) (list: TrieList<'T>) : TrieList<'T> = list.RemoveRange(0, max count 0)

    /// The elements before an index, and the rest. Raises as `take` does. O(log n).
    let splitAt (index: int) (list: TrieList<'T>) : TrieList<'T> * TrieList<'T> = take index list, skip index list

    /// Runs of a length, of which the last may be shorter. O(log n) for each.
    let chunkBySize (chunkSize: int) (list: TrieList<'T>) : TrieList<TrieList<'T>> =
        if chunkSize <= 0 then
            invalidArg (nameof chunkSize) $"It must be positive, but is {chunkSize}."

        ofSeq (
            seq {
                for start in 0..chunkSize .. list.Count - 1 -> list.GetRange(start, min chunkSize (list.Count - start))
            }
        )

    /// At most a count of runs, whose lengths differ by one at most. O(n).
    let splitInto (count: int) (list: TrieList<'T>) : TrieList<TrieList<'T>> =
        ofArray (Array.map ofArray (Array.splitInto count (toArray list)))

    /// Every run of a length, from each element on. O(n·m).
    let windowed (windowSize: int) (list: TrieList<'T>) : TrieList<TrieList<'T>> =
        ofArray (Array.map ofArray (Array.windowed windowSize (toArray list)))

    /// Calls a function on each element. O(n).
    let inline iter ([<InlineIfLambda>] action: 'T -> unit) (list: TrieList<'T>) : unit =
        Walk.iter action (list.GetEnumerator())

    /// Calls a function on each index and element. O(n).
    let inline iteri ([<InlineIfLambda>] action: int -> 'T -> unit) (list: TrieList<'T>) : unit =
        let mutable walk = list.GetEnumerator()
        let mutable index = 0

        while walk.MoveNext() do
            action index walk.Current
            index <- index + 1

    /// Threads a state through the elements. O(n).
    let fold<'T, 'State> (folder: 'State -> 'T -> 'State) (state: 'State) (list: TrieList<'T>) : 'State =
        Items.fold folder state (list.GetEnumerator())

    /// Threads a state through the elements, last first. O(n).
    let foldBack<'T, 'State> (folder: 'T -> 'State -> 'State) (list: TrieList<'T>) (state: 'State) : 'State =
        Array.foldBack folder (toArray list) state

    /// Joins the elements by a function. Raises ArgumentException if there are none. O(n).
    let reduce (reduction: 'T -> 'T -> 'T) (list: TrieList<'T>) : 'T = Array.reduce reduction (toArray list)

    /// Joins the elements by a function, last first. Raises ArgumentException if there are none. O(n).
    let reduceBack (reduction: 'T -> 'T -> 'T) (list: TrieList<'T>) : 'T =
        Array.reduceBack reduction (toArray list)

    /// The first state, and the one after each element. O(n).
    let scan<'T, 'State> (folder: 'State -> 'T -> 'State) (state: 'State) (list: TrieList<'T>) : TrieList<'State> =
        ofArray (Array.scan folder state (toArray list))

    /// The states of `foldBack`, from the one after the first element to the one that it starts with. O(n).
    let scanBack<'T, 'State> (folder: 'T -> 'State -> 'State) (list: TrieList<'T>) (state: 'State) : TrieList<'State> =
        ofArray (Array.scanBack folder (toArray list) state)

    /// Where the first element that passes a test is, if any does. O(n).
    let inline tryFindIndex ([<InlineIfLambda>] predicate: 'T -> bool) (list: TrieList<'T>) : int option =
        let mutable walk = list.GetEnumerator()
        let mutable index = 0

        while walk.MoveNext() && not (predicate walk.Current) do
            index <- index + 1

        if index < list.Count then Some index else None

    /// Where the last element that passes a test is, if any does. O(n).
    let tryFindIndexBack (predicate: 'T -> bool) (list: TrieList<'T>) : int option =
        Interop.index (list.FindLastIndex(fun element -> predicate element))

    /// The first element that passes a test, if any does. O(n).
    let inline tryFind ([<InlineIfLambda>] predicate: 'T -> bool) (list: TrieList<'T>) : 'T option =
        tryFindIndex predicate list |> Option.map (fun index -> list[index])

    /// The last element that passes a test, if any does. O(n).
    let tryFindBack (predicate: 'T -> bool) (list: TrieList<'T>) : 'T option =
        tryFindIndexBack predicate list |> Option.map (fun index -> list[index])

    /// The first result that a function has for an element, if it has any. O(n).
    let inline tryPick ([<InlineIfLambda>] chooser: 'T -> 'U option) (list: TrieList<'T>) : 'U option =
        Walk.tryPick chooser (list.GetEnumerator())

    let private found (result: 'T option) : 'T =
        Interop.orNotFound "No element passes the test." result

    /// What `tryFindIndex` finds. Raises KeyNotFoundException if that is nothing. O(n).
    let findIndex (predicate: 'T -> bool) (list: TrieList<'T>) : int = found (tryFindIndex predicate list)

    /// What `tryFindIndexBack` finds. Raises KeyNotFoundException if that is nothing. O(n).
    let findIndexBack (predicate: 'T -> bool) (list: TrieList<'T>) : int = found (tryFindIndexBack predicate list)

    /// What `tryFind` finds. Raises KeyNotFoundException if that is nothing. O(n).
    let find (predicate: 'T -> bool) (list: TrieList<'T>) : 'T = found (tryFind predicate list)

    /// What `tryFindBack` finds. Raises KeyNotFoundException if that is nothing. O(n).
    let findBack (predicate: 'T -> bool) (list: TrieList<'T>) : 'T = found (tryFindBack predicate list)

    /// What `tryPick` finds. Raises KeyNotFoundException if that is nothing. O(n).
    let pick (chooser: 'T -> 'U option) (list: TrieList<'T>) : 'U = found (tryPick chooser list)

    /// Whether any element passes a test. O(n).
    let inline exists ([<InlineIfLambda>] predicate: 'T -> bool) (list: TrieList<'T>) : bool =
        Walk.exists predicate (list.GetEnumerator())

    /// Whether every element passes a test. O(n).
    let inline forall ([<InlineIfLambda>] predicate: 'T -> bool) (list: TrieList<'T>) : bool =
        not (exists (fun element -> not (predicate element)) list)

    /// Whether any element is `=` to a value. O(n).
    let inline contains (value: 'T) (source: TrieList<'T>) : bool =
        exists (fun element -> element = value) source

    /// The elements before the first that fails a test. O(m + log n).
    let takeWhile (predicate: 'T -> bool) (list: TrieList<'T>) : TrieList<'T> =
        take (tryFindIndex (predicate >> not) list |> Option.defaultValue list.Count) list

    /// The elements from the first that fails a test. O(m + log n).
    let skipWhile (predicate: 'T -> bool) (list: TrieList<'T>) : TrieList<'T> =
        skip (takeWhile predicate list).Count list

    /// The elements that pass a test. Nodes that lose nothing are shared. O(n).
    let filter (predicate: 'T -> bool) (list: TrieList<'T>) : TrieList<'T> =
        list.FindAll(fun element -> predicate element)

    /// The same as `filter`. O(n).
    let where (predicate: 'T -> bool) (list: TrieList<'T>) : TrieList<'T> = filter predicate list

    /// The elements that pass a test, and those that do not. O(n).
    let partition (predicate: 'T -> bool) (list: TrieList<'T>) : TrieList<'T> * TrieList<'T> =
        let passed, failed = Array.partition predicate (toArray list)
        ofResults list passed, ofResults list failed

    /// The first and the second results of a function on every element. O(n).
    let partitionWith (partitioner: 'T -> Choice<'T1, 'T2>) (list: TrieList<'T>) : TrieList<'T1> * TrieList<'T2> =
        let first, second = Interop.split partitioner (toArray list)
        ofSeq first, ofSeq second

    /// The results of a function on every element. O(n).
    let map (mapping: 'T -> 'U) (list: TrieList<'T>) : TrieList<'U> =
        list.ConvertAll(fun element -> mapping element)

    /// The results of a function on every index and element. O(n).
    let mapi (mapping: int -> 'T -> 'U) (list: TrieList<'T>) : TrieList<'U> =
        ofResults list (Array.mapi mapping (toArray list))

    /// The results of a function that threads a state through the elements, and the last state. O(n).
    let mapFold<'T, 'State, 'U>
        (mapping: 'State -> 'T -> 'U * 'State)
        (state: 'State)
        (list: TrieList<'T>)
        : TrieList<'U> * 'State =
        let results, state = Array.mapFold mapping state (toArray list)
        ofResults list results, state

    /// Like `mapFold`, but the state goes from the last element to the first. O(n).
    let mapFoldBack<'T, 'State, 'U>
        (mapping: 'T -> 'State -> 'U * 'State)
        (list: TrieList<'T>)
        (state: 'State)
        : TrieList<'U> * 'State =
        let results, state = Array.mapFoldBack mapping (toArray list) state
        ofResults list results, state

    /// The results that a function has for some elements. O(n).
    let choose (chooser: 'T -> 'U option) (list: TrieList<'T>) : TrieList<'U> =
        ofResults list (Array.choose chooser (toArray list))

    /// The sequences that a function makes of the elements, joined. O(n + m), or O(log n) for a long `TrieList`.
    let collect (mapping: 'T -> #seq<'U>) (list: TrieList<'T>) : TrieList<'U> =
        let mutable joined = empty
        let mutable walk = list.GetEnumerator()
        let pending = ResizeArray list.Count

        while walk.MoveNext() do
            let items = mapping walk.Current

            match box items with
            | :? TrieList<'U> as part ->
                // A join shares a long list's nodes, and costs more than copying a short one.
                if part.Count > 32 then
                    joined <- joined.AddRange(pending).AddRange part
                    pending.Clear()
                else
                    for index in 0 .. part.Count - 1 do
                        pending.Add part[index]
            | _ -> pending.AddRange items

        joined.AddRange pending

    /// Each element with its index. O(n).
    let indexed (list: TrieList<'T>) : TrieList<int * 'T> = ofArray (Array.indexed (toArray list))

    /// Each element but the last, with the one after it. O(n).
    let pairwise (list: TrieList<'T>) : TrieList<'T * 'T> = ofArray (Array.pairwise (toArray list))

    /// The first of each set of equal elements. O(n).
    let distinct (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Array.distinct (toArray list))

    /// The first of each set of elements with equal keys. O(n).
    let distinctBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Array.distinctBy projection (toArray list))

    /// The distinct elements that are not among some others. O(n + m).
    let except (itemsToExclude: 'T seq) (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Array.except itemsToExclude (toArray list))

    /// Each key, with the number of elements that have it. O(n).
    let countBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'Key * int> =
        let tally = Tally.ofElements projection (toArray list)
        init tally.Keys.Count (fun group -> tally.Keys[group], tally.Counts[group])

    /// Each key, with the elements that have it. O(n).
    let groupBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'Key * TrieList<'T>> =
        let elements = toArray list
        let tally = Tally.ofElements projection elements
        let groups = Tally.split elements tally
        init groups.Length (fun group -> tally.Keys[group], ofArray groups[group])

    /// The pairs of two lists. Raises ArgumentException if their lengths differ. O(n).
    let zip (list1: TrieList<'T1>) (list2: TrieList<'T2>) : TrieList<'T1 * 'T2> =
        ofArray (Array.zip (toArray list1) (toArray list2))

    /// The first and the second of each pair. O(n).
    let unzip (list: TrieList<'T1 * 'T2>) : TrieList<'T1> * TrieList<'T2> = map fst list, map snd list

    /// The results of a function on the pairs of `zip`. O(n).
    let map2 (mapping: 'T1 -> 'T2 -> 'U) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : TrieList<'U> =
        ofArray (Array.map2 mapping (toArray list1) (toArray list2))

    /// The results of a function on each index and pair of `zip`. O(n).
    let mapi2 (mapping: int -> 'T1 -> 'T2 -> 'U) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : TrieList<'U> =
        ofArray (Array.mapi2 mapping (toArray list1) (toArray list2))

    let private requireSameLength (list1: TrieList<'T1>) (list2: TrieList<'T2>) : unit =
        if list1.Count <> list2.Count then
            invalidArg (nameof list2) $"The lists have {list1.Count} and {list2.Count} elements."

    /// Threads a state through the pairs of `zip`. O(n).
    let fold2<'T1, 'T2, 'State>
        (folder: 'State -> 'T1 -> 'T2 -> 'State)
        (state: 'State)
        (list1: TrieList<'T1>)
        (list2: TrieList<'T2>)
        : 'State =
        requireSameLength list1 list2
        Runs.foldUntil (fun _ -> false) (fun state a b -> Array.fold2 folder state a b) state list1 list2

    /// Threads a state through the pairs of `zip`, last first. O(n).
    let foldBack2<'T1, 'T2, 'State>
        (folder: 'T1 -> 'T2 -> 'State -> 'State)
        (list1: TrieList<'T1>)
        (list2: TrieList<'T2>)
        (state: 'State)
        : 'State =
        Array.foldBack2 folder (toArray list1) (toArray list2) state

    /// Calls a function on each pair of `zip`. O(n).
    let iter2 (action: 'T1 -> 'T2 -> unit) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : unit =
        requireSameLength list1 list2
        Runs.foldUntil (fun _ -> false) (fun () a b -> Array.iter2 action a b) () list1 list2

    /// Calls a function on each index and pair of `zip`. O(n).
    let iteri2 (action: int -> 'T1 -> 'T2 -> unit) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : unit =
        let step index a b =
            action index a b
            index + 1

        fold2 step 0 list1 list2 |> ignore

    /// Whether any pair passes a test. If none does and the lengths differ, it raises ArgumentException. O(n).
    let exists2 (predicate: 'T1 -> 'T2 -> bool) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : bool =
        let found =
            Runs.foldUntil id (fun _ a b -> Array.exists2 predicate a b) false list1 list2

        if not found then
            requireSameLength list1 list2

        found

    /// Whether every pair passes a test. If all do and the lengths differ, it raises ArgumentException. O(n).
    let forall2 (predicate: 'T1 -> 'T2 -> bool) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : bool =
        let holds =
            Runs.foldUntil not (fun _ a b -> Array.forall2 predicate a b) true list1 list2

        if holds then
            requireSameLength list1 list2

        holds

    /// A function's first result on a pair that is not 0. With none, the shorter list is the lesser. O(n).
    let inline compareWith
        ([<InlineIfLambda>] comparer: 'T -> 'T -> int)
        (list1: TrieList<'T>)
        (list2: TrieList<'T>)
        : int =
        match Runs.foldUntil (fun sign -> sign <> 0) (fun _ a b -> Array.compareWith comparer a b) 0 list1 list2 with
        | 0 -> compare list1.Count list2.Count
        | sign -> sign

    /// The triples of three lists. Raises ArgumentException if their lengths differ. O(n).
    let zip3 (list1: TrieList<'T1>) (list2: TrieList<'T2>) (list3: TrieList<'T3>) : TrieList<'T1 * 'T2 * 'T3> =
        ofArray (Array.zip3 (toArray list1) (toArray list2) (toArray list3))

    /// The first, the second and the third of each triple. O(n).
    let unzip3 (list: TrieList<'T1 * 'T2 * 'T3>) : TrieList<'T1> * TrieList<'T2> * TrieList<'T3> =
        let first, second, third = Array.unzip3 (toArray list)
        ofArray first, ofArray second, ofArray third

    /// The results of a function on the triples of `zip3`. O(n).
    let map3
        (mapping: 'T1 -> 'T2 -> 'T3 -> 'U)
        (list1: TrieList<'T1>)
        (list2: TrieList<'T2>)
        (list3: TrieList<'T3>)
        : TrieList<'U> =
        ofArray (Array.map3 mapping (toArray list1) (toArray list2) (toArray list3))

    /// Each element of the first list with each of the second. O(n·m).
    let allPairs (list1: TrieList<'T1>) (list2: TrieList<'T2>) : TrieList<'T1 * 'T2> =
        ofArray (Array.allPairs (toArray list1) (toArray list2))

    /// The columns of some rows. Raises ArgumentException if their lengths differ. O(n·m).
    let transpose (lists: TrieList<'T> seq) : TrieList<TrieList<'T>> =
        ofArray (Array.map ofArray (Array.transpose (Seq.map toArray lists)))

    /// Each element at the index that a function makes of its own. Raises ArgumentException if two share one. O(n).
    let permute (indexMap: int -> int) (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Array.permute indexMap (toArray list))

    /// The elements from last to first. O(n).
    let rev (list: TrieList<'T>) : TrieList<'T> = list.Reverse()

    /// The elements in the order of `compare`. Equal ones keep their order. O(n·log n).
    let sort (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Seq.toArray (Seq.sort list))

    /// The elements from the greatest down. Equal ones keep their order. O(n·log n).
    let sortDescending (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Seq.toArray (Seq.sortDescending list))

    /// The elements in the order of their keys. Equal ones keep their order. O(n·log n).
    let sortBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Seq.toArray (Seq.sortBy projection list))

    /// The elements from the greatest key down. Equal ones keep their order. O(n·log n).
    let sortByDescending (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Seq.toArray (Seq.sortByDescending projection list))

    /// The elements in the order of a function. Equal ones keep their order. O(n·log n).
    let sortWith (comparer: 'T -> 'T -> int) (list: TrieList<'T>) : TrieList<'T> =
        ofResults list (Seq.toArray (Seq.sortWith comparer list))

    /// The first element with the least key. Raises ArgumentException if the list is empty. O(n).
    let inline minBy (projection: 'T -> 'U) (list: TrieList<'T>) : 'T = Array.minBy projection (toArray list)

    /// The least element. Raises ArgumentException if the list is empty. O(n).
    let inline min (list: TrieList<'T>) : 'T = Array.min (toArray list)

    /// The first element with the greatest key. Raises ArgumentException if the list is empty. O(n).
    let inline maxBy (projection: 'T -> 'U) (list: TrieList<'T>) : 'T = Array.maxBy projection (toArray list)

    /// The greatest element. Raises ArgumentException if the list is empty. O(n).
    let inline max (list: TrieList<'T>) : 'T = Array.max (toArray list)

    /// The total of the elements. O(n).
    let inline sum (list: TrieList< ^T >) : ^T =
        Walk.fold Checked.(+) LanguagePrimitives.GenericZero< ^T> (list.GetEnumerator())

    /// The total of a function's results. O(n).
    let inline sumBy ([<InlineIfLambda>] projection: 'T -> ^U) (list: TrieList<'T>) : ^U =
        list.GetEnumerator()
        |> Walk.fold (fun total element -> Checked.(+) total (projection element)) LanguagePrimitives.GenericZero< ^U>

    /// The mean of the elements. Raises ArgumentException if the list is empty. O(n).
    let inline average (list: TrieList< ^T >) : ^T = Array.average (toArray list)

    /// The mean of a function's results. Raises ArgumentException if the list is empty. O(n).
    let inline averageBy (projection: 'T -> ^U) (list: TrieList<'T>) : ^U =
        Array.averageBy projection (toArray list)

    /// What turns one version into another, from front to back, comparing elements as `=` does. Lazy; O(d).
    let diff<'T when 'T: equality> (older: TrieList<'T>) (newer: TrieList<'T>) : TrieListChange<'T> seq =
        older.Diff(newer, Interop.structural EqualityComparer<'T>.Default)

    /// Makes the changes in order. Raises InvalidOperationException where one does not fit, by `=`. O(m·log n).
    let apply<'T when 'T: equality> (changes: TrieListChange<'T> seq) (list: TrieList<'T>) : TrieList<'T> =
        list.Apply(changes, Interop.structural EqualityComparer<'T>.Default)
