using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds the calls by which a function stores what it has changed.</summary>
internal static class Saves
{
    /// <summary>Whether the function saves anything after that change.</summary>
    public static bool Follow(SyntaxNode change) =>
        FunctionSyntax
            .CallsAround(change)
            .Any(call => call.Span.End > change.SpanStart && (MethodNames.IsSaver(call.Name()) || SavesCallback(call)));

    /// <summary>Whether a later call is given both the member's object and a store, and so can save it.</summary>
    public static bool AreLeftToCallee(ExpressionSyntax member) =>
        member.Receiver() is IdentifierNameSyntax owner
        && CallsGiven(owner)
            .Where(call => call.SpanStart > member.SpanStart && !MethodNames.IsReader(call.Name()))
            .Any(call => call.Arguments().Any(argument => TypeNames.IsStore([argument.Name()])));

    /// <summary>Whether the function hands this object, or the variable or list that holds it, to a store.</summary>
    public static bool Keep(ExpressionSyntax value, SourceFile file) =>
        CallsGiven(value).Any(call => TakesChangeAlong(call, value) && Stores(call, file));

    /// <summary>
    /// Whether it hands this role row to a method that is written for roles, and so is reported itself.
    /// </summary>
    public static bool HandOn(ExpressionSyntax row, SourceFile file) =>
        TypeKinds.IsRoleRow(file.TypeOf(row))
        && CallsGiven(row).Any(call => Stores(call, file) && IsOwnedByCallee(call, file));

    /// <summary>
    /// Entity Framework stores all that it tracks, and whatever was added to the collections of that.
    /// </summary>
    public static bool CommitFollows(SyntaxNode node, int position) =>
        FunctionSyntax.CallsAround(node).Any(call => call.SpanStart > position && MethodNames.IsCommit(call.Name()));

    /// <summary>The lists that the function adds this object to.</summary>
    public static IEnumerable<ExpressionSyntax> ListsGiven(ExpressionSyntax value) =>
        CallsGiven(value)
            .Where(call => call.Name() == "Add")
            .Select(call => call.Receiver())
            .OfType<ExpressionSyntax>();

    /// <summary>
    /// Whether one of the function's statements is plainly a save. That shows without binding or entering an
    /// expression.
    /// </summary>
    public static bool ShowInNames(MethodDeclarationSyntax function) =>
        function
            .DescendantNodes(node => node == function || IsPlainFlow(node))
            .OfType<ExpressionStatementSyntax>()
            .Select(statement => statement.Expression.WithoutAwait())
            .OfType<InvocationExpressionSyntax>()
            .Any(call => MethodNames.IsCommit(call.Name()) || IsSaveOnStore(call));

    /// <summary>Whether the function may write anything to a store.</summary>
    public static bool AnythingIn(SyntaxNode function, SourceFile file) =>
        FunctionSyntax.Invocations(function).Any(call => MaySave(call, file) && !Stages(call, file));

    /// <summary>
    /// Whether it may, after that call or with its result, or may hand a row to a context that writes it later.
    /// </summary>
    public static bool AnythingAfter(ExpressionSyntax use, SourceFile file) =>
        CallsAfter(use).Any(call => MaySave(call, file));

    /// <summary>
    /// Whether it writes all that is pending after that call: <c>SaveChanges()</c>, <c>unitOfWork.Commit()</c>.
    /// </summary>
    public static bool PendingAfter(ExpressionSyntax use, SourceFile file) =>
        CallsAfter(use).Any(call => MethodNames.IsCommit(call.Name()) || SavesCallback(call) || SavesAll(call, file));

    private static bool IsPlainFlow(SyntaxNode node) =>
        node is BlockSyntax or TryStatementSyntax or UsingStatementSyntax or IfStatementSyntax;

    private static IEnumerable<InvocationExpressionSyntax> CallsAfter(ExpressionSyntax use) =>
        FunctionSyntax.CallsAround(use).Where(call => call.Span.End > use.Span.End && call.Receiver() != use);

    private static bool SavesAll(InvocationExpressionSyntax call, SourceFile file)
    {
        var name = Verbs.Closers.TrimEnd(Words.Split(call.Name()));
        var isBare = name is ["save"] || (name.Length == 1 && Verbs.Committing.Starts(name));
        return isBare && call.Arguments().All(IsCancellation) && Storage.IsOnStore(call, file);
    }

    private static bool SavesCallback(InvocationExpressionSyntax call) =>
        call.Arguments().Any(argument => argument is AnonymousFunctionExpressionSyntax)
        && MethodNames.SavesCallback(call.Name());

    private static bool IsSaveOnStore(InvocationExpressionSyntax call) =>
        Verbs.Closers.TrimEnd(Words.Split(call.Name())) is ["save"] && TypeNames.IsStore([call.Receiver().Name()]);

    private static bool IsCancellation(ExpressionSyntax argument) => CodeWords.Cancellations.Contains(argument.Name());

    // The user's own UpdateProfile stores nothing, and nor does a list's Insert.
    private static bool MaySave(InvocationExpressionSyntax call, SourceFile file)
    {
        if (SavesCallback(call) || Stores(call, file) || SavesAll(call, file))
        {
            return true;
        }

        if (!MethodNames.IsSaver(call.Name()) || MethodNames.SubjectOf(call.Name(), []) is not null)
        {
            return false;
        }

        var isBare = MethodNames.IsEdit(call.Name()) && call.Arguments().All(IsCancellation);
        return file.ReceiverType(call) is not { } type
            || (!TypeKinds.IsFramework(type) && (isBare || !TypeKinds.IsEntity(type)));
    }

    private static bool Stages(InvocationExpressionSyntax call, SourceFile file) =>
        MethodNames.IsEdit(call.Name())
        && !MethodNames.IsCommit(call.Name())
        && Tables.MediumOf(call, file) == Medium.Context;

    // An object that was attached earlier is tracked, and the next commit takes the change with it.
    private static bool TakesChangeAlong(InvocationExpressionSyntax call, ExpressionSyntax value) =>
        call.Span.End > value.SpanStart || CommitFollows(value, value.SpanStart);

    private static IEnumerable<InvocationExpressionSyntax> CallsGiven(ExpressionSyntax value)
    {
        if (VariableOf(ListOf(value) ?? value) is { } variable)
        {
            return FunctionSyntax
                .CallsAround(value)
                .Where(call => call.Arguments().Any(argument => IsOrRunsOver(argument.Unwrap(), variable)));
        }

        return value
            .Ancestors()
            .TakeWhile(node => node is not StatementSyntax)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => call.ArgumentList.Span.Contains(value.Span));
    }

    private static string? VariableOf(ExpressionSyntax value) =>
        value switch
        {
            IdentifierNameSyntax name => name.Name(),
            { Parent.Parent: VariableDeclaratorSyntax declarator } => declarator.Identifier.ValueText,
            { Parent: AssignmentExpressionSyntax { Left: IdentifierNameSyntax name } } => name.Name(),
            _ => null,
        };

    private static ExpressionSyntax? ListOf(ExpressionSyntax element) =>
        element.Parent switch
        {
            ExpressionElementSyntax { Parent: ExpressionSyntax list } => list,
            InitializerExpressionSyntax initializer => initializer.Parent as ExpressionSyntax ?? initializer,
            _ => null,
        };

    private static bool IsOrRunsOver(ExpressionSyntax argument, string variable) =>
        argument is IdentifierNameSyntax name && (name.Name() == variable || name.RunsOver().Name() == variable);

    private static bool Stores(InvocationExpressionSyntax call, SourceFile file)
    {
        var name = Words.Split(call.Name());
        if (!Verbs.Handing.Starts(name) && !Verbs.Saving.Starts(name))
        {
            return false;
        }

        return Storage.IsOnStore(call, file)
            || SaysItStores(name, call, file)
            || Managers.NameOf(call, file) is not null
            || CommitFollows(call, call.Span.End);
    }

    // Some verbs, and a user service, need no repository to vouch for them.
    private static bool SaysItStores(ImmutableArray<string> name, InvocationExpressionSyntax call, SourceFile file)
    {
        var receiver = Words.Split(call.Receiver().Name());
        var keepsOnlyCopy = Nouns.Carriers.Overlaps(name) || Nouns.Carriers.Overlaps(receiver);
        if (keepsOnlyCopy || (file.ReceiverType(call) is { } type && TypeKinds.IsFramework(type)))
        {
            return false;
        }

        var isUserService = receiver is [.., var subject, "service"] && Nouns.Users.Contains(subject);
        return isUserService || Verbs.Storing.Starts(name);
    }

    private static bool IsOwnedByCallee(InvocationExpressionSyntax call, SourceFile file) =>
        file.SymbolOf(call) is IMethodSymbol method
        && file.Targets.Of(method).Any(target => CallTargets.IsWrittenFor(target, Stems.Roles));
}
