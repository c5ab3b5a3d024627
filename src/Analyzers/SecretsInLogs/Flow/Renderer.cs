using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Turns objects into the text that printing, destructuring or serializing them gives.</summary>
internal sealed class Renderer(Interpreter run)
{
    /// <summary>
    /// The value with the secrets that any object of its type holds, for where the type is about to be lost.
    /// </summary>
    public Value Whole(Operand operand)
    {
        var held = HeldByType(operand);
        if (operand.Written.ReferencedSymbol() is { } holder && run.Knowledge.Wrappers.IsWrapper(holder))
        {
            held = held.AddRange(run.Knowledge.Objects.WrappedBy(holder, run.Depth, run.CancellationToken));
        }

        return held.IsEmpty ? operand.Value : operand.Value.Plus(held.Where(taint => MayBeSet(operand, taint.Place!)));
    }

    public ImmutableArray<Taint> HeldByType(Operand operand) =>
        operand.Type is { } type && !IsError(type)
            ? run.Knowledge.Objects.SecretsIn(type, run.Depth, run.CancellationToken)
            : [];

    /// <summary>The text that <c>ToString</c> gives.</summary>
    public Value Print(Operand operand) =>
        Printers.HidesElements(operand.Type) ? Value.Unknown : Render(operand, Rendering.Text);

    public Value Render(Operand operand, Rendering rendering)
    {
        if (ConnectionStrings.IsBuilder(operand.Type))
        {
            return ConnectionStrings.TextOf(operand.Value);
        }

        var whole = Whole(operand);
        var text = whole.Render(rendering);
        if (operand.Type is { } type && HasNameOfItsOwn(type) && whole.Taints.Any(taint => taint.Place is not null))
        {
            text = text.Via(rendering == Rendering.Text ? $"{type.Name}.ToString" : $"the members of {type.Name}");
        }

        return run.Leaks.Noted(operand.Operation, text);
    }

    /// <summary>The text that all the operands give.</summary>
    public Value Render(IEnumerable<Operand> operands, Rendering rendering) =>
        Value.Of(operands.SelectMany(operand => Render(operand, rendering).Taints));

    private static bool HasNameOfItsOwn(ITypeSymbol type) =>
        type is { IsAnonymousType: false, IsTupleType: false, Name.Length: > 0 } && !Carriers.IsCollection(type);

    private bool MayBeSet(Operand holder, Place place)
    {
        if (holder.Value.HasCleared(place) || IsResponseHeaders(holder.Written))
        {
            return false;
        }

        return !NewObjects.LeaveUnset(holder.Written, place.Name) || FillsItself(holder.Type, place.Name);
    }

    /// <summary>They have the type of a request's headers, without its credentials.</summary>
    private static bool IsResponseHeaders(IOperation holder) =>
        holder is IPropertyReferenceOperation { Property: { Name: "Headers", ContainingType.Name: "HttpResponse" } };

    /// <summary>What is parsed from the reply to a failed request has only the error in it.</summary>
    private bool IsError(ITypeSymbol type) =>
        run.State.HasRequestFailed
        && Words.Split(type.Name) is [.., var last]
        && SecretSourceWords.Replies.Contains(last);

    private bool FillsItself(ITypeSymbol? type, string member) =>
        type.SelfAndBaseTypes()
            .SelectMany(owner => owner.GetMembers(member))
            .Any(found => run.Knowledge.Code.GivesValueTo(found, run.CancellationToken));
}
