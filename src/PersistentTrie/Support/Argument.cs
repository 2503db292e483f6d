using System.Runtime.CompilerServices;

namespace PersistentTrie.Support;

/// <summary>Checks an argument where it is first used, in a member that is one expression.</summary>
internal static class Argument
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NotNull<T>(T value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value, name);
        return value;
    }

    /// <summary>A null string would otherwise convert to an empty span, and pass for the empty key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Chars(string text, [CallerArgumentExpression(nameof(text))] string? name = null) =>
        NotNull(text, name);

    /// <summary>The entries that selectors make of a sequence.</summary>
    public static IEnumerable<KeyValuePair<TKey, TValue>> Pairs<TSource, TKey, TValue>(
        IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> valueSelector)
    {
        ArgumentNullException.ThrowIfNull(keySelector);
        ArgumentNullException.ThrowIfNull(valueSelector);
        return source.Select(item => KeyValuePair.Create(keySelector(item), valueSelector(item)));
    }

    /// <summary>Lets one body serve a string and a span.</summary>
    public static ReadOnlySpan<char> Chars(ReadOnlySpan<char> text) => text;
}
