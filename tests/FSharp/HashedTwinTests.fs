/// Each function of the hashed collections' modules, beside its twin in `Map` or `Set`.
module PersistentTrie.Tests.HashedTwinTests

open System
open FsCheck.Xunit
open PersistentTrie
open Xunit

[<NoComparison>]
type Unordered = { Kind: Type; Name: string }

let private sameMap expected actual = expected =! TrieDictionary.toMap actual

let private sameSet expected actual = expected =! TrieHashSet.toSet actual

[<Property(EndSize = 30)>]
let ``A dictionary agrees with Map`` (table: TrieDictionary<int * string, int list>) probe =
    let model = Map.ofSeq [ for entry in table -> entry.Key, entry.Value ]
    let inOrder = [ for entry in table -> entry.Key, entry.Value ]
    let pairs = inOrder @ [ probe, []; probe, [ 1 ] ]
    let passes key (value: int list) = key < probe || value.IsEmpty

    let chosen key value =
        if passes key value then Some key else None

    sameMap model (TrieDictionary.ofMap model)
    sameMap (Map [ probe, 1 ]) (TrieDictionary.singleton probe 1)
    sameMap (Map pairs) (TrieDictionary.ofList pairs)
    sameMap (Map pairs) (TrieDictionary.ofArray (Array.ofList pairs))

    (model.Count, model.IsEmpty)
    =! (TrieDictionary.count table, TrieDictionary.isEmpty table)

    inOrder =! TrieDictionary.toList table
    inOrder =! List.ofArray (TrieDictionary.toArray table)

    inOrder
    =! List.ofSeq (Seq.zip (TrieDictionary.keys table) (TrieDictionary.values table))

    inOrder
    =! TrieDictionary.foldBack (fun key value seen -> (key, value) :: seen) table []

    List.rev inOrder
    =! TrieDictionary.fold (fun seen key value -> (key, value) :: seen) [] table

    let visited = ResizeArray()
    TrieDictionary.iter (fun key value -> visited.Add(key, value)) table
    inOrder =! List.ofSeq visited

    for key, value in pairs |> List.rev |> List.truncate 3 do
        let flip (old: int list option) = if old.IsSome then None else Some value
        sameMap (Map.add key [ 7 ] model) (TrieDictionary.add key [ 7 ] table)
        sameMap (Map.remove key model) (TrieDictionary.remove key table)
        sameMap (Map.change key flip model) (table.Change(key, flip))

        (model.ContainsKey key, model.TryFind key)
        =! (TrieDictionary.containsKey key table, table.TryFind key)

        outcome (fun () -> model[key])
        =! outcome (fun () -> TrieDictionary.find key table)

        Seq.contains value model.Values =! TrieDictionary.containsValue value table

    Map.exists passes model =! TrieDictionary.exists passes table
    Map.forall passes model =! TrieDictionary.forall passes table
    let first = outcome (fun () -> List.pick ((<||) chosen) inOrder)
    first =! outcome (fun () -> TrieDictionary.pick chosen table)
    first =! outcome (fun () -> TrieDictionary.findKey passes table)
    sameMap (Map.map passes model) (TrieDictionary.map passes table)
    sameMap (Map.filter passes model) (TrieDictionary.filter passes table)
    sameMap (snd (Map.partition passes model)) (snd (TrieDictionary.partition passes table))

[<Fact>]
let ``Two dictionaries combine, and compare their values as F# does`` () =
    let a, b =
        TrieDictionary.ofList [ 1, [| 1 |]; 2, [| 2 |] ], TrieDictionary.ofList [ 2, [| 2 |]; 3, [| 3 |] ]

    let edited = TrieDictionary.add 2 [| 9 |] b
    sameMap (Map [ 1, [| 1 |]; 2, [| 9 |]; 3, [| 3 |] ]) (TrieDictionary.union a edited)
    [| 2; 9 |] =! (TrieDictionary.unionWith (fun _ -> Array.append) a edited)[2]
    sameMap (Map [ 2, [| 2; 9 |] ]) (TrieDictionary.intersectWith (fun _ -> Array.append) a edited)
    sameMap (Map [ 2, [| 2 |] ]) (TrieDictionary.intersect a edited)
    sameMap (Map [ 1, [| 1 |] ]) (TrieDictionary.difference a edited)
    2 =! Seq.length (TrieDictionary.diff a b)

    b
    =! TrieDictionary.apply (TrieDictionary.diff a b) (TrieDictionary.map (fun _ -> Array.copy) a)

    b =! TrieDictionary.forceApply (TrieDictionary.diff a b) a
    edited =! (TrieDictionary.merge a b (TrieDictionary.add 2 [| 9 |] a)).Merged
    edited =! TrieDictionary.mergeWith _.Theirs b (TrieDictionary.remove 2 b) edited

[<Property(EndSize = 30)>]
let ``A hashed set agrees with Set`` (first: TrieHashSet<int option>) (second: TrieHashSet<int option>) probe =
    let model, inOrder = Set.ofSeq first, List.ofSeq first
    let passes element = element < probe

    let sort element =
        if passes element then
            Choice1Of2 [ element ]
        else
            Choice2Of2 element

    sameSet model (TrieHashSet.ofSet model)
    sameSet (Set.singleton probe) (TrieHashSet.singleton probe)
    sameSet model (TrieHashSet.ofList (TrieHashSet.toList first))
    sameSet model (TrieHashSet.ofArray (TrieHashSet.toArray first))
    sameSet (Set.add probe model) (TrieHashSet.add probe first)
    sameSet (Set.remove probe model) (TrieHashSet.remove probe first)

    (model.Count, model.IsEmpty)
    =! (TrieHashSet.count first, TrieHashSet.isEmpty first)

    model.Contains probe =! TrieHashSet.contains probe first
    Set.exists passes model =! TrieHashSet.exists passes first
    Set.forall passes model =! TrieHashSet.forall passes first
    sameSet (snd (Set.partition passes model)) (snd (TrieHashSet.partition passes first))
    sameSet (fst (Set.partitionWith sort model)) (fst (TrieHashSet.partitionWith sort first))
    sameSet (Set.map passes model) (TrieHashSet.map passes first)

    List.rev inOrder
    =! TrieHashSet.fold (fun seen element -> element :: seen) [] first

    inOrder =! TrieHashSet.foldBack (fun element seen -> element :: seen) first []

    let visited = ResizeArray()
    TrieHashSet.iter visited.Add first
    List.ofSeq (TrieHashSet.toSeq first) =! List.ofSeq visited

    let sets = [ first; second; TrieHashSet.unionMany [ first; second ] ]

    for a, b in List.allPairs sets sets do
        let x, y = Set.ofSeq a, Set.ofSeq b
        sameSet (x + y) (TrieHashSet.unionMany [ a; b ])
        sameSet (Set.intersect x y) (TrieHashSet.intersectMany [ a; b ])
        sameSet (x - y) (TrieHashSet.difference a b)
        sameSet ((x - y) + (y - x)) (TrieHashSet.symmetricDifference a b)
        Set.isSubset x y =! TrieHashSet.isSubset a b
        Set.isProperSubset x y =! TrieHashSet.isProperSubset a b
        Set.isSuperset x y =! TrieHashSet.isSuperset a b
        Set.isProperSuperset x y =! TrieHashSet.isProperSuperset a b
        (x = y) =! (a = b)
        hash a =! hash (TrieHashSet.ofSet x)
        b =! TrieHashSet.apply (TrieHashSet.diff a b) a
        b =! TrieHashSet.merge a a b

[<Fact>]
let ``Keys need no order, and may have a comparer`` () =
    let key () = { Kind = typeof<int>; Name = "n" }
    Some 1 =! TrieDictionary.tryFind (key ()) (TrieDictionary.singleton (key ()) 1)
    let arrays = TrieHashSet.ofList [ [| 1 |]; [| 1 |] ]

    (2, 1)
    =! (arrays.Count, (TrieHashSet.withComparer HashIdentity.Structural arrays).Count)

    1
    =! (TrieDictionary.singleton [| 1 |] 1
        |> TrieDictionary.withComparer HashIdentity.Structural)[[| 1 |]]

[<Fact>]
let ``The modules lack only the functions of order`` () =
    let lacking theirs ours =
        functionsOf typeof<Set<int>> theirs
        - functionsOf typeof<TrieOptionExtensions> ours
        |> Set.map (fun (name, _, _) -> name)

    Set [ "maxElement"; "minElement" ]
    =! lacking "Microsoft.FSharp.Collections.SetModule" "PersistentTrie.TrieHashSetModule"

    Set [ "maxKeyValue"; "minKeyValue" ]
    =! lacking "Microsoft.FSharp.Collections.MapModule" "PersistentTrie.TrieDictionaryModule"
