using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// What a step of a mediator's or a bus's pipeline is given: any of the application's commands, and so the secrets of
/// them all.
/// </summary>
internal sealed class DispatchedRequests(Knowledge knowledge, Compilation compilation)
{
    public IEnumerable<Given> GivenTo(IMethodSymbol method, CancellationToken cancellationToken)
    {
        if (!method.Parameters.Any(IsDispatched) || !IsStep(method) || !HasLogger(method, cancellationToken))
        {
            return [];
        }

        return method
            .Parameters.Where(IsDispatched)
            .Select(parameter => new Given(parameter, SecretsOf(parameter.Type, cancellationToken)));
    }

    private static bool IsDispatched(IParameterSymbol parameter) =>
        parameter.Type is ITypeParameterSymbol { DeclaringMethod: null } or { TypeKind: TypeKind.Interface }
        && Words.Split(parameter.Type.Name) is [.., var last]
        && SecretSourceWords.Dispatched.Contains(last);

    /// <summary>A framework finds a step by its interface.</summary>
    private static bool IsStep(IMethodSymbol method) =>
        method.ContainingType is { AllInterfaces: [_, ..] contracts } type
        && contracts.Prepend(type).Any(known => Pipelines.IsPipelineName(known.Name));

    /// <summary>A <c>TCommand</c> without a constraint is taken to be any <c>ICommand</c>.</summary>
    private static List<string> ContractsOf(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol { ConstraintTypes: [_, ..] constraints } =>
            [
                .. constraints.Select(known => known.Name),
            ],
            ITypeParameterSymbol => ["I" + type.Name.Substring(1)],
            _ => [type.Name],
        };

    private static bool Fulfils(INamedTypeSymbol type, string contract) =>
        type.SelfAndBaseTypes().Concat(type.AllInterfaces).Any(known => known.Name == contract);

    /// <summary>Most steps validate or open a transaction, and are spared the search.</summary>
    private bool HasLogger(IMethodSymbol method, CancellationToken cancellationToken) =>
        knowledge.Code.SyntaxOf(method, cancellationToken) is { } declaration
        && declaration.DescendantNodes().Any(node => NamedLoggers.OfUnbound(node) is not null);

    private Value SecretsOf(ITypeSymbol dispatched, CancellationToken cancellationToken)
    {
        var contracts = ContractsOf(dispatched);
        var secrets = compilation
            .SourceModule.ReferencedAssemblySymbols.Where(ProjectCode.UsesAuditGen)
            .Prepend(compilation.Assembly)
            .SelectMany(assembly => ProjectCode.TypesIn(assembly.GlobalNamespace, cancellationToken))
            .Where(type => contracts.TrueForAll(contract => Fulfils(type, contract)))
            .SelectMany(type => knowledge.Objects.SecretsIn(type, Summaries.MaxDepth, cancellationToken));
        return Value.Of(secrets);
    }
}
