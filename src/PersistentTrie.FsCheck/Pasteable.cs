using PersistentTrie.Testing.Pasting;

namespace PersistentTrie.Testing;

/// <summary>A generated value that a failing property prints whole, as code that can be pasted into a test.</summary>
/// <typeparam name="T">
/// The collections, histories, changes and families of this library; scalars, tuples, lists and arrays of one
/// dimension; records, and other types whose properties hold all their state; and F#'s unions, lists, sets and maps.
/// Any other part is shown in angle brackets, which do not compile.
/// </typeparam>
/// <param name="value">What to wrap; it may be null.</param>
public sealed class Pasteable<T>(T value)
{
    /// <summary>What was generated. O(1).</summary>
    public T Value => value;

    /// <summary>
    /// A line for C# and a line for F#. Each needs the namespace <c>PersistentTrie</c>, and the second its F# package.
    /// O(the value's size).
    /// </summary>
    public override string ToString() => $"C#: {Show(new CSharpCode())}\nF#: {Show(new FSharpCode())}";

    private string Show(Code code)
    {
        try
        {
            return code.Of(value, typeof(T));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // A cycle, or a getter that throws. The failure of the property matters more than this one.
            return $"<{typeof(T).Name}: {fault.GetBaseException().GetType().Name}>";
        }
    }
}
