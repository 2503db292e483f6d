using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PersistentTrie.Generator;

/// <summary>Writes a type's methods again, as extension methods for the other forms of their keys.</summary>
internal static class KeyForms
{
    public static string Write(INamedTypeSymbol type, AttributeData attribute)
    {
        string owner = (string)attribute.ConstructorArguments[0].Value!;
        string receiver = (string)attribute.ConstructorArguments[1].Value!;
        StringBuilder extensions = new(), twins = new();
        foreach (IMethodSymbol method in type.GetMembers().OfType<IMethodSymbol>())
        {
            bool isPublic = method.DeclaredAccessibility == Accessibility.Public;
            if (!isPublic || method.IsStatic || method.MethodKind != MethodKind.Ordinary)
                continue;

            if (method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "AlsoForSpansAttribute"))
            {
                // The twin has the method's own body, so the two cannot drift apart.
                var spans = new Form(IsText, "ReadOnlySpan<char>", "{0}");
                MethodDeclarationSyntax source = SourceOf(method);
                twins.AppendLine($"internal {Name(method.ReturnType)} {method.Name}OfSpan({Parameters(method, spans)})")
                    .AppendLine(source.Body?.ToString() ?? $"{source.ExpressionBody};");
                extensions.AppendLine(Forwarder(method, receiver, $"{method.Name}OfSpan", spans));
            }
            else if (method.Parameters.FirstOrDefault(IsSymbols)?.Type is INamedTypeSymbol span)
            {
                string symbol = span.TypeArguments[0].Name;
                Form arrays = new(IsSymbols, $"ImmutableArray<{symbol}>", "{0}.AsSpan()");
                Form sequences = new(IsSymbols, $"IEnumerable<{symbol}>", "NotNull({0}).ToImmutableArray().AsSpan()");
                extensions.AppendLine(Forwarder(method, receiver, method.Name, arrays));
                extensions.AppendLine(Forwarder(method, receiver, method.Name, sequences));
            }
        }

        return $"public static partial class {owner}\n{{\n{extensions}}}\n\n{Inside(type, twins.ToString())}";
    }

    private static bool IsText(IParameterSymbol parameter) =>
        parameter is { Type.SpecialType: SpecialType.System_String, RefKind: RefKind.None };

    private static bool IsSymbols(IParameterSymbol parameter) => parameter.Type.Name == "ReadOnlySpan";

    private static string Name(ITypeSymbol type) => type.ToDisplayString();

    private static MethodDeclarationSyntax SourceOf(IMethodSymbol method) =>
        (MethodDeclarationSyntax)method.DeclaringSyntaxReferences[0].GetSyntax();

    private static string Forwarder(IMethodSymbol method, string receiver, string target, Form form)
    {
        INamedTypeSymbol type = method.ContainingType;
        string[] generics = [.. (type.ContainingType ?? type).TypeParameters.Select(parameter => parameter.Name)];
        string typeParameters = generics.Length == 0 ? "" : $"<{string.Join(", ", generics)}>";
        IEnumerable<string> arguments = method.Parameters.Select(parameter =>
            form.IsKey(parameter)
                ? form.Argument.Replace("{0}", parameter.Name)
                : Modifier(parameter) + parameter.Name);
        return Documentation(method, receiver)
            + $"public static {Name(method.ReturnType)} {method.Name}{typeParameters}("
            + $"this {Name(type)} {receiver}, {Parameters(method, form)}) =>\n"
            + $"        NotNull({receiver}).{target}({string.Join(", ", arguments)});";
    }

    /// <summary>The method's comment. If it describes parameters, it must describe the receiver too.</summary>
    private static string Documentation(IMethodSymbol method, string receiver)
    {
        string comment = SourceOf(method).GetLeadingTrivia().ToString();
        return comment.Contains("<param ")
            ? $"{comment}/// <param name=\"{receiver}\">The {receiver} to use.</param>\n    "
            : comment;
    }

    private static string Parameters(IMethodSymbol method, Form form) =>
        string.Join(", ", method.Parameters.Select(parameter =>
            SourceOf(method).ParameterList.Parameters[parameter.Ordinal].AttributeLists
            + $"{Modifier(parameter)}{(form.IsKey(parameter) ? form.Type : Name(parameter.Type))} {parameter.Name}"));

    private static string Modifier(IParameterSymbol parameter) => parameter.RefKind == RefKind.Out ? "out " : "";

    /// <summary>Another part of a type, which may be nested.</summary>
    private static string Inside(INamedTypeSymbol type, string members)
    {
        string part =
            $"partial class {type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}\n{{\n{members}}}\n";
        return type.ContainingType is null ? part : Inside(type.ContainingType, part);
    }

    /// <summary>Which parameters are keys, the type that they get, and how each is then passed on.</summary>
    private sealed class Form(Func<IParameterSymbol, bool> isKey, string type, string argument)
    {
        public Func<IParameterSymbol, bool> IsKey => isKey;

        public string Type => type;

        public string Argument => argument;
    }
}
