using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>A call that writes its arguments to a log.</summary>
/// <param name="Name">What the message calls it.</param>
/// <param name="ListsElements">Whether a collection is written element by element, and not as the name of its type.</param>
/// <param name="NeedsValue">Whether the callee may use the argument for more than the log, so that redacting it would break something.</param>
internal sealed record Sink(string Name, bool ListsElements = true, bool NeedsValue = false);

/// <summary>Knows the methods that write to a log.</summary>
internal sealed class LogSinks(ProjectCode code, MethodPatterns added, MethodPatterns removed)
{
    private const string Logging = "Microsoft.Extensions.Logging";

    private static readonly HashSet<string> Levels = SecretWords.Set(
        "trace verbose debug info information notice warn warning error exception critical fatal"
    );
    private static readonly HashSet<string> Trimmings = SecretWords.Set(
        "log write line format async message conditional"
    );

    private readonly ConcurrentDictionary<IMethodSymbol, Sink?> _sinks = new(SymbolEqualityComparer.Default);

    /// <summary><c>Console.Out</c> and <c>Console.Error</c> are sinks, and other writers are not.</summary>
    public static Sink? OfConsoleWriter(IMethodSymbol method, IOperation? writer) =>
        method.Name.StartsWith("Write", StringComparison.Ordinal)
        && writer is IPropertyReferenceOperation { Property: var stream }
        && stream.ContainingType.Is("System", "Console")
            ? new($"Console.{stream.Name}.{method.Name}", ListsElements: false)
            : null;

    /// <summary>What is stored through log4net's <c>Properties[…]</c> goes into every later entry.</summary>
    public static Sink? OfContextProperty(IPropertySymbol property) =>
        property.IsIndexer && property.ContainingType.RootNamespace() == "log4net"
            ? new(property.ContainingType.Name)
            : null;

    /// <summary>A call that does not bind, or is dynamic, and reads like <c>logger.Warn(…)</c>.</summary>
    public static Sink? OfUnbound(SyntaxNode syntax) =>
        syntax
            is InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: var method } access
            }
        && access.Expression.GetLastToken().ValueText is var receiver
        && (
            (IsLoggerName(receiver) && IsLevelName(method))
            || (receiver == "Console" && method is "Write" or "WriteLine")
        )
            ? new($"{receiver}.{method}")
            : null;

    public static AttributeData? LoggerMessageOn(IMethodSymbol method) =>
        method.GetAttributes().Find(Logging, "LoggerMessageAttribute");

    public Sink? Of(IMethodSymbol method)
    {
        // A delegate's Invoke is told by its type arguments.
        method = method.MethodKind == MethodKind.DelegateInvoke ? method : method.OriginalDefinition;
        return _sinks.TryGetValue(method, out var sink) ? sink : _sinks[method] = Judge(method);
    }

    /// <summary>Whether the user has said that the method writes no log, whatever is in it.</summary>
    public bool IsRemoved(IMethodSymbol method) => removed.Contains(method);

    /// <summary>
    /// Whether the method only hands its parameters to a <c>LoggerMessage.Define</c> delegate. That is a <c>[LoggerMessage]</c>
    /// method written by hand, so as with those the finding belongs to the caller.
    /// </summary>
    public bool IsMessageMethod(ISymbol symbol) =>
        symbol is IMethodSymbol { IsExtensionMethod: true, Parameters: [var logger, ..] } method
        && IsLogger(logger.Type)
        && code.SyntaxOf(method, CancellationToken.None) is MethodDeclarationSyntax declaration
        && (
            declaration.Body?.Statements is [ExpressionStatementSyntax only]
                ? only.Expression
                : declaration.ExpressionBody?.Expression
        )
            is InvocationExpressionSyntax
            {
                Expression: IdentifierNameSyntax callee,
                ArgumentList.Arguments: var arguments
            }
        && method.Parameters.All(parameter =>
            arguments.Any(argument =>
                (argument.Expression as IdentifierNameSyntax)?.Identifier.ValueText == parameter.Name
            )
        )
        && method.ContainingType.GetMembers(callee.Identifier.ValueText)
            is [IFieldSymbol { Type: INamedTypeSymbol { DelegateInvokeMethod: { } invoke } }]
        && IsDefinedMessage(invoke);

    private static bool IsLoggerName(string name) =>
        Words.Split(name) is var words
        && (words.Contains("logger") || words is [.., "log"] or [.., "log" or "logging", "service" or "helper"]);

    private static bool IsLevelName(string name) =>
        name == "BeginScope"
        || (
            Words.Split(name) is { IsEmpty: false } words
            && words.All(word => Levels.Contains(word) || Trimmings.Contains(word))
            && words is not ["format", ..]
        );

    private static bool IsLogger(ITypeSymbol type) => type.Is(Logging, "ILogger");

    /// <summary>The shape of what <c>LoggerMessage.Define</c> and <c>DefineScope</c> return.</summary>
    private static bool IsDefinedMessage(IMethodSymbol invoke) =>
        invoke.Parameters is [var first, .., var last]
        && IsLogger(first.Type)
        && (last.Type.Is("System", "Exception") || invoke.ReturnType.SpecialType == SpecialType.System_IDisposable);

    private static bool IsLibrarySink(IMethodSymbol method, ITypeSymbol type) =>
        (type.RootNamespace(), type.Name) switch
        {
            ("System", "Console") => method.Name is "Write" or "WriteLine",
            ("System", "Debug" or "Trace" or "TraceSource" or "EventLog" or "Debugger") => true,
            ("System", "Activity" or "ActivitySource") => method.Name
                is not ("SetCustomProperty" or "GetCustomProperty" or "GetTagItem" or "GetBaggageItem"),
            ("Serilog", "Log" or "ILogger" or "Logger" or "LogContext" or "IDiagnosticContext") => true,
            ("Serilog", "LoggerEnrichmentConfiguration") => method.Name == "WithProperty",
            ("NLog", "Logger" or "ILogger" or "ILoggerBase" or "LogEventBuilder" or "ScopeContext") => true,
            ("NLog", var name) => name.EndsWith("Context", StringComparison.Ordinal)
                && method.Name is "Set" or "SetScoped" or "Push",
            ("log4net", "ILog" or "ILogger" or "ThreadContextStack" or "LogicalThreadContextStack" or "MDC" or "NDC") =>
                true,
            ("AuditGen", "AuditContext") => true,
            _ => IsLogger(type),
        };

    private Sink? Judge(IMethodSymbol method)
    {
        if (method.Parameters.IsEmpty || method.ContainingType is null || removed.Contains(method))
        {
            return null;
        }

        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return IsDefinedMessage(method) ? new("a LoggerMessage delegate") : null;
        }

        var type = method.IsExtensionMethod ? method.Parameters[0].Type : method.ContainingType;
        var isSink =
            added.Contains(method)
            || LoggerMessageOn(method) is not null
            || IsMessageMethod(method)
            || (!code.Declares(method) && IsLibrarySink(method, type))
            || (type.Name.Contains("Log") && IsLoggerName(type.Name) && IsLevelName(method.Name));
        var name = method.MethodKind == MethodKind.Constructor ? type.Name : $"{type.Name}.{method.Name}";
        return isSink
            ? new(
                name,
                ListsElements: type.RootNamespace() != "System"
                    || type.Name.StartsWith("Activity", StringComparison.Ordinal)
            )
            : null;
    }
}
