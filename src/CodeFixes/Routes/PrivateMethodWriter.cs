using AuditGen.CodeFixes.Editing;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;

namespace AuditGen.CodeFixes.Routes;

/// <summary>
/// Writes the header of the private method that takes over a body, and the call to it. Its records hold what the
/// function's would have.
/// </summary>
internal sealed class PrivateMethodWriter(MarkedFunction function, MovedBody plan)
{
    private static readonly SymbolDisplayFormat Qualified =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    private readonly IMethodSymbol _symbol = function.Symbol;
    private readonly Compilation _compilation = function.Model.Compilation;
    private readonly SecretClassifier _secrets = SecretClassifier.For(
        function.Document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(function.Node.SyntaxTree)
    );

    public bool IsAsyncVoid => _symbol is { IsAsync: true, ReturnsVoid: true };

    private string TypeParameters =>
        plan.TypeParameters.Count == 0
            ? ""
            : $"<{string.Join(", ", plan.TypeParameters.Select(parameter => CodeText.Escape(parameter.Name)))}>";

    /// <summary>The method without a body, on one line after its attributes.</summary>
    public MethodDeclarationSyntax Header()
    {
        var endOfLine = function.Node.EndOfLine();
        var returnType = IsAsyncVoid
            ? "global::System.Threading.Tasks.Task"
            : CodeText.ReturnModifiers(_symbol) + Name(_symbol.ReturnType);
        var parameters = string.Join(", ", plan.Parameters.Select(Declare).Concat(plan.Captured.Select(Declare)));
        var constraints = string.Concat(
            plan.TypeParameters.Select(parameter => CodeText.Constraints(parameter, Name, isAnnotated: true))
        );
        var attributes = string.Concat(
            _symbol
                .GetAttributes()
                .Where(IsAboutTheBody)
                .Prepend(function.Mark)
                .Select(attribute => $"[{Written(attribute)}]{endOfLine}")
        );
        var header = SyntaxFactory.ParseMemberDeclaration(
            $"{attributes}{Modifiers()}{returnType} {plan.Name}{TypeParameters}({parameters}){constraints} {{}}",
            options: function.Node.SyntaxTree.Options
        );
        return ((MethodDeclarationSyntax)header!)
            .WithBody(null)
            .WithoutTrailingTrivia()
            .WithAdditionalAnnotations(Simplifier.Annotation);
    }

    public ExpressionSyntax Call()
    {
        var arguments = string.Join(", ", plan.Parameters.Select(Pass).Concat(plan.Captured.Select(Pass)));
        var call = SyntaxFactory.ParseExpression($"{plan.Name}{TypeParameters}({arguments})");
        if (IsAsyncVoid)
        {
            return SyntaxFactory.AwaitExpression(Keyword(SyntaxKind.AwaitKeyword), call);
        }

        var returnsReference = _symbol.RefKind != RefKind.None;
        return returnsReference ? SyntaxFactory.RefExpression(Keyword(SyntaxKind.RefKeyword), call) : call;

        static SyntaxToken Keyword(SyntaxKind kind) => SyntaxFactory.Token([], kind, [SyntaxFactory.Space]);
    }

    private static string Name(ITypeSymbol type) => type.ToDisplayString(Qualified);

    private static string Declare(Capture captured) =>
        $"[global::AuditGen.AuditIgnore] {Name(captured.Type)} {CodeText.Escape(captured.Variable.Name)}";

    // A dynamic argument would make the call dynamic, and no such call is intercepted.
    private static string Pass(Capture captured) =>
        (captured.Type.TypeKind == TypeKind.Dynamic ? "(object)" : "") + CodeText.Escape(captured.Variable.Name);

    private static string? FieldAttribute(string? name, bool isAskedFor)
    {
        if (name is not null)
        {
            return $"global::AuditGen.AuditField({SymbolDisplay.FormatLiteral(name, quote: true)})";
        }

        return isAskedFor ? "global::AuditGen.AuditField" : null;
    }

    private static string? Written(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().ToString();

    /// <summary>
    /// Nullability promises, suppressions and obsolescence decide which warnings the body gets, so it takes them along.
    /// </summary>
    private static bool IsAboutTheBody(AttributeData attribute)
    {
        if (attribute is not { ApplicationSyntaxReference: not null, AttributeClass: { } type })
        {
            return false;
        }

        return type.Name == "ObsoleteAttribute"
            || type.ContainingNamespace.ToString() == "System.Diagnostics.CodeAnalysis";
    }

    private string Modifiers()
    {
        var isUnsafe = function
            .Node.AncestorsAndSelf()
            .TakeWhile(node => node is not TypeDeclarationSyntax)
            .Any(node => node.ChildTokens().Any(token => token.IsKind(SyntaxKind.UnsafeKeyword)));
        var isReadOnly = !plan.IsStatic && _symbol.IsReadOnly && !plan.Owner.IsReadOnly;
        return string.Concat(
            "private ",
            plan.IsStatic ? "static " : "",
            isReadOnly ? "readonly " : "",
            isUnsafe ? "unsafe " : "",
            _symbol.IsAsync ? "async " : ""
        );
    }

    private string Declare(IParameterSymbol parameter)
    {
        var attributes = parameter
            .GetAttributes()
            .Where(IsAboutTheBody)
            .Select(Written)
            .Concat(AuditMarks(parameter))
            .ToList();
        var list = attributes.Count == 0 ? "" : $"[{string.Join(", ", attributes)}] ";
        var modifiers = CodeText.Modifiers(parameter, _compilation).Declared;
        return $"{list}{modifiers}{Name(parameter.Type)} {CodeText.Escape(parameter.Name)}";
    }

    private string Pass(IParameterSymbol parameter) =>
        CodeText.Modifiers(parameter, _compilation).Passed + CodeText.Escape(parameter.Name);

    /// <summary>
    /// States outright what the parameter had from its interface, its property or its method's name, none of which the
    /// new method has.
    /// </summary>
    private IEnumerable<string> AuditMarks(IParameterSymbol parameter)
    {
        var property = parameter.IsImplicitlyDeclared ? _symbol.AssociatedSymbol : null;
        if (_secrets.IsWithheld(parameter))
        {
            return _secrets.Names.Of(parameter.Name) == Secrecy.Certain ? [] : ["global::AuditGen.Sensitive"];
        }

        if (parameter.IsIgnored() || parameter.IsInjected() || property?.IsIgnored() == true)
        {
            return ["global::AuditGen.AuditIgnore"];
        }

        var field = parameter.FieldMark();
        var isNamedByProperty = property is not null && ValueShape.Of(parameter.Type) is not null;
        var name = field?.Text() ?? (isNamedByProperty ? Words.ToSnakeCase(property!.Name) : null);
        string?[] marks =
        [
            SecretMarks.Of(parameter) == false ? "global::AuditGen.NotSensitive" : null,
            FieldAttribute(name, isAskedFor: field is not null),
        ];
        return marks.OfType<string>();
    }
}
