namespace PersistentTrie

open System.Collections.Generic
open FSharp.Core.CompilerServices
open FSharp.Core.OptimizedClosures

/// The loops of all the modules. Each is inlined with its collection's own enumerator, so a step is no interface call.
module internal Walk =
    let inline iter ([<InlineIfLambda>] action: 'T -> unit) (start: #IEnumerator<'T>) : unit =
        let mutable walk = start

        while walk.MoveNext() do
            action walk.Current

    let inline fold ([<InlineIfLambda>] step: 'State -> 'T -> 'State) (state: 'State) (start: #IEnumerator<'T>) =
        let mutable walk = start
        let mutable state = state

        while walk.MoveNext() do
            state <- step state walk.Current

        state

    let inline exists ([<InlineIfLambda>] predicate: 'T -> bool) (start: #IEnumerator<'T>) : bool =
        let mutable walk = start
        let mutable found = false

        while not found && walk.MoveNext() do
            found <- predicate walk.Current

        found

    let inline tryPick ([<InlineIfLambda>] chooser: 'T -> 'U option) (start: #IEnumerator<'T>) : 'U option =
        let mutable walk = start
        let mutable picked = None
        let mutable isDone = false

        // Each way out sets the result, so the JIT need not keep one across a step.
        while not isDone do
            if walk.MoveNext() then
                picked <- chooser walk.Current
                isDone <- picked.IsSome
            else
                picked <- None
                isDone <- true

        picked

    let inline toList ([<InlineIfLambda>] mapping: 'T -> 'U) (start: #IEnumerator<'T>) : 'U list =
        let mutable walk = start
        let mutable items = ListCollector<'U>()

        while walk.MoveNext() do
            items.Add(mapping walk.Current)

        items.Close()

    let inline toArray ([<InlineIfLambda>] mapping: 'T -> 'U) (count: int) (start: #IEnumerator<'T>) : 'U array =
        let mutable walk = start
        let items = Array.zeroCreate count

        for index in 0 .. count - 1 do
            walk.MoveNext() |> ignore
            items[index] <- mapping walk.Current

        items

/// Those loops for a function of one item.
module internal Items =
    let inline fold (folder: 'State -> 'T -> 'State) (state: 'State) (start: #IEnumerator<'T>) : 'State =
        let folder = FSharpFunc<_, _, _>.Adapt folder
        Walk.fold (fun state item -> folder.Invoke(state, item)) state start

    let inline foldBack (folder: 'T -> 'State -> 'State) (backwards: #IEnumerator<'T>) (state: 'State) : 'State =
        let folder = FSharpFunc<_, _, _>.Adapt folder
        Walk.fold (fun state item -> folder.Invoke(item, state)) state backwards

    let inline forall (predicate: 'T -> bool) (start: #IEnumerator<'T>) : bool =
        not (Walk.exists (fun item -> not (predicate item)) start)

/// Those loops for a function of a key and a value.
module internal Entries =
    type Entry<'Key, 'T> = KeyValuePair<'Key, 'T>

    let inline iter (action: 'Key -> 'T -> unit) (start: #IEnumerator<Entry<'Key, 'T>>) : unit =
        let action = FSharpFunc<_, _, _>.Adapt action
        Walk.iter (fun (entry: Entry<_, _>) -> action.Invoke(entry.Key, entry.Value)) start

    let inline fold (folder: 'State -> 'Key -> 'T -> 'State) (state: 'State) (start: #IEnumerator<Entry<'Key, 'T>>) =
        let folder = FSharpFunc<_, _, _, _>.Adapt folder
        Walk.fold (fun state (entry: Entry<_, _>) -> folder.Invoke(state, entry.Key, entry.Value)) state start

    let inline foldBack (folder: 'Key -> 'T -> 'State -> 'State) (backwards: #IEnumerator<Entry<'Key, 'T>>) state =
        let folder = FSharpFunc<_, _, _, _>.Adapt folder
        Walk.fold (fun state (entry: Entry<_, _>) -> folder.Invoke(entry.Key, entry.Value, state)) state backwards

    let inline exists (predicate: 'Key -> 'T -> bool) (start: #IEnumerator<Entry<'Key, 'T>>) : bool =
        let predicate = FSharpFunc<_, _, _>.Adapt predicate
        Walk.exists (fun (entry: Entry<_, _>) -> predicate.Invoke(entry.Key, entry.Value)) start

    let inline forall (predicate: 'Key -> 'T -> bool) (start: #IEnumerator<Entry<'Key, 'T>>) : bool =
        let predicate = FSharpFunc<_, _, _>.Adapt predicate
        not (Walk.exists (fun (entry: Entry<_, _>) -> not (predicate.Invoke(entry.Key, entry.Value))) start)

    let inline tryPick (chooser: 'Key -> 'T -> 'U option) (start: #IEnumerator<Entry<'Key, 'T>>) : 'U option =
        let chooser = FSharpFunc<_, _, _>.Adapt chooser
        Walk.tryPick (fun (entry: Entry<_, _>) -> chooser.Invoke(entry.Key, entry.Value)) start

    let inline tryFindKey (predicate: 'Key -> 'T -> bool) (start: #IEnumerator<Entry<'Key, 'T>>) : 'Key option =
        let predicate = FSharpFunc<_, _, _>.Adapt predicate

        start
        |> Walk.tryPick (fun (entry: Entry<_, _>) ->
            if predicate.Invoke(entry.Key, entry.Value) then
                Some entry.Key
            else
                None)

    /// A delegate that calls the function at once, with no closure for its first argument.
    let inline func (f: 'Key -> 'T -> 'U) : System.Func<'Key, 'T, 'U> =
        let f = FSharpFunc<_, _, _>.Adapt f
        System.Func<_, _, _>(fun key value -> f.Invoke(key, value))

/// The loop over two lists in step. Two enumerators would not fit in the processor's registers.
module internal Runs =
    /// Threads a state through runs of both lists, as arrays of one length, until it is final or either list ends.
    let inline foldUntil
        ([<InlineIfLambda>] isFinal: 'State -> bool)
        ([<InlineIfLambda>] step: 'State -> 'T1 array -> 'T2 array -> 'State)
        (state: 'State)
        (list1: TrieList<'T1>)
        (list2: TrieList<'T2>)
        : 'State =
        let count = min list1.Count list2.Count
        let mutable first = [||]
        let mutable second = [||]
        let mutable state = state
        let mutable start = 0

        while start < count && not (isFinal state) do
            let length = min 64 (count - start)

            if length <> first.Length then
                first <- Array.zeroCreate length
                second <- Array.zeroCreate length

            list1.CopyTo(start, first, 0, length)
            list2.CopyTo(start, second, 0, length)
            state <- step state first second
            start <- start + length

        state
