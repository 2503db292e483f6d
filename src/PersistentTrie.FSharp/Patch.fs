namespace PersistentTrie

open System.Text.Json
open System.Text.Json.Nodes

/// What changed between two whole states, as a JSON Patch. A state may hold unions, and a `Map` with any type of key.
/// The functions raise what the methods of `TriePatch` do.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TriePatch =
    /// The read-only options that give the JSON which `diff` and `apply` speak of. Send a first state with them.
    let defaultOptions: JsonSerializerOptions = JsonDefaults.options

    let private orDefault (options: JsonSerializerOptions) =
        if isNull options then defaultOptions else options

    /// The operations that turn the JSON of one state into that of another. It costs what changed.
    let diff (older: 'T) (newer: 'T) : JsonArray =
        TriePatch.Diff(older, newer, defaultOptions)

    /// Like `diff`, with options that are used as they are.
    let diffWith (options: JsonSerializerOptions) (older: 'T) (newer: 'T) : JsonArray =
        TriePatch.Diff(older, newer, orDefault options)

    /// The state whose JSON a patch makes of this one's. It costs what the patch touches, and shares the rest.
    let apply (patch: JsonArray) (state: 'T) : 'T =
        TriePatch.Apply(state, patch, defaultOptions)

    /// Like `apply`, with options that are used as they are.
    let applyWith (options: JsonSerializerOptions) (patch: JsonArray) (state: 'T) : 'T =
        TriePatch.Apply(state, patch, orDefault options)
