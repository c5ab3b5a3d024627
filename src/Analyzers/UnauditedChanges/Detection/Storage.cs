using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Tells a change to an object that is kept from the filling of one that is built, loaded or shown.</summary>
internal static class Storage
{
    private static readonly WordSet Keepers = new("service manager store repository directory registry");
    private static readonly WordSet Helpers = new("logger hasher options provider clock validator");
    private static readonly WordSet AccessParts = new(
        "credential security access auth authentication authorization login"
    );

    /// <summary>Whether a change to this member outlives the function.</summary>
    public static bool IsKept(ExpressionSyntax member, Subject subject, SyntaxNode function, SourceFile file)
    {
        var owner = member.Receiver();
        var isInMemoryStore =
            owner is null
            && Words.Split(file.ReceiverType(member)?.Name ?? "") is [.., "store" or "repository"] name
            && name.Contains("memory");
        var holder = isInMemoryStore || IsOwnTable(member, file) ? Holder.Stored : file.HolderOf(member, subject);
        if (
            holder == Holder.Unknown
            && owner is MemberAccessExpressionSyntax part
            && AccessParts.Ends(Words.Split(part.Name()))
        )
        {
            // An owned object is kept with its owner: user.Credentials.PasswordHash.
            return IsKept(part, subject, function, file);
        }

        if (
            holder < Holder.IfSaved
            || (
                MethodNames.IsReader(FunctionSyntax.Identifier(function).ValueText)
                && !Saves(function, after: member.SpanStart)
            )
        )
        {
            return false;
        }

        if (owner is null or InstanceExpressionSyntax)
        {
            // A constructor builds the object, and whoever uses a property answers for what its accessors do.
            return holder == Holder.Stored
                && function
                    is not (ConstructorDeclarationSyntax or AccessorDeclarationSyntax or PropertyDeclarationSyntax)
                && FunctionSyntax.Identifier(function).ValueText is not ("Init" or "Initialize");
        }

        return (holder == Holder.Stored && !IsNew(file.InitialValue(owner))) || IsSaved(owner, function, file);
    }

    /// <summary>Whether the member is a dictionary in a class that keeps users and has nothing else to keep them in, so that it is no cache.</summary>
    public static bool IsOwnTable(ExpressionSyntax member, SourceFile file) =>
        member.Receiver() is null or ThisExpressionSyntax
        && file.SymbolOf(member)
            is IFieldSymbol
            {
                Type: INamedTypeSymbol { Arity: 2 } table,
                ContainingType: { BaseType.SpecialType: SpecialType.System_Object } owner
            }
        && table.Name.EndsWith("Dictionary", StringComparison.Ordinal)
        && KeepsUsers(owner)
        && IsGivenNoStore(owner);

    /// <summary>Whether the function saves anything past that position.</summary>
    public static bool Saves(SyntaxNode function, int after) =>
        FunctionSyntax.Invocations(function).Any(call => call.Span.End > after && MethodNames.IsSaver(call.Name()));

    /// <summary>Whether the function hands this new object, or the variable or list that holds it, to a store.</summary>
    public static bool IsSaved(ExpressionSyntax value, SyntaxNode function, SourceFile file)
    {
        var variable = (ListOf(value) ?? value) switch
        {
            IdentifierNameSyntax name => name.Identifier.ValueText,
            { Parent: EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } } => declarator
                .Identifier
                .ValueText,
            { Parent: AssignmentExpressionSyntax { Left: IdentifierNameSyntax name } } => name.Identifier.ValueText,
            _ => null,
        };
        var calls = variable is null
            ? value
                .Ancestors()
                .TakeWhile(node => node is not StatementSyntax)
                .OfType<InvocationExpressionSyntax>()
                .Where(call => call.ArgumentList.Span.Contains(value.Span))
            : FunctionSyntax
                .Invocations(function)
                .Where(call =>
                    call.ArgumentList.Arguments.Any(argument => IsOrRunsOver(argument.Expression.Unwrap(), variable))
                );

        // An object that was attached earlier is tracked, and the next commit takes the change with it.
        return calls.Any(call =>
            (call.Span.End > value.SpanStart || Commits(function, after: value.SpanStart))
            && Keeps(call, function, file)
        );
    }

    /// <summary>Whether the call is made on a context, a table or a repository.</summary>
    public static bool IsOnStore(ExpressionSyntax call, SourceFile file) =>
        TypeKinds.IsStore(file.ReceiverType(call), call.Receiver().Name())
        || (
            call.Receiver() is { } table
            && file.TypeOf(table) is null or { TypeKind: TypeKind.Error }
            && table.Receiver() is { } context
            && TypeKinds.IsStore(file.TypeOf(context), context.Name())
        );

    private static bool KeepsUsers(INamedTypeSymbol type) =>
        Words.Split(type.Name) is [.., var kept, var keeper] name
        && Keepers.Contains(keeper)
        && !Nouns.Carriers.Overlaps(name)
        && !Nouns.OtherDomains.Overlaps(name)
        && (
            Nouns.Users.Contains(kept)
            || Nouns.Roles.Contains(kept)
            || Nouns.Passwords.Contains(kept)
            || AccessParts.Contains(kept)
        );

    private static bool IsGivenNoStore(INamedTypeSymbol type) =>
        type
            .InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Select(parameter => parameter.Type.Name)
            .All(name => Helpers.Ends(Words.Split(name)) && name != "IServiceProvider");

    private static ExpressionSyntax? ListOf(ExpressionSyntax element) =>
        element.Parent switch
        {
            ExpressionElementSyntax { Parent: ExpressionSyntax list } => list,
            InitializerExpressionSyntax initializer => initializer.Parent as ExpressionSyntax ?? initializer,
            _ => null,
        };

    private static bool IsOrRunsOver(ExpressionSyntax argument, string variable) =>
        argument is IdentifierNameSyntax { Identifier.ValueText: var name }
        && (
            name == variable
            || argument
                .Ancestors()
                .Any(node =>
                    node switch
                    {
                        ForEachStatementSyntax loop => loop.Identifier.ValueText == name
                            && loop.Expression.Name() == variable,
                        SimpleLambdaExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax call } lambda =>
                            lambda.Parameter.Identifier.ValueText == name && call.Receiver().Name() == variable,
                        _ => false,
                    }
                )
        );

    private static bool Keeps(InvocationExpressionSyntax call, SyntaxNode function, SourceFile file) =>
        Words.Split(call.Name()) is var words
        && (words is ["add" or "create" or "attach" or "put", ..] || MethodNames.IsSaver(call.Name()))
        && (
            IsOnStore(call, file)
            || SaysItStores(words, call, file)
            || IdentityCalls.ManagerOf(call, file) is not null
            || Commits(function, after: call.Span.End)
        );

    // These verbs, and a user service, need no repository to vouch for them, unless the name or the receiver says that only a copy is kept.
    private static bool SaysItStores(ImmutableArray<string> name, InvocationExpressionSyntax call, SourceFile file) =>
        (
            name is ["save" or "persist" or "upsert" or "insert", ..]
            || (Words.Split(call.Receiver().Name()) is [.., var subject, "service"] && Nouns.Users.Contains(subject))
        )
        && !Nouns.Carriers.Overlaps(name)
        && !Nouns.Carriers.Overlaps(Words.Split(call.Receiver().Name()))
        && !(file.ReceiverType(call) is { } type && TypeKinds.IsFramework(type));

    // Entity Framework also stores what was added to the collection of a tracked object.
    private static bool Commits(SyntaxNode function, int after) =>
        FunctionSyntax
            .Invocations(function)
            .Any(call => call.SpanStart > after && MethodNames.IsSaver(call.Name()) && call.Name().Contains("Changes"));

    private static bool IsNew(ExpressionSyntax? value) =>
        value is BaseObjectCreationExpressionSyntax or WithExpressionSyntax
        || (value is InvocationExpressionSyntax && value.Name() is "Clone" or "Map" or "Adapt" or "MemberwiseClone");
}
