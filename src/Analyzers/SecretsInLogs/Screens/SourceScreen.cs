using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>
/// Guesses whether one operation could bring a secret into a body. It is asked about every operation of the project.
/// </summary>
internal sealed class SourceScreen
{
    private static readonly AsWritten AsWritten = Operations.WithoutConversions;

    private readonly Knowledge _knowledge;
    private readonly MemberScreen _members;
    private readonly Memo<ITypeSymbol, bool> _holders;

    public SourceScreen(Knowledge knowledge)
    {
        _knowledge = knowledge;
        _members = new(knowledge);
        _holders = new(HoldsSecret);
    }

    // A switch on the kind is much cheaper than a run of casts.
    public bool MayBeSecret(IOperation operation, OperationKind kind, CancellationToken cancellationToken) =>
        kind switch
        {
            OperationKind.LocalReference => IsNamedSecret(((ILocalReferenceOperation)operation).Local),
            OperationKind.ParameterReference => MayRead((IParameterReferenceOperation)operation),
            OperationKind.PropertyReference => MayRead((IPropertyReferenceOperation)operation, cancellationToken),
            OperationKind.FieldReference or OperationKind.MethodReference => MayRead(
                (IMemberReferenceOperation)operation,
                cancellationToken
            ),
            OperationKind.Invocation => MayCall((IInvocationOperation)operation, cancellationToken),
            OperationKind.ObjectCreation => MayConstruct((IObjectCreationOperation)operation, cancellationToken),
            OperationKind.Conversion => LosesHolder((IConversionOperation)operation, cancellationToken),
            OperationKind.Interpolation => IsHolder(((IInterpolationOperation)operation).Expression, cancellationToken),
            OperationKind.DeconstructionAssignment => IsHolder(
                ((IAssignmentOperation)operation).Value,
                cancellationToken
            ),
            OperationKind.Invalid or OperationKind.DynamicMemberReference => MayBeUnbound(operation, cancellationToken),
            _ => false,
        };

    private static bool MayBeDeclaredSecret(IParameterSymbol parameter) =>
        SecretMarks.MayBeDeclared(parameter)
        && (SecretMarks.OnDeclarations(parameter) == true || WireNames.Of(parameter) is not null);

    /// <summary>A comparison and a check for null take any object, and print none.</summary>
    private static bool IsOnlyTested(IConversionOperation conversion) =>
        conversion.Parent
            is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals }
                or IArgumentOperation { Parameter.ContainingSymbol.ContainingType.Name: nameof(ArgumentNullException) };

    private bool IsNamedSecret(ISymbol symbol) =>
        _knowledge.Symbols.IsTellingName(symbol.Name)
        && (_knowledge.Symbols.IsSecret(symbol) || _knowledge.Wrappers.IsWrapper(symbol));

    private bool IsSecret(IParameterSymbol parameter) =>
        IsNamedSecret(parameter) || (MayBeDeclaredSecret(parameter) && _knowledge.Symbols.IsSecret(parameter));

    private bool MayRead(IParameterReferenceOperation read) =>
        IsSecret(read.Parameter) || Dumps.OfOutgoingRequest(read) is not null;

    private bool MayRead(IMemberReferenceOperation read, CancellationToken cancellationToken)
    {
        var traits = _members.Of(read.Member, cancellationToken);
        if ((traits & Traits.NeedsCloserLook) == 0)
        {
            return traits == Traits.GivesSecret;
        }

        return IsNamedSecret(read.Member)
            || _knowledge.Keys.ReadBy(read, AsWritten) is not null
            || _knowledge.Dumps.ReadBy(read, AsWritten) is not null;
    }

    private bool MayCall(IInvocationOperation call, CancellationToken cancellationToken)
    {
        var traits = _members.Of(call.TargetMethod, cancellationToken);
        if ((traits & Traits.PrintsArguments) != 0 && HasHolder(call.Arguments, cancellationToken))
        {
            return true;
        }

        return (traits & Traits.NeedsCloserLook) == 0
            ? traits == Traits.GivesSecret
            : ReadsSecret(call, cancellationToken);
    }

    private bool ReadsSecret(IInvocationOperation call, CancellationToken cancellationToken)
    {
        if (
            call is { TargetMethod.Name: nameof(ToString), Instance: { } printed }
            && IsHolder(printed, cancellationToken)
        )
        {
            return true;
        }

        if (call.TargetMethod.Parameters.Any(parameter => parameter.RefKind == RefKind.Out && IsSecret(parameter)))
        {
            return true;
        }

        return IsNamedSecret(call.TargetMethod)
            || _knowledge.Keys.ReadBy(call, AsWritten) is not null
            || _knowledge.Suppliers.CalledBy(call, AsWritten) is not null
            || _knowledge.CallSources.ReadBy(call, AsWritten) is not null;
    }

    private bool MayConstruct(IObjectCreationOperation creation, CancellationToken cancellationToken) =>
        creation.Constructor is { } constructor
        && (_members.Of(constructor, cancellationToken) & Traits.PrintsArguments) != 0
        && HasHolder(creation.Arguments, cancellationToken);

    private bool LosesHolder(IConversionOperation conversion, CancellationToken cancellationToken) =>
        conversion.Type.IsUntyped() && !IsOnlyTested(conversion) && IsHolder(conversion.Operand, cancellationToken);

    private bool MayBeUnbound(IOperation operation, CancellationToken cancellationToken)
    {
        if (_knowledge.Keys.ReadByUnbound(operation.Syntax) is not null)
        {
            return true;
        }

        var isLog = NamedLoggers.OfUnbound(operation.Syntax) is not null;
        return isLog && operation.ChildOperations.Any(child => IsHolder(child, cancellationToken));
    }

    private bool HasHolder(ImmutableArray<IArgumentOperation> arguments, CancellationToken cancellationToken)
    {
        foreach (var argument in arguments)
        {
            if (IsHolder(argument.Value, cancellationToken))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsHolder(IOperation value, CancellationToken cancellationToken)
    {
        var type = value.WithoutConversions().Type;
        if (type is IArrayTypeSymbol { ElementType.SpecialType: not SpecialType.None })
        {
            return false;
        }

        // Each class has a logger of a type of its own, which would be searched for nothing.
        return type is { SpecialType: SpecialType.None, Name: not "ILogger" } && _holders.Of(type, cancellationToken);
    }

    private bool HoldsSecret(ITypeSymbol type, CancellationToken cancellationToken) =>
        SecretMarks.OnType(type) == true
        || !_knowledge.Objects.SecretsIn(type, Summaries.MaxDepth, cancellationToken).IsEmpty;
}
