using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An OAuth client that OpenIddict creates, changes or deletes. Its secret is a key to the API.</summary>
internal sealed class ClientManagerCall() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        if (!ApiNames.ClientEdits.Contains(call.Name()) || file.IsExcluded(call))
        {
            return null;
        }

        var isOnManager = file.ReceiverType(call)
            .SelfAndBaseTypes()
            .Any(type => ApiNames.ClientManagers.Contains(type.Name));
        return isOnManager ? new(ChangeKind.ApiKey, $"calls {file.Describe(call)}", call) : null;
    }
}
