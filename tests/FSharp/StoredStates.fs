/// The histories in two fixtures, which release 1.1.0 wrote with `TrieJournal.openFile`. A change here needs new files.
module PersistentTrie.Tests.StoredStates

open System
open System.Text.Json
open System.Text.Json.Serialization
open PersistentTrie

/// Its converter gives property names, and refuses an unknown one as the serializer refuses a type.
[<JsonConverter(typeof<SuitConverter>)>]
type Suit =
    | Hearts
    | Spades

and SuitConverter() =
    inherit JsonConverter<Suit>()

    let name suit = if suit = Hearts then "h" else "s"

    let parse text =
        match text with
        | "h" -> Hearts
        | "s" -> Spades
        | _ -> raise (NotSupportedException text)

    override _.Read(reader, _, _) = parse (reader.GetString())
    override _.ReadAsPropertyName(reader, _, _) = parse (reader.GetString())
    override _.Write(writer, suit, _) = writer.WriteStringValue(name suit)
    override _.WriteAsPropertyName(writer, suit, _) = writer.WritePropertyName(name suit)

/// Its converter gives no property names, and writes a null for a case that is not null.
[<JsonConverter(typeof<LimitConverter>)>]
type Limit =
    | Unlimited
    | AtMost of int

and LimitConverter() =
    inherit JsonConverter<Limit>()

    override _.HandleNull = true

    override _.Read(reader, _, _) =
        match reader.TokenType with
        | JsonTokenType.Null -> Unlimited
        | _ -> AtMost(reader.GetInt32())

    override _.Write(writer, limit, _) =
        match limit with
        | Unlimited -> writer.WriteNullValue()
        | AtMost most -> writer.WriteNumberValue most

type Point = { X: int; Label: string }

type Plain =
    { Points: Point list
      Options: int option list
      ValueOptions: string voption list
      Numbers: Set<float>
      Tuples: (int * string) * struct (int * bool)
      ByText: Map<string, int option>
      ByNumber: Map<int, Point>
      ByGuid: Map<Guid, int>
      ByEnum: Map<DayOfWeek, int>
      BySuit: Map<Suit, Limit>
      Ours: TrieMap<Suit, Limit list> }

let plain =
    { Points = [ { X = 1; Label = null } ]
      Options = [ Some 1; None ]
      ValueOptions = [ ValueSome "a"; ValueNone ]
      Numbers = set [ 0.5; infinity ]
      Tuples = (1, "a"), struct (2, true)
      ByText = Map [ "a", None; "b", Some 2 ]
      ByNumber = Map [ -1, { X = 2; Label = "b" } ]
      ByGuid = Map [ Guid "0f8fad5b-d9cb-469f-a165-70867728950e", 1 ]
      ByEnum = Map [ DayOfWeek.Friday, 5 ]
      BySuit = Map [ Hearts, Unlimited; Spades, AtMost 3 ]
      Ours = TrieMap.ofList [ Spades, [ AtMost 1; Unlimited ] ] }

/// In fsharp-1.1.0-net10.ptj. That release could store a map with such keys only while it was empty.
let onNet10: UndoHistory<Plain * Map<int * int, string>> =
    UndoHistory.start (plain, Map.empty)
    |> UndoHistory.commit ({ plain with Points = [] }, Map.empty)

type Shape =
    | Dot
    | Circle of radius: float
    | Line of int * int
    | Text of size: int * string

type Color =
    | Red
    | Green

type Wrapped<'T> = Wrapped of 'T

[<Struct>]
type Reading =
    | Absent
    | Whole of whole: int
    | Noted of note: string

type Tree<'T> =
    | Leaf
    | Node of Tree<'T> * 'T * Tree<'T>

[<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
type Chain =
    | End
    | Link of next: Chain

[<JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")>]
type Renamed =
    | [<JsonPropertyName "off">] Off
    | [<JsonPropertyName "on">] On of level: int

type Entry =
    | Document of lines: TrieSet
    | Folder of Trie<Entry>

type Unions =
    { Shapes: Shape list
      Color: Color option
      Readings: Reading list
      Tree: Tree<Point>
      Chains: Chain list
      Renamed: Renamed list
      Results: Result<unit, string> list
      Choice: Choice<int, Color>
      Options: Wrapped<int option> list
      ValueOptions: Wrapped<int voption> list
      Limits: Wrapped<Limit> list
      ByText: Map<string, Shape>
      Keys: TrieMap<Shape, Color>
      Root: Entry }

let unions =
    { Shapes = [ Dot; Circle infinity; Line(1, 2); Text(3, null) ]
      Color = Some Green
      Readings = [ Absent; Whole 1; Noted "a" ]
      Tree = Node(Leaf, { X = 1; Label = "a" }, Node(Leaf, { X = 2; Label = "b" }, Leaf))
      Chains = [ End; Link(Link End) ]
      Renamed = [ Off; On 2 ]
      Results = [ Ok(); Error "why" ]
      Choice = Choice2Of2 Red
      Options = [ Wrapped None; Wrapped(Some 1) ]
      ValueOptions = [ Wrapped ValueNone; Wrapped(ValueSome 1) ]
      Limits = [ Wrapped Unlimited; Wrapped(AtMost 1) ]
      ByText = Map [ "a", Dot ]
      Keys = TrieMap.ofList [ Dot, Red; Line(1, 2), Green ]
      Root = Folder(Trie.ofList [ "a", Document(TrieSet.ofList [ "x" ]); "b", Folder Trie.empty ]) }

/// In fsharp-1.1.0-net11.ptj.
let onNet11: UndoHistory<Unions> =
    UndoHistory.start unions
    |> UndoHistory.commit
        { unions with
            Keys = unions.Keys |> TrieMap.remove Dot |> TrieMap.add (Circle 1.5) Red }
