using Microsoft.FSharp.Reflection;

namespace PersistentTrie.Testing.Pasting;

/// <summary>Spells values in C#.</summary>
internal sealed class CSharpCode : Code
{
    /// <summary>Every keyword is in lower case, and the mark is allowed before any name.</summary>
    protected override string Identifier(string name) => name.All(char.IsAsciiLetterLower) ? $"@{name}" : name;

    protected override string Name(Type type) =>
        Literals.Keywords.TryGetValue(type, out var keyword) ? keyword.CSharp
        : type.IsSZArray ? $"{Name(type.GetElementType()!)}[]"
        : FullName(type);

    protected override string Null(Type type) => $"default({Name(type)})";

    protected override string Widen(string code, Type type) => $"({Name(type)})({code})";

    protected override string Number(string digits, Type type) =>
        Literals.Keywords[type].CSharpSuffix is { } suffix ? digits + suffix : Widen(digits, type);

    protected override string Enum(Type type, string number) => Widen(number, type);

    protected override string New(Type type, params IEnumerable<string> arguments) =>
        $"new {Name(type)}({Join(arguments)})";

    protected override string Initialized(Type type, string[] arguments, (string Name, string Value)[] properties) =>
        $"{New(type, arguments)} {{ {Join(properties.Select(each => $"{each.Name} = {each.Value}"))} }}";

    protected override string Array(Type item, IEnumerable<string> items) => $"new {Name(item)}[] {{ {Join(items)} }}";

    protected override string Tuple(Type type, string[] parts)
    {
        // A long tuple keeps its eighth part and those after it in another.
        const int Rest = 7;
        if (type.IsValueType && parts.Length > 1)
            return $"({Join(parts)})";
        return New(
            type,
            parts.Length > Rest ? [.. parts[..Rest], Tuple(type.GenericTypeArguments[Rest], parts[Rest..])] : parts);
    }

    protected override string Union(UnionCaseInfo unionCase, string[] fields)
    {
        string maker = FSharpValue.PreComputeUnionConstructorInfo(unionCase, null).Name;
        return $"{Name(unionCase.DeclaringType)}.{(fields.Length == 0 ? unionCase.Name : $"{maker}({Join(fields)})")}";
    }

    protected override string FSharpRecord(Type type, string[] fields) => New(type, fields);

    protected override string FSharpList(Type item, string[] items) =>
        $"Microsoft.FSharp.Collections.ListModule.OfArray({Array(item, items)})";

    protected override string Map(Type type, (string Key, string Value)[] entries) => entries.Length == 0
        ? $"{Name(type)}.Empty"
        : $"{Path(type)}.Create{(Generic(type) == typeof(TrieDictionary<,>) ? "Range" : "")}{Arguments(type)}("
            + $"[{Join(entries.Select(entry => $"new({entry.Key}, {entry.Value})"))}])";

    protected override string Set(string[] keys) => $"TrieSet.Create({Join(keys)})";

    // A collection expression, since one item alone could be taken for a comparer or an array of them.
    protected override string ItemsOf(Type type, string[] items) =>
        $"{Path(type)}.CreateRange{Arguments(type)}([{Join(items)}])";

    protected override string Symbols(Type symbol, string[] symbols) => $"[{Join(symbols)}]";
}
