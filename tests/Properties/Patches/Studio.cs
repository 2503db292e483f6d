using System.Text.Json.Serialization;

namespace PersistentTrie.Tests;

/// <summary>A state with every collection in each of its forms in JSON, nested, and some of the framework's.</summary>
internal sealed record Studio(
    string Title,
    decimal Price,
    Trie<Figure> Named,
    TrieMap<int, Studio> Rooms,
    TrieMap<string, decimal> Nullable,
    TrieMap<Spot, Figure> Placed,
    TrieDictionary<string, TrieList<int>> Lists,
    TrieDictionary<Spot, string> Hashed,
    SequenceTrie<char, Figure> Spelled,
    TrieSet Tags,
    TrieSortedSet<int> Numbers,
    TrieHashSet<string> Picked,
    TrieList<Figure> Stack,
    ImmutableArray<Figure> Plain,
    ImmutableSortedDictionary<string, TrieSet> PlainMap)
{
    private const int Edits = 22;

    private static readonly string[] Keys = ["", "-", "0", "1", "a/b", "~", "~1", "a", "A", "é\"", "$type", "key"];

    public static Studio Blank { get; } = new(
        "", 0, [], [], [], [], [], [], [], [], [], [], [], [], ImmutableSortedDictionary<string, TrieSet>.Empty);

    public Studio Edited(Random random, int times) =>
        Enumerable.Range(0, times).Aggregate(this, (studio, _) => studio.Edited(random));

    private static Figure NewFigure(Random random) => random.Next(4) switch
    {
        0 => null,
        1 => new Circle(Keys[random.Next(Keys.Length)], random.Next(3)),
        _ => new Group(null, [.. Enumerable.Range(0, random.Next(3)).Select(_ => NewFigure(random))]),
    };

    private static Figure Changed(Figure figure, Random random) => (figure, random.Next(3)) switch
    {
        (Circle circle, > 0) => circle with { Radius = random.Next(3) },
        (Group group, > 0) => group with { Parts = Changed(group.Parts, random, part => Changed(part, random)) },
        _ => NewFigure(random),
    };

    private static TrieList<T> Changed<T>(TrieList<T> list, Random random, Func<T, T> change)
    {
        int index = random.Next(list.Count), other = random.Next(list.Count);
        return random.Next(list.IsEmpty ? 2 : 7) switch
        {
            0 => list.Insert(random.Next(list.Count + 1), change(default)),
            1 when list.Count < 50 =>
                list.InsertRange(index, Enumerable.Range(0, random.Next(50)).Select(_ => change(default))),
            2 => list.RemoveRange(index, random.Next(Math.Min(4, list.Count - index + 1))),
            3 => list.Move(index, other),
            4 => list.SetItem(index, list[other]),
            5 => list.Reverse(),
            _ => list.SetItem(index, change(list[index])),
        };
    }

    private Studio Edited(Random random)
    {
        (string key, string other) = (Keys[random.Next(Keys.Length)], Keys[random.Next(Keys.Length)]);
        (int id, bool removes) = (random.Next(-1, 3), random.Next(4) == 0);
        (var spot, decimal price) = (new Spot(id, other), random.GetItems([1m, 1.0m, 1.00m, 2m], 1)[0]);
        int[] many = [.. Enumerable.Range(0, random.Next(100)).Select(_ => random.Next(300))];
        Figure Next(Figure figure) => Changed(figure, random);
        return random.Next(Edits) switch
        {
            0 => this with { Title = removes ? null : key, Price = price },
            1 when removes => this with { Named = Named.Remove(key) },
            1 => this with { Named = Named.SetItem(key, Next(Named.GetValueOrDefault(key))) },
            2 => this with { Named = Named.Remove(key).SetItem(other, Named.GetValueOrDefault(key)) },
            3 => this with { Named = Named.SetItems(many.Select(i => Pair($"{i}", Next(null)))) },
            4 or 5 => this with { Rooms = Rooms.SetItem(id, (Rooms.GetValueOrDefault(id) ?? Blank).Edited(random, 2)) },
            6 => this with { Rooms = removes ? Rooms.Remove(id) : Rooms.SetItem(id, null) },
            7 => this with { Nullable = Nullable.SetItem(key, price) },
            8 => this with { Nullable = removes ? Nullable.SetItem(null, price) : Nullable.Remove(null) },
            9 when removes => this with { Placed = Placed.Remove(spot) },
            9 => this with { Placed = Placed.SetItem(spot, Next(Placed.GetValueOrDefault(spot))) },
            10 => this with
            {
                Lists = Lists.SetItem(key, Changed(Lists.GetValueOrDefault(key) ?? [], random, _ => random.Next(5))),
            },
            11 => this with { Lists = Lists.Remove(key).SetItem(other, Lists.GetValueOrDefault(key)) },
            12 => this with { Hashed = removes ? Hashed.Remove(spot) : Hashed.SetItem(spot, key) },
            13 => this with { Spelled = removes ? Spelled.Remove(key) : Spelled.SetItem(key, Next(null)) },
            14 => this with { Tags = removes ? null : (Tags ?? []).Add(key).Remove(other) },
            15 => this with { Numbers = removes ? Numbers.Except(many) : Numbers.Union(many) },
            16 => this with { Picked = removes ? Picked.Remove(key) : Picked.Add(key) },
            17 or 18 => this with { Stack = Changed(Stack, random, Next) },
            19 => this with { Plain = [.. Changed([.. Plain], random, Next)] },
            20 => this with { PlainMap = removes ? PlainMap.Remove(key) : PlainMap.SetItem(key, Tags) },
            _ => this with { Stack = [.. Named.Values], Named = Named.MapValues((_, figure) => Next(figure)) },
        };
    }
}

internal readonly record struct Spot(int X, string Y) : IComparable<Spot>
{
    public int CompareTo(Spot other) => X != other.X ? X.CompareTo(other.X) : string.CompareOrdinal(Y, other.Y);
}

[JsonDerivedType(typeof(Circle), "circle")]
[JsonDerivedType(typeof(Group), "group")]
internal abstract record Figure(string Name);

internal sealed record Circle(string Name, int Radius) : Figure(Name);

internal sealed record Group(string Name, TrieList<Figure> Parts) : Figure(Name);
