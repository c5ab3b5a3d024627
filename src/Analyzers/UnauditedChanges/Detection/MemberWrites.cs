using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds writes to a stored user's password, role or administrator member.</summary>
internal static class MemberWrites
{
    // What a member is called when only its enum tells that it is a role.
    private static readonly ImmutableArray<string> RankNames =
    [
        "type",
        "kind",
        "level",
        "rank",
        "access",
        "tier",
        "rights",
        "group",
        "authority",
    ];
    private static readonly char[] Signs = ['=', '+', '-'];
    private static readonly WordSet Ciphers = new("protect unprotect encrypt decrypt");
    private static readonly WordSet Logins = new("admin administrator root user master login web ui");

    /// <summary>Whether code that speaks of no role may still assign one, to a member such as <c>Type</c>.</summary>
    public static bool MayWriteRankIn(SyntaxNode node, SourceFile file)
    {
        var (text, span) = (file.Text, node.Span);
        for (
            var sign = text.IndexOfAny(Signs, span.Start, span.Length);
            sign >= 0;
            sign = text.IndexOfAny(Signs, sign + 1, span.End - sign - 1)
        )
        {
            var end = sign;
            while (end > 0 && text[end - 1] is ' ' or '|')
            {
                end--;
            }

            // =, +=, ++ and --, but neither == nor a sum.
            if (
                EndsInRank(text, end)
                && sign + 1 < text.Length
                && (text[sign] == '=' ? text[sign + 1] != '=' : text[sign + 1] == '=' || text[sign + 1] == text[sign])
            )
            {
                return file.Users.Near(node);
            }
        }

        return false;
    }

    public static Evidence? Find(AssignmentExpressionSyntax assignment, SourceFile file)
    {
        if (assignment.Left is TupleExpressionSyntax tuple)
        {
            return tuple
                .Arguments.Select(element => Find(element.Expression, assignment, file))
                .FirstOrDefault(evidence => evidence is not null);
        }

        return Find(
            assignment.Left is ElementAccessExpressionSyntax element ? element.Expression.Unwrap() : assignment.Left,
            assignment,
            file
        );
    }

    /// <summary>Whether the expression is written without an assignment: by <c>++</c> or <c>--</c>, or as an <c>out</c> or <c>ref</c> argument.</summary>
    public static bool IsChangedInPlace(ExpressionSyntax expression) =>
        expression.Parent is ArgumentSyntax argument
            ? argument.RefKindKeyword.Kind() is SyntaxKind.OutKeyword or SyntaxKind.RefKeyword
            : expression.Parent?.Kind()
                is SyntaxKind.PreIncrementExpression
                    or SyntaxKind.PostIncrementExpression
                    or SyntaxKind.PreDecrementExpression
                    or SyntaxKind.PostDecrementExpression;

    public static Evidence? FindInPlace(ExpressionSyntax member, SourceFile file) =>
        FindListed(member, file)
        ?? (
            (
                Mentions.AnyIn(member.Name(), Mentions.Access)
                || (EndsInRank(member.Name(), member.Name().Length) && file.Users.Near(member))
            )
            && FunctionSyntax.Enclosing(member) is { } function
            && SubjectOf(member, file) is { } subject
            && Storage.IsKept(member, subject, function, file)
                ? Writes(member, subject, file)
                : null
        );

    /// <summary>What a member holds, by its name and type, whoever it belongs to.</summary>
    public static Subject? SubjectOf(ExpressionSyntax member, SourceFile file) =>
        (
            file.SymbolOf(member) is null or IPropertySymbol or IFieldSymbol { IsStatic: false }
            || Storage.IsOwnTable(member, file)
        ) && !file.Configured.Denies(member, file)
            ? SubjectOf(member.Name(), file.TypeOf(member))
            : null;

    public static Subject? SubjectOf(string name, ITypeSymbol? type)
    {
        var words = Words.Split(name);
        type = type?.WithoutNullable();
        if (Nouns.IsAdministratorFlag(words) && type is null or { IsValueType: true })
        {
            return Subject.Role;
        }

        return Nouns.SubjectOf(words) switch
        {
            _ when type
                    is { SpecialType: SpecialType.System_Boolean or SpecialType.System_DateTime }
                        or { Name: "DateTimeOffset" } => null,
            Subject.Role when TypeKinds.IsPart(type) => null,
            Subject.Password
                when type is { TypeKind: TypeKind.Enum } || Nouns.Carriers.Ends(Words.Split(type?.Name ?? "")) => null,
            null => TypeKinds.IsRank(type) ? Subject.Role : null,
            var subject => subject,
        };
    }

    private static Evidence Writes(ExpressionSyntax member, Subject subject, SourceFile file) =>
        new(subject, $"writes {file.Describe(member)}", member.GetLocation());

    /// <summary>The names of the methods that make the value, or the local variable that it is.</summary>
    private static IEnumerable<string> CallsBehind(ExpressionSyntax value, SourceFile file) =>
        (file.InitialValue(value.Unwrap()) ?? value)
            .DescendantNodesAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .Select(call => call.Name());

    private static Evidence? FindListed(ExpressionSyntax member, SourceFile file) =>
        file.Configured.Affirms(member, file) is { } subject
            ? new(
                subject,
                $"writes {file.Describe(member)}, which {ChangeSettings.Mutators.Key} lists",
                member.GetLocation()
            )
            : null;

    private static Evidence? Find(ExpressionSyntax member, AssignmentExpressionSyntax assignment, SourceFile file)
    {
        if (FindListed(member, file) is { } listed)
        {
            return listed;
        }

        if (member.Name() == "State" && assignment.Right.Name() is "Added" or "Modified" or "Deleted")
        {
            return CollectionChanges.FindEntryState(member, file);
        }

        if (FindInRoleRow(member, file) is { } row)
        {
            return row;
        }

        if (!MayMatter(member.Name(), assignment, file) || FunctionSyntax.Enclosing(assignment) is not { } function)
        {
            return null;
        }

        return assignment.Parent is InitializerExpressionSyntax { Parent: ExpressionSyntax creation }
                ? NewRows.FindInInitializer(member, assignment.Right, creation, function, file)
            : SubjectOf(member, file) is { } subject
            && (
                Storage.IsKept(member, subject, function, file)
                || (subject == Subject.Password && SetsOwnLogin(member, assignment.Right, file))
            )
            && IsNewValue(member, assignment.Right, subject, function, file)
                ? Writes(member, subject, file)
            : null;
    }

    // Checks go by a role's name, so renaming one changes what its members may do.
    private static Evidence? FindInRoleRow(ExpressionSyntax member, SourceFile file) =>
        member is MemberAccessExpressionSyntax
        && member.Name() is "Name" or "Granted" or "IsGranted" or "Allowed" or "IsAllowed"
        && file.Roles.Near(member)
        && FunctionSyntax.Enclosing(member) is { } function
        && Storage.Saves(function, after: member.SpanStart)
        && TypeKinds.IsRoleRow(file.ReceiverType(member))
        && !file.Configured.Denies(member, file)
        && Storage.IsKept(member, Subject.Role, function, file)
            ? Writes(member, Subject.Role, file)
            : null;

    // An application with a single login keeps it among its settings. Unlike the passwords that it uses elsewhere, that one is hashed.
    private static bool SetsOwnLogin(ExpressionSyntax member, ExpressionSyntax value, SourceFile file) =>
        Logins.Overlaps(Words.Split(member.Name()))
        && Words.Split(file.ReceiverType(member)?.Name ?? "")
            is [.., "config" or "configuration" or "settings" or "options"]
        && CallsBehind(value, file).Any(name => Words.Split(name).Contains("hash"));

    private static bool MayMatter(string name, AssignmentExpressionSyntax assignment, SourceFile file)
    {
        if (Mentions.AnyIn(name, Mentions.Access))
        {
            return Words.Split(name) is var words
                && (Nouns.SubjectOf(words) is not null || Nouns.IsAdministratorFlag(words));
        }

        return (
                assignment.Right is MemberAccessExpressionSyntax value
                && Mentions.AnyIn(value.Name(), Mentions.Access)
                && Words.Split(value.Name()) is var rank
                && (Nouns.Administrators.Ends(rank) || Nouns.Roles.Ends(rank) || rank is ["owner"])
            )
            || (
                EndsInRank(name, name.Length)
                && file.Users.Near(
                    assignment.Parent is InitializerExpressionSyntax { Parent: ObjectCreationExpressionSyntax creation }
                        ? creation.Type
                        : assignment.Left
                )
            );
    }

    private static bool EndsInRank(string text, int end)
    {
        foreach (var name in RankNames)
        {
            if (
                end >= name.Length
                && text[end - 1] == name[name.Length - 1]
                && string.Compare(text, end - name.Length, name, 0, name.Length, StringComparison.OrdinalIgnoreCase)
                    == 0
            )
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsNewValue(
        ExpressionSyntax member,
        ExpressionSyntax value,
        Subject subject,
        SyntaxNode function,
        SourceFile file
    )
    {
        var restores = file.InitialValue(value.Unwrap()) is { } saved && SyntaxFactory.AreEquivalent(saved, member);
        var enciphers = value
            .DescendantNodesAndSelf()
            .OfType<InvocationExpressionSyntax>()
            .Any(call =>
                Ciphers.Starts(Words.Split(call.Name()))
                && call.ArgumentList.DescendantNodes().Any(node => SyntaxFactory.AreEquivalent(node, member))
            );
        var makesCollection =
            subject == Subject.Role
            && value.IsBlank()
            && (
                value.Parent.IsKind(SyntaxKind.CoalesceAssignmentExpression)
                || value is BaseObjectCreationExpressionSyntax
            );
        var blanksOrLoads =
            subject == Subject.Password ? value.IsBlank() : CallsBehind(value, file).Any(MethodNames.ReadsRolesOfUser);
        return !restores
            && !enciphers
            && !makesCollection
            && !(blanksOrLoads && PreparesForCaller(member, function, file));
    }

    // Just before an object is returned, its password is often blanked or its roles are filled in.
    private static bool PreparesForCaller(ExpressionSyntax member, SyntaxNode function, SourceFile file) =>
        member.Receiver() is not (null or InstanceExpressionSyntax)
        && file.SymbolOfFunction(function)
            is { ReturnsVoid: false, ReturnType: not INamedTypeSymbol { Name: "Task" or "ValueTask", Arity: 0 } } method
        && !MethodNames.SpeaksOfChangingPassword(method.Name)
        && !Storage.Saves(function, after: member.SpanStart);
}
