[<AutoOpen>]
module PersistentTrie.Tests.Support

open FsCheck
open FsCheck.FSharp
open FsCheck.Xunit
open PersistentTrie.Testing

/// Gives every property the trie generators, and the seed and length of the run. `LongRun`, in the C# tests, describes
/// the setting.
type SeededPropertiesAttribute() as this =
    inherit PropertiesAttribute(Arbitrary = [| typeof<TrieArbitraries> |], QuietOnSuccess = true)

    static let times, seed =
        match System.Environment.GetEnvironmentVariable "TRIE_LONG_RUN" with
        | null
        | "" -> 1, 12345UL
        | setting ->
            match setting.Split ',' with
            | [| times |] when int times > 0 -> int times, uint64 (System.Random.Shared.NextInt64())
            | [| times; seed |] when int times > 0 -> int times, uint64 seed
            | _ -> failwith $"TRIE_LONG_RUN must be TIMES or TIMES,SEED, but is \"{setting}\"."

    do
        this.Replay <- $"{seed},67891"
        this.MaxTest <- 60 * times

[<assembly: SeededProperties>]
do ()

let (=!) expected actual =
    if expected <> actual then
        failwith $"Expected %A{expected}, got %A{actual}."

let text (key: #seq<char>) = System.String(Array.ofSeq key)

/// A function's result, or the type of what it raises.
let outcome f =
    try
        Ok(f ())
    with raised ->
        Error(raised.GetType())

let arbitraries = Fluent.ArbMap.Merge(ArbMap.defaults, typeof<TrieArbitraries>)

/// Always the same values, of one size.
let sample<'T> size count =
    arbitraries
    |> ArbMap.generate<'T>
    |> Gen.sampleWithSeed (Rnd(1UL, 3UL)) size count

/// The name, the parameters' names and the number of type parameters of each function in a module.
let functionsOf (anchor: System.Type) name =
    anchor.Assembly.GetType(name).GetMethods()
    // An inline function with member constraints is compiled a second time, with "$W" after its name.
    |> Seq.filter (fun method -> method.IsStatic && not (method.Name.EndsWith "$W"))
    |> Seq.map (fun method ->
        let source =
            method.GetCustomAttributes(typeof<CompilationSourceNameAttribute>, false)

        let name =
            match source with
            | [| :? CompilationSourceNameAttribute as original |] -> original.SourceName
            | _ -> method.Name

        name, [ for parameter in method.GetParameters() -> parameter.Name ], method.GetGenericArguments().Length)
    |> Set.ofSeq
