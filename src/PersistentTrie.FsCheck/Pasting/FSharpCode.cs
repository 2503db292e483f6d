using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;
using Microsoft.FSharp.Reflection;

namespace PersistentTrie.Testing.Pasting;

/// <summary>Spells values in F#. Where nothing else would tell a type, it is annotated.</summary>
internal sealed class FSharpCode : Code
{
    private const string ModuleSuffix = "Module";

    private static readonly Dictionary<Type, string> Abbreviations = new()
    {
        [typeof(FSharpOption<>)] = "option",
        [typeof(FSharpValueOption<>)] = "voption",
        [typeof(FSharpList<>)] = "list",
        [typeof(Unit)] = "unit",
    };

    private static readonly HashSet<string> Reserved =
    [
        .. ("abstract and as asr assert base begin break checked class component const constraint continue default "
            + "delegate do done downcast downto elif else end exception extern false finally fixed for fun function "
            + "global if in include inherit inline interface internal land lazy let lor lsl lsr lxor match member "
            + "mixin mod module mutable namespace new null of open or override parallel private process protected "
            + "public pure rec return sig static struct tailcall then to trait true try type upcast use val virtual "
            + "void when while with yield").Split(' '),
    ];

    /// <summary>
    /// The compiler puts U+FFFD for half a surrogate pair in a string literal, but not in a character.
    /// </summary>
    protected override string Text(string text) => Literals.HasHalf(text)
        ? $"System.String({Array(typeof(char), text.Select(unit => Of(unit, typeof(char))))})"
        : base.Text(text);

    protected override string Identifier(string name)
    {
        bool isPlain = !char.IsDigit(name[0]) && name.All(unit => char.IsLetterOrDigit(unit) || unit is '_' or '\'');
        return isPlain && !Reserved.Contains(name) ? name : $"``{name}``";
    }

    /// <summary>A module is compiled with a suffix if it asks for one, or shares its name with a type.</summary>
    protected override string SourceName(Type type)
    {
        if (!FSharpType.IsModule(type) || !type.Name.EndsWith(ModuleSuffix, StringComparison.Ordinal))
            return type.Name;

        string name = type.Name[..^ModuleSuffix.Length];
        bool hasSuffix = type.IsDefined(typeof(CompilationRepresentationAttribute), inherit: false)
            || Siblings(type).Any(other => !FSharpType.IsModule(other) && OwnName(other) == name);
        return hasSuffix ? name : type.Name;
    }

    protected override string Name(Type type)
    {
        if (Literals.Keywords.TryGetValue(type, out var keyword))
            return keyword.FSharp;
        if (type.IsSZArray)
            return $"array<{Name(type.GetElementType()!)}>";
        if (FSharpType.IsTuple(type) && type.GenericTypeArguments.Length > 1)
            return $"({Struct(type)}({string.Join(" * ", FSharpType.GetTupleElements(type).Select(Name))}))";
        if (!IsAnonymous(type))
            return IsOfCore(type) ? NameInCore(type) + Arguments(type) : FullName(type);

        return Anonymous(
            type,
            FSharpType.GetRecordFields(type, null)
                .Select(each => $"{Identifier(each.Name)}: {Name(each.PropertyType)}"));
    }

    protected override string Null(Type type)
    {
        if (type == typeof(Unit))
            return "()";
        return Generic(type) == typeof(FSharpOption<>)
            ? $"(None: {Name(type)})"
            : $"(Unchecked.defaultof<{Name(type)}>)";
    }

    protected override string Widen(string code, Type type)
    {
        if (type.IsValueType)
            return New(type, code);

        // F# does not know that an array or a sequence of strings is one of objects, though the runtime does.
        bool mayVary = type.IsArray || (type.IsInterface && type.IsGenericType);
        return mayVary ? $"(box ({code}) :?> {Name(type)})" : $"({code} :> {Name(type)})";
    }

    protected override string Number(string digits, Type type) => digits + Literals.Keywords[type].FSharpSuffix;

    protected override string Enum(Type type, string number) =>
        $"LanguagePrimitives.EnumOfValue<_, {Name(type)}>({number})";

    protected override string New(Type type, params IEnumerable<string> arguments) =>
        $"{Name(type)}({Join(arguments)})";

    protected override string Initialized(Type type, string[] arguments, (string Name, string Value)[] properties) =>
        New(type, [.. arguments, .. properties.Select(each => $"{each.Name} = {each.Value}")]);

    protected override string Array(Type item, IEnumerable<string> items) =>
        items.Any() ? $"[| {string.Join("; ", items)} |]" : $"Array.empty<{Name(item)}>";

    protected override string Tuple(Type type, string[] parts)
    {
        if (parts.Length == 1)
            return New(type, parts);
        return type.IsValueType ? $"(struct ({Join(parts)}))" : $"({Join(parts)})";
    }

    protected override string Union(UnionCaseInfo unionCase, string[] fields)
    {
        Type type = unionCase.DeclaringType;
        string code = CaseName(unionCase) + (fields.Length == 0 ? "" : $"({Join(fields)})");
        return type.IsGenericType && Generic(type) != typeof(FSharpOption<>) ? $"({code}: {Name(type)})" : code;
    }

    protected override string FSharpRecord(Type type, string[] fields)
    {
        IEnumerable<string> members =
            FSharpType.GetRecordFields(type, null).Zip(fields, (field, value) => $"{Identifier(field.Name)} = {value}");
        return IsAnonymous(type) ? Anonymous(type, members) : $"({{ {string.Join("; ", members)} }}: {Name(type)})";
    }

    protected override string FSharpList(Type item, string[] items) =>
        items.Length == 0 ? $"List.empty<{Name(item)}>" : $"[ {string.Join("; ", items)} ]";

    protected override string Map(Type type, (string Key, string Value)[] entries) => entries.Length == 0
        ? $"{Name(type)}.Empty"
        : $"{Path(type)}.ofList [ {string.Join("; ", entries.Select(entry => $"({entry.Key}, {entry.Value})"))} ]";

    protected override string Set(string[] keys) => $"TrieSet.ofList {FSharpList(typeof(string), keys)}";

    protected override string ItemsOf(Type type, string[] items) =>
        $"{Path(type)}.ofList {FSharpList(type.GenericTypeArguments[0], items)}";

    protected override string Symbols(Type symbol, string[] symbols) => FSharpList(symbol, symbols);

    private static string Struct(Type type) => type.IsValueType ? "struct " : "";

    private static bool NeedsQualifying(Type type) =>
        type.IsDefined(typeof(RequireQualifiedAccessAttribute), inherit: false);

    private static bool IsAnonymous(Type type) =>
        type.Name.StartsWith("<>", StringComparison.Ordinal) && FSharpType.IsRecord(type, null);

    private static string Anonymous(Type type, IEnumerable<string> members) =>
        $"({Struct(type)}{{| {string.Join("; ", members)} |}})";

    private static bool IsOfCore(Type type) => type.Assembly == typeof(Unit).Assembly;

    private static string NameInCore(Type type) =>
        Abbreviations.GetValueOrDefault(Generic(type) ?? type) ?? type.Name.Split('`')[0].Replace("FSharp", "");

    private static IEnumerable<Type> Siblings(Type type) =>
        (type.DeclaringType?.GetNestedTypes() ?? type.Assembly.GetExportedTypes())
            .Where(other => other.DeclaringType == type.DeclaringType && other.Namespace == type.Namespace);

    private string CaseName(UnionCaseInfo unionCase)
    {
        Type type = unionCase.DeclaringType;
        if (IsOfCore(type))
            return unionCase.Name;
        return IsHiddenByCase(type) && !NeedsQualifying(type)
            ? Beside(type, unionCase.Name)
            : $"{Path(type)}.{Identifier(unionCase.Name)}";
    }

    /// <summary>A path that names both a type and a case, as with <c>type Id = Id</c>, means the case.</summary>
    private bool IsHiddenByCase(Type type) => Siblings(type)
        .Where(other => FSharpType.IsUnion(other, null) && !NeedsQualifying(other))
        .Any(other => FSharpType.GetUnionCases(other, null).Any(each => each.Name == OwnName(type)));
}
