using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>
/// Finds calls of a method that is named for a change and that this rule checks nowhere: one in a library,
/// such as <c>UserManager.AddToRoleAsync</c>, or on an interface with no implementation in sight.
/// </summary>
internal static class NamedCalls
{
    public static Evidence? Find(ExpressionSyntax use, SourceFile file, CallTargets targets)
    {
        var configured = file.Configured.Affirms(use, file);
        if ((configured ?? SubjectOf(use, file)) is not { } subject)
        {
            return null;
        }

        var isChecked = file.SymbolOf(use) switch
        {
            IMethodSymbol method => targets.Of(method).Any(),
            null => use is not InvocationExpressionSyntax,
            var other => use is not InvocationExpressionSyntax
                || other is not (IPropertySymbol or IFieldSymbol or IParameterSymbol)
                || configured is null,
        };
        var listed = configured is null ? "" : $", which {ChangeSettings.Mutators.Key} lists";
        var callee = IdentityCalls.ManagerOf(use, file) is { } manager ? $"{manager}.{use.Name()}" : file.Describe(use);
        return isChecked ? null : new(subject, $"calls {callee}{listed}", use.GetLocation());
    }

    private static Subject? SubjectOf(ExpressionSyntax use, SourceFile file)
    {
        var name = use.Name();
        if (!Mentions.AnyIn(name, Mentions.Access))
        {
            return null;
        }

        var arguments = (use as InvocationExpressionSyntax)?.ArgumentList.Arguments ?? default;
        if (
            MethodNames.SubjectOf(
                name,
                arguments.Select(argument => argument.Expression.Name()).Append(use.Receiver().Name())
            )
                is not { } subject
            || file.Configured.Denies(use, file)
        )
        {
            return null;
        }

        var owner = Words.Split(file.ReceiverType(use)?.Name ?? use.Receiver().Name());
        var isLookalike =
            (
                Nouns.OtherDomains.Overlaps(owner)
                || Nouns.Carriers.Ends(owner)
                || owner is ["url" or "urls"] or [.., "url", "helper"]
            ) && !Storage.IsOnStore(use, file);
        return isLookalike || (file.SymbolOf(use) is IMethodSymbol method && NamedMethods.HasLookalikeSignature(method))
            ? null
            : subject;
    }
}
