using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>A taint that reaches a sink through an argument.</summary>
internal sealed record Leak(SyntaxNode Argument, Taint Taint, Sink Sink);

/// <summary>Notes what reaches a sink: a secret, which is reported, or an input, which the callers answer for.</summary>
internal sealed class LeakCollector(Interpreter run)
{
    private readonly Dictionary<SyntaxNode, Leak> _secrets = [];

    public IEnumerable<Leak> Secrets => _secrets.Values;

    /// <summary>The leaked inputs of the function that is being run.</summary>
    public List<Leak> Inputs { get; set; } = [];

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

    /// <summary>Notes what the call writes to a log or an audit record, and says whether that is all it does.</summary>
    public bool TryLog(Call call)
    {
        if (run.Knowledge.Sinks.Of(call.Method, call.Receiver?.Written) is { } sink)
        {
            Log(sink, call.Method, call.Rest);
            return true;
        }

        if (call.Arguments.Any(argument => argument.Value.IsTainted))
        {
            Record(call);
        }

        return false;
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
                ? run.Renderer.Render(argument, MessageTemplates.RenderingOf(method, arguments, index))
                : run.Renderer.Print(argument);
            Add(argument.Operation.Syntax, text, sink);
        }
    }

    public void Add(SyntaxNode argument, Value text, Sink sink)
    {
        if (text.Taints.FirstOrDefault(taint => taint.Secret is not null) is not { } secret)
        {
            Inputs.AddRange(text.Taints.Select(taint => new Leak(argument, taint, sink)));
        }
        else if (!_secrets.ContainsKey(argument))
        {
            _secrets[argument] = new Leak(argument, secret, sink);
        }
    }

    private static Operand WithLazyMessage(Operand argument) =>
        argument.Value.Function is { } message ? argument with { Value = message([], isDirect: false) } : argument;

    /// <summary>The logging generator redacts a parameter that carries a data classification.</summary>
    private static bool IsRedactedByLogger(Operand argument) =>
        argument.Parameter?.GetAttributes().Any(SecretMarks.IsDataClassification) ?? false;

    private void Record(Call call)
    {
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
