#i "nuget: @FEED@"
#r "nuget: PersistentTrie.FSharp, @VERSION@"
#r "nuget: PersistentTrie.FsCheck, @VERSION@"

open FsCheck
open PersistentTrie
open PersistentTrie.Testing

let diffApplies (older: Trie<int list>) (newer: Trie<int list>) =
    Trie.apply (Trie.diff older newer) older = newer

let config = Config.QuickThrowOnFailure.WithReplay(1UL, 3UL).WithMaxTest 10
Check.One(config.WithArbitrary [ typeof<TrieArbitraries> ], diffApplies)
printfn "The packages work from F#."
