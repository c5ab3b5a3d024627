using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>What a call is, by the names in it.</summary>
/// <param name="call">The call.</param>
/// <param name="type">The simple name of the type that it is called on, as far as syntax tells.</param>
internal readonly struct CallLooks(InvocationExpressionSyntax call, string type)
{
    private readonly string _name = call.MethodName();

    public MethodKey Key => new(type, _name, call.ArgumentList.Arguments.Count);

    /// <summary>What a message calls the log that this writes to, if it does.</summary>
    public string? Sink => IsLog() ? $"{type}.{_name}" : null;

    /// <summary>Whether this is the logger that nearly everyone uses, whose body need not be looked for.</summary>
    public bool IsOfLibraryLogger => type == "ILogger";

    public bool IsSanitizer => Sanitizers.IsSanitizerName(_name);

    public bool IsSerializer => Carriers.IsSerializerName(_name);

    /// <summary>Whether this is one of the framework's methods that make their result of their arguments.</summary>
    public bool IsConverter =>
        SecretCarriers.StaticConverters.Contains(type) && !_name.StartsWithAny(SecretCarriers.FactPrefixes);

    /// <summary>
    /// Whether this is the framework's query of a collection, and no extension method of the library.
    /// </summary>
    public bool IsQuery =>
        SecretCarriers.WholeQueries.Contains(_name) || _name.StartsWithAny(SecretCarriers.FilterPrefixes);

    public bool IsStore => Carriers.IsWriter(_name) && _name != "Replace";

    /// <summary>Whether the result has all of the text that the method is called on.</summary>
    public bool KeepsReceiver => SecretCarriers.TextMethods.Contains(_name) || Replaces();

    public static bool IsCarrier(ObjectCreationExpressionSyntax creation) =>
        DeclaredTypes.NameOf(creation.Type) is var name
        && (SecretCarriers.Holders.Contains(name) || name.EndsWith("Exception", StringComparison.Ordinal));

    public static ExpressionSyntax? ReceiverOf(InvocationExpressionSyntax call) =>
        call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Expression,
            MemberBindingExpressionSyntax => call.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
            _ => null,
        };

    public Rendering RenderingAt(int? position)
    {
        var arguments = call.ArgumentList.Arguments;
        var constants = new List<object?>();
        for (var index = 0; index < position; index++)
        {
            constants.Add((arguments[index].Expression as LiteralExpressionSyntax)?.Token.Value);
        }

        return MessageTemplates.DestructuresNext(constants) ? Rendering.Destructured : Rendering.Text;
    }

    /// <summary>Replacing fixed text, as line breaks are, leaves a secret in.</summary>
    private bool Replaces() =>
        _name == "Replace" && call.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax }, ..];

    private bool IsLog()
    {
        if (NamedLoggers.IsLoggerName(type) || IsLogger(ReceiverOf(call)))
        {
            return NamedLoggers.IsWriterName(_name);
        }

        var (owner, name) = (type, _name);
        return IsLogFile() || Array.Exists(LogLibraries.KnownByLook, known => known.Contains(owner, name));
    }

    /// <summary>
    /// For <c>log.Info</c>, and for <c>Log.ForContext(…).Information</c> and <c>GetLogger().Warn</c> too.
    /// </summary>
    private static bool IsLogger(ExpressionSyntax? receiver)
    {
        while (
            receiver is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } made
            && !NamedLoggers.IsLoggerName(made.MethodName())
        )
        {
            receiver = access.Expression;
        }

        var name = (receiver as InvocationExpressionSyntax)?.MethodName() ?? receiver?.GetLastToken().ValueText;
        return name is not null && NamedLoggers.IsLoggerName(name);
    }

    private bool IsLogFile()
    {
        if (type == "File" && _name.StartsWithAny(LogWords.FileWriterPrefixes))
        {
            return call.ArgumentList.Arguments is [var path, ..] && LogFiles.IsLog(path);
        }

        return _name.StartsWith("Write", StringComparison.Ordinal)
            && ReceiverOf(call) is { } writer
            && LogFiles.IsLog(writer);
    }
}
