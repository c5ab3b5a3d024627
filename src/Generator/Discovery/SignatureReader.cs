using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Generator.Discovery;

internal static class SignatureReader
{
    public static Signature Read(IMethodSymbol method, Compilation compilation)
    {
        EquatableArray<Parameter> parameters = [.. method.Parameters.Select(parameter => Read(parameter, compilation))];
        var allGenerics = GenericsReader.Read([.. method.AllTypeParameters()]);
        var receiverName = CodeText.Unused(
            "receiver",
            parameters.Select(parameter => parameter.Name).Concat(allGenerics.Names)
        );
        return new(
            method.ContainingType.Code(),
            CodeText.Escape(method.Name),
            CodeText.ReturnModifiers(method) + method.ReturnType.Code(),
            method.IsStatic ? null : Receiver(method, receiverName, compilation.IsAtLeast(LanguageVersion.CSharp11)),
            parameters,
            allGenerics,
            GenericsReader.Read(method.TypeParameters),
            method.IsExtensionMethod,
            NamesPointer(method),
            IsObsolete(method)
        );
    }

    private static bool NamesPointer(IMethodSymbol method) =>
        method.MentionedTypes().Any(type => type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer);

    private static bool IsObsolete(IMethodSymbol method) =>
        method
            .ContainingType.SelfAndContainingTypes()
            .Append<ISymbol>(method)
            .Any(symbol => symbol.GetAttributes().Find("System", "ObsoleteAttribute") is not null);

    private static bool IsUnscoped(ISymbol symbol) =>
        symbol.GetAttributes().Find("System.Diagnostics.CodeAnalysis", "UnscopedRefAttribute") is not null;

    private static Parameter Read(IParameterSymbol parameter, Compilation compilation)
    {
        var name = CodeText.Escape(parameter.Name);
        var (declared, passed) = CodeText.Modifiers(parameter, compilation);
        return new(declared, parameter.Type.Code(), name, passed + name) { IsUnscoped = IsUnscoped(parameter) };
    }

    private static Parameter Receiver(IMethodSymbol method, string name, bool hasScoped)
    {
        var type = method.ContainingType;
        if (!type.IsValueType)
        {
            return new("", type.Code(), name, name);
        }

        // A struct is passed by reference, so that the method changes the caller's copy.
        var reference = method.IsReadOnly || type.IsReadOnly ? "in " : "ref ";
        var isScoped = hasScoped && !IsUnscoped(method);
        return new((isScoped ? "scoped " : "") + reference, type.Code(), name, reference + name);
    }
}
