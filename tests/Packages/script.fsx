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

// FSharp.SystemTextJson has cases of these names. Unlike a project, a script sees even a private dependency, so they
// would be hidden if it opened System.Text.Json.Serialization after them. Oldest checks that for a project.
type Step =
    | Skip
    | Include of count: int

let steps: Step list = [ Skip; Include 1 ]

let history =
    UndoHistory.start (Map [ for step in steps -> step, Ok step ]: Map<Step, Result<Step, string>>)

let path = System.IO.Path.GetTempFileName()
(TrieJournal.openFile path history).Dispose()

if TrieJournal.load path <> history then
    failwith "A journal changed a union."

System.IO.File.Delete path
printfn "The packages work from F#."
