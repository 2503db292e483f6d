using System.Runtime.CompilerServices;

namespace Consumer;

internal static class Expect
{
    public static void That(bool holds, [CallerArgumentExpression(nameof(holds))] string code = "")
    {
        if (!holds)
            throw new InvalidOperationException($"Not true: {code}");
    }

    public static void Items<T>(
        IEnumerable<T> actual, T[] expected, [CallerArgumentExpression(nameof(actual))] string code = "") =>
        That(actual.SequenceEqual(expected), $"{code} is [{string.Join(", ", expected)}]");

    public static TException Throws<TException>(Action action)
        where TException : Exception
    {
        try
        {
            action();
        }
        catch (TException expected)
        {
            return expected;
        }

        throw new InvalidOperationException($"No {typeof(TException).Name} was thrown.");
    }
}
