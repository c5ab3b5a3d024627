using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>A taint that reaches a sink through an argument.</summary>
internal sealed record Leak(SyntaxNode Argument, Taint Taint, Sink Sink)
{
    /// <summary>Whether it is a shared client's, which many bodies may find.</summary>
    public bool IsShared { get; init; }
}

/// <summary>
/// Notes what reaches a sink: a secret, which is reported, or an input, which the callers answer for.
/// </summary>
internal sealed class LeakCollector(Interpreter run)
{
    private readonly Dictionary<(SyntaxNode Argument, SinkKind Kind), Leak> _secrets = [];

    public IEnumerable<Leak> Secrets => _secrets.Values;

    /// <summary>The leaked inputs of the function that is being run.</summary>
    public List<Leak> Inputs { get; set; } = [];

    /// <summary>The inputs of the method that were given to a sanitizer.</summary>
    public InputSet Sanitized { get; private set; }

    /// <summary>The expressions that were seen to hold a secret, so that a fix can replace those alone.</summary>
    public HashSet<SyntaxNode> TaintedSyntax { get; } = [];

    public Value Noted(IOperation operation, Value value)
    {
        if (value.HoldsSecret)
        {
            TaintedSyntax.Add(operation.Syntax);
        }

        return value;
    }

    public void NoteSanitized(IEnumerable<Operand> operands)
    {
        var inputs = operands.SelectMany(operand => operand.Value.Taints).Select(taint => taint.Input);
        Sanitized = inputs
            .Where(input => input is { Frame: 0 })
            .Aggregate(Sanitized, (all, input) => all.With(input!.Ordinal));
    }

    /// <summary>Notes what the call writes to a log or an audit record, and says whether that is all it does.</summary>
    public bool TryLog(Call call)
    {
        // A delegate that was made in this method is run, whatever it is called.
        var sink = call.Receiver?.Value.Function is null
            ? run.Knowledge.Sinks.Of(call.Method, call.Operation, run.Temporaries.AsWritten)
            : null;
        if (sink is null)
        {
            Record(call);
        }
        else if (sink.IsByName)
        {
            new NamedLoggerCall(run, call, sink).Log();
            Record(call);
        }
        else
        {
            Log(sink, call.Method, call.Rest);
        }

        return sink is not null;
    }

    /// <summary>
    /// Notes what a thrown exception's message holds, at the argument that brings it in where that can be told.
    /// </summary>
    public void Throw(Operand exception, ITypeSymbol type)
    {
        var arguments = (exception.Written.Syntax as BaseObjectCreationExpressionSyntax)?.ArgumentList?.Arguments;
        var culprit = arguments?.Select(argument => argument.Expression).FirstOrDefault(TaintedSyntax.Contains);
        var hasOtherUse = exception.Written is IObjectCreationOperation && !Printers.IsFramework(type);
        var sink = Sink.ForThrow(type) with { NeedsValue = hasOtherUse };
        Add(culprit ?? exception.Written.Syntax, exception.Value.Render(Rendering.Text), sink);
    }

    public void Log(Sink sink, IMethodSymbol? method, IReadOnlyList<Operand> arguments)
    {
        for (var index = 0; index < arguments.Count; index++)
        {
            var argument = WithLazyMessage(arguments[index]);
            if (IsRedactedByLogger(argument))
            {
                continue;
            }

            var isListed = sink.ListsElements || argument.Parameter?.Type is IArrayTypeSymbol;
            var text = isListed
                ? run.Renderer.Render(
                    argument,
                    MessageTemplates.Destructures(method, arguments, index) ? Rendering.Destructured : sink.Rendering
                )
                : run.Renderer.Print(argument);
            Add(argument.Operation.Syntax, text, sink with { Argument = argument.Operation.Syntax });
        }
    }

    /// <summary>
    /// Notes a secret in a request at the client's log call, in words that are the same for every caller.
    /// </summary>
    public void AddToClient(Value text, Leak leak)
    {
        if (text.HoldsSecret && leak.Sink is { Kind: SinkKind.Log, Argument: { } argument } sink)
        {
            var secret = new Taint(new Secret("a credential in a caller's request", argument.GetLocation()));
            _secrets[(argument, sink.Kind)] = new Leak(argument, secret, sink with { NeedsValue = true })
            {
                IsShared = true,
            };
        }
    }

    public void Add(SyntaxNode argument, Value text, Sink sink)
    {
        if (!text.IsTainted || (sink.Thrown is { } thrown && Handlers.CatchAround(argument, thrown)))
        {
            return;
        }

        if (text.Taints.FirstOrDefault(taint => taint.Secret is not null) is not { } secret)
        {
            Inputs.AddRange(text.Taints.Select(taint => new Leak(argument, taint, sink)));
        }
        else if (!_secrets.ContainsKey((argument, sink.Kind)))
        {
            _secrets[(argument, sink.Kind)] = new Leak(argument, secret, sink);
        }
    }

    private static Operand WithLazyMessage(Operand argument) =>
        argument.Value.Function is { } message ? argument with { Value = message([], isDirect: false) } : argument;

    /// <summary>The logging generator redacts a parameter that carries a data classification.</summary>
    private static bool IsRedactedByLogger(Operand argument) =>
        argument.Parameter?.GetAttributes().Any(SecretMarks.IsDataClassification) ?? false;

    private void Record(Call call)
    {
        if (!call.Arguments.Any(argument => argument.Value.IsTainted))
        {
            return;
        }

        foreach (var field in run.Knowledge.Records.FilledBy(call.Method, run.CancellationToken))
        {
            foreach (var argument in call.ArgumentsAt(field.Ordinal))
            {
                var recorded = field.Members.Aggregate(argument.Value, (value, name) =>
                    value.AnyElement().Member(name)
                );
                Add(argument.Operation.Syntax, recorded.Render(Rendering.Text), field.Sink);
            }
        }
    }
}
