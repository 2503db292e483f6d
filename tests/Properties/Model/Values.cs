using System.Globalization;

namespace PersistentTrie.Tests;

/// <summary>
/// The values that the model's numbers stand for. Two values are identical just when their numbers are the same.
/// </summary>
internal sealed record Values<T>(Func<int, T> Of, Func<T, int> Number);

internal static class Values
{
    public static readonly Values<int> Numbers = new(number => number, number => number);

    /// <summary>Each is a new object, yet identical to any equal string.</summary>
    public static readonly Values<string> Strings = new(
        number => number == 0 ? null : $"v{number}",
        text => text is null ? 0 : int.Parse(text.AsSpan(1), CultureInfo.InvariantCulture));

    /// <summary>0 is null, 1 and 2 are equal objects, and so are 3 and 4, and so on.</summary>
    public static readonly Values<Box> Objects = new(Box.Of, box => box?.Number ?? 0);

    /// <summary>1 and 2 are <c>1m</c> and <c>1.0m</c>, which are equal but have other bits, and so on.</summary>
    public static readonly Values<decimal> Decimals = new(
        number => (number + 1) / 2 * (number % 2 == 0 ? 1.0m : 1m),
        amount => (2 * (int)amount) - 1 + amount.Scale);
}

/// <summary>An object that has an equal twin.</summary>
internal sealed record Box(int Number)
{
    private static readonly Box[] All = [null, .. Enumerable.Range(1, 999).Select(number => new Box(number))];

    public static Box Of(int number) => All[number];

    public bool Equals(Box other) => other is not null && GetHashCode() == other.GetHashCode();

    public override int GetHashCode() => (Number + 1) / 2;
}
