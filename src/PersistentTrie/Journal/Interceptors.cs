using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Json;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stands before the converters of some types, to see each of their values wherever it is.</summary>
/// <remarks>
/// A walk over the JSON could not follow what a converter does, as in an F# union. This sees all that goes through the
/// serializer. Each instance serves one set of options.
/// </remarks>
/// <param name="plain">Options with no interceptors, which tell what each type is like.</param>
internal abstract class Interceptors(JsonSerializerOptions plain) : JsonConverterFactory
{
    // The type whose own contract is being made.
    [ThreadStatic]
    private static Type? _passedOver;

    private readonly ConcurrentDictionary<Type, JsonTypeInfo> _own = [];

    protected JsonSerializerOptions Plain => plain;

    public sealed override bool CanConvert(Type typeToConvert)
    {
        // The serializer makes a nullable's converter only from a typed one.
        if (Nullable.GetUnderlyingType(typeToConvert) is { } inner)
            return !CanBeTyped(inner) && CanConvert(inner);

        return typeToConvert != _passedOver
            && plain.TryGetTypeInfo(typeToConvert, out JsonTypeInfo? contract)
            && Takes(contract);
    }

    public sealed override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        Type type = Nullable.GetUnderlyingType(typeToConvert) ?? typeToConvert;
        var site = new Site(this, type, options, Converter: null, IsNullable: type != typeToConvert);
        return CanBeTyped(type) ? Typed(site) : new Interceptor<object>(site);
    }

    /// <summary>The contract that a type would have had. Those of its members are intercepted again.</summary>
    public JsonTypeInfo OwnContract(Type type, JsonSerializerOptions options) => _own.GetOrAdd(type, _ =>
    {
        (Type? outer, _passedOver) = (_passedOver, type);
        try
        {
            JsonTypeInfo contract = options.TypeInfoResolver!.GetTypeInfo(type, options)!;

            // The serializer cannot hand a subtype to a converter, so a subclass has to choose that itself.
            contract.PolymorphismOptions = null;
            return contract;
        }
        finally
        {
            _passedOver = outer;
        }
    });

    public virtual object? Read(ref Utf8JsonReader reader, Site site, JsonTypeInfo own) =>
        JsonSerializer.Deserialize(ref reader, own);

    /// <summary>Gives JSON whose first name is to be read in the place of a dictionary's key, or null.</summary>
    public virtual byte[]? Rename(string name, Type type) => null;

    public virtual void Write(Utf8JsonWriter writer, object? value, JsonTypeInfo own) =>
        JsonSerializer.Serialize(writer, value, own);

    /// <summary>Whether a large value of a type can be stored apart from its owner, and found again.</summary>
    protected static bool CanBeMember(JsonTypeInfo contract) =>
        !Contracts.IsOurs(contract.Type)
        && !Contracts.IsWrapper(contract)
        && contract.Type != typeof(object)
        && MemberKey.HasInstances(contract.Type)
        && !(contract.Type.IsValueType && contract.Kind == JsonTypeInfoKind.Object)
        && (RuntimeFeature.IsDynamicCodeSupported || !contract.Type.IsValueType || Contracts.IsNeverKey(contract));

    protected abstract bool Takes(JsonTypeInfo contract);

    /// <summary>Native AOT has one body of generic code for all classes, and one for each struct that it saw.</summary>
    protected virtual bool CanBeTyped(Type type) => RuntimeFeature.IsDynamicCodeSupported || !type.IsValueType;

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicConstructors, typeof(Interceptor<>))]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "CanBeTyped has found that the code exists.")]
    protected virtual JsonConverter Typed(Site site) =>
        (JsonConverter)Activator.CreateInstance(typeof(Interceptor<>).MakeGenericType(site.Type), site)!;
}

/// <summary>Where an interceptor stands: before a type's converter, or before that of one property.</summary>
internal sealed record Site(
    Interceptors Owner, Type Type, JsonSerializerOptions Options, JsonConverter? Converter, bool IsNullable = false);

/// <summary>Hands each value to its owner. With <see cref="object"/> it serves any type, but for no key.</summary>
internal sealed class Interceptor<T>(Site site) : JsonConverter<T>
{
    // The type's own converter decides what a null is.
    public override bool HandleNull => true;

    // Made at the first use, since a type may hold itself.
    private JsonTypeInfo Own => field ??= site.Converter is null
        ? site.Owner.OwnContract(site.Type, site.Options)
        : JsonMetadataServices.CreateValueInfo<T>(site.Options, site.Converter);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(T));

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonCall.RequireStack();
        bool isAbsent = site.IsNullable && reader.TokenType == JsonTokenType.Null;
        return isAbsent ? default! : (T)site.Owner.Read(ref reader, site, Own)!;
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        JsonCall.RequireStack();
        if (site.IsNullable && value is null)
            writer.WriteNullValue();
        else
            site.Owner.Write(writer, value, Own);
    }

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var own = (JsonConverter<T>)Own.Converter;
        if (site.Owner.Rename(reader.GetString()!, site.Type) is not { } json)
            return own.ReadAsPropertyName(ref reader, typeToConvert, options);

        var renamed = new Utf8JsonReader(json);
        renamed.Read();
        renamed.Read();
        return own.ReadAsPropertyName(ref renamed, typeToConvert, options);
    }

    public override void WriteAsPropertyName(
        Utf8JsonWriter writer, [DisallowNull] T value, JsonSerializerOptions options) =>
        ((JsonConverter<T>)Own.Converter).WriteAsPropertyName(writer, value, options);
}
