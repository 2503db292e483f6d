using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PersistentTrie.Formats.Fragments;

namespace PersistentTrie.Formats.Journal;

/// <summary>Stands before the converters of some types, to see each of their values wherever it is.</summary>
/// <remarks>
/// A walk over the JSON could not follow what a converter does, as in an F# union. This sees all that goes through the
/// serializer. Each instance serves one set of options, and the copies of that.
/// </remarks>
/// <param name="plain">Options with no interceptors, which tell what each type is like.</param>
internal abstract class Interceptors(JsonSerializerOptions plain) : JsonConverterFactory
{
    // The type whose own contract is being made.
    [ThreadStatic]
    private static Type? _passedOver;

    // A converter may go on with a copy of the options that lacks itself, where a type has another contract.
    private readonly ConditionalWeakTable<JsonSerializerOptions, ConcurrentDictionary<Type, JsonTypeInfo>> _own = [];

    protected JsonSerializerOptions Plain => plain;

    public sealed override bool CanConvert(Type typeToConvert)
    {
        // The serializer makes a nullable's converter only from a typed one.
        if (Nullable.GetUnderlyingType(typeToConvert) is { } inner)
            return !CanBeTyped(inner) && CanConvert(inner);

        return typeToConvert != _passedOver
            && !CanBeExtensionData(typeToConvert)
            && plain.TryGetTypeInfo(typeToConvert, out JsonTypeInfo? contract)
            && Takes(contract);
    }

    public sealed override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        Type type = Nullable.GetUnderlyingType(typeToConvert) ?? typeToConvert;
        return At(new(this, type, options, IsNullable: type != typeToConvert));
    }

    /// <summary>
    /// Gives an intercepted type a bare contract. Its attributes are for its own, and the serializer refuses most of
    /// them beside a converter.
    /// </summary>
    public IJsonTypeInfoResolver Before(IJsonTypeInfoResolver resolver) => new Resolver(this, resolver);

    /// <summary>The contract that a type would have had. Those of its members are intercepted again.</summary>
    public JsonTypeInfo OwnContract(Type type, JsonSerializerOptions options) =>
        _own.GetValue(options, _ => []).GetOrAdd(type, _ => NewOwnContract(type, options));

    public static JsonTypeInfo NewOwnContract(Type type, JsonSerializerOptions options)
    {
        (Type? outer, _passedOver) = (_passedOver, type);
        try
        {
            return WithoutSubtypes(options.TypeInfoResolver!.GetTypeInfo(type, options)!);
        }
        finally
        {
            _passedOver = outer;
        }
    }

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

    protected JsonConverter At(Site site) => CanBeTyped(site.Type) ? Typed(site) : new Interceptor<object>(site);

    /// <summary>Intercepts each property that cannot leave that to its type.</summary>
    protected virtual void Adapt(JsonTypeInfo owner, JsonPropertyInfo property)
    {
        Type declared = property.PropertyType, type = Nullable.GetUnderlyingType(declared) ?? declared;
        JsonNumberHandling? numbers = property.NumberHandling ?? owner.NumberHandling;
        if (property is { CustomConverter: null, IsExtensionData: false }
            && (numbers is not null || CanBeExtensionData(type))
            && plain.TryGetTypeInfo(type, out JsonTypeInfo? contract)
            && Takes(contract))
        {
            // The serializer passes the handling of numbers to none but its own converters, and to no object.
            numbers = contract.Kind == JsonTypeInfoKind.Object ? null : numbers;
            var site = new Site(this, type, owner.Options, IsNullable: type != declared, Numbers: numbers);
            (property.CustomConverter, property.NumberHandling) = (At(site), null);
        }
    }

    /// <summary>Native AOT has one body of generic code for all classes, and one for each struct that it saw.</summary>
    protected virtual bool CanBeTyped(Type type) => RuntimeFeature.IsDynamicCodeSupported || !type.IsValueType;

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicConstructors, typeof(Interceptor<>))]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "CanBeTyped has found that the code exists.")]
    protected virtual JsonConverter Typed(Site site) =>
        (JsonConverter)Activator.CreateInstance(typeof(Interceptor<>).MakeGenericType(site.Type), site)!;

    /// <summary>The serializer fills such a dictionary itself, and fails if its type has a converter.</summary>
    private static bool CanBeExtensionData(Type type) =>
        type == typeof(JsonObject)
        || type.IsAssignableTo(typeof(IDictionary<string, object>))
        || type.IsAssignableTo(typeof(IDictionary<string, JsonElement>));

    /// <summary>The serializer cannot hand a subtype to a converter, so a subclass has to choose that itself.</summary>
    private static JsonTypeInfo WithoutSubtypes(JsonTypeInfo contract)
    {
        contract.PolymorphismOptions = null;
        return contract;
    }

    private sealed class Resolver(Interceptors owner, IJsonTypeInfoResolver inner) : IJsonTypeInfoResolver
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            if (owner.CanConvert(type) && owner.CanBeTyped(type) && Nullable.GetUnderlyingType(type) is null)
                return WithoutSubtypes(((IInterceptor)owner.CreateConverter(type, options)).CreateContract());

            JsonTypeInfo? contract = inner.GetTypeInfo(type, options);
            foreach (JsonPropertyInfo property in contract?.Properties.Where(each => !Contracts.IsIgnored(each)) ?? [])
                owner.Adapt(contract!, property);
            return contract;
        }
    }
}
