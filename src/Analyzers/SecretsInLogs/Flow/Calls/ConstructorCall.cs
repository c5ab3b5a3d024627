using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Works out what a new object holds.</summary>
internal sealed class ConstructorCall(Interpreter run, Call call)
{
    private readonly INamedTypeSymbol _type = call.Method.ContainingType;

    private bool IsString => _type.SpecialType == SpecialType.System_String;

    public Value Evaluate()
    {
        if (run.Leaks.TryLog(call))
        {
            return Value.Unknown;
        }

        if (ConnectionStrings.IsBuilder(_type))
        {
            return ConnectionStrings.BuilderOf(Value.Join(call.Arguments.Select(argument => argument.Value)));
        }

        if (SecretCarriers.HttpBodies.Contains(_type.Name))
        {
            var body = run.Renderer.Render(call.Arguments, Rendering.Text).Via(call.Name);
            return Value.Unknown.WithMember(Place.HttpBody, Rendering.None, body);
        }

        if (SecretMarks.OnType(_type) == true)
        {
            return Value.Unknown.AsSecret(_type.Name, call.Operation);
        }

        if (run.Callees.SummaryOf(call, hasHint: false) is { } summary)
        {
            return Summarized(summary);
        }

        var isMadeOfArguments = IsString || Carriers.IsCarrier(_type) || Carriers.IsCollection(_type);
        return isMadeOfArguments ? Content() : WithArguments(Value.Unknown, argument => !argument.IsUnknown);
    }

    private Value Summarized(Summary summary)
    {
        run.Summaries.Apply(summary, call);
        var created = new Substitution(run, summary, call).Of(summary.Exit[FlowState.This]);
        return WithArguments(created, argument => argument.IsHarmless);
    }

    private Value Content()
    {
        var isCollection = Carriers.IsCollection(_type);
        var parts = call.Arguments.Select(argument => isCollection ? run.Renderer.Whole(argument) : argument.Value);
        var content = Value.Join(parts).Via(call.Name);
        return content.IsTainted || IsString ? content : Value.Unknown;
    }

    /// <summary>Where no body says otherwise, an argument is taken to go into the member of its name.</summary>
    private Value WithArguments(Value created, Func<Value, bool> isStored)
    {
        foreach (var argument in call.Arguments.Where(argument => isStored(argument.Value)))
        {
            if (MemberFor(argument.Parameter) is { } member)
            {
                created = run.Writer.WithMember(created, _type, member, argument.Value);
            }
        }

        return created;
    }

    /// <summary>A primary constructor's parameter that fills no member is kept as it is.</summary>
    private ISymbol? MemberFor(IParameterSymbol? parameter) =>
        MemberNamed(parameter?.Name)
        ?? (parameter is not null && ProjectCode.IsOfPrimaryConstructor(parameter) ? parameter : null);

    private ISymbol? MemberNamed(string? name) =>
        _type
            .SelfAndBaseTypes()
            .SelectMany(owner => owner.GetMembers())
            .Where(member => member is IPropertySymbol or IFieldSymbol)
            .FirstOrDefault(member => member.Name.TrimStart('_').Equals(name, StringComparison.OrdinalIgnoreCase));
}
