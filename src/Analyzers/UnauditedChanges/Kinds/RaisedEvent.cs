using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An aggregate that changes by an event: <c>Raise(new RoleAssigned(userId, role))</c>.</summary>
internal sealed class RaisedEvent() : EvidenceKind<InvocationExpressionSyntax>(Sites.Calls)
{
    protected override Evidence? Find(InvocationExpressionSyntax call, SourceFile file)
    {
        var isAppended = AppendsToStream(call);
        if (!isAppended && !RaisesOnItself(call))
        {
            return null;
        }

        // A method such as RecordRoleAssigned tells of a change that its caller has made.
        if (Verbs.Announcing.Starts(Words.Split(FunctionSyntax.NameAround(call))))
        {
            return null;
        }

        var function = FunctionSyntax.Enclosing(call);
        if (Storage.BuildsObject(function) || file.SymbolOfFunction(function!)?.ContainingType is not { } owner)
        {
            return null;
        }

        if (call.Arguments().LastOrDefault() is not { } raised || file.TypeOf(raised) is not { } happening)
        {
            return null;
        }

        if (!(isAppended || TypeKinds.IsEntity(owner)) || DomainEvents.KindOf(happening, owner.Name) is not { } kind)
        {
            return null;
        }

        var text = $"raises {happening.Name}";
        return isAppended ? new(kind, text, call) : Evidence.InMemory(kind, text, call, call).Unobservable();
    }

    private static bool RaisesOnItself(InvocationExpressionSyntax call)
    {
        var makesEvent =
            call.Arguments().LastOrDefault() is ObjectCreationExpressionSyntax made
            && EventNames.IsInThePast(made.Type.Name());
        if (call.IsOnThis())
        {
            return makesEvent || CodeWords.EventRaisers.Start(call.Name());
        }

        var addsToOwnList = call.Receiver()!.IsOnThis() && call.Name() is "Add" or "Enqueue";
        return addsToOwnList && (makesEvent || IsEventList(call.Receiver()));
    }

    // Marten: session.Events.Append(id, new RoleAssigned(…)).
    private static bool AppendsToStream(InvocationExpressionSyntax call) =>
        call.Name() is "Append" or "StartStream"
        && call.Receiver() is MemberAccessExpressionSyntax events
        && IsEventList(events);

    private static bool IsEventList(ExpressionSyntax? list) => CodeWords.EventLists.Ends(Words.Split(list.Name()));
}
