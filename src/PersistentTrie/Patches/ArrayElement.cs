using System.Globalization;
using System.Text.Json;
using PersistentTrie.Nodes.Lists;

namespace PersistentTrie.Formats.Patches;

/// <summary>The items that an array had before any patch.</summary>
internal abstract class ItemSource
{
    public abstract int Count { get; }

    /// <summary>Whether their order belongs to one process.</summary>
    public virtual bool IsHashed => false;

    /// <summary>Whether they are told apart by keys, and not by their places.</summary>
    public virtual bool HasKeys => false;

    public abstract Element ItemAt(int index);

    /// <summary>The entry that has the key of another, or null.</summary>
    public virtual Element? FindByKey(Element entry) => null;

    /// <summary>The ranges that may differ in a newer array, from front to back.</summary>
    public virtual IEnumerable<Hunk> ChangesTo(ItemSource newer) => [new(0, Count, 0, newer.Count)];
}

/// <summary>Items that were read from JSON.</summary>
internal sealed class PlainItems(List<Element> items) : ItemSource
{
    public override int Count => items.Count;

    public override Element ItemAt(int index) => items[index];
}

/// <summary>An array, as the changes to a source too large to copy. Each edit is O(log² changes).</summary>
internal sealed record ArrayElement(ItemSource Source) : Container
{
    /// <summary>Indexes of the source. A replaced item is here, and its successor among the inserted.</summary>
    public TrieSortedSet<int> Removed { get; private init; } = [];

    /// <summary>In their order, each with the index of the source that it stands before.</summary>
    public TrieList<(int Before, Element Item)> Inserted { get; private init; } = [];

    public int Count => Source.Count - Removed.Count + Inserted.Count;

    /// <summary>Some items before all those of a source.</summary>
    public static ArrayElement Of(ItemSource source, IEnumerable<Element> items) =>
        new(source) { Inserted = [.. items.Select(item => (0, item))] };

    /// <summary>Where one of the inserted items now is.</summary>
    public int IndexOfInserted(int rank)
    {
        int before = Inserted[rank].Before, found = Removed.IndexOf(before);
        return rank + before - (found < 0 ? ~found : found);
    }

    public IEnumerable<Element> Items() => Enumerable.Range(0, Count).Select(ItemAt);

    /// <summary>The item in whose place one would stand, if an array that has it at an index replaced this.</summary>
    public Element? Replaced(Element item, int index) =>
        Source.HasKeys ? Source.FindByKey(item) : index < Count ? ItemAt(index) : null;

    public override Element Child(string token) => ItemAt(IndexOf(token, Count - 1));

    public override Container Add(string token, Element value)
    {
        Place place = Locate(token == "-" ? Count : IndexOf(token, Count));
        return this with { Inserted = Inserted.Insert(place.Rank, (place.InSource, value)) };
    }

    public override Container Remove(string token) => Without(Locate(IndexOf(token, Count - 1)));

    public override Container Replace(string token, Element value)
    {
        Place place = Locate(IndexOf(token, Count - 1));
        ArrayElement rest = Without(place);
        return rest with { Inserted = rest.Inserted.Insert(place.Rank, (place.InSource, value)) };
    }

    private int IndexOf(string token, int most)
    {
        if (token is [] or ['0', _, ..] || !token.All(char.IsAsciiDigit))
            throw new JsonException($"An array is there, and {Describe.Key(token)} is not the index of an item.");
        return int.TryParse(token, CultureInfo.InvariantCulture, out int index) && index <= most
            ? index
            : throw new JsonException($"The index {Describe.Key(token)} is past the end of an array of {Count}.");
    }

    private Element ItemAt(int index) =>
        Locate(index) is var place && place.IsInserted ? Inserted[place.Rank].Item : Source.ItemAt(place.InSource);

    private ArrayElement Without(Place place) => place.IsInserted
        ? this with { Inserted = Inserted.RemoveAt(place.Rank) }
        : this with { Removed = Removed.Add(place.InSource) };

    private Place Locate(int index)
    {
        int rank = Bisection.First(Inserted.Count, each => IndexOfInserted(each) >= index);
        if (rank < Inserted.Count && IndexOfInserted(rank) == index)
            return new(rank, Inserted[rank].Before, IsInserted: true);

        int kept = index - rank;
        return new(rank, kept + Bisection.First(Removed.Count, each => Removed[each] - each > kept), IsInserted: false);
    }

    /// <param name="Rank">How many of the inserted items come before it.</param>
    /// <param name="InSource">Its index in the source, or the one that it stands before.</param>
    /// <param name="IsInserted">Whether it is one of them.</param>
    private readonly record struct Place(int Rank, int InSource, bool IsInserted);
}
