using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

/// <summary>
/// With <see cref="TrieJson.Resolver"/>, a map that is an object has the serializer's references, and one that is an
/// array keeps the converter's.
/// </summary>
public class TrieMapReferenceTests
{
    private const string Remedy = "returns the same resolver to every call";

    private static readonly JsonSerializerOptions Preserve =
        Resolving(new() { ReferenceHandler = ReferenceHandler.Preserve });

    private static readonly JsonSerializerOptions IgnoreCycles =
        Resolving(new() { ReferenceHandler = ReferenceHandler.IgnoreCycles });

    private static readonly Room Hall = new() { Name = "Hall" }, Attic = new() { Name = "Attic" };

    [Fact]
    public void An_object_shares_its_values_with_the_document_around_it()
    {
        TrieMap<int, Room> doors = [new(1, Hall), new(2, Attic), new(3, Hall)];
        Assert.Equal(Write(new[] { doors.ToImmutableSortedDictionary() }, Preserve), Write(new[] { doors }, Preserve));

        Room read = Copy(new Room { Above = Attic, ByDoor = doors, Below = Hall }, Preserve);
        Assert.Equal(["Hall", "Attic", "Hall"], read.ByDoor.Values.Select(room => room.Name));
        Assert.Same(read.ByDoor[1], read.ByDoor[3]);
        Assert.Same(read.Above, read.ByDoor[2]);
        Assert.Same(read.Below, read.ByDoor[1]);
    }

    [Fact]
    public void A_cycle_through_an_object_is_kept_or_cut()
    {
        var loop = new Room();
        loop.ByDoor = [new(1, loop)];
        Room read = Copy(loop, Preserve);
        Assert.Same(read, read.ByDoor[1]);
        Assert.Null(Copy(loop, IgnoreCycles).ByDoor[1]);
    }

    [Fact]
    public void An_array_that_is_the_whole_document_keeps_shared_values_and_cycles()
    {
        var loop = new Room { Name = "Loop" };
        loop.ByDoor = [new(1, loop), new(2, Hall)];
        loop.ByPlace = [new([0], loop), new([1], Hall), new([2], Hall)];

        TrieMap<int[], Room> read = Copy(loop.ByPlace, Preserve);
        Assert.Equal(["Loop", "Hall", "Hall"], read.Values.Select(room => room.Name));
        Assert.Same(read[[1]], read[[2]]);
        Assert.Same(read[[0]], read[[0]].ByPlace[[0]]);
        Assert.Same(read[[0]], read[[0]].ByDoor[1]);
        Assert.Same(read[[1]], read[[0]].ByDoor[2]);
    }

    [Fact]
    public void An_array_inside_a_larger_document_refuses_what_needs_an_id()
    {
        Refused(Remedy, () => Write(new Room { ByPlace = [new([0], Hall)] }, Preserve));
        Refused(Remedy, () => Read<Room>("""{"$id":"1","ByPlace":[{"key":[0],"value":{"$ref":"1"}}]}""", Preserve));
        Assert.Null(Copy(new Room { ByPlace = [new([0], null)] }, Preserve).ByPlace[[0]]);
    }

    [Fact]
    public void A_cycle_through_an_array_cannot_be_cut()
    {
        var loop = new Room();
        loop.ByPlace = [new([0], loop)];
        Refused("whose keys can be names", () => Write(loop, IgnoreCycles));
    }

    [Fact]
    public void A_name_that_the_serializer_keeps_for_itself_is_refused_at_writing()
    {
        Refused("start with $", () => Write(TrieMap<string, int>.Empty.Add("$x", 0), Preserve));
        Refused("start with $", () => Write(TrieMap<char, int>.Empty.Add('$', 0), Preserve));
    }

    private sealed class Room
    {
        public string Name { get; set; }

        public Room Above { get; set; }

        public TrieMap<int, Room> ByDoor { get; set; }

        public TrieMap<int[], Room> ByPlace { get; set; }

        public Room Below { get; set; }
    }
}
