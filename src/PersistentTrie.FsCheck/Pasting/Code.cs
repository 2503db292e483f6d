using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Reflection;

namespace PersistentTrie.Testing.Pasting;

/// <summary>Takes a value apart into the calls that make it. A subclass spells those in one language.</summary>
internal abstract class Code
{
    private static readonly Type?[] Maps =
        [typeof(Trie<>), typeof(TrieMap<,>), typeof(SequenceTrie<,>), typeof(TrieDictionary<,>)];

    private static readonly string[] MarksOfHistory = ["Labels", "CleanIndex"];

    /// <summary>An expression of the declared type.</summary>
    public string Of(object? value, Type declared)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (value is null)
            return Null(declared);

        // The cases of a union are its subclasses.
        Type type = value.GetType();
        if (FSharpType.IsUnion(type, null))
            type = FSharpValue.GetUnionFields(value, type, null).Item1.DeclaringType;

        string code = OfScalar(value, type) ?? OfOurs(value, type) ?? OfOthers(value, type) ?? Unknown(value);
        return type == declared ? code : Widen(code, declared);
    }

    protected virtual string Text(string text) => Literals.Quote(text, '"');

    protected virtual string SourceName(Type type) => type.Name;

    protected abstract string Identifier(string name);

    protected abstract string Name(Type type);

    protected abstract string Null(Type type);

    protected abstract string Widen(string code, Type type);

    protected abstract string Number(string digits, Type type);

    protected abstract string Enum(Type type, string number);

    protected abstract string New(Type type, params IEnumerable<string> arguments);

    /// <summary>A constructor's call that goes on to set one property or more.</summary>
    protected abstract string Initialized(Type type, string[] arguments, (string Name, string Value)[] properties);

    protected abstract string Array(Type item, IEnumerable<string> items);

    protected abstract string Tuple(Type type, string[] parts);

    protected abstract string Union(UnionCaseInfo unionCase, string[] fields);

    protected abstract string FSharpRecord(Type type, string[] fields);

    protected abstract string FSharpList(Type item, string[] items);

    /// <summary>One of this library's maps, in the default order.</summary>
    protected abstract string Map(Type type, (string Key, string Value)[] entries);

    protected abstract string Set(string[] keys);

    protected abstract string ItemsOf(Type type, string[] items);

    /// <summary>The key of a <c>SequenceTrie</c>, as <see cref="Map"/> takes it.</summary>
    protected abstract string Symbols(Type symbol, string[] symbols);

    protected static string Join(IEnumerable<string> arguments) => string.Join(", ", arguments);

    protected static Type? Generic(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : null;

    /// <summary>A type's name after those of its namespace and the types around it, with no type arguments.</summary>
    protected string Path(Type type) => Beside(type, OwnName(type));

    /// <summary>The path of a name that is declared where a type is.</summary>
    protected string Beside(Type type, string name)
    {
        // F# Interactive wraps each submission in a module that its source does not have.
        IEnumerable<string> outer = Around(type).SkipWhile(each => each.StartsWith("FSI_", StringComparison.Ordinal));
        return string.Join('.', outer.Append(name).Select(Identifier));
    }

    protected string OwnName(Type type) => SourceName(type).Split('`')[0];

    protected string Arguments(Type type) => Arguments(type.GenericTypeArguments);

    /// <summary>The path with its type arguments.</summary>
    protected string FullName(Type type) => FullName(type, type.GenericTypeArguments);

    private static string Unknown(object value) => $"<{Literals.Quote($"{value}", '"')}>";

    private static object? Get(object value, string property) => value.GetType().GetProperty(property)!.GetValue(value);

    private static IEnumerable<object?> Items(object? sequence) => ((IEnumerable)sequence!).Cast<object?>();

    private IEnumerable<string> Around(Type type)
    {
        if (type.DeclaringType is { } outer)
            return Around(outer).Append(OwnName(outer));
        return type.Namespace is null or nameof(PersistentTrie) ? [] : type.Namespace.Split('.');
    }

    private string Arguments(Type[] arguments) => arguments is [] ? "" : $"<{Join(arguments.Select(Name))}>";

    /// <summary>A nested type's first arguments belong to the type around it.</summary>
    private string FullName(Type type, Type[] arguments)
    {
        if (type.DeclaringType is not { IsGenericType: true } outer)
            return Path(type) + Arguments(arguments);

        int inherited = outer.GetGenericArguments().Length;
        string own = Identifier(OwnName(type)) + Arguments(arguments[inherited..]);
        return $"{FullName(outer, arguments[..inherited])}.{own}";
    }

    private string Of<T>(T value) => Of(value, typeof(T));

    private string Part(object value, string property) =>
        Of(Get(value, property), value.GetType().GetProperty(property)!.PropertyType);

    private string[] All(object? sequence, Type item) => [.. Items(sequence).Select(each => Of(each, item))];

    private string[] Fields(object?[] values, PropertyInfo[] fields) =>
        [.. values.Zip(fields, (value, field) => Of(value, field.PropertyType))];

    private string? OfScalar(object value, Type type) => value switch
    {
        string text => Text(text),
        char unit => Literals.Quote($"{unit}", '\''),
        bool flag => flag ? "true" : "false",
        System.Enum => Enum(type, OfScalar(Underlying(value), type.GetEnumUnderlyingType())!),
        Guid or BigInteger or Int128 or UInt128 => $"{Name(type)}.Parse({Of(Literals.Digits(value))})",
        Version => $"{Name(type)}.Parse({Of($"{value}")})",
        DateTime time => New(type, Of(time.Ticks), Of(time.Kind)),
        DateTimeOffset time => New(type, Of(time.Ticks), Of(time.Offset)),
        TimeSpan span => New(type, Of(span.Ticks)),
        TimeOnly time => New(type, Of(time.Ticks)),
        DateOnly day => New(type, Of(day.Year), Of(day.Month), Of(day.Day)),
        IConvertible when Literals.Keywords.ContainsKey(type) =>
            Literals.Constant(value) ?? Number(Literals.Digits(value), type),
        _ => null,
    };

    private static object Underlying(object member) =>
        Convert.ChangeType(member, member.GetType().GetEnumUnderlyingType(), CultureInfo.InvariantCulture);

    private string? OfOurs(object value, Type type)
    {
        (Type? generic, Type[] arguments) = (Generic(type), type.GenericTypeArguments);
        if (value is TrieSet set)
            return Reordered(set, set.KeyComparer, "Union", Set(All(set, typeof(string))));
        if (generic == typeof(TrieSortedSet<>) || generic == typeof(TrieHashSet<>))
            return Reordered(value, Get(value, "KeyComparer")!, "Union", ItemsOf(type, All(value, arguments[0])));
        if (generic == typeof(TrieList<>))
            return ItemsOf(type, All(value, arguments[0]));
        if (generic == typeof(TrieListChange<>))
        {
            string[] parts = [Part(value, "Index"), Part(value, "Removed"), Part(value, "Inserted")];
            return $"TrieListChange.Create{Arguments(type)}({Join(parts)})";
        }

        if (generic == typeof(TrieSetChange<>))
            return $"TrieSetChange.{Get(value, "Kind")}{Arguments(type)}({Part(value, "Item")})";
        if (Maps.Contains(generic))
            return Reordered(value, Get(value, "KeyComparer")!, "SetItems", Map(type, Entries(value, type)));
        if (generic == typeof(TrieFamily<>))
            return New(type, All(Get(value, "Versions"), typeof(Trie<>).MakeGenericType(arguments)));
        if (generic == typeof(TrieFamilyOf<>))
            return New(type, All(Get(value, "Versions"), arguments[0]));
        if (generic == typeof(UndoHistory<>))
            return OfHistory(value, type);
        if (generic == typeof(WeightedTrie<>))
        {
            object leaves = type.GetMethod(nameof(WeightedTrie<>.ToSequenceTrie))!.Invoke(value, null)!;
            return $"WeightedTrie.FromLeaves{Arguments(type)}({Of(leaves, leaves.GetType())})";
        }

        return generic == typeof(TrieChange<,>) ? OfChange(value, type) : null;
    }

    /// <summary>Labels and a mark take the serializers' members, since no other calls can give every history.</summary>
    private string OfHistory(object history, Type type)
    {
        string[] marks = [.. MarksOfHistory.Where(name => Get(history, name) is not null)];
        if (marks.Length > 0)
        {
            string[] arguments = [Part(history, "Versions"), Part(history, "Index"), Part(history, "StepLimit")];
            return Initialized(type, arguments, [.. marks.Select(name => (name, Part(history, name)))]);
        }

        Type state = type.GenericTypeArguments[0];
        string versions = Array(state, All(Get(history, "Versions"), state));
        return $"UndoHistory.Restore{Arguments(type)}({versions}, {Part(history, "Index")}, {Part(history, "Limit")})";
    }

    private string OfChange(object change, Type type)
    {
        var kind = (TrieChangeKind)Get(change, "Kind")!;
        string[] parts = kind switch
        {
            TrieChangeKind.Added => ["Key", "NewValue"],
            TrieChangeKind.Removed => ["Key", "OldValue"],
            _ => ["Key", "OldValue", "NewValue"],
        };
        return $"TrieChange.{kind}{Arguments(type)}({Join(parts.Select(part => Part(change, part)))})";
    }

    private (string, string)[] Entries(object map, Type type)
    {
        Type symbol = type.GenericTypeArguments[0];
        string Key(object entry) =>
            Generic(type) == typeof(SequenceTrie<,>)
                ? Symbols(symbol, All(Get(entry, "Key"), symbol))
                : Part(entry, "Key");

        return [.. Items(map).Select(entry => (Key(entry!), Part(entry!, "Value")))];
    }

    /// <summary>Gives the entries to an empty collection with the comparers, unless those are the defaults.</summary>
    private string Reordered(object collection, object keys, string fill, string plain)
    {
        Type type = collection.GetType();
        object empty = type.GetProperty("Empty")?.GetValue(null) ?? type.GetField("Empty")!.GetValue(null)!;
        object? values = type.GetProperty("ValueComparer")?.GetValue(collection);
        bool hasOwnValues = values is not null && !values.Equals(Get(empty, "ValueComparer"));
        bool hasOwnKeys = !keys.Equals(Get(empty, "KeyComparer"));
        if (!hasOwnKeys && !hasOwnValues)
            return plain;

        string comparers = (hasOwnKeys ? Comparer(keys) : "null") + (hasOwnValues ? $", {Comparer(values!)}" : "");
        return $"{Name(type)}.Empty.WithComparer{(values is null ? "" : "s")}({comparers}).{fill}({plain})";
    }

    private string Comparer(object comparer) => comparer switch
    {
        Alphabet alphabet => $"Alphabet.Of({Of(alphabet.Letters)})",
        _ when comparer.Equals(StringComparer.Ordinal) => "System.StringComparer.Ordinal",
        _ when comparer.Equals(StringComparer.OrdinalIgnoreCase) => "System.StringComparer.OrdinalIgnoreCase",
        _ => Unknown(comparer),
    };

    private string? OfOthers(object value, Type type)
    {
        (Type? generic, Type[] arguments) = (Generic(type), type.GenericTypeArguments);
        if (type.IsSZArray)
            return Array(type.GetElementType()!, All(value, type.GetElementType()!));
        if (FSharpType.IsTuple(type))
            return Tuple(type, [.. FSharpValue.GetTupleFields(value).Zip(FSharpType.GetTupleElements(type), Of)]);
        if (generic == typeof(FSharpList<>))
            return FSharpList(arguments[0], All(value, arguments[0]));
        if (FSharpType.IsUnion(type, null))
        {
            (UnionCaseInfo unionCase, object[] fields) = FSharpValue.GetUnionFields(value, type, null);
            return Union(unionCase, Fields(fields, unionCase.GetFields()));
        }

        if (FSharpType.IsRecord(type, null))
        {
            return FSharpRecord(
                type, Fields(FSharpValue.GetRecordFields(value, null), FSharpType.GetRecordFields(type, null)));
        }

        if (generic == typeof(FSharpMap<,>))
        {
            Type pair = typeof(Tuple<,>).MakeGenericType(arguments);
            return New(
                type,
                Array(pair, Items(value).Select(entry => Tuple(pair, [Part(entry!, "Key"), Part(entry!, "Value")]))));
        }

        return value is IEnumerable ? OfSequence(value, type) : OfConstructed(value, type);
    }

    private string? OfSequence(object value, Type type)
    {
        Type? items = type.GetInterfaces().FirstOrDefault(face => Generic(face) == typeof(IEnumerable<>));
        if (items is null)
            return null;

        Type item = items.GenericTypeArguments[0];
        Type? generic = Generic(type);
        if (generic == typeof(ImmutableArray<>) || generic == typeof(ImmutableList<>))
            return $"{Path(type)}.CreateRange{Arguments(type)}({Array(item, All(value, item))})";

        if (generic == typeof(HashSet<>) || generic == typeof(Dictionary<,>))
        {
            object comparer = Get(value, "Comparer")!;
            bool isDefault = comparer.Equals(Get(Activator.CreateInstance(type)!, "Comparer"));
            return New(type, [Array(item, All(value, item)), .. isDefault ? [] : new[] { Comparer(comparer) }]);
        }

        return generic == typeof(List<>) || generic == typeof(FSharpSet<>)
            ? New(type, Array(item, All(value, item)))
            : null;
    }

    /// <summary>A type whose properties a constructor takes, as a positional record's, or that can be set.</summary>
    private string? OfConstructed(object value, Type type)
    {
        PropertyInfo[] properties =
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Where(property => property.GetGetMethod() is not null && property.GetIndexParameters().Length == 0),
        ];
        foreach (ParameterInfo[] parameters in Reflected.ConstructorsOf(type).OrderByDescending(each => each.Length))
        {
            PropertyInfo[] taken = [.. parameters.Select(Matching).OfType<PropertyInfo>()];
            PropertyInfo[] set = [.. properties.Except(taken).Where(property => property.GetSetMethod() is not null)];

            // With a field left over, the code might compile to another value.
            if (taken.Length < parameters.Length || taken.Length + set.Length != Reflected.FieldsOf(type).Count())
                continue;

            string[] arguments = [.. taken.Select(Read)];
            return set.Length == 0
                ? New(type, arguments)
                : Initialized(type, arguments, [.. set.Select(each => (Identifier(each.Name), Read(each)))]);
        }

        return null;

        string Read(PropertyInfo property) => Of(property.GetValue(value), property.PropertyType);

        PropertyInfo? Matching(ParameterInfo parameter) => properties.FirstOrDefault(property =>
            property.PropertyType == parameter.ParameterType
            && property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
    }
}
