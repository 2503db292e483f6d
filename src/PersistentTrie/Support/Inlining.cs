using System.Runtime.CompilerServices;

namespace PersistentTrie.Support;

internal static class Inlining
{
    /// <summary>For a public edit, into which the engine's steps are inlined.</summary>
    /// <remarks>
    /// If it were inlined in its turn, the caller's budget for inlining would run out part way, and leave a call for
    /// each of the smallest steps.
    /// </remarks>
    public const MethodImplOptions WholeEdit = MethodImplOptions.NoInlining;
}
