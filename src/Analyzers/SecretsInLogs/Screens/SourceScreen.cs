using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>Guesses whether one operation could bring a secret into a body. It is asked about every operation of the project.</summary>
internal sealed class SourceScreen(Knowledge knowledge)
{
    private static readonly AsWritten AsWritten = Operations.WithoutConversions;

    // A switch on the kind is much cheaper than a run of casts.
    public bool MayBeSecret(IOperation operation, CancellationToken cancellationToken) =>
        operation.Kind switch
        {
            OperationKind.LocalReference => IsSecretVariable(((ILocalReferenceOperation)operation).Local),
            OperationKind.ParameterReference => IsSecretVariable(((IParameterReferenceOperation)operation).Parameter),
            OperationKind.FieldReference or OperationKind.MethodReference => MayGiveSecret(
                ((IMemberReferenceOperation)operation).Member,
                cancellationToken
            ),
            OperationKind.PropertyReference => MayGiveSecret((IPropertyReferenceOperation)operation, cancellationToken),
            OperationKind.Invocation => MayGiveSecret((IInvocationOperation)operation, cancellationToken),
            OperationKind.Argument => MayPassSecret((IArgumentOperation)operation, cancellationToken),
            OperationKind.Conversion => LosesHolder((IConversionOperation)operation, cancellationToken),
            OperationKind.Interpolation => IsHolder(((IInterpolationOperation)operation).Expression, cancellationToken),
            OperationKind.DeconstructionAssignment => IsHolder(
                ((IAssignmentOperation)operation).Value,
                cancellationToken
            ),
            OperationKind.Invalid or OperationKind.DynamicMemberReference => MayBeUnboundSecret(
                operation,
                cancellationToken
            ),
            _ => false,
        };

    private bool HasTellingName(ISymbol symbol) => knowledge.Symbols.IsTellingName(symbol.Name);

    private bool IsSecretVariable(ISymbol variable)
    {
        var isWorthJudging = HasTellingName(variable) || SecretClassifier.MayBeDeclaredSecret(variable);
        return isWorthJudging && (knowledge.Symbols.IsSecret(variable) || knowledge.Wrappers.IsWrapper(variable));
    }

    private bool MayGiveSecret(ISymbol member, CancellationToken cancellationToken)
    {
        if (HasTellingName(member) && (knowledge.Symbols.IsSecret(member) || knowledge.Wrappers.IsWrapper(member)))
        {
            return true;
        }

        return knowledge.Symbols.IsSecret(member.OriginalDefinition)
            || knowledge.Hints.MayYieldSecret(member, cancellationToken);
    }

    private bool MayGiveSecret(IPropertyReferenceOperation read, CancellationToken cancellationToken) =>
        MayGiveSecret(read.Property, cancellationToken)
        || knowledge.Keys.ReadBy(read, AsWritten) is not null
        || knowledge.Dumps.ReadBy(read, AsWritten) is not null;

    private bool MayGiveSecret(IInvocationOperation call, CancellationToken cancellationToken)
    {
        if (
            call is { TargetMethod.Name: nameof(ToString), Instance: { } printed }
            && IsHolder(printed, cancellationToken)
        )
        {
            return true;
        }

        return MayGiveSecret(call.TargetMethod, cancellationToken)
            || knowledge.Keys.ReadBy(call, AsWritten) is not null
            || knowledge.Suppliers.CalledBy(call, AsWritten) is not null
            || knowledge.CallSources.ReadBy(call, AsWritten) is not null;
    }

    private bool MayPassSecret(IArgumentOperation argument, CancellationToken cancellationToken) =>
        argument.Parameter switch
        {
            null => false,
            { RefKind: RefKind.Out } output => IsSecretVariable(output),
            var parameter => MayBeHolder(argument.Value)
                && MayPrint(parameter, argument.Parent!)
                && IsHolder(argument.Value, cancellationToken),
        };

    /// <summary>Whether the callee could print an object that it is given under its own type or a type parameter.</summary>
    private bool MayPrint(IParameterSymbol parameter, IOperation call)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol method)
        {
            return false;
        }

        var mayKeep = method.ReturnType.SpecialType == SpecialType.System_String || Carriers.MayKeep(method);
        return knowledge.Sinks.Of(method, call, AsWritten) is not null
            || (Operand.LosesType(parameter) && (mayKeep || knowledge.IsFollowed(method)));
    }

    private bool LosesHolder(IConversionOperation conversion, CancellationToken cancellationToken) =>
        conversion.Type.IsUntyped() && IsHolder(conversion.Operand, cancellationToken);

    private bool MayBeUnboundSecret(IOperation operation, CancellationToken cancellationToken) =>
        knowledge.Keys.ReadByUnbound(operation.Syntax) is not null
        || (
            NamedLoggers.OfUnbound(operation.Syntax) is not null
            && operation.ChildOperations.Any(child => IsHolder(child, cancellationToken))
        );

    private static bool MayBeHolder(IOperation value) =>
        value.Kind is not (OperationKind.Literal or OperationKind.DelegateCreation)
        && value.Type is { SpecialType: SpecialType.None };

    private bool IsHolder(IOperation value, CancellationToken cancellationToken)
    {
        if (value.WithoutConversions().Type is not { SpecialType: SpecialType.None } type)
        {
            return false;
        }

        return SecretMarks.OnType(type) == true
            || !knowledge.Objects.SecretsIn(type, Summaries.MaxDepth, cancellationToken).IsEmpty;
    }
}
