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
    let ofArray (array: 'T array) : TrieList<'T> = ofSeq array

    /// The elements in order. Lazy; O(1) for each.
    let toSeq (list: TrieList<'T>) : 'T seq = list

    /// The elements in order. O(n).
    let toArray (list: TrieList<'T>) : 'T array =
        let array = Array.zeroCreate list.Count
        list.CopyTo array
        array

    /// The elements in order. O(n).
    let toList (list: TrieList<'T>) : 'T list = Walk.toList id (list.GetEnumerator())

    /// A version with one more element at its end. O(1), amortised.
    let add (value: 'T) (list: TrieList<'T>) : TrieList<'T> = list.Add value

    /// A list of one element. O(1).
    let singleton (value: 'T) : TrieList<'T> = TrieList.Create<'T>(item = value)

    /// What a function makes of each index below a length. O(n).
    let init (length: int) (initializer: int -> 'T) : TrieList<'T> = ofArray (Array.init length initializer)

    /// One element, repeated. O(n).
    let replicate (count: int) (initial: 'T) : TrieList<'T> = ofArray (Array.replicate count initial)

    /// The element at an index. Raises ArgumentException if there is none. O(log n).
    let item (index: int) (list: TrieList<'T>) : 'T = list[index]

    /// The element at an index, if there is one. O(log n).
    let tryItem (index: int) (list: TrieList<'T>) : 'T option =
        if index >= 0 && index < list.Count then
            Some list[index]
        else
            None

    /// The first element. Raises ArgumentException if the list is empty. O(log n).
    let head (list: TrieList<'T>) : 'T = list[0]

    /// The first element, if there is one. O(log n).
    let tryHead (list: TrieList<'T>) : 'T option = tryItem 0 list

    /// The last element. Raises ArgumentException if the list is empty. O(log n).
    let last (list: TrieList<'T>) : 'T = list[list.Count - 1]

    /// The last element, if there is one. O(log n).
    let tryLast (list: TrieList<'T>) : 'T option = tryItem (list.Count - 1) list

    /// All but the first element. Raises ArgumentException if the list is empty. O(log n).
    let tail (list: TrieList<'T>) : TrieList<'T> = list.RemoveAt 0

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
            invalidArg (nameof chunkSize) "It must be positive."

        ofSeq (
            seq {
                for start in 0..chunkSize .. list.Count - 1 -> list.GetRange(start, min chunkSize (list.Count - start))
            }
        )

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

    /// The first state, and the one after each element. O(n).
    let scan<'T, 'State> (folder: 'State -> 'T -> 'State) (state: 'State) (list: TrieList<'T>) : TrieList<'State> =
        ofArray (Array.scan folder state (toArray list))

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
        Walk.tryPick (fun element -> if predicate element then Some element else None) (list.GetEnumerator())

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
        ofArray passed, ofArray failed

    /// The results of a function on every element. O(n).
    let map (mapping: 'T -> 'U) (list: TrieList<'T>) : TrieList<'U> =
        list.ConvertAll(fun element -> mapping element)

    /// The results of a function on every index and element. O(n).
    let mapi (mapping: int -> 'T -> 'U) (list: TrieList<'T>) : TrieList<'U> =
        ofArray (Array.mapi mapping (toArray list))

    /// The results that a function has for some elements. O(n).
    let choose (chooser: 'T -> 'U option) (list: TrieList<'T>) : TrieList<'U> =
        ofArray (Array.choose chooser (toArray list))

    /// The lists that a function makes of the elements, joined. O(n·log n).
    let collect (mapping: 'T -> TrieList<'U>) (list: TrieList<'T>) : TrieList<'U> =
        let mutable joined = empty
        let pending = ResizeArray list.Count

        // A join shares a long list's nodes, and costs more than copying a short one.
        for element in list do
            match mapping element with
            | long when long.Count > 32 ->
                joined <- joined.AddRange(pending).AddRange long
                pending.Clear()
            | short ->
                for index in 0 .. short.Count - 1 do
                    pending.Add short[index]

        joined.AddRange pending

    /// Each element with its index. O(n).
    let indexed (list: TrieList<'T>) : TrieList<int * 'T> = ofArray (Array.indexed (toArray list))

    /// Each element but the last, with the one after it. O(n).
    let pairwise (list: TrieList<'T>) : TrieList<'T * 'T> = ofArray (Array.pairwise (toArray list))

    /// The first of each set of equal elements. O(n).
    let distinct (list: TrieList<'T>) : TrieList<'T> = ofArray (Array.distinct (toArray list))

    /// The first of each set of elements with equal keys. O(n).
    let distinctBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'T> =
        ofArray (Array.distinctBy projection (toArray list))

    /// The distinct elements that are not among some others. O(n + m).
    let except (itemsToExclude: 'T seq) (list: TrieList<'T>) : TrieList<'T> =
        ofArray (Array.except itemsToExclude (toArray list))

    /// Each key, with the number of elements that have it. O(n).
    let countBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'Key * int> =
        ofArray (Array.countBy projection (toArray list))

    /// Each key, with the elements that have it. O(n).
    let groupBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'Key * TrieList<'T>> =
        Array.groupBy projection (toArray list)
        |> Array.map (fun (key, elements) -> key, ofArray elements)
        |> ofArray

    /// The pairs of two lists. Raises ArgumentException if their lengths differ. O(n).
    let zip (list1: TrieList<'T1>) (list2: TrieList<'T2>) : TrieList<'T1 * 'T2> =
        ofArray (Array.zip (toArray list1) (toArray list2))

    /// The first and the second of each pair. O(n).
    let unzip (list: TrieList<'T1 * 'T2>) : TrieList<'T1> * TrieList<'T2> = map fst list, map snd list

    /// The results of a function on the pairs of `zip`. O(n).
    let map2 (mapping: 'T1 -> 'T2 -> 'U) (list1: TrieList<'T1>) (list2: TrieList<'T2>) : TrieList<'U> =
        ofArray (Array.map2 mapping (toArray list1) (toArray list2))

    /// The elements from last to first. O(n).
    let rev (list: TrieList<'T>) : TrieList<'T> = list.Reverse()

    /// The elements in the order of `compare`. Equal ones keep their order. O(n·log n).
    let sort (list: TrieList<'T>) : TrieList<'T> = ofSeq (Seq.sort list)

    /// The elements from the greatest down. Equal ones keep their order. O(n·log n).
    let sortDescending (list: TrieList<'T>) : TrieList<'T> = ofSeq (Seq.sortDescending list)

    /// The elements in the order of their keys. Equal ones keep their order. O(n·log n).
    let sortBy (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'T> = ofSeq (Seq.sortBy projection list)

    /// The elements from the greatest key down. Equal ones keep their order. O(n·log n).
    let sortByDescending (projection: 'T -> 'Key) (list: TrieList<'T>) : TrieList<'T> =
        ofSeq (Seq.sortByDescending projection list)

    /// The elements in the order of a function. Equal ones keep their order. O(n·log n).
    let sortWith (comparer: 'T -> 'T -> int) (list: TrieList<'T>) : TrieList<'T> = ofSeq (Seq.sortWith comparer list)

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
