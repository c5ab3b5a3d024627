using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds methods whose name says that they change a role or password, unless the rest of them says otherwise.</summary>
internal static class NamedMethods
{
    private static readonly WordSet Plumbing = new("builder option setting configuration logger claim hasher helper");
    private static readonly WordSet FrontEnds = new("client blazor wasm frontend sdk");
    private static readonly WordSet Notices = new("mail email token link url code");

    public static Evidence? Find(SyntaxNode function, ParameterListSyntax parameters, SourceFile file)
    {
        var identifier = FunctionSyntax.Identifier(function);
        var name = identifier.ValueText;
        if (
            !(Mentions.AnyIn(name, Mentions.Access) || file.Configured.MayList(name))
            || FunctionSyntax.Body(function) is null
            || !FunctionSyntax.IsFunction(function)
        )
        {
            return null;
        }

        var context = parameters
            .Parameters.SelectMany(parameter => new[] { parameter.Identifier.ValueText, parameter.Type.Name() })
            .Append(function.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText ?? "");
        var subject = MethodNames.SubjectOf(name, context);
        if ((subject is null && !file.Configured.MayList(name)) || file.SymbolOfFunction(function) is not { } method)
        {
            return null;
        }

        if (file.Configured.Affirms(method) is { } configured)
        {
            return new(configured, $"is listed in {ChangeSettings.Mutators.Key}", identifier.GetLocation());
        }

        var isLookalike =
            subject is null
            || HasLookalikeSignature(method)
            || BelongsToLookalike(method)
            || ShowsForm(function, method)
            || DoesNothing(function, method)
            || OnlyComputes(function, method, file)
            || ChangesSomethingElse(ForwardedTo(function, file) ?? function, subject.Value, file)
            || OnlySendsResetLink(function, name)
            || AsksServer(function, method, file);
        return isLookalike ? null : new(subject!.Value, "is named for that", identifier.GetLocation());
    }

    /// <summary>Whether the method registers services, sets options, fills claims, or computes a value.</summary>
    public static bool HasLookalikeSignature(IMethodSymbol method)
    {
        var definition = method.ReducedFrom ?? method;
        return definition
                .Parameters.Take(1)
                .Select(parameter => parameter.Type)
                .Append(method.ReturnType)
                .Any(IsPlumbing)
            || (
                Words.Split(method.Name) is ["create", ..]
                && method.IsStatic
                && !method.IsAsync
                && !method.ReturnsVoid
                && method.ReturnType.Name is not ("Task" or "ValueTask")
            );
    }

    private static bool IsPlumbing(ITypeSymbol type) =>
        type.Name is "IServiceCollection" or "ClaimsIdentity" or "IConfiguration" or "RenderFragment"
        || (
            Words.Split(type.Name) is var words
            && (
                Plumbing.Ends(words)
                || (
                    Nouns.OtherDomains.Overlaps(words)
                    && TypeKinds.HolderOf(type, Subject.Role) == Holder.Lookalike
                    && !IsTransport(words)
                )
            )
        )
        || (type is INamedTypeSymbol { TypeArguments: [{ Name: "Claim" }] });

    private static bool IsTransport(ImmutableArray<string> words) => words is [.., "connection"] or ["http", ..];

    private static bool BelongsToLookalike(IMethodSymbol method) =>
        Words.Split(method.ContainingType.Name) is var words
        && (
            (Nouns.OtherDomains.Overlaps(words) && !Nouns.Users.Overlaps(words))
            || (
                Nouns.Carriers.Ends(words)
                && words
                    is not [
                        ..,
                        "command"
                        or "context"
                        or "page"
                        or "component"
                        or "resource"
                        or "form"
                        or "dialog"
                        or "window",
                    ]
            )
        );

    private static bool ShowsForm(SyntaxNode function, IMethodSymbol method)
    {
        var attributes = ((function as MethodDeclarationSyntax)?.AttributeLists ?? default)
            .SelectMany(list => list.Attributes)
            .Select(attribute => attribute.Name.Name())
            .ToList();
        if (attributes.Any(name => name is "HttpPost" or "HttpPut" or "HttpPatch" or "HttpDelete" or "AcceptVerbs"))
        {
            return false;
        }

        return attributes.Contains("HttpGet")
            || method.Name.StartsWith("OnGet", StringComparison.Ordinal)
            || FunctionSyntax
                .Invocations(function)
                .Any(call => call.Name() is "View" or "PartialView" or "ShowDialog" or "ShowAsync" or "NavigateTo");
    }

    // A class that must have the method and has no use for it throws or returns at once.
    private static bool DoesNothing(SyntaxNode function, IMethodSymbol method)
    {
        if (
            FunctionSyntax.Body(function) is ThrowExpressionSyntax or BlockSyntax { Statements: [ThrowStatementSyntax] }
        )
        {
            return true;
        }

        var isIdle = !FunctionSyntax
            .Nodes(function)
            .Any(node =>
                node is AssignmentExpressionSyntax
                || (
                    node is InvocationExpressionSyntax call
                    && call.Name() is not ("FromResult" or "FromException" or "nameof")
                )
            );
        return isIdle
            && (
                method.IsOverride
                || method.IsVirtual
                || !method.ExplicitInterfaceImplementations.IsEmpty
                || method.ContainingType.AllInterfaces.Any(contract => !contract.GetMembers(method.Name).IsEmpty)
            );
    }

    // A fluent builder returns itself, and a function of its arguments returns a text or a list.
    private static bool OnlyComputes(SyntaxNode function, IMethodSymbol method, SourceFile file) =>
        (
            FunctionSyntax
                .Nodes(function)
                .Any(node => node is ReturnStatementSyntax { Expression: ThisExpressionSyntax })
            || (
                method.ReturnType.IsAssignableTo("System.Collections", "IEnumerable")
                && !FunctionSyntax
                    .Nodes(function)
                    .Any(node => node is AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax })
            )
        )
        && FunctionSyntax
            .Invocations(function)
            .All(call => file.SymbolOf(call)?.ContainingType is { } type && TypeKinds.IsFramework(type));

    private static SyntaxNode? ForwardedTo(SyntaxNode function, SourceFile file) =>
        (
            FunctionSyntax.SoleExpression(function) is AwaitExpressionSyntax awaited
                ? awaited.Expression.Unwrap()
                : FunctionSyntax.SoleExpression(function)
        )
            is InvocationExpressionSyntax call
        && file.SymbolOf(call) is { DeclaringSyntaxReferences: [var declaration] }
        && declaration.SyntaxTree == function.SyntaxTree
            ? declaration.GetSyntax(file.CancellationToken)
            : null;

    // A front end only asks for the change. The server makes it, and a record is worth something only there.
    private static bool AsksServer(SyntaxNode function, IMethodSymbol method, SourceFile file) =>
        function
            .SyntaxTree.FilePath.Split('/', '\\')
            .AsEnumerable()
            .Reverse()
            .Skip(1)
            .Take(3)
            .Append(method.ContainingAssembly.Name)
            .Any(name => FrontEnds.Overlaps(Words.Split(name)))
        && FunctionSyntax
            .Invocations(function)
            .Any(call =>
                Words.Split(call.Name()) is ["post" or "put" or "patch" or "delete" or "send", ..]
                && !Storage.IsOnStore(call, file)
            );

    private static bool ChangesSomethingElse(SyntaxNode function, Subject subject, SourceFile file) =>
        FunctionSyntax
            .Nodes(function)
            .Select(node =>
                node switch
                {
                    AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment =>
                        assignment.Left,
                    InvocationExpressionSyntax call when call.Name() is "Add" or "AddRange" or "Remove" or "Clear" =>
                        call.Receiver(),
                    _ => null,
                }
            )
            .Any(member =>
                member is MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax }
                && Nouns.SubjectOf(member.Name()) == subject
                && file.HolderOf(member, subject) != Holder.IfSaved
            );

    private static bool OnlySendsResetLink(SyntaxNode function, string name) =>
        Words.Split(name).Contains("reset")
        && FunctionSyntax
            .Invocations(function)
            .Any(call =>
                Words.Split(call.Name()) is ["generate" or "send" or "create", ..] words && Notices.Overlaps(words)
            );
}
