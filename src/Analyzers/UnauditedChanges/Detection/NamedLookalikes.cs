using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>The ways in which the rest of a method speaks against its name.</summary>
internal static class NamedLookalikes
{
    public static bool Include(SyntaxNode function, IMethodSymbol method, ChangeKind kind, SourceFile file) =>
        Signatures.IsLookalike(method)
        || BelongsToLookalike(method)
        || ShowsForm(function, method)
        || DoesNothing(function, method)
        || OnlyRegistersHandler(function)
        || OnlyComputes(function, method, file)
        || ChangesSomethingElse(ForwardedTo(function, file) ?? function, kind, file)
        || OnlySendsResetLink(function)
        || AsksServer(function, method, file)
        || (!kind.IsRoleOrPassword() && IsInDoubt(function, method, kind, file));

    // Advice needs more than a name that is often used in another sense.
    private static bool IsInDoubt(SyntaxNode function, IMethodSymbol method, ChangeKind kind, SourceFile file)
    {
        if (FrontEnds.CallsServer(function, file) || Stems.WindowsIdentities.AreIn(function.ToString()))
        {
            return true;
        }

        // A GroupRepository's DeleteUser takes the user out of a group.
        var owner = method.ContainingType.Name;
        var storesOtherRows =
            TypeNames.IsStore([owner]) && !Stems.Accounts.AreIn(owner) && !TypeNames.IsStoreOf(owner, "User");
        return AccountDeeds.IsAmbiguous(FunctionSyntax.TellingName(function), kind)
            && (storesOtherRows || !WritesToStore(function, file));
    }

    private static bool WritesToStore(SyntaxNode function, SourceFile file) =>
        FunctionSyntax
            .Invocations(function)
            .Where(call => !MethodNames.IsReader(call.Name()))
            .Any(call => WritesFile(call) || Storage.IsOnStore(call, file) || IsOnTableInMemory(call, file));

    private static bool WritesFile(InvocationExpressionSyntax call) =>
        call.Receiver().Name() == "File" && ApiNames.FileWriters.Start(call.Name());

    private static bool IsOnTableInMemory(InvocationExpressionSyntax call, SourceFile file) =>
        call.Receiver() is { } table && MemoryStores.IsTable(table, file);

    private static bool BelongsToLookalike(IMethodSymbol method)
    {
        // A DatabaseContext holds the application's users, and is no login to a database.
        if (TypeKinds.IsContext(method.ContainingType))
        {
            return false;
        }

        var words = Words.Split(method.ContainingType.Name);
        var isOfOtherDomain = Nouns.OtherDomains.Overlaps(words) && !Nouns.Users.Overlaps(words);
        var onlyCarries = Nouns.Carriers.Ends(words) && !CodeWords.ActingCarriers.Contains(words.Last());
        return isOfOtherDomain || onlyCarries;
    }

    private static bool ShowsForm(SyntaxNode function, IMethodSymbol method)
    {
        var attributes = ((function as MethodDeclarationSyntax)?.AttributeLists ?? default)
            .SelectMany(list => list.Attributes)
            .Select(attribute => attribute.Name.Name())
            .ToList();
        if (attributes.Any(ApiNames.WritingHttpMethods.Contains))
        {
            return false;
        }

        var answersGet = attributes.Contains("HttpGet") || method.Name.StartsWith("OnGet", StringComparison.Ordinal);
        var isGivenNothing = method.Parameters.IsEmpty && Signatures.IsAction(method);
        return answersGet || isGivenNothing || CalledNames(function).Any(ApiNames.FormShowers.Contains);
    }

    private static bool OnlyRegistersHandler(SyntaxNode function) =>
        FunctionSyntax.Invocations(function).SelectMany(call => call.Arguments()).Any(FunctionSyntax.IsHandlerPosition);

    // A class that must have the method and has no use for it throws or returns at once.
    private static bool DoesNothing(SyntaxNode function, IMethodSymbol method)
    {
        if (
            FunctionSyntax.Body(function) is ThrowExpressionSyntax or BlockSyntax { Statements: [ThrowStatementSyntax] }
        )
        {
            return true;
        }

        var isIdle = !Assignments(function).Any() && CalledNames(function).All(ApiNames.IdleCalls.Contains);
        return isIdle && IsRequired(method);
    }

    private static bool IsRequired(IMethodSymbol method) =>
        method is { IsOverride: true } or { IsVirtual: true } or { ExplicitInterfaceImplementations: [_, ..] }
        || method.ContainingType.AllInterfaces.Any(contract => !contract.GetMembers(method.Name).IsEmpty);

    // A fluent builder returns itself, and a function of its arguments returns a text or a list.
    private static bool OnlyComputes(SyntaxNode function, IMethodSymbol method, SourceFile file)
    {
        var returnsItself = FunctionSyntax
            .Nodes(function)
            .Any(node => node is ReturnStatementSyntax { Expression: ThisExpressionSyntax });
        var fillsTable = Assignments(function).Any(assignment => assignment.Left is ElementAccessExpressionSyntax);
        var returnsList = method.ReturnType.IsAssignableTo("System.Collections", "IEnumerable") && !fillsTable;
        if (!returnsItself && !returnsList)
        {
            return false;
        }

        return FunctionSyntax
            .Invocations(function)
            .All(call => file.SymbolOf(call)?.ContainingType is { } type && TypeKinds.IsFramework(type));
    }

    private static SyntaxNode? ForwardedTo(SyntaxNode function, SourceFile file) =>
        FunctionSyntax.SoleExpression(function)?.WithoutAwait() is InvocationExpressionSyntax call
            ? file.DeclarationOf(file.SymbolOf(call))
            : null;

    // It does change such a member, and the kinds of evidence in a body found that to be no user's.
    private static bool ChangesSomethingElse(SyntaxNode function, ChangeKind kind, SourceFile file)
    {
        var assigned = Assignments(function)
            .Where(assignment => assignment.Parent is not InitializerExpressionSyntax)
            .Select(assignment => assignment.Left);
        var edited = FunctionSyntax
            .Invocations(function)
            .Where(call => ApiNames.ListEdits.Contains(call.Name()))
            .Select(call => call.Receiver());
        return assigned.Concat(edited).OfType<MemberAccessExpressionSyntax>().Any(IsOfSomethingElse);

        bool IsOfSomethingElse(MemberAccessExpressionSyntax member) =>
            !member.IsOnThis()
            && Nouns.SubjectOf(member.Name()) is { } subject
            && subject.Kind() == kind
            && file.HolderOf(member, subject) != Holder.IfSaved;
    }

    private static bool OnlySendsResetLink(SyntaxNode function) =>
        Words.Split(FunctionSyntax.TellingName(function)).Contains("reset")
        && CalledNames(function)
            .Select(Words.Split)
            .Any(name => Verbs.Issuing.Starts(name) && CodeWords.Notices.Overlaps(name));

    private static bool AsksServer(SyntaxNode function, IMethodSymbol method, SourceFile file)
    {
        return FrontEnds.IsInFrontEnd(function, method) && FunctionSyntax.Invocations(function).Any(IsRequest);

        bool IsRequest(InvocationExpressionSyntax call) =>
            Verbs.Requesting.Starts(Words.Split(call.Name())) && !Storage.IsOnStore(call, file);
    }

    private static IEnumerable<string> CalledNames(SyntaxNode function) =>
        FunctionSyntax.Invocations(function).Select(call => call.Name());

    private static IEnumerable<AssignmentExpressionSyntax> Assignments(SyntaxNode function) =>
        FunctionSyntax.Nodes(function).OfType<AssignmentExpressionSyntax>();
}
