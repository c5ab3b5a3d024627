using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Tells the claims that grant access from those that only describe a user.</summary>
internal static class Claims
{
    private const int MaxSources = 100;

    /// <summary>
    /// Whether the claim, or any of the list, is a role or permission, by anything in the file that goes into it.
    /// </summary>
    public static bool AreRoles(ExpressionSyntax claims, SourceFile file)
    {
        var seen = new HashSet<ExpressionSyntax> { claims };
        var pending = new Queue<ExpressionSyntax>([claims]);
        while (pending.Count > 0 && seen.Count <= MaxSources)
        {
            var source = pending.Dequeue();
            if (
                Stems.Roles.AreIn(source.ToString())
                || Stems.Roles.AreIn(file.TextOf(source) ?? "")
                || IsChosenByRequest(source, file)
            )
            {
                return true;
            }

            foreach (var earlier in SourcesOf(source.WithoutAwait(), file).OfType<ExpressionSyntax>().Where(seen.Add))
            {
                pending.Enqueue(earlier);
            }
        }

        return false;
    }

    // An action that takes the claim's type from its request gives whatever it is asked for, a role too.
    private static bool IsChosenByRequest(ExpressionSyntax type, SourceFile file) =>
        type.Name().Equals("claimType", StringComparison.OrdinalIgnoreCase)
        && file.SymbolOf(type.Receiver() ?? type) is IParameterSymbol { ContainingSymbol: IMethodSymbol action }
        && Signatures.IsAction(action);

    private static IEnumerable<SyntaxNode?> SourcesOf(ExpressionSyntax value, SourceFile file) =>
        value switch
        {
            IdentifierNameSyntax variable => SourcesOfVariable(variable, file),

            // A claim's type comes first. Its value may come from anywhere.
            BaseObjectCreationExpressionSyntax creation =>
            [
                creation.Arguments().FirstOrDefault(),
                creation.Initializer,
            ],
            InitializerExpressionSyntax list => list.Expressions,
            ImplicitArrayCreationExpressionSyntax array => [array.Initializer],
            CollectionExpressionSyntax list => list.Elements.SelectMany(element => element.ChildNodes()),
            LambdaExpressionSyntax lambda => [lambda.ExpressionBody],
            InvocationExpressionSyntax call => SourcesOfResult(call, file),
            _ => [],
        };

    private static IEnumerable<SyntaxNode?> SourcesOfVariable(IdentifierNameSyntax variable, SourceFile file)
    {
        var calls = FunctionSyntax.CallsAround(variable).ToList();
        var added = calls
            .Where(call => call.Name() is "Add" or "AddRange" && call.Receiver().Name() == variable.Name())
            .SelectMany(call => call.Arguments());
        var passed = file.SymbolOf(variable)
            is IParameterSymbol
            {
                ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.LocalFunction } local
            } parameter
            ? calls
                .Where(call => call.Name() == local.Name)
                .SelectMany(call => call.Arguments().Skip(parameter.Ordinal).Take(1))
            : [];
        var filled = calls
            .Where(call => call.Arguments().Any(argument => argument.Name() == variable.Name()))
            .SelectMany(call => ClaimsMadeBy(call, file));
        return added
            .Concat(passed)
            .Concat<SyntaxNode?>(filled)
            .Append(file.InitialValue(variable))
            .Append(variable.RunsOver());
    }

    private static IEnumerable<SyntaxNode?> SourcesOfResult(InvocationExpressionSyntax call, SourceFile file)
    {
        var isQuery = file.SymbolOf(call)?.ContainingType is { } type && TypeKinds.IsFramework(type);
        return isQuery ? call.Arguments().Prepend<SyntaxNode?>(call.Receiver()) : ClaimsMadeBy(call, file);
    }

    private static IEnumerable<SyntaxNode> ClaimsMadeBy(InvocationExpressionSyntax call, SourceFile file) =>
        file.DeclarationOf(file.SymbolOf(call))
            ?.DescendantNodes()
            .OfType<BaseObjectCreationExpressionSyntax>()
            .Where(creation => file.TypeOf(creation)?.Name == "Claim")
        ?? [];
}
