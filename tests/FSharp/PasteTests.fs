/// What `Pasteable` prints is compiled, in both languages, and compared with what it was printed from.
module PersistentTrie.Tests.PasteTests

open System
open System.Collections.Generic
open System.Diagnostics
open System.IO
open Xunit
open FsCheck
open FsCheck.FSharp
open Microsoft.CodeAnalysis
open Microsoft.CodeAnalysis.CSharp
open PersistentTrie
open PersistentTrie.Testing

type Json =
    | Null
    | Num of int
    | Obj of Trie<Json>

type Entry =
    { Id: Guid
      Tags: string list
      Day: DayOfWeek option }

type Settable() =
    member val Size = 0 with get, set
    member val Name = "" with get, set

    override this.Equals other =
        match other with
        | :? Settable as that -> (this.Size, this.Name) = (that.Size, that.Name)
        | _ -> false

    override this.GetHashCode() = this.Size

type Counter() =
    let mutable count = 0
    member _.Count = count
    member _.Bump() = count <- count + 1

[<Struct>]
type Point =
    val mutable private x: int

    member this.X
        with get () = this.x
        and set value = this.x <- value

type Order = { Number: int }

module Order =
    type State = Open

module Plain =
    type Kind = Kind

module PlainModule =
    type Size = Size

type Wide = { Items: obj array }

module ``Odd names`` =
    type Id = Id of int

    [<RequireQualifiedAccess>]
    type Row = { ``type``: int; ``due date``: Id }

    type Op =
        | Plus
        | Times

    type Term<'T> =
        | Term of 'T
        | Op of Op

    [<RequireQualifiedAccess>]
    type Level =
        | Level of int
        | Plus

    [<Struct>]
    type Mark<'T> =
        | ``Not set``
        | Set' of 'T

let private case (value: 'T) =
    box value, Pasteable(value).ToString().Split '\n'

let private generated<'T> () =
    [ for value in sample<Pasteable<'T>> 6 4 -> case value.Value ]

let private cases =
    lazy
        [ yield! generated<Trie<int>> ()
          yield! generated<TrieSet> ()
          yield! generated<TrieSortedSet<int * string>> ()
          yield! generated<TrieHashSet<int * string>> ()
          yield! generated<TrieDictionary<string option, int list>> ()
          yield! generated<SequenceTrie<char, float>> ()
          yield! generated<SequenceTrie<byte, string>> ()
          yield! generated<TrieMap<int * string, decimal>> ()
          yield! generated<TrieMap<struct (int64 * bool), int16 array>> ()
          yield! generated<TrieMap<DateTime, Entry>> ()
          yield! generated<TrieMap<int option, Map<uint32, Set<sbyte>>>> ()
          yield! generated<Trie<Result<TimeSpan, Nullable<float32>>>> ()
          yield! generated<Json> ()
          yield! generated<WeightedTrie<char>> ()
          yield! generated<UndoHistory<Trie<uint64>>> ()
          yield! generated<TrieKey> ()
          case (Trie.ofList [ for i in 1..300 -> String('k', i), i ])
          case (Trie.ofList [ "\n\"\\'" + String(char 0xD83D, 1), [ -0.0; nan; -infinity; 1e300; Double.Epsilon ] ])
          case (TrieMap.ofList [ Int64.MinValue, box 1uy; 0L, null; Int64.MaxValue, box '\'' ])
          case (
              Trie.singleton "K" "v"
              |> _.WithComparers(StringComparer.OrdinalIgnoreCase, StringComparer.Ordinal)
          )
          case (TrieSet.CreateRange(Alphabet.Of "ba", [ "ab"; "b" ]))
          case (TrieChange.Updated("k", KeyValuePair(1, 2I), KeyValuePair(Int32.MinValue, -2I)))
          case (TrieMap.singleton () (1, 2, 3, 4, 5, 6, 7, 8, DateOnly(2000, 1, 2)))
          case (TrieMap.singleton 1 "v" |> _.WithComparers(null, StringComparer.Ordinal))
          case (Trie.singleton "k" "v" |> _.WithComparers(null, StringComparer.Ordinal))
          case (TrieSortedSet.Create(StringComparer.OrdinalIgnoreCase, [| "a"; null |]))
          case (TrieSortedSet.singleton [| 1 |], TrieSortedSet.empty<int>, TrieSetChange.Removed 'x')
          case (TrieHashSet.Create(StringComparer.OrdinalIgnoreCase, [| "a"; null |]))
          case (TrieList.ofList [ "a"; null ], TrieListChange.Create(1, TrieList.empty, TrieList.singleton 2))
          case (TrieDictionary.singleton "k" 1 |> _.WithComparers(StringComparer.Ordinal))
          case (TrieMap.singleton (Version(1, 2)) 0)
          case (Trie.singleton "k" (Settable(Size = -1, Name = "n")))
          case (Trie.Merge(Trie.empty, Trie.singleton "a" 1, Trie.singleton "a" 2))
          case (Trie.singleton "a" 1 |> Trie.findSimilar "b" 1 |> List.ofSeq)
          case (WeightedTrie.ofLeaves [ [ 1; 2 ], 0.5; [ 3 ], 1.0 ] |> _.Max)
          case (UndoHistory.start 0 |> UndoHistory.markClean)
          case (
              UndoHistory.start "a"
              |> UndoHistory.perform "Type \"b\"" "ab"
              |> UndoHistory.commit null
          )
          case (
              UndoHistory.startLimited 2 Trie.empty
              |> UndoHistory.markClean
              |> UndoHistory.performIn "g" "Add" (Trie.singleton "a" 1)
              |> UndoHistory.undo
          )
          case (Point(X = 3))
          case (Order.Open, PlainModule.Size)
          case (Tuple.Create 1, Trie<ValueTuple<int>>.Empty.Add("a", ValueTuple.Create 1), Trie<Tuple<int>>.Empty)
          case { Items = unbox [| "x" |] }
          yield! generated<TrieFamilyOf<TrieList<int>>> ()
          yield! generated<TrieFamilyOf<TrieDictionary<string, int option>>> ()
          yield! generated<TrieFamilyOf<TrieSet>> ()
          case (TrieFamily(Trie.empty, Trie.singleton "a" 1, Trie.empty)) ]

/// C# has no names for these.
let private casesOfFSharp =
    lazy
        [ yield! cases.Value
          yield! generated<Trie<``Odd names``.Row>> ()
          case (
              ``Odd names``.Term 1,
              (``Odd names``.Op ``Odd names``.Plus: ``Odd names``.Term<int>),
              ``Odd names``.Level.Level 1
          )
          case (NonNull "a", NonEmptyArray [| 1 |])
          yield! generated<TrieMap<``Odd names``.Mark<int>, PositiveInt>> () ]

/// The indexes of the cases that the values differ from. It is public for the script's sake.
let mismatches (values: obj seq) =
    let comparable (value: obj) =
        match value with
        | :? TrieFamily<int> as family -> box (List.ofSeq family.Versions)
        | :? TrieFamilyOf<TrieList<int>> as family -> box (List.ofSeq family.Versions)
        | :? TrieFamilyOf<TrieDictionary<string, int option>> as family -> box (List.ofSeq family.Versions)
        | :? TrieFamilyOf<TrieSet> as family -> box (List.ofSeq family.Versions)
        | _ -> value

    let isSame a b =
        LanguagePrimitives.GenericEqualityERComparer.Equals(comparable a, comparable b)

    [ for index, ((expected, _), actual) in List.indexed (List.ofSeq (Seq.zip casesOfFSharp.Value values)) do
          if not (isSame expected actual) then
              index ]

let private linesOf (language: string) (cases: (obj * string array) list) =
    [ for _, lines in cases -> (lines |> Array.find _.StartsWith($"{language}: ")).Substring 4 ]

[<Fact>]
let ``The C# line compiles back`` () =
    let items = String.Join(",\n", linesOf "C#" cases.Value)

    let source =
        $"using PersistentTrie; public static class Pasted {{ public static object[] All = [{items}]; }}"

    let references =
        [ for path in (string (AppContext.GetData "TRUSTED_PLATFORM_ASSEMBLIES")).Split Path.PathSeparator ->
              MetadataReference.CreateFromFile path :> MetadataReference ]

    let options = CSharpCompilationOptions OutputKind.DynamicallyLinkedLibrary
    use image = new MemoryStream()

    let result =
        CSharpCompilation.Create("Pasted", [ CSharpSyntaxTree.ParseText source ], references, options).Emit image

    []
    =! [ for found in result.Diagnostics do
             if found.Severity = DiagnosticSeverity.Error then
                 string found ]

    []
    =! mismatches (
        Reflection.Assembly.Load(image.ToArray()).GetType("Pasted").GetField("All").GetValue null :?> obj array
    )

[<Fact>]
let ``The F# line compiles back`` () =
    let script = Path.Join(Directory.CreateTempSubdirectory().FullName, "pasted.fsx")

    File.WriteAllLines(
        script,
        [ for name in
              [ "FsCheck"
                "PersistentTrie"
                "PersistentTrie.FSharp"
                "PersistentTrie.FsCheck"
                "FSharpTests" ] do
              $"#r @\"{Path.Join(AppContext.BaseDirectory, name)}.dll\""
          "open PersistentTrie"
          "let values = ResizeArray<obj>()"
          for line in linesOf "F#" casesOfFSharp.Value do
              $"values.Add(box ({line}))"
          // A script's own types, and anonymous ones, are equal only to others of the same script.
          "type Local = Local of {| A: int |} list * struct {| B: int |}"
          let local = "Local(List.empty<({| A: int |})>, (struct {| B = 1 |}))"
          $"let printed = string (Testing.Pasteable({local}))"
          $"if not (printed.EndsWith \"F#: {local}\") then failwith printed"
          "printf \"%A\" (Tests.PasteTests.mismatches values)" ]
    )

    use run =
        Process.Start(
            ProcessStartInfo("dotnet", [ "fsi"; script ], RedirectStandardOutput = true, RedirectStandardError = true)
        )

    let errors = run.StandardError.ReadToEndAsync()
    let output = run.StandardOutput.ReadToEnd()
    Directory.Delete(Path.GetDirectoryName script, true)
    ("[]", "") =! (output, errors.Result)

[<Fact>]
let ``A failure prints the shrunk value as code`` () =
    let config =
        Config.QuickThrowOnFailure.WithArbitrary([ typeof<TrieArbitraries> ]).WithReplay(1UL, 3UL).WithQuietOnSuccess
            true

    let failure =
        Assert.ThrowsAny<exn>(fun () -> Check.One(config, fun (trie: Pasteable<Trie<int>>) -> trie.Value.IsEmpty))

    Assert.Contains(
        "C#: Trie.Create<int>([new(\"\", 0)])\nF#: Trie.ofList [ (\"\", 0) ]",
        failure.Message.ReplaceLineEndings "\n"
    )

[<Fact>]
let ``What cannot be spelled is marked, and a cycle does not throw`` () =
    Assert.Contains("<\"System.IO.MemoryStream\">", string (Pasteable(new MemoryStream())))
    Assert.StartsWith("C#: <", string (Pasteable(Counter())))
    let knot = ResizeArray<obj>()
    knot.Add knot
    Assert.Contains("InsufficientExecutionStack", string (Pasteable knot))

[<Fact>]
let ``A hashed collection shows its comparer`` () =
    Assert.EndsWith("([| \"a\" |])", string (Pasteable(HashSet [ "a" ])))

    Assert.EndsWith(
        "([| \"a\" |], System.StringComparer.OrdinalIgnoreCase)",
        string (Pasteable(HashSet([ "a" ], StringComparer.OrdinalIgnoreCase)))
    )
