using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace PersistentTrie.Support;

/// <summary>Short, culture-invariant text for messages and <c>ToString</c>. It never throws.</summary>
internal static class Describe
{
    private const int LongestKey = 200;
    private const int MostItems = 8;

    // A value's own ToString may show a trie of further values, to any depth or in a cycle. These bound both the
    // stack and the work that one value can take.
    private const int DeepestValue = 16;
    private const int MostNestedValues = 2000;

    [ThreadStatic]
    private static int _depth;

    [ThreadStatic]
    private static int _nestedValues;

    public static string Key(string key) =>
        key.Length <= LongestKey ? $"\"{key}\"" : $"\"{key.AsSpan(0, LongestKey)}\"...";

    public static string AnyKey(object? key) => key switch
    {
        string text => Key(text),
        IEnumerable symbols => Guarded(symbols, Symbols),
        _ => Value(key),
    };

    public static string Value<T>(T value) => value is null ? "null" : Guarded<object>(value, Format);

    public static string Character(char c) =>
        char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}' (U+{(int)c:X4})";

    public static string List(IEnumerable<string> items, int most = MostItems) =>
        $"[{string.Join(", ", items.Take(most + 1).Select((item, i) => i < most ? item : "..."))}]";

    private static string Symbols(IEnumerable symbols) =>
        List(symbols.Cast<object>().Select(Part), LongestKey);

    private static string Part(object? part) => part is Array ? AnyKey(part) : Value(part);

    /// <summary>A tuple would show its own items in the current culture.</summary>
    private static string Format(object value) => value is ITuple tuple && value.GetType().Namespace == nameof(System)
        ? $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Part(tuple[i])))})"
        : string.Create(CultureInfo.InvariantCulture, $"{value}");

    /// <summary>Runs the user's code. What cannot show itself, as many default structs cannot, is named.</summary>
    private static string Guarded<T>(T value, Func<T, string> show)
        where T : class
    {
        _nestedValues = _depth == 0 ? 0 : _nestedValues + 1;
        if (_depth == DeepestValue || _nestedValues > MostNestedValues)
            return "...";

        _depth++;
        try
        {
            return show(value);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return $"<{value.GetType().Name}>";
        }
        finally
        {
            _depth--;
        }
    }
}
