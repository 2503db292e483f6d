/// What the modules add to `Map` and `Set`, and how the types behave in F#.
module PersistentTrie.Tests.IdiomTests

open System
open Xunit
open FsCheck
open FsCheck.FSharp
open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Testing

type Document =
    { Title: string
      Cells: Trie<int array>
      Tags: TrieSet }

[<Theory>]
[<InlineData("Map", "Trie")>]
[<InlineData("Map", "SequenceTrie")>]
[<InlineData("Set", "TrieSet")>]
let ``A module has every function of its twin`` (twin: string) (ours: string) =
    let names (owner: Type) =
        set [ for m in owner.GetMembers() -> m.Name.Replace("Iterate", "Iter").ToLowerInvariant() ]

    let expected =
        names (Type.GetType($"Microsoft.FSharp.Collections.{twin}Module, FSharp.Core", true))

    Set.empty
    =! expected
       - names (Type.GetType($"PersistentTrie.{ours}Module, PersistentTrie.FSharp", true))

[<Fact>]
let ``Records that hold a trie compare, hash and print`` () =
    let make () =
        { Title = "t"
          Cells = Trie.singleton "a1" [| 1 |]
          Tags = TrieSet.ofList [ "x" ] }

    (make (), hash (make ())) =! (make (), hash (make ()))

    Assert.False(
        (make () = { make () with
                       Cells = Trie.singleton "a1" [| 2 |] })
    )

    "seq [[a, 1]; [b, 2]]" =! sprintf "%A" (Trie.ofList [ "b", 2; "a", 1 ])
    Some 1 =! Map.tryFind (make ()).Tags (Map [ (make ()).Tags, 1 ])

[<Fact>]
let ``Diff, apply and merge compare values structurally`` () =
    let older = Trie.ofList [ "gone", [| 0 |]; "same", [| 1 |]; "up", [| 2 |] ]
    let newer = Trie.ofList [ "new", [| 3 |]; "same", [| 1 |]; "up", [| 4 |] ]

    let describe change =
        match change with
        | Added(key, value) -> $"+%s{text key}%A{value}"
        | Removed(key, value) -> $"-%s{text key}%A{value}"
        | Updated(key, before, after) -> $"%s{text key}%A{before}%A{after}"

    let expected = [ "-gone[|0|]"; "+new[|3|]"; "up[|2|][|4|]" ]
    expected =! [ for change in Trie.diff older newer -> describe change ]

    newer
    =! Trie.apply (Trie.diff older newer) (Trie.map (fun _ -> Array.copy) older)

    Assert.Same(older, Trie.apply [] older)
    Assert.Empty((Trie.merge older newer (Trie.map (fun _ -> Array.copy) newer)).Conflicts)

    let a, b =
        SequenceTrie.ofSeq (Trie.toSeq older), SequenceTrie.ofSeq (Trie.toSeq newer)

    expected =! [ for change in SequenceTrie.diff a b -> describe change ]
    b =! SequenceTrie.apply (SequenceTrie.diff a b) a
    b =! (SequenceTrie.merge a a b).Merged

[<Fact>]
let ``A NaN is not taken for a change`` () =
    let older = Trie.ofList [ "a", nan; "b", 1.0 ]
    let newer = Trie.add "b" 2.0 older
    newer =! Trie.apply (Trie.diff older newer) older

    Trie.ofList [ "a", 5.0; "b", 2.0 ]
    =! (Trie.merge older newer (Trie.add "a" 5.0 older)).Merged

[<Property>]
let ``Queries by prefix and order agree across the modules and with a list``
    (trie: Trie<int>)
    (probe: TrieKey)
    (limit: TrieKey)
    =
    let key, high, all = probe.Value, limit.Value, List.ofSeq (Trie.keys trie)
    let set, sequences = TrieSet.ofList all, SequenceTrie.ofSeq (Trie.toSeq trie)

    let under (prefix: string) (whole: string) =
        whole.StartsWith(prefix, StringComparison.Ordinal)

    let one expected ofTrie ofSequences ofSet =
        (expected, expected, expected)
        =! (Option.map fst (ofTrie key trie), Option.map (fst >> text) (ofSequences key sequences), ofSet key set)

    let part keep ofTrie ofSequences ofSet =
        let expected = List.filter keep all
        expected =! List.ofSeq (Trie.keys (ofTrie trie))

        expected
        =! [ for each in SequenceTrie.keys (ofSequences sequences) -> text each ]

        expected =! TrieSet.toList (ofSet set)

    one (List.tryFindBack (fun k -> k <= key) all) Trie.tryFloor SequenceTrie.tryFloor TrieSet.tryFloor
    one (List.tryFindBack (fun k -> k < key) all) Trie.tryLower SequenceTrie.tryLower TrieSet.tryLower
    one (List.tryFind (fun k -> k >= key) all) Trie.tryCeiling SequenceTrie.tryCeiling TrieSet.tryCeiling
    one (List.tryFind (fun k -> k > key) all) Trie.tryHigher SequenceTrie.tryHigher TrieSet.tryHigher

    one
        (List.tryFindBack (fun k -> under k key) all)
        Trie.tryLongestPrefix
        SequenceTrie.tryLongestPrefix
        TrieSet.tryLongestPrefix

    part (under key) (Trie.startingWith key) (SequenceTrie.startingWith key) (TrieSet.startingWith key)

    part
        (under key >> not)
        (Trie.removeStartingWith key)
        (SequenceTrie.removeStartingWith key)
        (TrieSet.removeStartingWith key)

    part (fun k -> k >= key) (Trie.from key) (SequenceTrie.from key) (TrieSet.from key)
    part (fun k -> k < key) (Trie.before key) (SequenceTrie.before key) (TrieSet.before key)
    part (fun k -> k >= key && k < high) (Trie.range key high) (SequenceTrie.range key high) (TrieSet.range key high)

[<Fact>]
let ``Functions of two tries keep the order of their arguments`` () =
    let a, b = Trie.ofList [ "j", "J"; "k", "L" ], Trie.ofList [ "k", "R" ]
    [ "j", "J"; "k", "R" ] =! Trie.toList (Trie.union a b)

    [ "j", "J"; "k", "kLR" ]
    =! Trie.toList (Trie.unionWith (fun key x y -> key + x + y) a b)

    [ "k", "L" ] =! Trie.toList (Trie.intersect a b)
    [ "k", "LR" ] =! Trie.toList (Trie.intersectWith (fun _ x y -> x + y) a b)
    [ "j", "J" ] =! Trie.toList (Trie.difference a b)
    [ "k", "J" ] =! Trie.toList (Trie.replacePrefix "j" "k" a)
    Some("k", "L") =! Trie.tryLongestSegmentPrefix '/' "k/x" a

[<Fact>]
let ``A planted bug shrinks to one short key`` () =
    // The bug: it forgets that a key may hold the separator.
    let save trie = String.Join("/", Trie.keys trie)
    let smallest = ref Trie.empty<int>

    let loadsBack (trie: Trie<int>) =
        let holds = trie.IsEmpty || (save trie).Split('/').Length = trie.Count

        if not holds then
            smallest.Value <- trie

        holds

    let config =
        Config.QuickThrowOnFailure.WithReplay(1UL, 3UL).WithArbitrary [ typeof<TrieArbitraries> ]

    Assert.ThrowsAny<exn>(fun () -> Check.One(config, loadsBack)) |> ignore
    [ "/", 0 ] =! Trie.toList smallest.Value

[<Fact>]
let ``Two arguments of Create that have no annotations are entries`` () =
    let ofTwo a b = Trie.Create(a, b)
    let ofTwoSequences a b = SequenceTrie.Create(a, b)

    let entry key =
        System.Collections.Generic.KeyValuePair(key, 0)

    let symbols (text: string) =
        System.Collections.Immutable.ImmutableArray.CreateRange text

    2 =! Trie.count (ofTwo (entry "a") (entry "b"))

    2
    =! SequenceTrie.count (ofTwoSequences (entry (symbols "a")) (entry (symbols "b")))

[<Fact>]
let ``An equal key keeps its first spelling, where Map takes the last`` () =
    let pairs = [ 1.0m, "a"; 1.00m, "b" ]

    let scales (keys: decimal seq) = [ for key in keys -> int key.Scale ]

    [ 2 ] =! scales (Map.ofList pairs).Keys
    [ 1 ] =! scales (TrieMap.ofList pairs).Keys
    [ 1 ] =! scales (TrieMap.ofList pairs |> TrieMap.add 1.00m "c").Keys

    [ 2 ]
    =! scales (TrieMap.ofList pairs |> TrieMap.remove 1m |> TrieMap.add 1.00m "c").Keys

[<Fact>]
let ``Maps of arrays are equal by the operator, and not by Equals`` () =
    let pairs () = [ (1, [| 1 |]) ]
    Assert.True(Map.ofList(pairs ()).Equals(Map.ofList (pairs ())))
    Assert.False(TrieMap.ofList(pairs ()).Equals(TrieMap.ofList (pairs ())))
    Assert.True(TrieMap.ofList (pairs ()) = TrieMap.ofList (pairs ()))

[<Fact>]
let ``Structured printing stops after four entries`` () =
    let map = TrieMap.ofList [ for i in 1..5 -> i, 0 ]
    "seq [[1, 0]; [2, 0]; [3, 0]; [4, 0]; ...]" =! $"%A{map}"

type Directory = { Level: int; Kids: Trie<Directory> }

[<Fact>]
let ``Nesting too deep for the stack is an exception`` () =
    let wrap (kid: Directory) level =
        { Level = level
          Kids = Trie.ofList [ ("k", kid) ] }

    let deep () =
        List.fold wrap { Level = 0; Kids = Trie.empty } [ 1..100_000 ]

    let left, right = deep (), deep ()

    let calls: (unit -> obj) list =
        [ (fun () -> left = right)
          (fun () -> compare left right)
          (fun () -> hash left)
          (fun () -> Seq.length (Trie.diff left.Kids right.Kids)) ]

    for call in calls do
        Error typeof<System.InsufficientExecutionStackException> =! outcome call
