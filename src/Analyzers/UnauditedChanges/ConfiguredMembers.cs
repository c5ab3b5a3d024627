using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>The members that <c>.editorconfig</c> adds to the rule or takes from it. Taking wins.</summary>
internal sealed class ConfiguredMembers(AnalyzerConfigOptions options)
{
    private readonly ImmutableArray<MemberPattern> _added =
    [
        .. ChangeSettings.Mutators.Read(options).Select(entry => new MemberPattern(entry)),
    ];
    private readonly ImmutableArray<MemberPattern> _removed =
    [
        .. ChangeSettings.NotMutators.Read(options).Select(entry => new MemberPattern(entry)),
    ];

    public bool IsEmpty => _added.IsEmpty;

    /// <summary>Whether a member of this name might be added, which spares binding all the others.</summary>
    public bool MayList(string name) => !_added.IsEmpty && _added.Any(pattern => pattern.MatchesName(name));

    public Subject? Affirms(ISymbol member) =>
        Matches(_added, member.Name, () => Owners(member)) && !Denies(member) ? SubjectOf(member.Name) : null;

    public Subject? Affirms(ExpressionSyntax use, SourceFile file)
    {
        if (use.Name().Length == 0 || !Matches(_added, use, file) || Denies(use, file))
        {
            return null;
        }

        return file.SymbolOf(use) is ILocalSymbol or IParameterSymbol ? null : SubjectOf(use.Name());
    }

    public bool Denies(ISymbol member) => Matches(_removed, member.Name, () => Owners(member));

    public bool Denies(ExpressionSyntax use, SourceFile file) => Matches(_removed, use, file);

    private static Subject SubjectOf(string name) =>
        Words.Split(name).Any(word => Nouns.Passwords.Contains(word) || CodeWords.Credentials.Contains(word))
            ? Subject.Password
            : Subject.Role;

    private static bool Matches(ImmutableArray<MemberPattern> patterns, ExpressionSyntax use, SourceFile file) =>
        Matches(patterns, use.Name(), () =>
            Owners(file.SymbolOf(use)).Concat(file.ReceiverType(use).SelfAndBaseTypes())
        );

    private static bool Matches(
        ImmutableArray<MemberPattern> patterns,
        string name,
        Func<IEnumerable<ITypeSymbol>> owners
    ) => patterns.Any(pattern => pattern.MatchesName(name) && pattern.MatchesOwner(owners));

    private static IEnumerable<ITypeSymbol> Owners(ISymbol? member) =>
        member?.ContainingType is { } type
            ? type
                .BaseType.SelfAndBaseTypes()
                .Concat(type.AllInterfaces)
                .Where(parent => !parent.GetMembers(member.Name).IsEmpty)
                .Prepend(type)
            : [];
}
