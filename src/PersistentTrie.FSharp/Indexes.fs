namespace PersistentTrie

open System.Collections.Immutable

/// Reads what `Trie.rankBy` makes.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieRanking =
    /// The version that is ranked. O(1).
    let trie (ranking: TrieRanking<'T, 'Score>) : Trie<'T> = ranking.Trie

    /// The same ranking of another version, reusing all that the two share. O(d·k).
    let forVersion (version: Trie<'T>) (ranking: TrieRanking<'T, 'Score>) : TrieRanking<'T, 'Score> =
        ranking.For version

    /// Up to `count` entries under a prefix, highest score first and then in key order. O(k + m·log n).
    let top (prefix: string) (count: int) (ranking: TrieRanking<'T, 'Score>) : (string * 'T) list =
        ranking.Top(prefix, count) |> Seq.map Interop.tuple |> List.ofSeq

    /// All the entries under a prefix, in the order of `top`. Lazy; O(log n) for each.
    let ranked (prefix: string) (ranking: TrieRanking<'T, 'Score>) : (string * 'T) seq =
        ranking.Ranked(prefix) |> Seq.map Interop.tuple

    /// Up to `count` completions of a text that may have typos: nearest first, then by score. Raises
    /// ArgumentOutOfRangeException if a number is negative. A few descents for each near prefix, and O(m·log n).
    let suggest (text: string) (count: int) (maxEdits: int) (ranking: TrieRanking<'T, 'Score>) : TrieMatch<'T> list =
        ranking.Suggest(text, count, maxEdits) |> List.ofSeq

/// Reads what `Trie.summarize` makes.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module TrieSummary =
    /// The version that is summarized. O(1).
    let trie (summary: TrieSummary<'T, 'Summary>) : Trie<'T> = summary.Trie

    /// The same summary of another version, reusing all that the two share. O(d·k).
    let forVersion (version: Trie<'T>) (summary: TrieSummary<'T, 'Summary>) : TrieSummary<'T, 'Summary> =
        summary.For version

    /// The fold of the entries under a prefix. O(k + log n).
    let ofPrefix (prefix: string) (summary: TrieSummary<'T, 'Summary>) : 'Summary = summary.Of(prefix)

/// Reads what `SequenceTrie.rankBy` makes.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SequenceTrieRanking =
    /// The version that is ranked. O(1).
    let trie (ranking: SequenceTrieRanking<'S, 'T, 'Score>) : SequenceTrie<'S, 'T> = ranking.Trie

    /// The same ranking of another version, reusing all that the two share. O(d·k).
    let forVersion
        (version: SequenceTrie<'S, 'T>)
        (ranking: SequenceTrieRanking<'S, 'T, 'Score>)
        : SequenceTrieRanking<'S, 'T, 'Score> =
        ranking.For version

    /// Up to `count` entries under a prefix, highest score first and then in key order. O(k + m·log n).
    let top
        (prefix: 'S seq)
        (count: int)
        (ranking: SequenceTrieRanking<'S, 'T, 'Score>)
        : (ImmutableArray<'S> * 'T) list =
        ranking.Top(prefix, count) |> Seq.map Interop.tuple |> List.ofSeq

    /// All the entries under a prefix, in the order of `top`. Lazy; O(log n) for each.
    let ranked (prefix: 'S seq) (ranking: SequenceTrieRanking<'S, 'T, 'Score>) : (ImmutableArray<'S> * 'T) seq =
        ranking.Ranked(prefix) |> Seq.map Interop.tuple

/// Reads what `SequenceTrie.summarize` makes.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module SequenceTrieSummary =
    /// The version that is summarized. O(1).
    let trie (summary: SequenceTrieSummary<'S, 'T, 'Summary>) : SequenceTrie<'S, 'T> = summary.Trie

    /// The same summary of another version, reusing all that the two share. O(d·k).
    let forVersion
        (version: SequenceTrie<'S, 'T>)
        (summary: SequenceTrieSummary<'S, 'T, 'Summary>)
        : SequenceTrieSummary<'S, 'T, 'Summary> =
        summary.For version

    /// The fold of the entries under a prefix. O(k + log n).
    let ofPrefix (prefix: 'S seq) (summary: SequenceTrieSummary<'S, 'T, 'Summary>) : 'Summary = summary.Of(prefix)
