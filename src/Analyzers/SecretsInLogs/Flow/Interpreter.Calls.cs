using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

// What a call is: a sink, a source, a sanitizer, the project's own code or a library's.
internal sealed partial class Interpreter
{
    private readonly Dictionary<SyntaxNode, Leak> _leaks = [];
    private List<Leak> _inputLeaks = [];

    private Value Invoke(Call call)
    {
        var method = call.Method;
        if (IsLogged(call))
        {
            return Value.Unknown;
        }

        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return call.Receiver?.Value.Function?.Invoke(call.Arguments, isDirect: true)
                ?? (
                    knowledge.Symbols.SupplierCalledBy(call.Operation, AsWritten) is { } supplier
                        ? Source(supplier.Name + "()", call.Operation.Syntax.GetLocation(), Value.Unknown)
                        : Value.Unknown
                );
        }

        var key = knowledge.Keys.ReadBy(call.Operation, AsWritten);
        foreach (var output in call.Arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out))
        {
            var found =
                Carriers.IsCollection(call.Subject?.Type) && !knowledge.Code.Declares(method)
                    ? Lookup(call)
                    : Value.Unknown;
            found = key is null
                ? Named(output.Parameter!, found, call.Operation)
                : Source(key, call.Operation.Syntax.GetLocation(), found);
            Write(output.Operation, output with { Value = found });
        }

        var result =
            method.MethodKind == MethodKind.LocalFunction ? CallLocalFunction(_graph!, call)
            : method is { Name: nameof(ToString), Parameters.IsEmpty: true }
            && call.Receiver is { } printed
            && !IsBase(printed)
                ? Print(printed)
            : Summarized(call, knowledge.Hints.MayYieldSecret(method, cancellationToken) || IsCopy(call))
                ?? CallLibrary(call);
        if (knowledge.Sanitizers.Contains(method))
        {
            return Value.Harmless;
        }

        result = !result.IsTainted || Carriers.CanHoldSecret(method.ReturnType) ? result : Value.Unknown;
        if (key is null || !Carriers.CanHoldSecret(method.ReturnType))
        {
            return Named(method, result, call.Operation);
        }

        // A section gives its secret through Value, and its children through keys of their own.
        var secret = Source(key, call.Operation.Syntax.GetLocation(), result);
        return method.ReturnType.Name == "IConfigurationSection"
            ? Value.Unknown.WithMember("Value", Rendering.None, secret)
            : secret;

        static bool IsBase(Operand receiver) => receiver.Operation.Syntax is BaseExpressionSyntax;
    }

    /// <summary>Whether the call makes one holder of secrets from another, as a method that blanks them out does.</summary>
    private bool IsCopy(Call call) =>
        call.Operands.Any(operand => SymbolEqualityComparer.Default.Equals(operand.Type, call.Method.ReturnType))
        && !knowledge.Objects.SecretsIn(call.Method.ReturnType, depth, cancellationToken).IsEmpty;

    private Value Construct(Call call)
    {
        var type = call.Method.ContainingType;
        if (IsLogged(call))
        {
            return Value.Unknown;
        }

        if (SecretHolders.IsConnectionStringBuilder(type))
        {
            return ConnectionStringBuilder(Value.Join(call.Arguments.Select(argument => argument.Value)));
        }

        if (type.Name is "StringContent" or "FormUrlEncodedContent")
        {
            return Value.Unknown.WithMember(
                HttpBody,
                Rendering.None,
                Value.Of(call.Arguments.SelectMany(argument => Render(argument, Rendering.Text).Taints)).Via(call.Name)
            );
        }

        if (SecretMarks.OnType(type) == true)
        {
            return Source(type.Name, call.Operation.Syntax.GetLocation(), Value.Unknown);
        }

        var summary = SummaryFor(call, hasHint: false);
        if (
            summary is null
            && (
                Carriers.IsCarrier(type) || Carriers.IsCollection(type) || type.SpecialType == SpecialType.System_String
            )
        )
        {
            var content = Value
                .Join([
                    .. call.Arguments.Select(argument =>
                        Carriers.IsCollection(type) ? Whole(argument) : argument.Value
                    ),
                ])
                .Via(call.Name);
            return content.IsTainted || type.SpecialType == SpecialType.System_String ? content : Value.Unknown;
        }

        var created = Value.Unknown;
        if (summary is not null)
        {
            Apply(summary, call);
            created = Substitute(summary.Exit[FlowState.This], summary, call);
        }

        // Without a body to read, an argument is taken to go into the member of its name.
        foreach (
            var argument in call.Arguments.Where(argument =>
                argument.Value.IsHarmless || (summary is null && !argument.Value.IsUnknown)
            )
        )
        {
            var member = type.SelfAndBaseTypes()
                .SelectMany(owner => owner.GetMembers())
                .Where(candidate => candidate is IPropertySymbol or IFieldSymbol)
                .FirstOrDefault(candidate =>
                    candidate.Name.TrimStart('_').Equals(argument.Parameter?.Name, StringComparison.OrdinalIgnoreCase)
                );
            created = member is null ? created : WithMember(created, type, member, argument.Value);
        }

        return created;
    }

    /// <summary>Notes what the call writes to a log or an audit record, and says whether that is all it does.</summary>
    private bool IsLogged(Call call)
    {
        if (
            (knowledge.Sinks.Of(call.Method) ?? LogSinks.OfConsoleWriter(call.Method, call.Receiver?.Written)) is
            { } sink
        )
        {
            Log(sink, call.Method, call.Rest);
            return true;
        }

        if (call.Arguments.Any(argument => argument.Value.IsTainted))
        {
            var fields = knowledge.Records.Of(call.Method);
            foreach (
                var field in fields.IsEmpty
                    ? knowledge.Records.Of(knowledge.Code.Implementation(call.Method, cancellationToken))
                    : fields
            )
            {
                foreach (var argument in call.Arguments.Where(argument => argument.Parameter?.Ordinal == field.Ordinal))
                {
                    var recorded = field.Members.Aggregate(argument.Value, (value, member) =>
                        value.AnyElement().Member(member)
                    );
                    Leaked(argument.Operation.Syntax, recorded.Render(Rendering.Text), field.Sink);
                }
            }
        }

        return false;
    }

    private void Log(Sink sink, IMethodSymbol? method, IReadOnlyList<Operand> arguments)
    {
        for (var index = 0; index < arguments.Count; index++)
        {
            var argument = arguments[index] is { Value.Function: { } message } lazy
                ? lazy with
                {
                    Value = message([], isDirect: false),
                }
                : arguments[index];

            // The logging generator redacts a parameter that carries a data classification.
            if (argument.Parameter?.GetAttributes().Any(SecretMarks.IsDataClassification) != true)
            {
                var isListed = sink.ListsElements || argument.Parameter?.Type is IArrayTypeSymbol;
                Leaked(
                    argument.Operation.Syntax,
                    isListed
                        ? Render(argument, MessageTemplates.RenderingOf(method, arguments, index))
                        : Print(argument),
                    sink
                );
            }
        }
    }

    /// <summary>A secret is reported here. Failing that, the inputs that get here are for the callers to answer for.</summary>
    private void Leaked(SyntaxNode argument, Value text, Sink sink)
    {
        if (text.Taints.FirstOrDefault(taint => taint.Secret is not null) is not { } secret)
        {
            _inputLeaks.AddRange(text.Taints.Select(taint => new Leak(argument, taint, sink)));
        }
        else if (!_leaks.ContainsKey(argument))
        {
            _leaks[argument] = new Leak(argument, secret, sink);
        }
    }
}
