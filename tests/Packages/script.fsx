#i "nuget: @FEED@"
#r "nuget: PersistentTrie.FSharp, @VERSION@"
#r "nuget: PersistentTrie.FsCheck, @VERSION@"

open FsCheck
open PersistentTrie
open PersistentTrie.Testing

let diffApplies (older: Trie<int list>) (newer: Trie<int list>) =
    Trie.apply (Trie.diff older newer) older = newer

Check.One(Config.QuickThrowOnFailure.WithMaxTest(10).WithArbitrary [ typeof<TrieArbitraries> ], diffApplies)
printfn "The packages work from F#."
