using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>
/// Guesses from its words whether a member of the project could give out a secret that nobody passed it. Binding a body
/// to find out costs as much as compiling it, so only those with a hint are summarized.
/// </summary>
internal sealed class SecretHints
{
    /// <summary>How many members deep a hint is looked for.</summary>
    public const int MaxDepth = 4;

    private readonly ProjectCode _code;
    private readonly bool _isScreened;
    private readonly Memo<ISymbol, Clues> _clues;
    private readonly Memo<ISymbol, bool>[] _hintsByDepth;

    public SecretHints(Knowledge knowledge, bool isScreened)
    {
        (_code, _isScreened) = (knowledge.Code, isScreened);
        _clues = new((member, token) => new ClueReader(knowledge, token).Read(member));
        _hintsByDepth =
        [
            .. Enumerable
                .Range(0, MaxDepth + 1)
                .Select(depth => new Memo<ISymbol, bool>((member, token) => Search(member, depth, token))),
        ];
    }

    public bool MayYieldSecret(ISymbol member, CancellationToken cancellationToken) =>
        MayYieldSecret(member, MaxDepth, cancellationToken);

    private static bool GivesText(ISymbol member) =>
        member.ValueType() switch
        {
            null => false,
            { SpecialType: SpecialType.None } type => Carriers.CarriesText(type),
            { SpecialType: SpecialType.System_String or SpecialType.System_Object } => true,
            var type => member.Name == Printers.PrintMembers || type.HoldsText(),
        };

    private bool MayYieldSecret(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        var isMember = member.Kind is SymbolKind.Method or SymbolKind.Property or SymbolKind.Field;
        if (depth == 0 || !isMember || !_code.Declares(member))
        {
            return false;
        }

        return _hintsByDepth[depth].Of(member.OriginalDefinition, cancellationToken);
    }

    private bool Search(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        if (!GivesText(member))
        {
            return false;
        }

        if (!_isScreened)
        {
            return true;
        }

        var clues = _clues.Of(member, cancellationToken);
        return clues.HasHint || clues.Members.Any(next => MayYieldSecret(next, depth - 1, cancellationToken));
    }
}
