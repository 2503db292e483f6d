namespace PersistentTrie

open System
open System.Collections.Generic
open System.Reflection
open System.Text.Json
open System.Text.Json.Nodes
open System.Text.Json.Serialization
open System.Text.Json.Serialization.Metadata
open FSharp.Reflection

/// How the F# modules serialize when they are given no options: as the C# methods do, and also what those refuse.
module internal JsonDefaults =
    let private isMadeFrom (definition: Type) (target: Type) =
        target.IsGenericType && target.GetGenericTypeDefinition() = definition

    /// Options and lists are unions too, but the serializer has its own JSON for them. A converter in the options would
    /// override that, and a type's attribute as well.
    let private isUnionWithoutConverter (target: Type) =
        FSharpType.IsUnion(target, true)
        && not (isMadeFrom typedefof<_ option> target)
        && not (isMadeFrom typedefof<_ voption> target)
        && not (isMadeFrom typedefof<_ list> target)
        && not (target.IsDefined(typeof<JsonConverterAttribute>, false))

    /// Whatever is read as this is unknown to it, so a journal lists that among its unread members.
    type internal NoMembers() = class end

    type private Case(case: UnionCaseInfo, tagName: string) =
        let fields = case.GetFields()
        let construct = FSharpValue.PreComputeUnionConstructor(case, true)

        let defaults =
            [| for field in fields -> Array.CreateInstance(field.PropertyType, 1).GetValue 0 |]

        member val Name =
            match case.GetCustomAttributes typeof<JsonPropertyNameAttribute> with
            | [| :? JsonPropertyNameAttribute as given |] -> given.Name
            | _ -> case.Name

        /// Reads a bare name or an object. As in a record, a field that is missing has its default value, and one that
        /// is unknown is passed over.
        member _.Read(reader: byref<Utf8JsonReader>, options: JsonSerializerOptions) : obj =
            let values = Array.copy defaults

            if reader.TokenType = JsonTokenType.StartObject then
                while reader.Read() && reader.TokenType = JsonTokenType.PropertyName do
                    let name = reader.GetString()
                    reader.Read() |> ignore

                    match fields |> Array.tryFindIndex (fun field -> field.Name = name) with
                    | Some index ->
                        values[index] <- JsonSerializer.Deserialize(&reader, fields[index].PropertyType, options)
                    | None ->
                        reader.TrySkip() |> ignore

                        if name <> tagName then
                            JsonObject([ KeyValuePair(name, null) ]).Deserialize<NoMembers> options
                            |> ignore

            construct values

    /// The JSON that .NET 11 gives a union, which release 1.1.0 stored when it ran there: `"Case"` if there are no
    /// fields, or else `{"$type":"Case","field":1}`.
    type private UnionConverter<'T>(options: JsonSerializerOptions) =
        inherit JsonConverter<'T>()

        let tagName =
            match typeof<'T>.GetCustomAttribute<JsonPolymorphicAttribute> false with
            | null -> null
            | given -> given.TypeDiscriminatorPropertyName
            |> Option.ofObj
            |> Option.defaultValue "$type"

        let infos = FSharpType.GetUnionCases(typeof<'T>, true)
        let cases = [| for info in infos -> Case(info, tagName) |]

        let inner =
            let encoding =
                JsonUnionEncoding.InternalTag
                ||| JsonUnionEncoding.NamedFields
                ||| JsonUnionEncoding.UnwrapFieldlessTags

            let format =
                JsonFSharpOptions.Default().WithUnionEncoding(encoding).WithUnionTagName(tagName).WithAllowNullFields()

            JsonUnionConverter<'T>(options, format, infos)

        /// It moves only its own copy of the reader. Null if the value names no case.
        member private _.NameOfCase(start: Utf8JsonReader) : string =
            let mutable reader = start

            if reader.TokenType = JsonTokenType.StartObject then
                while reader.Read()
                      && reader.TokenType = JsonTokenType.PropertyName
                      && not (reader.ValueTextEquals tagName) do
                    reader.TrySkip() |> ignore

                if reader.TokenType = JsonTokenType.PropertyName then
                    reader.Read() |> ignore

            if reader.TokenType = JsonTokenType.String then
                reader.GetString()
            else
                null

        // The inner converter refuses a case that has gained a field, and takes a null for a field's default value
        // without asking that field's converter. So it reads only the names that its own JsonName attribute gives, and
        // refuses what names no case.
        override this.Read(reader, target, options) =
            let name = this.NameOfCase reader

            match cases |> Array.tryFind (fun case -> case.Name = name) with
            | Some case -> case.Read(&reader, options) :?> 'T
            | None -> inner.Read(&reader, target, options)

        override _.Write(writer, value, options) = inner.Write(writer, value, options)

    type private UnionFactory() =
        inherit JsonConverterFactory()

        override _.CanConvert target = isUnionWithoutConverter target

        override _.CreateConverter(target, options) =
            let converter = typedefof<UnionConverter<_>>.MakeGenericType target
            let flags = BindingFlags.Instance ||| BindingFlags.Public ||| BindingFlags.NonPublic
            Activator.CreateInstance(converter, flags, null, [| box options |], null) :?> JsonConverter

    /// .NET 11 allows attributes on a union, such as JsonPolymorphic, that the serializer refuses beside a converter.
    type private Resolver() =
        inherit DefaultJsonTypeInfoResolver()

        override _.GetTypeInfo(target, options) =
            if isUnionWithoutConverter target then
                JsonTypeInfo.CreateJsonTypeInfo(target, options)
            else
                base.GetTypeInfo(target, options)

    let private optionsWith (converters: JsonConverter list) =
        let options =
            JsonSerializerOptions(
                IncludeFields = true,
                NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals
            )

        List.iter options.Converters.Add converters

        // A trimmed program may have lost members. With no resolver, it is told to give options of its own.
        if JsonSerializer.IsReflectionEnabledByDefault then
            options.TypeInfoResolver <- Resolver()
            options.MakeReadOnly()

        options

    /// An array of `[key, value]` pairs.
    type private PairsConverter<'Key, 'T when 'Key: comparison>() =
        inherit JsonConverter<Map<'Key, 'T>>()

        let inner = JsonMapArrayOfPairsConverter<'Key, 'T>()

        override _.Read(reader, target, options) =
            // Release 1.1.0 stored such a map, as {}, for as long as it had no key to refuse.
            if reader.TokenType <> JsonTokenType.StartObject then
                inner.Read(&reader, target, options)
            elif reader.Read() && reader.TokenType = JsonTokenType.EndObject then
                Map.empty
            else
                raise (
                    JsonException $"Expected an array of pairs for a Map with keys of {typeof<'Key>}, found an object."
                )

        override _.Write(writer, value, options) = inner.Write(writer, value, options)

    type private PairsFactory() =
        inherit JsonConverterFactory()

        // Without this factory, or a key that holds a map of such keys would be tried without end.
        let forKeys = optionsWith [ UnionFactory() ]

        /// The serializer does not say which converters take property names, so this offers one.
        let canBeName (key: Type) =
            let dictionary = typedefof<Dictionary<_, _>>.MakeGenericType(key, typeof<int>)

            try
                JsonSerializer.Deserialize("""{"0":0}""", dictionary, forKeys) |> ignore
                true
            with fault ->
                // Any fault but the serializer's own refusal means that the converter tried, and disliked this name.
                not (
                    fault :? NotSupportedException
                    && fault.GetBaseException().Source = "System.Text.Json"
                )

        override _.CanConvert target =
            isMadeFrom typedefof<Map<int, _>> target
            && not (canBeName target.GenericTypeArguments[0])

        override _.CreateConverter(target, _) =
            let converter =
                typedefof<PairsConverter<int, _>>.MakeGenericType target.GenericTypeArguments

            Activator.CreateInstance(converter, true) :?> JsonConverter

    /// One instance, since the serializer keeps what it learns of the types with the options.
    let options: JsonSerializerOptions = optionsWith [ UnionFactory(); PairsFactory() ]
