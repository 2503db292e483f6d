/// F#'s own types as symbols and values.
module PersistentTrie.Tests.KeyTests

open System
open Xunit
open FsCheck.Xunit
open PersistentTrie

type Shape =
    | Dot
    | Named of string * Shape list
    | Grid of int array

/// Ordered without regard to case, but hashed with it.
[<CustomEquality; CustomComparison>]
type Loose =
    | Loose of string

    member this.Text = let (Loose text) = this in text
    override this.Equals other = this.Text = (other :?> Loose).Text
    override this.GetHashCode() = hash this.Text

    interface IComparable with
        member this.CompareTo other =
            StringComparer.OrdinalIgnoreCase.Compare(this.Text, (other :?> Loose).Text)

type Holder =
    | Nothing
    | Holding of Loose

type Unordered() = class end

let one symbol = SequenceTrie.singleton [ symbol ] 0

let ordersAsSetDoes (symbols: 'S list) =
    let trie = SequenceTrie.ofList [ for symbol in symbols -> [ symbol ], () ]
    Set.toList (set symbols) =! [ for key in trie.Keys -> key[0] ]

[<Property>]
let ``Symbols are ordered as compare orders them``
    (tuples: (string * int) list)
    (structs: struct (byte * (string option * int array)) list)
    (arrays: string array list)
    (grids: byte array2d list)
    (shapes: Shape list)
    =
    ordersAsSetDoes (("ab", 0) :: ("a\u00ADb", 0) :: tuples)
    ordersAsSetDoes structs
    ordersAsSetDoes arrays
    ordersAsSetDoes grids
    ordersAsSetDoes shapes

[<Fact>]
let ``A symbol with no order is refused by name, inside an option too`` () =
    let refused =
        Assert.Throws<ArgumentException>(fun () -> one (Some(Unordered())) |> ignore)

    Assert.Contains("Unordered", refused.Message)

[<Fact>]
let ``Unions, lists and options are hashed, unless a part has an order of its own`` () =
    let spread symbol =
        List.init 100 (symbol >> one >> hash) |> List.distinct |> List.length

    [ 100; 100 ]
    =! [ spread (fun i -> Some [ i ]); spread (fun i -> Named("", [ Grid [| i |] ])) ]

    hash (one (Some(Loose "a"))) =! hash (one (Some(Loose "A")))
    hash (one [ Holding(Loose "a") ]) =! hash (one [ Holding(Loose "A") ])

[<Fact>]
let ``Every function reads its key once`` () =
    let trie = SequenceTrie.ofList [ [ 1; 2 ], 0 ]

    let uses: (int seq -> obj) list =
        [ fun key -> box (SequenceTrie.change key (fun _ -> Some 1) trie)
          fun key -> box (SequenceTrie.change key (fun _ -> None) trie)
          fun key -> box (SequenceTrie.add key 1 trie)
          fun key -> box (SequenceTrie.remove key trie)
          fun key -> box (SequenceTrie.find key trie)
          fun key -> box (SequenceTrie.ofList [ key, 1 ])
          fun key -> box (SequenceTrie.replacePrefix key [] trie)
          fun key -> box (SequenceTrie.range [] key trie)
          fun key -> box (SequenceTrie.scout key trie)
          fun key ->
              SequenceTrie.prefixesOf key trie
              |> List.replicate 2
              |> List.map Seq.length
              |> box ]

    for useKey in uses do
        let reads = ref 0

        let key =
            seq {
                reads.Value <- reads.Value + 1
                yield! [ 1; 2 ]
            }

        useKey key |> ignore
        1 =! reads.Value

[<Fact>]
let ``The view of values compares structurally`` () =
    let views =
        [ Trie.values (Trie.singleton "a" [| 1 |])
          SequenceTrie.values (SequenceTrie.singleton "a" [| 1 |]) ]

    for view in views do
        (true, false) =! (view.Contains [| 1 |], view.Contains [| 2 |])
