using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using PersistentTrie.Nodes;

namespace PersistentTrie.Keys;

/// <summary>A tuple of any width, struct or class, field by field. The eighth field is a tuple in turn.</summary>
/// <remarks>
/// No generic code can name the fields of every width, so each operation is a short method that is made for the type.
/// An expression tree would read better, but takes many times as long to start.
/// </remarks>
[RequiresDynamicCode("It compiles a method for each operation.")]
internal sealed class TupleParts<T> : Composite<T>
{
    private readonly KeyComparison<T> _compare = Fold<KeyComparison<T>>(nameof(Part<>.Compare));
    private readonly Step<ulong> _hash = Fold<Step<ulong>>(nameof(Part<>.Hash));
    private readonly Step<Lead> _append = Fold<Step<Lead>>(nameof(Part<>.Append));

    private delegate TState Step<TState>(TState state, in T tuple);

    public override KeyComparison<T> Comparison => typeof(T).IsValueType ? _compare : CompareParts;

    public override int CompareParts(in T x, in T y) =>
        x is null || y is null ? (x is null ? 0 : 1) - (y is null ? 0 : 1) : _compare(x, y);

    public override ulong Hash(ulong hash, in T value) => value is null ? hash : _hash(hash, value);

    public override Lead Append(Lead lead, in T value) => value is null ? lead.Ended : _append(lead, value);

    /// <summary>
    /// Makes <c>(state, a) => Step(Step(state, a.Item1), a.Item2)</c> and so on, where the step is a method of
    /// <see cref="Part{T}"/>. A comparison passes it the fields of two tuples, and starts from a state of 0.
    /// </summary>
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(Part<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "Part is kept by name, just above.")]
    [UnconditionalSuppressMessage("Trimming", "IL2090", Justification = "A tuple's own methods keep its fields.")]
    private static TFunc Fold<TFunc>(string step)
        where TFunc : Delegate
    {
        MethodInfo invoke = typeof(TFunc).GetMethod("Invoke")!;
        Type[] parameters = [.. invoke.GetParameters().Select(each => each.ParameterType)];
        bool isComparison = typeof(TFunc) == typeof(KeyComparison<T>);

        // A delegate with a target is the quickest to call, so the method takes one that it does not use.
        var method = new DynamicMethod(
            step, invoke.ReturnType, [typeof(object), .. parameters], typeof(Part<>).Module, skipVisibility: true);
        ILGenerator code = method.GetILGenerator();
        code.Emit(isComparison ? OpCodes.Ldc_I4_0 : OpCodes.Ldarg_1);
        foreach (FieldInfo field in typeof(T)
            .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .OrderBy(field => field.Name, StringComparer.Ordinal))
        {
            for (int tuple = isComparison ? 1 : 2; tuple <= parameters.Length; tuple++)
            {
                code.Emit(OpCodes.Ldarg_S, (byte)tuple);
                if (!typeof(T).IsValueType)
                    code.Emit(OpCodes.Ldind_Ref);
                code.Emit(OpCodes.Ldflda, field);
            }

            Type part = typeof(Part<>).MakeGenericType(field.FieldType);
            part.GetMethod(nameof(Part<>.Prepare))!.Invoke(null, null);
            code.Emit(OpCodes.Call, part.GetMethod(step)!);
        }

        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<TFunc>(target: null);
    }
}
