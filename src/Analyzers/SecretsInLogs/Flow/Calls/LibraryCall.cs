using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Works out, from its name and its type, what a method returns whose body cannot be read.</summary>
internal sealed class LibraryCall(Interpreter run, Call call)
{
    private readonly IMethodSymbol _method = call.Method;

    public Value Evaluate()
    {
        if (call.Arguments.Any(argument => argument.Value.Function is not null) && CallBack() is { } projected)
        {
            return projected;
        }

        if (Carriers.IsSerializer(_method))
        {
            return Serialize();
        }

        if (SecretCarriers.UrlBuilders.Contains(_method.ContainingType.Name))
        {
            return run.Renderer.Render(call.Rest, Rendering.Serialized).Via(_method.Name);
        }

        if (_method.Name == "Create" && Carriers.IsTuple(_method.ReturnType))
        {
            return call.Arguments.Aggregate(Value.Unknown, WithItem);
        }

        if (_method.Name == "Parse" && Carriers.IsDocument(_method.ContainingType))
        {
            return Document();
        }

        if (SecretCarriers.QueryParsers.Contains(_method.Name))
        {
            return IsPickedOver(call.Operation.Syntax) ? Value.Unknown : Document();
        }

        if (SecretCarriers.HttpClients.Contains(_method.ContainingType.Name))
        {
            return Response();
        }

        if (MemberLoops.Around(call) is { } loop)
        {
            return new MemberLoops(run, loop).Show(call.Arguments[0]);
        }

        if (Excerpts.IsTakenBy(call))
        {
            return Value.Harmless;
        }

        if (call.Subject is { } subject && new ObjectCall(run, call, subject).Evaluate() is { } result)
        {
            return result;
        }

        // Replacing by a pattern is how secrets are cut out of text. What is put in their place still counts.
        if (_method is { Name: "Replace", ContainingType.Name: "Regex" })
        {
            return OnlyRemovesWhitespace() ? Carry() : Replacement();
        }

        return Carriers.PassesOn(_method) || run.Knowledge.Sanitizers.IsRemoved(_method) ? Carry() : Value.Unknown;
    }

    /// <summary>
    /// What the call takes from one operand: its text if it makes text, otherwise the object as it is.
    /// </summary>
    public Value Carried(Operand operand)
    {
        if (!Carriers.MakesText(_method))
        {
            return operand.Value;
        }

        return IsTakenAsSequence(operand) ? run.Renderer.Render(operand, Rendering.Text) : run.Renderer.Print(operand);
    }

    private static bool IsTakenAsSequence(Operand operand)
    {
        if (operand.Parameter is not { } parameter)
        {
            return true;
        }

        var isOneOfSeveral = parameter.IsParams && operand.Operation.Parent?.Kind != OperationKind.Argument;
        return Carriers.IsCollection(parameter.OriginalDefinition.Type) && !isOneOfSeveral;
    }

    /// <summary>Code that removes, overwrites or picks entries is taken to leave the secret one out.</summary>
    private static bool IsPickedOver(SyntaxNode entries) =>
        Origins.UsesOfVariable(entries) is not null && !EntryFilters.IsTakenWhole(entries);

    private Value WithItem(Value tuple, Operand item) =>
        tuple.WithMember($"Item{item.Parameter!.Ordinal + 1}", Rendering.Any, run.Renderer.Whole(item));

    private Value Serialize()
    {
        if (call.Arguments.Skip(1).Any(options => Sanitizers.AreAmong(options.Written.Syntax)))
        {
            run.Leaks.NoteSanitized(call.Operands);
            return Value.Harmless;
        }

        var text = run.Renderer.Render(call.Operands, Rendering.Serialized).Via(_method.Name);
        if (NamedLoggers.Around(call.Operation.Syntax) is { } logger)
        {
            var arguments = Value.Of(text.Taints.Where(taint => taint.Secret is null));
            run.Leaks.Add(call.Operation.Syntax, arguments, logger);
        }

        return text;
    }

    /// <summary>A parsed document prints all of its text, and gives one entry only by a secret's key.</summary>
    private Value Document() =>
        Value.Unknown.WithMember(Place.SomeKey, Rendering.Any, run.Renderer.Render(call.Rest, Rendering.Text));

    /// <summary>A response keeps the request that it answers.</summary>
    private Value Response()
    {
        if (_method.ReturnType.Content().Name != "HttpResponseMessage")
        {
            return Value.Unknown;
        }

        var request = call.Argument("requestUri") is { } address
            ? Value.Unknown.WithMember("RequestUri", Rendering.Any, Value.Of(address.Value.Taints))
            : call.Argument("request")?.Value;
        return Value.Unknown.WithMember("RequestMessage", Rendering.None, request ?? Value.Unknown);
    }

    private Value Replacement()
    {
        run.Leaks.NoteSanitized(call.Operands);
        return call.Argument("replacement")?.Value ?? Value.Harmless;
    }

    /// <summary>
    /// A pattern without letters of its own, like <c>[\r\n]</c> or <c>\s+</c>, cannot be looking for a password.
    /// </summary>
    private bool OnlyRemovesWhitespace() =>
        call.Argument("replacement")?.Constant is "" or " " or "_"
        && call.Argument("pattern")?.Constant is string pattern
        && pattern.All(character => character < ' ' || @"\[]+|rnts".Contains(character));

    /// <summary>
    /// Runs the delegates that the library is given on the elements of its subject. Returns their results where the
    /// call does.
    /// </summary>
    private Value? CallBack()
    {
        Operand[] element =
            call.Subject is { Type: { } type } subject && Carriers.IsCollection(type)
                ? [subject with { Value = subject.Value.AnyElement(), Type = type.Element() }]
                : [];
        var results = call
            .Arguments.Select(argument => argument.Value.Function?.Invoke(element, isDirect: false))
            .OfType<Value>()
            .ToList();
        if (SecretCarriers.Projections.Contains(_method.Name))
        {
            return Value.Of(results[results.Count - 1].Taints);
        }

        return _method.Name == "ToDictionary" && results is [_, var values] ? Value.Of(values.UnderUnknownKey()) : null;
    }

    private Value Carry()
    {
        // A predicate or a comparer says nothing about what the result holds.
        var operands = call.Operands.Where(operand => operand.Value.Function is null).ToList();
        var result = Value.Join(operands.Select(Carried));

        // Constants prove nothing about what a factory, such as Guid.Parse or Path.Combine, makes of them.
        var isFactory = call.Subject is null && _method.ContainingType.SpecialType != SpecialType.System_String;
        if (operands.Count == 0 || (result.IsHarmless && isFactory))
        {
            return Value.Unknown;
        }

        var isPlumbing = call.Operation.IsImplicit || SecretCarriers.Plumbing.Contains(_method.Name);
        return isPlumbing ? result : result.Via(_method.Name);
    }
}
