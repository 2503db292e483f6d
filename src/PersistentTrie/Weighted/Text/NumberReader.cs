using System.Globalization;
using System.Text;

namespace PersistentTrie.Formats.WeightedText;

/// <summary>Reads a sign, digits with at most one point, and an exponent, in constant memory however long.</summary>
internal sealed class NumberReader(TextWindow text)
{
    // No double, nor any point midway between two, has more significant digits. Of the rest it matters only whether
    // they are all zeros.
    private const int MostDigits = 768;

    // No text has the digits to bring a greater exponent back into range.
    private const long GreatestExponent = 10_000_000_000;

    private readonly StringBuilder _digits = new();

    /// <summary>
    /// The nearest double, which may be infinite; null, and nothing is taken, if there are no digits.
    /// </summary>
    public double? Take()
    {
        ReadOnlySpan<char> start = text.Peek(3);
        if (Unsigned(start) is not ([>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..]))
            return null;

        // The number is its significant digits, after a point, times ten to this power.
        int sign = TakeSign();
        _digits.Clear();
        SkipZeros();
        long power = TakeDigits();
        if (text.Peek().StartsWith('.'))
        {
            text.Skip(1);
            if (_digits.Length == 0)
                power -= SkipZeros();
            TakeDigits();
        }

        power = Math.Clamp(power + TakeExponent(), -999, 999);
        string number = string.Create(CultureInfo.InvariantCulture, $"0.{_digits}e{power}");
        return sign * double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    private static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> number) =>
        number is ['+' or '-', ..] ? number[1..] : number;

    private int TakeSign()
    {
        char first = text.Peek()[0];
        if (first is '+' or '-')
            text.Skip(1);
        return first == '-' ? -1 : 1;
    }

    private int SkipZeros()
    {
        int start = text.Offset;
        while (text.Peek().StartsWith('0'))
            text.Skip(Run('0', '0').Length);
        return text.Offset - start;
    }

    private int TakeDigits()
    {
        int start = text.Offset;
        for (ReadOnlySpan<char> run = Run('0', '9'); !run.IsEmpty; run = Run('0', '9'))
        {
            int kept = Math.Clamp(MostDigits - _digits.Length, 0, run.Length);
            _digits.Append(run[..kept]);
            if (_digits.Length == MostDigits && run[kept..].ContainsAnyExcept('0'))
                _digits.Append('1');
            text.Skip(run.Length);
        }

        return text.Offset - start;
    }

    private long TakeExponent()
    {
        if (text.Peek(3) is not ['e' or 'E', .. var rest] || Unsigned(rest) is not [>= '0' and <= '9', ..])
            return 0;

        text.Skip(1);
        int sign = TakeSign();
        long exponent = 0;
        for (ReadOnlySpan<char> run = Run('0', '9'); !run.IsEmpty; run = Run('0', '9'))
        {
            foreach (char digit in run)
                exponent = Math.Min((10 * exponent) + (digit - '0'), GreatestExponent);
            text.Skip(run.Length);
        }

        return sign * exponent;
    }

    /// <summary>The next characters that are in a range, as far as the window holds them.</summary>
    private ReadOnlySpan<char> Run(char least, char greatest)
    {
        ReadOnlySpan<char> held = text.Peek();
        int end = held.IndexOfAnyExceptInRange(least, greatest);
        return end < 0 ? held : held[..end];
    }
}
