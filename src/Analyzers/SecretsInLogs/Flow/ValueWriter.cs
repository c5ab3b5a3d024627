using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Writes variables, members and elements into the state.</summary>
internal sealed class ValueWriter(Interpreter run)
{
    public Value Assign(IAssignmentOperation assignment)
    {
        var operand = run.Expressions.OperandOf(assignment.Value);
        var value = assignment switch
        {
            ICompoundAssignmentOperation when !Carriers.CanHoldSecret(assignment.Type) => Value.Unknown,
            ICompoundAssignmentOperation => Before().Join(run.Renderer.Print(operand)),
            ICoalesceAssignmentOperation => Before().Join(operand.Value),
            _ => operand.Value,
        };

        var target = run.Temporaries.AsWritten(assignment.Target);
        if (
            target is IPropertyReferenceOperation entry
            && LogProperties.OfEntry(entry, run.Temporaries.AsWritten) is { } sink
        )
        {
            run.Leaks.Log(sink, null, [operand]);
        }

        Write(assignment.Target, operand with { Value = value });
        if (value.IsHarmless)
        {
            Change(DocumentMaskedAt(target), _ => Value.Unknown);
        }

        return value;

        Value Before() => run.Expressions.Evaluate(assignment.Target);
    }

    public void Write(IOperation target, Operand written)
    {
        target = target is IDeclarationExpressionOperation declaration ? declaration.Expression : target;
        if (target is ITupleOperation { Elements: var parts })
        {
            for (var index = 0; index < parts.Length; index++)
            {
                Write(parts[index].WithoutConversions(), run.Reader.PartOf(written, index, parts.Length));
            }

            return;
        }

        var symbol = run.Temporaries.AsWritten(target).ReferencedSymbol();
        if (symbol is IParameterSymbol parameter)
        {
            run.Switches.Forget(parameter);
        }

        var name = symbol?.Name;
        Change(target, _ => name is null or WellKnownMemberNames.Indexer ? written.Value : written.Value.Via(name));
    }

    /// <summary>Changes what the operation refers to, and with it the variable that it is a part of.</summary>
    public void Change(IOperation? target, Func<Value, Value> change, int level = 0)
    {
        if (level > ExpressionEvaluator.MaxNesting)
        {
            return;
        }

        switch (target?.WithoutConversions())
        {
            case { } variable when FlowState.KeyOf(variable) is { } key:
                run.State = run.State.With(key, change(run.State[key]));
                break;
            case IFlowCaptureReferenceOperation temporary:
                ChangeTemporary(temporary.Id, change, level);
                break;
            case IArrayElementReferenceOperation element:
                ChangeElement(element.ArrayReference, element.Indices, change, level);
                break;
            case IPropertyReferenceOperation { Arguments.IsEmpty: false, Instance: { } collection } element:
                ChangeElement(collection, element.Arguments.Select(argument => argument.Value), change, level);
                break;
            case IMemberReferenceOperation { Instance: { } owner, Member: { Name: not null } member }:
                ChangeMember(owner, member, change, level);
                break;
            case IInvocationOperation call when ReturnsItsReceiver(call):
                Change(call.Instance, change, level + 1);
                break;
        }
    }

    /// <summary>The object after one of its members has been given a value.</summary>
    public Value WithMember(Value whole, ITypeSymbol type, ISymbol member, Value value)
    {
        if (ConnectionStrings.IsWholeString(type, member))
        {
            return ConnectionStrings.BuilderOf(value);
        }

        if (value.IsHarmless && Carriers.IsSecretPartOfAddress(type, member))
        {
            return Value.Unknown;
        }

        var shownBy = value.IsTainted
            ? run.Knowledge.Objects.RenderingsOf(type, member, run.Depth, run.CancellationToken)
            : Rendering.None;
        return whole.WithMember(Place.NameOf(member), shownBy, IsWorthKeeping(member, value) ? value : Value.Unknown);
    }

    private static bool ReturnsItsReceiver(IInvocationOperation call) =>
        call is { Instance: { } receiver, TargetMethod.Name: not SecretCarriers.RecordClone }
        && SymbolEqualityComparer.Default.Equals(call.Type, receiver.Type);

    /// <summary>The <c>json</c> of <c>json["Smtp"]["Password"]</c>, whose other entries are taken to be safe.</summary>
    private IOperation? DocumentMaskedAt(IOperation entry)
    {
        if (run.Knowledge.Keys.ReadBy(entry, run.Temporaries.AsWritten) is null)
        {
            return null;
        }

        while (entry is IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } owner })
        {
            entry = run.Temporaries.AsWritten(owner);
        }

        return Carriers.IsDocument(entry.Type) ? entry : null;
    }

    /// <summary>That a member is harmless is remembered only where it could otherwise be taken for a secret.</summary>
    private bool IsWorthKeeping(ISymbol member, Value value) =>
        run.Knowledge.Symbols.Of(member) switch
        {
            Standing.Harmless => false,
            Standing.Plain when member.ValueType()?.SpecialType != SpecialType.None => !value.IsUnknown,
            _ => true,
        };

    private void ChangeTemporary(CaptureId id, Func<Value, Value> change, int level)
    {
        run.State = run.State.With(id, change(run.State[id]));
        var captured = run.Temporaries.ExpressionOf(id);
        var isCopy = captured?.Syntax.Parent is WithExpressionSyntax;
        if (!isCopy)
        {
            Change(captured, change, level + 1);
        }
    }

    private void ChangeMember(IOperation owner, ISymbol member, Func<Value, Value> change, int level)
    {
        if (run.Temporaries.AsWritten(owner).Type is { } type)
        {
            Change(
                owner,
                whole => WithMember(whole, type, member, change(whole.Member(Place.NameOf(member)))),
                level + 1
            );
        }
    }

    private void ChangeElement(
        IOperation collection,
        IEnumerable<IOperation> keys,
        Func<Value, Value> change,
        int level
    )
    {
        var name = Unevaluated(collection).ElementName([.. keys.Select(Unevaluated)]);
        Change(collection, Changed, level + 1);

        Value Changed(Value whole) =>
            name is null
                ? whole.Plus(change(Value.Unknown).UnderUnknownKey())
                : whole.WithMember(name, Rendering.Any, change(whole.Member(name)));

        Operand Unevaluated(IOperation operation) =>
            new(operation, run.Temporaries.AsWritten(operation), Value.Unknown);
    }
}
