using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>
/// A library's method that takes something out of text, a collection or a builder, or puts something in.
/// </summary>
internal sealed class ObjectCall(Interpreter run, Call call, Operand subject)
{
    private readonly string _name = call.Method.Name;
    private readonly bool _isCollection = Carriers.IsCollection(subject.Type);
    private readonly bool _isText =
        subject.Type is { SpecialType: SpecialType.System_String } or { Name: "StringBuilder" };

    /// <summary>The element that a collection's method finds. The key it is found by is not part of it.</summary>
    public static Value Lookup(Call call)
    {
        var collection = call.Subject!;
        return collection.ElementName([.. call.Rest.Take(1)]) is { } name
            ? collection.Value.Member(name)
            : collection.Value.AnyElement();
    }

    /// <summary>The result, or null if this is no such method.</summary>
    public Value? Evaluate() => OnText() ?? Selection() ?? Removal() ?? Copy() ?? Element() ?? Part() ?? Addition();

    private Value? OnText()
    {
        if (!_isText)
        {
            return null;
        }

        if (_name == "Split")
        {
            return subject.Value.IsTainted ? Pieces() : new Value([], Innocence.Pieces);
        }

        // Replacing the secret itself takes it out.
        if (_name == "Replace" && call.Rest is [{ Value.IsTainted: true }, { Value: var replacement }, ..])
        {
            var isInPlace = subject.Type!.SpecialType != SpecialType.System_String;
            return isInPlace ? Changed(_ => replacement.IsHarmless ? Value.Unknown : replacement) : replacement;
        }

        return null;
    }

    private Value Pieces()
    {
        var isAtHost = call.Rest is [{ Constant: '@' or "@" }, ..];
        return Value.Unknown.WithMember(
            isAtHost ? Place.FirstElement : Place.LaterElements,
            Rendering.Any,
            subject.Value
        );
    }

    /// <summary>Code that picks among the pieces of a connection string is taken to leave the password out.</summary>
    private Value? Selection()
    {
        var picks = _name.StartsWithAny(SecretCarriers.FilterPrefixes) && call.Rest is [{ Value.Function: not null }];
        var isOfPieces =
            subject.Value.IsTainted && subject.Value.Taints.All(taint => taint.Place?.Name == Place.LaterElements);
        return picks && isOfPieces && EntryFilters.AreIn(call.Operation.Syntax) ? Value.Unknown : null;
    }

    private Value? Removal()
    {
        if (_name == "Clear" || (_name == "Remove" && Carriers.IsDocument(subject.Type)))
        {
            return Changed(_ => Value.Unknown);
        }

        if (_name != "Remove" || _isText || subject.ElementName(call.Rest) is not { } removed)
        {
            return null;
        }

        Changed(value => value.WithMember(removed, Rendering.Any, Value.Harmless));
        return Value.Unknown;
    }

    private Value? Copy()
    {
        var isCopy = _name is "CopyTo" or "TryCopyTo" && (_isText || _isCollection);
        if (!isCopy || call.Rest.FirstOrDefault(argument => Carriers.IsCollection(argument.Type)) is not { } target)
        {
            return null;
        }

        run.Writer.Change(target.Operation, value => value.Plus(subject.Value.AnyElement().Via(call.Name).Taints));
        return Value.Unknown;
    }

    private Value? Element()
    {
        if (!_isCollection)
        {
            return null;
        }

        if (_name is "First" or "FirstOrDefault" && call.Rest.Count == 0)
        {
            return subject.Value.Member(Place.FirstElement);
        }

        if (_name is "Last" or "LastOrDefault" && subject.Value.Taints is [{ Place.Name: Place.FirstElement }])
        {
            return Value.Unknown;
        }

        if (SecretCarriers.KeyedLookups.Contains(_name))
        {
            return Lookup(call);
        }

        if (SecretCarriers.ElementPickers.Contains(_name))
        {
            return subject.Value.IsTainted ? subject.Value.AnyElement() : Value.Unknown;
        }

        return null;
    }

    private Value? Part()
    {
        if (SecretCarriers.AddressTrimmers.Contains(_name))
        {
            return Value.Unknown;
        }

        if (_name == "ReadAsStringAsync")
        {
            return subject.Value.Member(Place.HttpBody);
        }

        return SecretCarriers.ValueGetters.Contains(_name) && call.Rest.Count == 0
            ? subject.Value.Member("Value")
            : null;
    }

    private Value? Addition()
    {
        var isBaseConstructor = call.Method.MethodKind == MethodKind.Constructor;
        if (isBaseConstructor && Carriers.IsException(subject.Type))
        {
            return Changed(value => value.Plus(call.Arguments.SelectMany(argument => argument.Value.Taints)));
        }

        if (!Carriers.Stores(call.Method, subject.Type))
        {
            return null;
        }

        return _isCollection ? Changed(WithEntry) : Changed(WithText);
    }

    private Value WithText(Value builder)
    {
        var library = new LibraryCall(run, call);
        return builder.Plus(call.Rest.SelectMany(argument => library.Carried(argument).Via(call.Name).Taints));
    }

    private Value WithEntry(Value collection) =>
        call.Rest switch
        {
            [{ Constant: string } key, var entry] when subject.ElementName([key]) is { } name => collection.WithMember(
                name,
                Rendering.Any,
                run.Renderer.Whole(entry)
            ),
            [var item] => collection.Plus(run.Renderer.Whole(item).Taints),
            var entry => collection.Plus(entry.Skip(1).SelectMany(part => run.Renderer.Whole(part).UnderUnknownKey())),
        };

    private Value Changed(Func<Value, Value> change)
    {
        run.Writer.Change(subject.Operation, change);
        return change(subject.Value);
    }
}
