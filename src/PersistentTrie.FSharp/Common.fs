namespace PersistentTrie

open System.Collections.Generic

/// Pattern matching on what `diff` returns.
[<AutoOpen>]
module TrieChangePatterns =
    /// The key with the value that it gained, the value that it lost, or its values before and after. O(1).
    let (|Added|Removed|Updated|) (change: TrieChange<'Key, 'T>) : Choice<'Key * 'T, 'Key * 'T, 'Key * 'T * 'T> =
        match change.Kind with
        | TrieChangeKind.Added -> Added(change.Key, change.NewValue)
        | TrieChangeKind.Removed -> Removed(change.Key, change.OldValue)
        | _ -> Updated(change.Key, change.OldValue, change.NewValue)

/// Turns .NET's pairs and Try methods into tuples and options.
module internal Interop =
    let tuple (entry: KeyValuePair<'Key, 'T>) : 'Key * 'T = entry.Key, entry.Value

    let option (found: bool, value: 'T) : 'T option = if found then Some value else None

    let entry (result: bool * KeyValuePair<'Key, 'T>) : ('Key * 'T) option = option result |> Option.map tuple

    let index (found: int) : int option = option (found >= 0, found)

    let orNotFound (message: string) (result: 'T option) : 'T =
        result |> Option.defaultWith (fun () -> raise (KeyNotFoundException message))

    let orEmptySet (element: 'T option) : 'T =
        element |> Option.defaultWith (fun () -> invalidArg "set" "The set is empty.")

    /// The first and the second results of a function on every element.
    let split (partitioner: 'T -> Choice<'T1, 'T2>) (elements: 'T seq) : 'T1 seq * 'T2 seq =
        let first, second = ResizeArray(), ResizeArray()

        for element in elements do
            match partitioner element with
            | Choice1Of2 result -> first.Add result
            | Choice2Of2 result -> second.Add result

        first, second

    /// Values as `=` on two tries compares them: structurally, unless the trie was given a comparer of its own.
    /// A NaN equals itself here, or a diff would report it as changed and then fail to apply.
    let structuralOfAny (own: IEqualityComparer<'T>) : IEqualityComparer<'T> =
        if own.Equals EqualityComparer<'T>.Default then
            let generic = LanguagePrimitives.GenericEqualityERComparer
            HashIdentity.FromFunctions (fun value -> generic.GetHashCode value) (fun a b -> generic.Equals(a, b))
        else
            own

    /// The same, for functions that ask for values that have equality.
    let structural<'T when 'T: equality> (own: IEqualityComparer<'T>) : IEqualityComparer<'T> = structuralOfAny own

    /// Edits a map's stand-in and turns the result back. An edit that changes nothing gives the map itself.
    let editThrough (standIn: 'Map) (edit: 'Map -> 'Map) (turnBack: 'Map -> 'Map) (map: 'Map) : 'Map =
        let result = edit standIn

        if obj.ReferenceEquals(result, standIn) then
            map
        else
            turnBack result
