using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>The secrets that a method is sure to be given by callers that are not in the project.</summary>
internal sealed class UnseenCallers(Knowledge knowledge, Compilation compilation)
{
    private readonly MailTexts _mail = new(knowledge, compilation);
    private readonly DispatchedRequests _requests = new(knowledge, compilation);

    /// <summary>The state in which the member starts, or null if they give it none.</summary>
    public FlowState? EntryOf(ISymbol member, CancellationToken cancellationToken)
    {
        if (
            member
            is not IMethodSymbol { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public } method
        )
        {
            return null;
        }

        FlowState? entry = null;
        var given = _mail.GivenTo(method, cancellationToken).Concat(_requests.GivenTo(method, cancellationToken));
        foreach (var (parameter, value) in given.Where(argument => argument.Value.IsTainted))
        {
            entry = (entry ?? FlowState.Empty).With(parameter, value);
        }

        return entry;
    }
}

internal sealed record Given(IParameterSymbol Parameter, Value Value);
