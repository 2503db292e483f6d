module PatchTests

open System.Text.Json
open System.Text.Json.Nodes
open FsCheck.Xunit
open PersistentTrie
open PersistentTrie.Tests
open Xunit

type Id = Id of int

type Card =
    | Note of text: string option
    | Task of title: Id * steps: TrieList<bool>
    | Blank

type Board =
    { Cards: TrieMap<Id, Card>
      Order: Id list
      Tags: TrieHashSet<int> option
      Spare: Card voption
      Sizes: Map<int * int, Result<int, Id>>
      Seen: Set<Id> }

let private empty =
    { Cards = TrieMap.empty
      Order = []
      Tags = None
      Spare = ValueNone
      Sizes = Map.empty
      Seen = Set.empty }

let private jsonOf (state: 'T) =
    JsonSerializer.SerializeToNode<'T>(state, TriePatch.defaultOptions)

[<Property>]
let ``A patch turns any state into another, and its JSON too`` (older: (int * int list) list) newer (flags: bool list) =
    let boardOf entries =
        let cardOf numbers =
            match numbers with
            | [] -> Blank
            | [ 0 ] -> Note None
            | [ one ] -> Note(Some(string one))
            | first :: rest -> Task(Id first, TrieList.ofList (List.truncate rest.Length flags))

        { Cards = TrieMap.ofList [ for id, numbers in entries -> Id id, cardOf numbers ]
          Order = [ for id, _ in entries -> Id id ]
          Tags = List.tryHead entries |> Option.map (snd >> TrieHashSet.ofList)
          Spare = List.tryLast entries |> Option.map (snd >> cardOf) |> ValueOption.ofOption
          Sizes = Map [ for id, numbers in entries -> (id, 0), if numbers.IsEmpty then Error(Id id) else Ok id ]
          Seen = set [ for id, _ in entries -> Id id ] }

    let older, newer = boardOf older, boardOf newer
    let patch = TriePatch.diff older newer
    newer =! TriePatch.apply patch older
    Assert.True(JsonNode.DeepEquals(jsonOf newer, TriePatch.apply patch (jsonOf older)))

[<Fact>]
let ``A change inside a union is one operation, and the rest is shared`` () =
    let steps = TrieList.ofList [ for i in 1..1000 -> i % 2 = 0 ]

    let older =
        { empty with
            Spare = ValueSome(Task(Id 1, steps))
            Order = [ Id 1 ] }

    let newer =
        { older with
            Spare = ValueSome(Task(Id 1, steps.SetItem(500, true))) }

    let patch = TriePatch.diff older newer

    """[{"op":"replace","path":"/Spare/steps/500","value":true}]"""
    =! patch.ToJsonString()

    newer =! TriePatch.apply patch older
    Assert.Same(older.Order, (TriePatch.apply patch older).Order)

[<Fact>]
let ``A field that a case would drop is refused`` () =
    let patch = JsonNode.Parse("""[{"op":"add","path":"/more","value":1}]""").AsArray()

    let refusal =
        Assert.Throws<JsonException>(fun () -> TriePatch.apply patch (Note None) |> ignore)

    Assert.Contains("'more'", refusal.Message)

[<Fact>]
let ``Options that are given are used as they are`` () =
    let patch =
        TriePatch.diffWith JsonSerializerOptions.Web {| Size = 1 |} {| Size = 2 |}

    """[{"op":"replace","path":"/size","value":2}]""" =! patch.ToJsonString()

    {| Size = 2 |}
    =! TriePatch.applyWith JsonSerializerOptions.Web patch {| Size = 1 |}

    Blank
    =! TriePatch.applyWith null (TriePatch.diffWith null (Note None) Blank) (Note None)
