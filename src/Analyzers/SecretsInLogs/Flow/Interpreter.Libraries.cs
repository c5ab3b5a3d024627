using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

// What calls do whose bodies cannot be read.
internal sealed partial class Interpreter
{
    private const string PasswordSetting = "Password";
    private const string HttpBody = "Body";

    /// <summary>A connection string's secret is taken to be its password, so that removing that makes the rest safe to log.</summary>
    private static Value ConnectionStringBuilder(Value connectionString) =>
        Value.Unknown.WithMember(PasswordSetting, Rendering.Any, connectionString);

    private static Value ConnectionStringOf(Operand builder) =>
        !builder.Value.IsTainted && builder.Value.Cleared.Contains(PasswordSetting)
            ? Value.Harmless
            : builder.Value.Render(Rendering.Text);

    private static string SettingName(string key) =>
        key.ToUpperInvariant() is "PASSWORD" or "PWD" ? PasswordSetting : key;

    /// <summary>The element that a collection's method finds. The key it is found by is not part of it.</summary>
    private static Value Lookup(Call call) =>
        ElementName(call.Subject!, [.. call.Rest.Take(1)]) is { } name
            ? call.Subject!.Value.Member(name)
            : call.Subject!.Value.AnyElement();

    private Value CallLibrary(Call call)
    {
        var (method, subject) = (call.Method, call.Subject);
        if (call.Arguments.Any(argument => argument.Value.Function is not null) && CallBack(call) is { } projected)
        {
            return projected;
        }

        if (Carriers.IsSerializer(method))
        {
            return Value
                .Of(call.Operands.SelectMany(operand => Render(operand, Rendering.Serialized).Taints))
                .Via(method.Name);
        }

        if (Sanitizers.IsExcerpt(call))
        {
            return Value.Harmless;
        }

        if (subject is not null && CallOnObject(call, subject) is { } result)
        {
            return result;
        }

        // Replacing by a pattern is how secrets are cut out of text. What is put in their place still counts.
        if (method is { Name: "Replace", ContainingType.Name: "Regex" })
        {
            var replacement = Value.Join(
                call.Arguments.Where(argument => argument.Parameter?.Name == "replacement")
                    .Select(argument => argument.Value)
            );
            return call.Arguments.Any(argument =>
                argument is { Parameter.Name: "replacement", Constant: "" or " " or "_" } && IsCleanUp(call)
            )
                ? Carry(call)
                : replacement;
        }

        return Carriers.PassesOn(method) || knowledge.Sanitizers.IsRemoved(method) ? Carry(call) : Value.Unknown;

        // A pattern without letters of its own, like [\r\n] or \s+, cannot be looking for a password.
        static bool IsCleanUp(Call call) =>
            call.Arguments.Any(argument =>
                argument is { Parameter.Name: "pattern", Constant: string pattern }
                && pattern.All(character => character < ' ' || @"\[]+|rnts".Contains(character))
            );
    }

    /// <summary>Runs the delegates that a library is given on the elements of its subject. Returns their results where the call does.</summary>
    private static Value? CallBack(Call call)
    {
        var isOverElements = Carriers.IsCollection(call.Subject?.Type);
        Operand[] element = isOverElements
            ? [call.Subject! with { Value = call.Subject!.Value.AnyElement(), Type = call.Subject.Type!.Element() }]
            : [];
        var results = call
            .Arguments.Select(argument => argument.Value.Function?.Invoke(element, isDirect: false))
            .OfType<Value>()
            .ToList();
        return call.Method.Name switch
        {
            "Select"
            or "SelectMany"
            or "ConvertAll"
            or "Run"
            or "StartNew"
            or "GetOrAdd"
            or "GetOrCreate"
            or "GetOrCreateAsync"
            or "Zip" => Value.Of(results[results.Count - 1].Taints),
            "ToDictionary" when results.Count == 2 => Value.Of(results[1].UnderUnknownKey()),
            _ => null,
        };
    }

    private Value? CallOnObject(Call call, Operand subject)
    {
        var isText = subject.Type is { SpecialType: SpecialType.System_String } or { Name: "StringBuilder" };
        var isCollection = Carriers.IsCollection(subject.Type);
        switch (call.Method.Name)
        {
            // Replacing the secret itself takes it out.
            case "Replace" when isText && call.Rest is [{ Value.IsTainted: true }, var replacement, ..]:
                return subject.Type!.Name == "StringBuilder"
                    ? Changed(_ => replacement.Value.IsHarmless ? Value.Unknown : replacement.Value)
                    : replacement.Value;
            case "Split" when isText:
                return subject.Value.IsTainted
                    ? Value.Unknown.WithMember(Place.LaterElements, Rendering.Any, subject.Value)
                    : new Value([], Innocence.Pieces);
            case "GetLeftPart" or "GetComponents":
                return Value.Unknown;
            case "CopyTo"
            or "TryCopyTo"
                when (isText || isCollection)
                    && call.Rest.FirstOrDefault(argument => Carriers.IsCollection(argument.Type)) is { } destination:
                Change(destination.Operation, value => value.Plus(subject.Value.AnyElement().Via(call.Name).Taints));
                return Value.Unknown;
            case "ReadAsStringAsync":
                return subject.Value.Member(HttpBody);
            case "Clear":
                return Changed(_ => Value.Unknown);
            case "Remove" when !isText && ElementName(subject, call.Rest) is { } removed:
                Changed(value => value.WithMember(removed, Rendering.Any, Value.Harmless));
                return Value.Unknown;
            case "First" or "FirstOrDefault" when isCollection && call.Rest.Count == 0:
                return subject.Value.Member(Place.FirstElement);
            case "GetValueOrDefault" or "ElementAt" or "ElementAtOrDefault" or "Get" or "GetValues" when isCollection:
                return Lookup(call);
            case "First"
            or "FirstOrDefault"
            or "Last"
            or "LastOrDefault"
            or "Single"
            or "SingleOrDefault"
            or "Find"
            or "Peek"
            or "Pop"
            or "Dequeue" when isCollection:
                return subject.Value.IsTainted ? subject.Value.AnyElement() : Value.Unknown;
            case "GetString" or "GetRawText" or "GetValue" or "Get" or "Value" when call.Rest.Count == 0:
                return subject.Value.Member("Value");
            case WellKnownMemberNames.InstanceConstructorName when Carriers.IsException(subject.Type):
                return Changed(value => value.Plus(call.Arguments.SelectMany(argument => argument.Value.Taints)));
            case var _ when Carriers.Stores(call.Method, subject.Type):
                return isCollection
                    ? Store(call.Rest)
                    : Changed(value =>
                        value.Plus(call.Rest.SelectMany(argument => Carried(call, argument).Via(call.Name).Taints))
                    );
            default:
                return null;
        }

        Value Store(IReadOnlyList<Operand> arguments) =>
            arguments is [{ Constant: string } key, var entry] && ElementName(subject, [key]) is { } name
                ? Changed(value => value.WithMember(name, Rendering.Any, Whole(entry)))
                : Changed(value =>
                    value.Plus(
                        arguments is [var item]
                            ? Whole(item).Taints
                            : arguments.Skip(1).SelectMany(argument => Whole(argument).UnderUnknownKey())
                    )
                );

        Value Changed(Func<Value, Value> change)
        {
            Change(subject.Operation, change);
            return change(subject.Value);
        }
    }

    private Value Carry(Call call)
    {
        // A predicate, a separator's options or an encoding says nothing about what the result holds.
        var operands = call.Operands.Where(operand => operand.Value.Function is null).ToList();
        var result = Value.Join([.. operands.Select(operand => Carried(call, operand))]);
        var isPlumbing =
            call.Operation.IsImplicit
            || call.Method.Name is "ConfigureAwait" or "GetAwaiter" or "GetResult" or "<Clone>$";
        return operands.Count == 0
            || (
                result.IsHarmless
                && call.Subject is null
                && call.Method.ContainingType.SpecialType != SpecialType.System_String
            )
                ? Value.Unknown
            : isPlumbing ? result
            : result.Via(call.Method.Name);
    }

    /// <summary>What a call takes from one operand: its text if it makes text, otherwise the object as it is.</summary>
    private Value Carried(Call call, Operand operand)
    {
        var owner = call.Method.ContainingType;
        var makesText =
            owner.SpecialType == SpecialType.System_String
            || (Carriers.IsCarrier(owner) && owner.Name != "KeyValuePair")
            || call.Method.ReturnType.SpecialType == SpecialType.System_String;
        if (!makesText)
        {
            return operand.Value;
        }

        var takesSequence =
            operand.Parameter is not { } parameter
            || (
                Carriers.IsCollection(parameter.OriginalDefinition.Type)
                && (!parameter.IsParams || operand.Operation.Parent?.Kind == OperationKind.Argument)
            );
        return takesSequence ? Render(operand, Rendering.Text) : Print(operand);
    }
}
