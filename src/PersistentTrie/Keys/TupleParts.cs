using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace PersistentTrie.Keys;

/// <summary>A tuple of any width, struct or class, field by field. The eighth field is a tuple in turn.</summary>
/// <remarks>
/// No generic code can name the fields of every width, so each operation is a short method that is made for the type.
/// An expression tree would read better, but takes many times as long to start.
/// </remarks>
[RequiresDynamicCode("It compiles a method for each operation.")]
internal sealed class TupleParts<T> : Composite<T>
{
    private readonly Func<int, T, T, int> _compare = Fold<Func<int, T, T, int>>(nameof(Part<>.Compare));
    private readonly Func<ulong, T, ulong> _hash = Fold<Func<ulong, T, ulong>>(nameof(Part<>.Hash));
    private readonly Func<Lead, T, Lead> _append = Fold<Func<Lead, T, Lead>>(nameof(Part<>.Append));

    public override int Compare(T? x, T? y) =>
        x is null || y is null ? (x is null ? 0 : 1) - (y is null ? 0 : 1) : _compare(0, x, y);

    public override ulong Hash(ulong hash, T value) => value is null ? hash : _hash(hash, value);

    public override Lead Append(Lead lead, T value) => value is null ? lead.Ended : _append(lead, value);

    /// <summary>
    /// Makes <c>(state, a, b) => Step(Step(state, a.Item1, b.Item1), a.Item2, b.Item2)</c> and so on, for one tuple or
    /// two, where the step is a method of <see cref="Part{T}"/>.
    /// </summary>
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(Part<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "Part is kept by name, just above.")]
    [UnconditionalSuppressMessage("Trimming", "IL2090", Justification = "A tuple's own methods keep its fields.")]
    private static TFunc Fold<TFunc>(string step)
        where TFunc : Delegate
    {
        Type[] signature = typeof(TFunc).GenericTypeArguments;

        // A delegate with a target is the quickest to call, so the method takes one that it does not use.
        var method = new DynamicMethod(
            step, signature[^1], [typeof(object), .. signature[..^1]], typeof(Part<>).Module, skipVisibility: true);
        ILGenerator code = method.GetILGenerator();
        code.Emit(OpCodes.Ldarg_1);
        foreach (FieldInfo field in typeof(T)
            .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .OrderBy(field => field.Name, StringComparer.Ordinal))
        {
            for (byte tuple = 2; tuple < signature.Length; tuple++)
            {
                code.Emit(OpCodes.Ldarg_S, tuple);
                code.Emit(OpCodes.Ldfld, field);
            }

            code.Emit(OpCodes.Call, typeof(Part<>).MakeGenericType(field.FieldType).GetMethod(step)!);
        }

        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<TFunc>(target: null);
    }
}
