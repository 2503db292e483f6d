[<AutoOpen>]
module PersistentTrie.Tests.Support

open FsCheck.Xunit
open PersistentTrie.Testing

[<assembly: Properties(Arbitrary = [| typeof<TrieArbitraries> |],
                       Replay = "12345,67891",
                       MaxTest = 60,
                       QuietOnSuccess = true)>]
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
