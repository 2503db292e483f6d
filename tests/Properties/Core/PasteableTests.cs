using System.Runtime.CompilerServices;
using PersistentTrie.Testing;

namespace PersistentTrie.Tests.Pasted;

/// <summary>Types that only C# can declare. The F# tests compile back what is printed for the rest.</summary>
public class PasteableTests
{
    private const string Here = "PersistentTrie.Tests.Pasted.";

    [Fact]
    public void A_struct_without_a_constructor() => AssertPrintsItsSource(new Size() { Width = 3 }, "Size(Width = 3)");

    [Fact]
    public void A_type_inside_a_generic_one() =>
        AssertPrintsItsSource(new Outer<int>.Inner<string>(3, "a"), "Outer<int>.Inner<string>(3, \"a\")");

    [Fact]
    public void A_property_named_by_a_keyword() =>
        AssertPrintsItsSource(new Logged() { @event = 1 }, "Logged(event = 1)");

    private static void AssertPrintsItsSource<T>(
        T value, string fsharp, [CallerArgumentExpression(nameof(value))] string csharp = null) =>
        Assert.Equal($"C#: {csharp}\nF#: {fsharp}", $"{new Pasteable<T>(value)}".Replace(Here, ""));
}

internal readonly record struct Size
{
    public int Width { get; init; }
}

internal static class Outer<T>
{
    public sealed record Inner<TOther>(T First, TOther Second);
}

internal sealed record Logged
{
    public int @event { get; init; }
}
