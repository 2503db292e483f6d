namespace PersistentTrie.Benchmarks;

/// <summary>The items of one collection.</summary>
/// <param name="Items">In no order.</param>
/// <param name="Probes">Copies of the same keys in another order, with other values.</param>
public sealed record Input<TItem>(TItem[] Items, TItem[] Probes);
