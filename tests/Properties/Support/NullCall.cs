using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PersistentTrie.Tests;

/// <summary>A call of a public member with one forbidden null, and the other arguments valid.</summary>
/// <param name="Member">A method, operator, accessor or constructor, with no open type arguments.</param>
/// <param name="Target">What to call it on, unless it is static or a constructor.</param>
/// <param name="Nulled">The parameter that gets null.</param>
internal sealed record NullCall(MethodBase Member, object Target, ParameterInfo Nulled)
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    // Type parameters that stand for keys, which may not be null as values and symbols may.
    private static readonly string[] KeyParameters = ["TKey", "TLabel"];

    /// <summary>One for each such parameter of each member that users can reach, through an interface too.</summary>
    public static IEnumerable<NullCall> Of(Type type) => [.. Own(type), .. Inherited(type)];

    private static IEnumerable<NullCall> Own(Type type) =>
        from open in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))
        where open.IsPublic || ImplementsPublicInterface(open)
        where !IsEqualsOfRecord(open)
        from parameter in open.GetParameters()
        where ForbidsNull(parameter) && !IsOptionalComparer(parameter)
        select Close(type, open, parameter);

    /// <summary>What is wrong with the outcome, or null if the argument was refused by its name.</summary>
    public string Fault()
    {
        // Reflection cannot pass a span or a reader, and an expression can.
        ParameterInfo[] parameters = Member.GetParameters();
        Expression[] arguments =
            [.. parameters.Select(each => each == Nulled ? Expression.Default(each.ParameterType) : Valid(each))];
        Expression call = Member is MethodInfo method
            ? Expression.Call(method.IsStatic ? null : Expression.Constant(Target), method, arguments)
            : Expression.New((ConstructorInfo)Member, arguments);
        Expression body = Expression.Block(arguments.OfType<ParameterExpression>(), call);

        return Record.Exception(Expression.Lambda<Action>(body).Compile()) switch
        {
            ArgumentNullException refusal when IsNameOfNulled(refusal.ParamName) => null,
            NotSupportedException refusal when refusal.Message.Contains("read-only", StringComparison.Ordinal) => null,
            null => $"{this} takes null.",
            var other => $"{this} throws {other.GetType().Name}: {other.Message}",
        };
    }

    public override string ToString() => $"{Member.DeclaringType.Name}.{Member.Name}({Nulled.Name})";

    /// <summary>An interface's member forwards to one of ours, which has its own name for the parameter.</summary>
    private bool IsNameOfNulled(string name) => Member.IsPublic ? name == Nulled.Name : name is not null;

    /// <summary>The members that a type takes from an interface of ours, which implements the framework's.</summary>
    private static IEnumerable<NullCall> Inherited(Type type) =>
        from sample in type.GetInterfaces().Any(contract => !contract.IsVisible) ? PublicTypes.SamplesOf(type)[..1] : []
        from contract in sample.GetType().GetInterfaces().Where(contract => contract.IsVisible)
        let map = sample.GetType().GetInterfaceMap(contract)
        from pair in map.InterfaceMethods.Zip(map.TargetMethods)
        where pair.Second.DeclaringType is { IsInterface: true, IsVisible: false }
        from parameter in pair.Second.GetParameters()
        where parameter is { ParameterType: { IsValueType: false, IsByRef: false }, Name: not ("other" or "obj") }
        where contract != typeof(System.Collections.IList)
        select new NullCall(pair.Second, sample, parameter);

    private static bool ImplementsPublicInterface(MethodBase member) => member.DeclaringType.GetInterfaces().Any(
        contract => contract.IsVisible && !member.DeclaringType.IsEnum
            && member.DeclaringType.GetInterfaceMap(contract).TargetMethods.Contains(member));

    /// <summary>The compiler leaves this one unannotated, and it must take null.</summary>
    private static bool IsEqualsOfRecord(MethodBase member) =>
        member.Name == nameof(Equals) && member.IsDefined(typeof(CompilerGeneratedAttribute));

    /// <summary>Null is the default comparer here too, though the released signatures do not say so.</summary>
    private static bool IsOptionalComparer(ParameterInfo parameter) =>
        parameter is { Name: "keyComparer", Member.Name: "CreateRange" };

    private static bool ForbidsNull(ParameterInfo parameter) => parameter.ParameterType switch
    {
        { IsGenericParameter: true } open => KeyParameters.Contains(open.Name) && !TakesNullKeys(parameter),
        { IsValueType: true } or { IsByRef: true } => false,
        _ => new NullabilityInfoContext().Create(parameter).WriteState != NullabilityState.Nullable,
    };

    /// <summary>There null is a key like any other, and a serializer must be able to read its changes.</summary>
    private static bool TakesNullKeys(ParameterInfo parameter) =>
        Regex.IsMatch(parameter.Member.DeclaringType.FullName, "^PersistentTrie.Trie(Map|Dictionary)")
        || (parameter.Member is ConstructorInfo && parameter.Member.DeclaringType == typeof(TrieChange<,>));

    private static NullCall Close(Type type, MethodBase open, ParameterInfo parameter)
    {
        // Only a reference can be null, so a key's type is string where the key itself is the argument.
        Type Argument(Type each) =>
            each == parameter.ParameterType || each.Name == "TKey" ? typeof(string) : typeof(int);

        object target = null;
        if (!open.IsStatic && !open.IsConstructor)
        {
            object[] samples = PublicTypes.SamplesOf(type);
            Type nulled = parameter.ParameterType;
            target = samples.First(sample => !nulled.IsGenericTypeParameter
                || sample.GetType().GenericTypeArguments[nulled.GenericParameterPosition] == typeof(string));
        }

        Type closed = target?.GetType()
            ?? (type.IsGenericType ? type.MakeGenericType([.. type.GetGenericArguments().Select(Argument)]) : type);
        var member = (MethodBase)closed.GetMemberWithSameMetadataDefinitionAs(open);
        if (member is MethodInfo { IsGenericMethod: true } generic)
            member = generic.MakeGenericMethod([.. generic.GetGenericArguments().Select(Argument)]);
        return new(member, target, member.GetParameters()[parameter.Position]);
    }

    private static Expression Valid(ParameterInfo parameter) => parameter.ParameterType switch
    {
        { IsByRef: true } reference => Expression.Variable(reference.GetElementType()),
        { IsByRefLike: true } span => Expression.Variable(span),
        _ when parameter.Name == "path" && parameter.ParameterType == typeof(string) =>
            Expression.Constant(Path.Join(AppContext.BaseDirectory, "never-written")),
        var type => Expression.Constant(Valid(type), type),
    };

    private static object Valid(Type type)
    {
        if (type.IsSubclassOf(typeof(Delegate)))
        {
            MethodInfo invoke = type.GetMethod("Invoke");
            Expression result = invoke.ReturnType == typeof(void)
                ? Expression.Empty()
                : Expression.Constant(Valid(invoke.ReturnType), invoke.ReturnType);
            var inputs = invoke.GetParameters().Select(each => Expression.Parameter(each.ParameterType));
            return Expression.Lambda(type, result, inputs).Compile();
        }

        object[] others =
        [
            1, "a", new MemoryStream(), new StringReader("1"), new StringWriter(), new Utf8JsonWriter(Stream.Null),
            JsonSerializerOptions.Default, typeof(Trie<int>), StringComparer.Ordinal, Comparer<int>.Default,
            EqualityComparer<int>.Default, Gen.Constant(1), Gen.Constant("a"), Gen.Constant(1).ToArbitrary(),
            Gen.Constant("a").ToArbitrary(), WeightedTrie.Leaf<string>(0), new[] { 1 }, new[] { Specimens.Map },
            TrieMap<string, int>.Empty, TrieDictionary<string, int>.Empty,
        ];
        return others.Concat(PublicTypes.Usual()).FirstOrDefault(type.IsInstanceOfType)
            ?? (type.IsValueType ? Activator.CreateInstance(type) : EmptySequence(type));
    }

    private static Array EmptySequence(Type type) =>
        type.IsArray ? Array.CreateInstance(type.GetElementType(), 0)
        : type.Name == typeof(IEnumerable<>).Name ? Array.CreateInstance(type.GenericTypeArguments[0], 0)
        : throw new KeyNotFoundException($"{nameof(NullCall)} needs a valid {type} to pass.");
}
