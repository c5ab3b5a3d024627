using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>What any use of a member could do. Nearly every member has none of these.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>It is a secret, or may give one.</summary>
    GivesSecret = 1,

    /// <summary>That depends on its arguments, its type arguments or what it is called on.</summary>
    NeedsCloserLook = 2,

    /// <summary>It may print an object that it is given under its own type or a type parameter.</summary>
    PrintsArguments = 4,
}

/// <summary>Judges each member's definition once, so that a use of it costs one look-up.</summary>
internal sealed class MemberScreen
{
    private readonly Knowledge _knowledge;
    private readonly Memo<ISymbol, Traits> _traits;
    private readonly Memo<ITypeSymbol, bool> _markedTypes = new((type, _) => SecretMarks.OnType(type) == true);

    public MemberScreen(Knowledge knowledge)
    {
        _knowledge = knowledge;
        _traits = new(Judge);
    }

    public Traits Of(ISymbol member, CancellationToken cancellationToken) =>
        _traits.Of(member.OriginalDefinition, cancellationToken);

    private static bool MayReadSecret(ISymbol member) =>
        member switch
        {
            { Name: null } => false,
            IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } or { Name: nameof(ToString) } => true,
            IMethodSymbol method => SecretKeys.MayReadByKey(method)
                || CallSources.MayBe(method)
                || method.Parameters.Any(IsOutput),
            IPropertySymbol property => property.IsIndexer || CallSources.MayBeNamed(property.Name),
            _ => false,
        };

    private static bool MayTakeHolder(IParameterSymbol parameter) =>
        parameter.Type is { SpecialType: SpecialType.None or SpecialType.System_Collections_IEnumerable } type
        && !type.IsFact();

    private static bool IsOutput(IParameterSymbol parameter) => parameter.RefKind == RefKind.Out;

    private Traits Judge(ISymbol member, CancellationToken cancellationToken)
    {
        if (IsSecret(member, cancellationToken) || _knowledge.Hints.MayYieldSecret(member, cancellationToken))
        {
            return Traits.GivesSecret;
        }

        var needsCloserLook = _knowledge.Symbols.IsTellingName(member.Name) || MayReadSecret(member);
        var prints = member is IMethodSymbol method && MayPrint(method);
        return (needsCloserLook ? Traits.NeedsCloserLook : Traits.None)
            | (prints ? Traits.PrintsArguments : Traits.None);
    }

    /// <summary>
    /// A mark on the member's own type is left out, as that matters only where the whole object is printed.
    /// </summary>
    private bool IsSecret(ISymbol member, CancellationToken cancellationToken)
    {
        var isWorthJudging =
            SecretSymbols.MayBeExplainedByOwner(member.Name)
            || !_knowledge.Code.Declares(member)
            || _knowledge.Symbols.IsTellingName(member.Name)
            || SecretMarks.MayBeDeclared(member)
            || (member.ContainingType is { } owner && _markedTypes.Of(owner, cancellationToken));
        return isWorthJudging && _knowledge.Symbols.IsSecret(member);
    }

    private bool MayPrint(IMethodSymbol method)
    {
        if (!method.Parameters.Any(MayTakeHolder))
        {
            return false;
        }

        if (_knowledge.Sinks.Of(method) is not null || NamedLoggers.MayBeByReceiver(method))
        {
            return true;
        }

        if (!method.Parameters.Any(Operand.LosesType))
        {
            return false;
        }

        var givesText = method.ReturnType.SpecialType == SpecialType.System_String;
        return givesText || Carriers.MayKeep(method) || _knowledge.IsFollowed(method);
    }
}
