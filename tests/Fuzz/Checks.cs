namespace Fuzz;

internal static class Checks
{
    /// <summary>What was read, or the default if the input was refused in the documented way.</summary>
    public static TResult? Unless<TRefusal, TResult>(Func<TResult> read)
        where TRefusal : Exception
    {
        try
        {
            return read();
        }
        catch (TRefusal)
        {
            return default;
        }
    }

    public static void Require(bool holds)
    {
        if (!holds)
            throw new InvalidOperationException("The result is wrong.");
    }
}
