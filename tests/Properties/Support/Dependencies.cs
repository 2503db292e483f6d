using System.Reflection;
using System.Reflection.Emit;

namespace PersistentTrie.Tests;

/// <summary>Finds what each type of an assembly names, in its signatures and in its methods' code.</summary>
internal static class Dependencies
{
    public const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    /// <summary>All but the helpers that the compiler adds.</summary>
    public static IEnumerable<Type> WrittenTypes(Assembly assembly) => assembly.GetTypes().Where(IsWritten);

    /// <summary>Each type and method, with each of the assembly's types and members that it uses.</summary>
    public static IEnumerable<(MemberInfo User, MemberInfo Used)> Within(Assembly assembly) =>
        from type in WrittenTypes(assembly)
        from user in type.GetMembers(Declared).OfType<MethodBase>().Append<MemberInfo>(type)
        from used in (user is MethodBase method ? NamedBy(method) : NamedBy(type)).SelectMany(Parts)
        where used.Module.Assembly == assembly && IsWritten(Owner(used))
        select (user, used);

    /// <summary>Each outermost type, with each method or constructor that it calls, of any assembly.</summary>
    public static IEnumerable<(Type User, MethodBase Called)> Calls(Assembly assembly) =>
        from type in WrittenTypes(assembly)
        from called in type.GetMembers(Declared).OfType<MethodBase>().SelectMany(NamedBy).OfType<MethodBase>()
        select (Owner(type), called);

    /// <summary>The outermost type around a member, or the type itself.</summary>
    public static Type Owner(MemberInfo member) => member.DeclaringType is { } outer ? Owner(outer) : (Type)member;

    private static bool IsWritten(Type type) =>
        type.Namespace?.StartsWith(nameof(PersistentTrie), StringComparison.Ordinal) == true;

    private static IEnumerable<MemberInfo> NamedBy(Type type) =>
    [
        type.BaseType ?? typeof(object),
        .. type.GetInterfaces(),
        .. type.GetFields(Declared).Select(field => field.FieldType),
    ];

    private static IEnumerable<MemberInfo> NamedBy(MethodBase method)
    {
        yield return (method as MethodInfo)?.ReturnType ?? typeof(void);
        foreach (ParameterInfo parameter in method.GetParameters())
            yield return parameter.ParameterType;

        byte[] body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        Type[] ofType = method.DeclaringType.GetGenericArguments();
        Type[] ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : [];
        for (int at = 0; at < body.Length;)
        {
            OpCode code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineField or OperandType.InlineMethod
                or OperandType.InlineTok or OperandType.InlineType)
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(body, at), ofType, ofMethod);
            }

            at += OperandSize(code.OperandType, body, at);
        }
    }

    private static int OperandSize(OperandType operand, byte[] body, int at) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(body, at)),
        _ => 4,
    };

    /// <summary>A member or type, and the types that it is constructed of.</summary>
    private static IEnumerable<MemberInfo> Parts(MemberInfo member) => member switch
    {
        Type { IsGenericParameter: true } => [],
        Type { HasElementType: true } type => Parts(type.GetElementType()),
        Type type => [type, .. type.GenericTypeArguments.SelectMany(Parts)],
        MethodInfo method =>
            [method, .. Parts(method.DeclaringType), .. method.GetGenericArguments().SelectMany(Parts)],
        _ => [member, .. Parts(member.DeclaringType)],
    };
}
