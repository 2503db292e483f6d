using System.Collections;
using System.Globalization;

namespace PersistentTrie.Keys;

/// <summary>Short, culture-invariant text for messages and <c>ToString</c>.</summary>
internal static class Describe
{
    private const int LongestKey = 200;
    private const int MostItems = 8;

    public static string Key(string key) => key.Length <= LongestKey ? $"\"{key}\"" : $"\"{key.AsSpan(0, LongestKey)}\"...";

    public static string AnyKey(object? key) => key switch
    {
        string text => Key(text),
        IEnumerable symbols => List(symbols.Cast<object>().Select(Value), LongestKey),
        _ => Value(key),
    };

    public static string Value<T>(T value) => value is null ? "null" : string.Create(CultureInfo.InvariantCulture, $"{value}");

    public static string Character(char c) =>
        char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}' (U+{(int)c:X4})";

    public static string List(IEnumerable<string> items, int most = MostItems) =>
        $"[{string.Join(", ", items.Take(most + 1).Select((item, i) => i < most ? item : "..."))}]";
}
