/// Each function of `TrieMap` beside its twin in `Map`, for each kind of key that F# programs use.
module PersistentTrie.Tests.AnyKeyTests

open FsCheck.Xunit
open PersistentTrie
open Xunit

type Shape =
    | Dot
    | Named of string
    | Pair of int * Shape

type Cell = { Row: int; Column: string }

let private agreesWithMap (source: TrieMap<'Key, int>) (probe: 'Key) (limit: int) =
    let pairs = TrieMap.toList source |> List.rev
    let pairs = pairs @ [ for key, _ in List.truncate 2 pairs -> key, 0 ]
    let table, ours = Map.ofList pairs, TrieMap.ofList pairs

    let same expected actual =
        Map.toList expected =! TrieMap.toList actual

    let alike expected actual = outcome expected =! outcome actual
    let passes key value = key > probe && value > limit

    let chosen key value =
        if passes key value then Some(key, value) else None

    let bump old =
        if old = Some 0 then None else Some(defaultArg old 7 + 1)

    same table ours
    same table (TrieMap.ofMap table)
    table =! TrieMap.toMap ours
    same Map.empty<'Key, int> TrieMap.empty
    same (Map.ofSeq pairs) (TrieMap.ofSeq pairs)
    same (Map.ofArray (Array.ofList pairs)) (TrieMap.ofArray (Array.ofList pairs))
    Map.toArray table =! TrieMap.toArray ours
    List.ofSeq (Map.toSeq table) =! List.ofSeq (TrieMap.toSeq ours)
    List.ofSeq (Map.keys table) =! List.ofSeq (TrieMap.keys ours)
    List.ofSeq (Map.values table) =! List.ofSeq (TrieMap.values ours)

    (Map.count table, Map.isEmpty table)
    =! (TrieMap.count ours, TrieMap.isEmpty ours)

    for key in probe :: List.map fst (List.truncate 2 pairs) do
        same (Map.add key 5 table) (TrieMap.add key 5 ours)
        same (Map.remove key table) (TrieMap.remove key ours)
        same (Map.change key bump table) (TrieMap.change key bump ours)
        same (table.Change(key, bump)) (ours.Change(key, bump))
        Map.containsKey key table =! TrieMap.containsKey key ours
        Map.tryFind key table =! TrieMap.tryFind key ours
        table.TryFind key =! ours.TryFind key
        alike (fun () -> Map.find key table) (fun () -> TrieMap.find key ours)

        for other, twin in
            [ Map.add key limit table, TrieMap.add key limit ours
              Map.remove key table, TrieMap.remove key ours ] do
            sign (compare table other) =! sign (compare ours twin)
            (table = other) =! (ours = twin)

        let below, above = table |> Map.partition (fun other _ -> other < key)
        same below (TrieMap.before key ours)
        same above (TrieMap.from key ours)
        same (Map.filter (fun other _ -> other < probe) above) (TrieMap.range key probe ours)
        List.tryLast (Map.toList below) =! TrieMap.tryLower key ours
        List.tryHead (Map.toList above) =! TrieMap.tryCeiling key ours

    Map.exists passes table =! TrieMap.exists passes ours
    Map.forall passes table =! TrieMap.forall passes ours
    Map.tryPick chosen table =! TrieMap.tryPick chosen ours
    Map.tryFindKey passes table =! TrieMap.tryFindKey passes ours
    alike (fun () -> Map.pick chosen table) (fun () -> TrieMap.pick chosen ours)
    alike (fun () -> Map.findKey passes table) (fun () -> TrieMap.findKey passes ours)
    alike (fun () -> Map.minKeyValue table) (fun () -> TrieMap.minKeyValue ours)
    alike (fun () -> Map.maxKeyValue table) (fun () -> TrieMap.maxKeyValue ours)
    same (Map.filter passes table) (TrieMap.filter passes ours)
    Map.toList (Map.map chosen table) =! TrieMap.toList (TrieMap.map chosen ours)
    same (fst (Map.partition passes table)) (fst (TrieMap.partition passes ours))
    same (snd (Map.partition passes table)) (snd (TrieMap.partition passes ours))

    let push key value seen = (key, value) :: seen
    let pushed seen key value = push key value seen
    Map.foldBack push table [] =! TrieMap.foldBack push ours []
    Map.fold pushed [] table =! TrieMap.fold pushed [] ours

    let visited = ResizeArray()
    TrieMap.iter (fun key value -> visited.Add(key, value)) ours
    Map.toList table =! List.ofSeq visited

[<Property>]
let ``Integer keys`` (source: TrieMap<int, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``String keys`` (source: TrieMap<string, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``Union keys`` (source: TrieMap<Shape, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``Record keys`` (source: TrieMap<Cell, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``Tuple keys`` (source: TrieMap<string * int, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``Struct tuple keys`` (source: TrieMap<struct (int * string option), int>) probe limit =
    agreesWithMap source probe limit

[<Property>]
let ``Option keys`` (source: TrieMap<int option, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``List keys`` (source: TrieMap<string list, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``Array keys`` (source: TrieMap<string array, int>) probe limit = agreesWithMap source probe limit

[<Property>]
let ``Unit keys`` (source: TrieMap<unit, int>) probe limit = agreesWithMap source probe limit

[<Fact>]
let ``The module lacks no function of Map`` () =
    let namesIn (name: string) (assembly: System.Reflection.Assembly) =
        [ for found in assembly.GetType(name, true).GetMethods() -> found.Name.ToUpperInvariant() ]
        |> set

    let theirs =
        namesIn "Microsoft.FSharp.Collections.MapModule" typeof<Map<int, int>>.Assembly

    let ours =
        namesIn "PersistentTrie.TrieMapModule" typeof<TrieOptionExtensions>.Assembly

    set [ "ITERATE" ] =! theirs - ours
    Assert.Contains("ITER", ours :> seq<string>)

[<Fact>]
let ``Type arguments may be named, in the order of Map's`` () =
    let pairs = [ "a", 1; "b", 2 ]
    let table, ours = Map.ofList<string, int> pairs, TrieMap.ofList<string, int> pairs
    let add sum _ value = sum + float value

    Map.fold<string, int, float> add 0.0 table
    =! TrieMap.fold<string, int, float> add 0.0 ours

type Document =
    { Fields: Trie<int array>
      Ids: TrieMap<int, string>
      Grams: SequenceTrie<char, int> }

[<Fact>]
let ``A type that holds a map keeps comparison`` () =
    let document values text =
        { Fields = Trie.ofList [ "k", values ]
          Ids = TrieMap.singleton 1 text
          Grams = SequenceTrie.empty }

    let ascending =
        [ document [| 9 |] "B"; document [| 9 |] "a"; document [| 1; 1 |] "" ]

    ascending =! List.sort (List.rev ascending)
    3 =! Set.count (Set.ofList (document [| 9 |] "a" :: ascending))
