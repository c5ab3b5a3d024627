using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Reads variables, members and elements: what was put there, and what their names say.</summary>
internal sealed class ValueReader(Interpreter run)
{
    private Knowledge Knowledge => run.Knowledge;

    /// <summary>What reading the symbol gives, when that value was put in it.</summary>
    public Value Named(ISymbol symbol, Value value, IOperation read) =>
        Knowledge.Symbols.Of(symbol) switch
        {
            Standing.Harmless => Value.Harmless,
            Standing.Secret when !value.IsHarmless => value.AsSecret(SecretOf(symbol, read)),
            Standing.Token when value.Innocence == Innocence.None => value.AsSecret(SecretOf(symbol, read)),
            _ => value,
        };

    public Value Constant(IOperation constant)
    {
        if (constant.ReferencedSymbol() is { } symbol && Knowledge.Symbols.IsSecret(symbol))
        {
            return Named(symbol, Value.Unknown, constant);
        }

        var mayBeSecret = constant.ConstantValue.Value is string text && SecretClassifier.LooksLikeSecret(text);
        return mayBeSecret ? Value.Unknown : Value.Harmless;
    }

    public Value Local(ILocalReferenceOperation read) => Named(read.Local, run.State[read.Local], read);

    public Value Parameter(IParameterReferenceOperation read)
    {
        var parameter = read.Parameter;
        var isKeptByObject = !run.State.Contains(parameter) && ProjectCode.IsOfPrimaryConstructor(parameter);
        var stored = isKeptByObject ? run.State[FlowState.This].Member(parameter.Name) : run.State[parameter];
        var value = Named(parameter, stored, read);
        return Dumps.OfOutgoingRequest(read) is { } headers ? value.Plus([headers]) : value;
    }

    public Value Member(IMemberReferenceOperation read)
    {
        var owner = read.Instance is null ? null : run.Expressions.OperandOf(read.Instance);
        if (read is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer && owner is not null)
        {
            return Element(read, owner, run.Expressions.OperandsOf(indexer.Arguments));
        }

        var stored = owner is null ? run.State[read.Member.OriginalDefinition] : MemberOf(owner, read.Member);
        var value = Named(read.Member, WithGetter(stored, read, owner), read);
        if (value.IsHarmless)
        {
            return value;
        }

        if (Knowledge.Wrappers.UnwrappedBy(read, run.Temporaries.AsWritten) is { } wrapper)
        {
            return value.AsSecret(new Secret(wrapper.Name, SourceOf(wrapper, read)));
        }

        return Knowledge.Dumps.ReadBy(read, run.Temporaries.AsWritten) is { } entry
            ? value.Plus([entry])
            : WithInitialSecrets(value, read.Member);
    }

    public Value Element(IOperation read, Operand collection, List<Operand> keys)
    {
        if (keys is [{ Type.Name: "Range" } range])
        {
            var isOfStrings = collection.Type?.Element()?.SpecialType == SpecialType.System_String;
            return Excerpts.IsShortRange(range.Written) && !isOfStrings ? Value.Harmless : collection.Value;
        }

        if (Carriers.IsLocalizer(collection.Type))
        {
            return Value.Of(keys.Skip(1).SelectMany(key => run.Renderer.Print(key).Taints)).Via("a localized text");
        }

        var element = StoredElement(read.Type, collection, keys);
        return !element.IsHarmless && Knowledge.Keys.ReadBy(read, run.Temporaries.AsWritten) is { } name
            ? element.AsSecret(name, read)
            : element;
    }

    /// <summary>One of the values that an object is deconstructed into.</summary>
    public Operand PartOf(Operand whole, int index, int count)
    {
        var member = DeconstructedMember(whole.Type, index, count);
        return whole with
        {
            Value = member is null ? Value.Unknown : Named(member, MemberOf(whole, member), whole.Operation),
            Type = member?.ValueType(),
        };
    }

    private static ISymbol? DeconstructedMember(ITypeSymbol? type, int index, int count)
    {
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return tuple.TupleElements.ElementAtOrDefault(index);
        }

        return type
            ?.GetMembers(WellKnownMemberNames.DeconstructMethodName)
            .OfType<IMethodSymbol>()
            .Where(method => method.Parameters.Length == count)
            .Select(method => PropertyNamed(method.Parameters[index].Name))
            .FirstOrDefault(property => property is not null);

        IPropertySymbol? PropertyNamed(string name) =>
            type.GetMembers()
                .OfType<IPropertySymbol>()
                .FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    private static Value StoredElement(ITypeSymbol? type, Operand collection, List<Operand> keys)
    {
        var isTakenInTurn = keys is [{ Written: ILocalReferenceOperation }];
        if (!(isTakenInTurn ? Carriers.CanHoldSecretInTurn(type) : Carriers.CanHoldSecret(type)))
        {
            return Value.Unknown;
        }

        if (collection.ElementName(keys) is { } name)
        {
            return collection.Value.Member(name);
        }

        var hasTextKey = keys is [{ Type.SpecialType: SpecialType.System_String }];
        var isEachKey = keys is [{ Written: var key }] && IsEach(key);
        return hasTextKey && !isEachKey ? collection.Value.Member(Place.UnknownKey) : collection.Value.AnyElement();
    }

    /// <summary>Whether this is the variable of a loop, or of a lambda as in a query.</summary>
    private static bool IsEach(IOperation key) =>
        key
            is ILocalReferenceOperation { Local.IsForEach: true }
                or IParameterReferenceOperation
                {
                    Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction }
                };

    private Value MemberOf(Operand owner, ISymbol member)
    {
        if (ConnectionStrings.IsWholeString(owner.Type, member))
        {
            return ConnectionStrings.TextOf(owner.Value);
        }

        if (member.Name == "Uri" && owner.Type?.Name == "UriBuilder")
        {
            return owner.Value.Render(Rendering.Text);
        }

        if (member.Name == WellKnownMemberNames.CurrentPropertyName && !Knowledge.Code.Declares(member))
        {
            return Carriers.CanHoldSecretInTurn(member.ValueType()) ? owner.Value.AnyElement() : Value.Unknown;
        }

        if (Carriers.GivesContent(owner.Type, member))
        {
            return owner.Value.AnyElement();
        }

        var isFactAboutText = owner.Value.IsTaintedWhole && !Carriers.CanHoldSecret(member.ValueType());
        return isFactAboutText ? Value.Unknown : owner.Value.Member(Place.NameOf(member));
    }

    /// <summary>The stored value, with what a getter that the project wrote computes.</summary>
    private Value WithGetter(Value stored, IMemberReferenceOperation read, Operand? owner)
    {
        if (stored.IsHarmless || read.Member is not IPropertySymbol { GetMethod: { } getter })
        {
            return stored;
        }

        var hasHint = Knowledge.Hints.MayYieldSecret(read.Member, run.CancellationToken);
        if (run.Summaries.ResultOf(new Call(read, getter, owner, []), hasHint) is not { } computed)
        {
            return stored;
        }

        return computed.IsHarmless && !stored.IsTainted ? computed : stored.Plus(computed.Taints);
    }

    private Value WithInitialSecrets(Value value, ISymbol member) =>
        value.HoldsSecret || !Knowledge.Hints.MayYieldSecret(member, run.CancellationToken)
            ? value
            : value.Plus(Knowledge.Summaries.InitialSecrets(member, run.Depth, run.CancellationToken));

    private Secret SecretOf(ISymbol symbol, IOperation read) =>
        new(SecretSymbols.NameOf(symbol), SourceOf(symbol, read));

    /// <summary>Where a variable is declared. A member enters the code where it is read.</summary>
    private Location SourceOf(ISymbol symbol, IOperation read)
    {
        var isOwnVariable = symbol is ILocalSymbol or IParameterSymbol && Knowledge.Code.Declares(symbol);
        return isOwnVariable && symbol.Locations is [{ IsInSource: true } declared, ..]
            ? declared
            : read.Syntax.GetLocation();
    }
}
