using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Tells a new role or password from the same one in another form.</summary>
internal static class Values
{
    public static bool IsNew(Write write, Subject subject, SourceFile file)
    {
        if (write is not (var member, { } value))
        {
            return true;
        }

        if (Restores(member, value, file) || KeepsStored(member, value, file) || Enciphers(member, value))
        {
            return false;
        }

        if (subject == Subject.Role && MakesEmptyCollection(value))
        {
            return false;
        }

        var blanksOrLoads = subject == Subject.Password ? value.IsBlank() : LoadsRoles(value, file);
        return !(blanksOrLoads && PreparesForCaller(member, file));
    }

    /// <summary>
    /// Whether the value is the member's own in a tidier form: <c>user.Email = user.Email.Trim()</c>.
    /// </summary>
    public static bool Tidies(Write write)
    {
        var value = write.Value;
        while (value is InvocationExpressionSyntax or ConditionalAccessExpressionSyntax)
        {
            value = (value as ConditionalAccessExpressionSyntax)?.Expression ?? value.Receiver();
        }

        return value is not null && (SyntaxFactory.AreEquivalent(value, write.Member) || FillsGapWithBlank(value));
    }

    /// <summary>The names of the methods that make the value, or the local variable that it is.</summary>
    public static IEnumerable<string> CallsBehind(ExpressionSyntax value, SourceFile file) =>
        CallsIn(file.InitialValue(value.Unwrap()) ?? value).Select(call => call.Name());

    public static bool IsHashed(ExpressionSyntax value, SourceFile file) =>
        CallsBehind(value, file).Any(method => Words.Split(method).Contains("hash"));

    private static IEnumerable<InvocationExpressionSyntax> CallsIn(ExpressionSyntax value) =>
        value.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>();

    private static bool LoadsRoles(ExpressionSyntax value, SourceFile file) =>
        MethodNames.OnlyChecks(FunctionSyntax.NameAround(value))
        || CallsBehind(value, file).Any(MethodNames.ReadsRolesOfUser);

    private static bool Restores(ExpressionSyntax member, ExpressionSyntax value, SourceFile file) =>
        file.InitialValue(value.Unwrap()) is { } saved && SyntaxFactory.AreEquivalent(saved, member);

    // What a request may not change is copied onto it from the stored row: posted.PasswordHash = stored.PasswordHash.
    private static bool KeepsStored(ExpressionSyntax member, ExpressionSyntax value, SourceFile file)
    {
        if (value.Name() != member.Name() || member.Receiver() is not { } posted || value.Receiver() is not { } stored)
        {
            return false;
        }

        var isLoaded = MethodNames.IsReader(file.InitialValue(stored)?.WithoutAwait().Name() ?? "");
        var isSameType = SymbolEqualityComparer.Default.Equals(file.TypeOf(posted), file.TypeOf(stored));
        return isLoaded && isSameType && file.SymbolOf(posted) is IParameterSymbol;
    }

    private static bool Enciphers(ExpressionSyntax member, ExpressionSyntax value) =>
        CallsIn(value)
            .Where(call => Verbs.Ciphering.Starts(Words.Split(call.Name())))
            .SelectMany(call => call.ArgumentList.DescendantNodes())
            .Any(argument => SyntaxFactory.AreEquivalent(argument, member));

    private static bool MakesEmptyCollection(ExpressionSyntax value) =>
        FillsGapWithBlank(value) || (value is BaseObjectCreationExpressionSyntax && value.IsBlank());

    private static bool FillsGapWithBlank(ExpressionSyntax value) =>
        value.Parent.IsKind(SyntaxKind.CoalesceAssignmentExpression) && value.IsBlank();

    // Just before an object is returned, its password is often blanked or its roles are filled in.
    private static bool PreparesForCaller(ExpressionSyntax member, SourceFile file)
    {
        if (member.IsOnThis() || FunctionSyntax.Enclosing(member) is not { } function)
        {
            return false;
        }

        if (file.SymbolOfFunction(function) is not { } method || !HasResult(method))
        {
            return false;
        }

        return !MethodNames.SpeaksOfChangingPassword(method.Name) && !Saves.Follow(member);
    }

    private static bool HasResult(IMethodSymbol method)
    {
        var isBareTask = method.ReturnType is INamedTypeSymbol { Arity: 0 } type && ApiNames.Tasks.Contains(type.Name);
        return !method.ReturnsVoid && !isBareTask;
    }
}
