namespace PersistentTrie

open System.Collections.Generic
open System.Collections.Immutable
open System.IO

/// Trees whose leaves have finite weights. In costs, w is a node's children, p a path's length and n the nodes.
[<RequireQualifiedAccess; CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module WeightedTrie =
    /// A tree of one weight. Raises ArgumentOutOfRangeException if that is not finite. O(1).
    let leaf<'L> (weight: float) : WeightedTrie<'L> = WeightedTrie.Leaf<'L> weight

    /// A node over some children. Raises ArgumentException if there are none, or a label repeats. O(w·log w).
    let branch (children: ('L * WeightedTrie<'L>) seq) : WeightedTrie<'L> =
        WeightedTrie.Branch(Seq.map KeyValuePair.Create children)

    /// The tree with these paths and weights. Raises ArgumentException if there are none, or one extends another.
    /// O(m·p·log m) for m paths.
    let ofLeaves (leaves: (#seq<'L> * float) seq) : WeightedTrie<'L> =
        leaves
        |> Seq.map (fun (path, weight) -> KeyValuePair(ImmutableArray.CreateRange<'L> path, weight))
        |> fun pairs -> WeightedTrie.FromLeaves<'L> pairs

    /// Whether it is one weight. O(1).
    let isLeaf (trie: WeightedTrie<'L>) : bool = trie.IsLeaf

    /// The weight, if it is a leaf. O(1).
    let tryWeight (trie: WeightedTrie<'L>) : float option =
        if trie.IsLeaf then Some trie.Weight else None

    /// The labels and subtries just below, in order. O(w).
    let children (trie: WeightedTrie<'L>) : ('L * WeightedTrie<'L>) list =
        trie.Children |> Seq.map Interop.tuple |> List.ofSeq

    /// The number of weights. O(1).
    let leafCount (trie: WeightedTrie<'L>) : int = trie.LeafCount

    let private plain (leaf: WeightedLeaf<'L>) : 'L list * float = List.ofSeq leaf.Path, leaf.Weight

    /// Each path and its weight, in order. Lazy; O(p) for each.
    let leaves (trie: WeightedTrie<'L>) : ('L list * float) seq = Seq.map plain trie.Leaves

    /// The first of the heaviest leaves. O(p).
    let max (trie: WeightedTrie<'L>) : 'L list * float = plain trie.Max

    /// The subtrie at the end of a path, if there is one. O(p·log w).
    let tryFind (path: 'L seq) (trie: WeightedTrie<'L>) : WeightedTrie<'L> option =
        trie.TryGetSubtrie path |> Interop.option

    /// The deepest node that a path reaches. O(p·log w).
    let follow (path: 'L seq) (trie: WeightedTrie<'L>) : WeightedTrie<'L> =
        trie.Item(System.ReadOnlySpan(Array.ofSeq path))

    /// Puts a child under a new label. Raises ArgumentException if the label is taken. O(log w).
    let addChild (label: 'L) (child: WeightedTrie<'L>) (trie: WeightedTrie<'L>) : WeightedTrie<'L> =
        trie.AddChild(label, child)

    /// Puts a subtrie at the end of a path, over what is there. O(p·log w), usually.
    let setAt (path: 'L seq) (subtrie: WeightedTrie<'L>) (trie: WeightedTrie<'L>) : WeightedTrie<'L> =
        trie.SetAt(path, subtrie)

    /// The sum: leaves add, a leaf adds to every leaf of a branch, and branches merge by label.
    /// Raises OverflowException if a sum is not finite. O(n).
    let union (first: WeightedTrie<'L>) (second: WeightedTrie<'L>) : WeightedTrie<'L> = first.Union second

    /// Joins each only child to its parent, under a function of the upper and the lower label.
    /// Raises InvalidOperationException if two siblings end with the same label. O(n·log w).
    let compressPaths (combine: 'L -> 'L -> 'L) (trie: WeightedTrie<'L>) : WeightedTrie<'L> =
        trie.CompressPaths(fun upper lower -> combine upper lower)

    /// A map from each leaf's path to its weight. O(n·p).
    let toSequenceTrie (trie: WeightedTrie<'L>) : SequenceTrie<'L, float> = trie.ToSequenceTrie()

    /// Reads the text format. Raises TrieFormatException, with the line and column. O(its length).
    let parse<'L when 'L :> System.IParsable<'L>> (text: string) : WeightedTrie<'L> = WeightedTrie.Parse<'L> text

    /// Like `parse`, from a reader.
    let read<'L when 'L :> System.IParsable<'L>> (reader: TextReader) : WeightedTrie<'L> = WeightedTrie.Read<'L> reader

    /// Like `parse`, from a file.
    let load<'L when 'L :> System.IParsable<'L>> (path: string) : WeightedTrie<'L> = WeightedTrie.Load<'L> path

    /// The text format. Raises InvalidOperationException if it would not read back. O(its length).
    let toText (trie: WeightedTrie<'L>) : string = trie.ToText()

    /// Like `toText`, to a writer.
    let writeTo (writer: TextWriter) (trie: WeightedTrie<'L>) : unit = trie.WriteTo writer
