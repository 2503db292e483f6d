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

    /// <summary>
    /// The compiler puts U+FFFD for half a surrogate pair in a string literal, but not in a character.
    /// </summary>
    protected override string Text(string text) => Literals.HasHalf(text)
        ? $"System.String({Array(typeof(char), text.Select(unit => Of(unit, typeof(char))))})"
        : base.Text(text);

    protected override string Name(Type type)
    {
        if (Literals.Keywords.TryGetValue(type, out var keyword))
            return keyword.FSharp;
        if (type.IsSZArray)
            return $"array<{Name(type.GetElementType()!)}>";
        if (FSharpType.IsTuple(type))
            return $"({Struct(type)}({string.Join(" * ", FSharpType.GetTupleElements(type).Select(Name))}))";
        return Bare(type) + Arguments(type);
    }

    protected override string Null(Type type)
    {
        if (type == typeof(Unit))
            return "()";
        return Generic(type) == typeof(FSharpOption<>)
            ? $"(None: {Name(type)})"
            : $"(Unchecked.defaultof<{Name(type)}>)";
    }

    protected override string Widen(string code, Type type) =>
        type.IsValueType ? New(type, code) : $"({code} :> {Name(type)})";

    protected override string Number(string digits, Type type) => digits + Literals.Keywords[type].FSharpSuffix;

    protected override string Enum(Type type, string number) =>
        $"LanguagePrimitives.EnumOfValue<_, {Name(type)}>({number})";

    protected override string New(Type type, params IEnumerable<string> arguments) =>
        $"{Name(type)}({Join(arguments)})";

    protected override string Array(Type item, IEnumerable<string> items) =>
        items.Any() ? $"[| {string.Join("; ", items)} |]" : $"Array.empty<{Name(item)}>";

    protected override string Tuple(Type type, string[] parts) =>
        type.IsValueType ? $"(struct ({Join(parts)}))" : $"({Join(parts)})";

    protected override string Union(UnionCaseInfo unionCase, string[] fields)
    {
        Type type = unionCase.DeclaringType;
        string code = unionCase.Name + (fields.Length == 0 ? "" : $"({Join(fields)})");
        if (Generic(type) == typeof(FSharpOption<>))
            return code;

        code = type.Assembly == typeof(Unit).Assembly ? code : $"{Bare(type)}.{code}";
        return type.IsGenericType ? $"({code}: {Name(type)})" : code;
    }

    protected override string FSharpRecord(Type type, string[] fields)
    {
        IEnumerable<string> members =
            FSharpType.GetRecordFields(type, null).Zip(fields, (field, value) => $"{field.Name} = {value}");
        return type.Name.StartsWith("<>", StringComparison.Ordinal)
            ? $"{{| {string.Join("; ", members)} |}}"
            : $"({{ {string.Join("; ", members)} }}: {Name(type)})";
    }

    protected override string FSharpList(Type item, string[] items) =>
        items.Length == 0 ? $"List.empty<{Name(item)}>" : $"[ {string.Join("; ", items)} ]";

    protected override string Map(Type type, (string Key, string Value)[] entries) => entries.Length == 0
        ? $"{Name(type)}.Empty"
        : $"{Bare(type)}.ofList [ {string.Join("; ", entries.Select(entry => $"({entry.Key}, {entry.Value})"))} ]";

    protected override string Set(string[] keys) => $"TrieSet.ofList {FSharpList(typeof(string), keys)}";

    protected override string Symbols(Type symbol, string[] symbols) => FSharpList(symbol, symbols);

    private static string Struct(Type tuple) => tuple.IsValueType ? "struct " : "";

    private static string Bare(Type type)
    {
        if (Abbreviations.TryGetValue(Generic(type) ?? type, out string? abbreviation))
            return abbreviation;

        bool isOfCore = type.Assembly == typeof(Unit).Assembly;
        return isOfCore ? type.Name.Split('`')[0].Replace("FSharp", "") : Path(type, SourceName);
    }

    /// <summary>A module that shares its name with a type is compiled with a suffix.</summary>
    private static string SourceName(Type type)
    {
        bool hasSuffix = FSharpType.IsModule(type)
            && type.Name.EndsWith(ModuleSuffix, StringComparison.Ordinal)
            && type.IsDefined(typeof(CompilationRepresentationAttribute), inherit: false);
        return hasSuffix ? type.Name[..^ModuleSuffix.Length] : type.Name;
    }
}
