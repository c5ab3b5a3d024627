using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>Spares nearly every body a control-flow graph: a leak needs both a secret and a way out.</summary>
internal sealed class BodyScreen(Knowledge knowledge, CancellationToken cancellationToken)
{
    public bool MayLeak(IOperation body) => Contains(body, MayBeSecret) && Contains(body, IsOutlet);

    private static bool Contains(IOperation body, Func<IOperation, bool> test)
    {
        var pending = new Stack<IOperation>(32);
        pending.Push(body);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if (test(operation))
            {
                return true;
            }

            foreach (var child in operation.ChildOperations)
            {
                pending.Push(child);
            }
        }

        return false;
    }

    private bool IsOutlet(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => IsOutlet(call.TargetMethod)
                || LogWriters.Of(call.TargetMethod, call.Instance) is not null,
            IObjectCreationOperation { Constructor: { } constructor } => IsOutlet(constructor),
            IMethodReferenceOperation group => IsOutlet(group.Method),
            IPropertyReferenceOperation element => knowledge.Sinks.OfEntry(element) is not null,
            IInvalidOperation or IDynamicInvocationOperation => knowledge.Sinks.OfUnbound(operation.Syntax) is not null,
            _ => false,
        };

    private bool IsOutlet(IMethodSymbol method) =>
        knowledge.Code.Declares(method)
        || knowledge.Sinks.Of(method) is not null
        || !knowledge.Records.Of(method).IsEmpty;

    // This runs for every operation of the project, and a switch on the kind is much cheaper than a run of casts.
    private bool MayBeSecret(IOperation operation) =>
        operation.Kind switch
        {
            OperationKind.LocalReference => IsSecretVariable(((ILocalReferenceOperation)operation).Local)
                || IsPrintedHolder(operation),
            OperationKind.ParameterReference => IsSecretVariable(((IParameterReferenceOperation)operation).Parameter)
                || IsPrintedHolder(operation),
            OperationKind.FieldReference or OperationKind.PropertyReference or OperationKind.MethodReference =>
                MayGiveSecret(operation, ((IMemberReferenceOperation)operation).Member),
            OperationKind.Invocation => MayGiveSecret(operation, ((IInvocationOperation)operation).TargetMethod),
            OperationKind.Argument => ((IArgumentOperation)operation).Parameter is { RefKind: RefKind.Out } parameter
                && IsSecret(parameter),
            OperationKind.Invalid or OperationKind.DynamicMemberReference => knowledge.Keys.ReadByUnbound(
                operation.Syntax
            )
                is not null,
            OperationKind.Literal or OperationKind.DelegateCreation => false,
            OperationKind.Conversion or OperationKind.ArrayCreation when operation.IsImplicit => false,
            _ => IsPrintedHolder(operation),
        };

    private bool IsSecret(ISymbol symbol)
    {
        if (symbol.Kind is SymbolKind.Local or SymbolKind.Parameter)
        {
            return knowledge.Classifier.MayBeSecretVariable(symbol) && knowledge.Symbols.IsSecret(symbol);
        }

        var mayDependOnTypeArguments =
            !symbol.IsDefinition && knowledge.Classifier.Names.Of(symbol.Name ?? "") != Secrecy.None;
        return knowledge.Symbols.IsSecret(symbol.OriginalDefinition)
            || (mayDependOnTypeArguments && knowledge.Symbols.IsSecret(symbol));
    }

    private bool IsSecretVariable(ISymbol variable) =>
        IsSecret(variable) || RequestEntries.CredentialIn(variable) is not null;

    private bool MayGiveSecret(IOperation operation, ISymbol member) =>
        IsSecret(member)
        || (
            operation is IMemberReferenceOperation read
            && knowledge.Wrappers.UnwrappedBy(read, Operations.WithoutConversions) is not null
        )
        || knowledge.Suppliers.CalledBy(operation, Operations.WithoutConversions) is not null
        || knowledge.Hints.MayYieldSecret(member, cancellationToken)
        || knowledge.Keys.ReadBy(operation, Operations.WithoutConversions) is not null
        || IsPrintedHolder(operation);

    private bool IsPrintedHolder(IOperation operation) =>
        operation.Type is { SpecialType: SpecialType.None } type
        && IsUsedWhole(operation)
        && (
            SecretMarks.OnType(type) == true
            || !knowledge.Objects.SecretsIn(type, Summaries.MaxDepth, cancellationToken).IsEmpty
        );

    /// <summary>Whether the object goes somewhere that could print it or take it apart, and is not just compared, stored or asked for a member.</summary>
    private bool IsUsedWhole(IOperation operation)
    {
        var isBoxed = false;
        var user = operation.Parent;
        for (; user?.Kind == OperationKind.Conversion; user = user.Parent)
        {
            isBoxed |= user.Type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic };
        }

        return user?.Kind switch
        {
            OperationKind.Interpolation or OperationKind.DeconstructionAssignment => true,
            OperationKind.Binary => ((IBinaryOperation)user).OperatorKind == BinaryOperatorKind.Add,
            OperationKind.Invalid => knowledge.Sinks.OfUnbound(user.Syntax) is not null,
            OperationKind.Invocation => ((IInvocationOperation)user).TargetMethod.Name == nameof(ToString),
            OperationKind.Argument => MayPrint(((IArgumentOperation)user).Parameter, isBoxed),
            _ => isBoxed,
        };
    }

    private bool MayPrint(IParameterSymbol? parameter, bool isBoxed) =>
        parameter?.OriginalDefinition.ContainingSymbol is IMethodSymbol method
        && (
            knowledge.Sinks.Of(method) is not null
            || (
                (
                    knowledge.Code.Declares(method)
                    || method.ReturnType.SpecialType == SpecialType.System_String
                    || Carriers.MayKeep(method)
                ) && (isBoxed || Operand.LosesType(parameter))
            )
        );
}
