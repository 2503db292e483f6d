using System.Globalization;

namespace PersistentTrie.Testing.Pasting;

/// <summary>The types that have keywords, and the literals that both languages spell alike.</summary>
internal static class Literals
{
    public static readonly Dictionary<Type, Keyword> Keywords = new()
    {
        [typeof(sbyte)] = new("sbyte", null, "sbyte", "y"),
        [typeof(byte)] = new("byte", null, "byte", "uy"),
        [typeof(short)] = new("short", null, "int16", "s"),
        [typeof(ushort)] = new("ushort", null, "uint16", "us"),
        [typeof(int)] = new("int", "", "int", ""),
        [typeof(uint)] = new("uint", "U", "uint32", "u"),
        [typeof(long)] = new("long", "L", "int64", "L"),
        [typeof(ulong)] = new("ulong", "UL", "uint64", "UL"),
        [typeof(float)] = new("float", "f", "float32", "f"),
        [typeof(double)] = new("double", "", "float", ""),
        [typeof(decimal)] = new("decimal", "m", "decimal", "m"),
        [typeof(bool)] = new("bool", "", "bool", ""),
        [typeof(char)] = new("char", "", "char", ""),
        [typeof(string)] = new("string", "", "string", ""),
        [typeof(object)] = new("object", "", "obj", ""),
    };

    /// <summary>Escapes all but printable ASCII.</summary>
    public static string Quote(string text, char quote) =>
        quote + string.Concat(text.Select(unit => Escape(unit, quote))) + quote;

    /// <summary>The shortest digits that give the same number; for a floating-point one, with a point.</summary>
    public static string Digits(object number)
    {
        string digits = Convert.ToString(number, CultureInfo.InvariantCulture)!;
        return number is double or float && !digits.AsSpan().ContainsAny('.', 'E') ? $"{digits}.0" : digits;
    }

    /// <summary>The constant for a floating-point value that has no digits; otherwise null.</summary>
    public static string? Constant(object value)
    {
        double number = value is double or float ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : 0;
        string name = double.IsNaN(number) ? "NaN" : number > 0 ? "PositiveInfinity" : "NegativeInfinity";
        return double.IsFinite(number) ? null : $"{value.GetType().FullName}.{name}";
    }

    /// <summary>Whether text holds half of a surrogate pair, for which decoding puts U+FFFD.</summary>
    public static bool HasHalf(string text) => string.Concat(text.EnumerateRunes()) != text;

    private static string Escape(char unit, char quote) =>
        unit is < ' ' or > '~' or '\\' || unit == quote ? $"\\u{(int)unit:X4}" : $"{unit}";

    /// <summary>A type's name and its literals' suffix in each language. In C#, no suffix means a cast.</summary>
    public sealed record Keyword(string CSharp, string? CSharpSuffix, string FSharp, string FSharpSuffix);
}
