using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

// Reading and writing variables, members and elements.
internal sealed partial class Interpreter
{
    /// <summary>The key under which the state holds what the operation refers to, if it is a variable.</summary>
    private static object? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } =>
                FlowState.This,
            IMemberReferenceOperation { Member.IsStatic: true } member => member.Member.OriginalDefinition,
            _ => null,
        };

    /// <summary>Makes the value a secret, unless a secret with a longer story is already in it.</summary>
    private static Value Source(string name, Location location, Value value)
    {
        if (value.Taints.Any(taint => taint is { Secret: not null, Place: null }))
        {
            return value;
        }

        var secret = new Secret(name, location);
        return value.Taints.Any(taint => taint.Place is null)
            ? Value.Of(
                value.Taints.Select(taint => taint.Place is null ? taint with { Secret = secret, Route = [] } : taint)
            )
            : value.Plus([new Taint(secret)]);
    }

    /// <summary>What reading the symbol gives, when that value was put in it.</summary>
    private Value Named(ISymbol symbol, Value value, IOperation read) =>
        knowledge.Symbols.Of(symbol) switch
        {
            Standing.Harmless => Value.Harmless,
            Standing.Secret when !value.IsHarmless => Source(NameOf(symbol), SourceOf(symbol, read), value),
            Standing.Token when value.Innocence == Innocence.None => Source(
                NameOf(symbol),
                SourceOf(symbol, read),
                value
            ),
            _ => value,
        };

    private static string NameOf(ISymbol symbol) =>
        symbol is IMethodSymbol ? symbol.Name + "()"
        : symbol.Name is "Id" or "Value" or "Code" or "Key" ? $"{symbol.ContainingType.Name}.{symbol.Name}"
        : symbol.Name;

    private Location SourceOf(ISymbol symbol, IOperation read) =>
        symbol is ILocalSymbol or IParameterSymbol
        && knowledge.Code.Declares(symbol)
        && symbol.Locations is [{ IsInSource: true } declared, ..]
            ? declared
            : read.Syntax.GetLocation();

    private Value ReadVariable(ISymbol variable, IOperation read)
    {
        var value = Named(variable, State[variable], read);
        if (RequestEntries.CredentialIn(variable) is not { } credential)
        {
            return value;
        }

        var secret = Source(credential, SourceOf(variable, read), Value.Unknown);
        return read.Type?.Name == "KeyValuePair" ? value.WithMember("Value", Rendering.Any, secret) : secret;
    }

    private Value ReadMember(IMemberReferenceOperation read)
    {
        var owner = read.Instance is null ? null : OperandOf(read.Instance);
        if (read is IPropertyReferenceOperation { Arguments.IsEmpty: false } indexer && owner is not null)
        {
            return ReadElement(read, owner, OperandsOf(indexer.Arguments));
        }

        var member = read.Member;
        var value = owner is null ? State[member.OriginalDefinition] : MemberOf(owner, member);
        if (member is IPropertySymbol { GetMethod: { } getter } && knowledge.Code.Declares(member) && !value.IsHarmless)
        {
            var computed = Summarized(
                new Call(read, getter, owner, []),
                knowledge.Hints.MayYieldSecret(member, cancellationToken)
            );
            value =
                computed is null ? value
                : computed.IsHarmless && !value.IsTainted ? computed
                : value.Plus(computed.Taints);
        }

        value = Named(member, value, read);
        if (!value.IsHarmless && knowledge.Symbols.UnwrappedBy(read, AsWritten) is { } wrapper)
        {
            value = Source(wrapper.Name, SourceOf(wrapper, read), value);
        }

        return
            value.IsHarmless
            || value.Taints.Any(taint => taint.Secret is not null)
            || !knowledge.Hints.MayYieldSecret(member, cancellationToken)
            ? value
            : value.Plus(knowledge.Summaries.InitialSecrets(member, depth, cancellationToken));
    }

    private Value MemberOf(Operand owner, ISymbol member) =>
        member.Name switch
        {
            "ConnectionString" when SecretHolders.IsConnectionStringBuilder(owner.Type) => ConnectionStringOf(owner),
            "Uri" when owner.Type?.Name == "UriBuilder" => owner.Value.Render(Rendering.Text),
            "Current" when !knowledge.Code.Declares(member) => Carriers.CanHoldSecretInTurn(member.ValueType())
                ? owner.Value.AnyElement()
                : Value.Unknown,
            "Value"
            or "Values"
            or "Result"
            or "Span" when owner.Type?.Element() is not null && owner.Type.Name != "IConfigurationSection" =>
                owner.Value.AnyElement(),
            _ when owner.Value.IsTainted
                    && owner.Value.Taints.All(taint => taint.Place is null)
                    && !Carriers.CanHoldSecret(member.ValueType()) => Value.Unknown,
            _ => owner.Value.Member(SecretHolders.PlaceName(member)),
        };

    private Value ReadElement(IOperation read, Operand collection, List<Operand> keys)
    {
        if (keys is [var range] && range.Type?.Name == "Range")
        {
            return
                Sanitizers.IsShortRange(range.Written)
                && collection.Type?.Element()?.SpecialType != SpecialType.System_String
                ? Value.Harmless
                : collection.Value;
        }

        if (Carriers.IsLocalizer(collection.Type))
        {
            return Value.Of(keys.Skip(1).SelectMany(argument => Print(argument).Taints)).Via("a localized text");
        }

        var element =
            !(
                keys is [{ Written: ILocalReferenceOperation }]
                    ? Carriers.CanHoldSecretInTurn(read.Type)
                    : Carriers.CanHoldSecret(read.Type)
            )
                ? Value.Unknown
            : ElementName(collection, keys) is { } name ? collection.Value.Member(name)
            : keys
                is [
                    {
                        Type.SpecialType: SpecialType.System_String,
                        Written: not ILocalReferenceOperation { Local.IsForEach: true }
                    },
                ]
                ? collection.Value.Member(Place.UnknownKey)
            : collection.Value.AnyElement();
        return !element.IsHarmless && knowledge.Keys.ReadBy(read, AsWritten) is { } key
            ? Source(key, read.Syntax.GetLocation(), element)
            : element;
    }

    private static string? ElementName(Operand collection, IReadOnlyList<Operand> keys) =>
        keys is not [{ Constant: { } key }] ? null
        : SecretHolders.IsConnectionStringBuilder(collection.Type) && key is string setting ? SettingName(setting)
        : Place.Element(key);

    private Value Assign(IAssignmentOperation assignment)
    {
        var operand = OperandOf(assignment.Value);
        var value = assignment switch
        {
            ICompoundAssignmentOperation when !Carriers.CanHoldSecret(assignment.Type) => Value.Unknown,
            ICompoundAssignmentOperation => Evaluate(assignment.Target).Join(Print(operand)),
            ICoalesceAssignmentOperation => Evaluate(assignment.Target).Join(operand.Value),
            _ => operand.Value,
        };

        if (
            AsWritten(assignment.Target) is IPropertyReferenceOperation { Property: var property }
            && LogSinks.OfContextProperty(property) is { } sink
        )
        {
            Log(sink, null, [operand]);
        }

        Write(assignment.Target, operand with { Value = value });
        return value;
    }

    private void Write(IOperation target, Operand written)
    {
        target = target is IDeclarationExpressionOperation declaration ? declaration.Expression : target;
        if (target is ITupleOperation tuple)
        {
            for (var index = 0; index < tuple.Elements.Length; index++)
            {
                Write(tuple.Elements[index].WithoutConversions(), PartOf(written, index, tuple.Elements.Length));
            }
        }
        else
        {
            var name = (
                VariableOf(AsWritten(target)) as ISymbol ?? (AsWritten(target) as IMemberReferenceOperation)?.Member
            )?.Name;
            Change(target, _ => name is null or "this[]" ? written.Value : written.Value.Via(name));
        }
    }

    /// <summary>One of the values that an object is deconstructed into.</summary>
    private Operand PartOf(Operand whole, int index, int count)
    {
        ISymbol? member = whole.Type switch
        {
            INamedTypeSymbol { IsTupleType: true } tuple => tuple.TupleElements.ElementAtOrDefault(index),
            { } type => type.GetMembers("Deconstruct")
                .OfType<IMethodSymbol>()
                .Where(method => method.Parameters.Length == count)
                .SelectMany(method =>
                    type.GetMembers()
                        .Where(candidate =>
                            candidate.Name.Equals(method.Parameters[index].Name, StringComparison.OrdinalIgnoreCase)
                        )
                )
                .OfType<IPropertySymbol>()
                .FirstOrDefault(),
            _ => null,
        };

        return whole with
        {
            Value = member is null ? Value.Unknown : Named(member, MemberOf(whole, member), whole.Operation),
            Type = member?.ValueType(),
        };
    }

    /// <summary>Changes what the operation refers to, and with it the variable that it is a part of.</summary>
    private void Change(IOperation? target, Func<Value, Value> change, int level = 0)
    {
        target = target?.WithoutConversions();
        if (target is null || level > MaxNesting)
        {
            return;
        }

        if (VariableOf(target) is { } variable)
        {
            State = State.With(variable, change(State[variable]));
            return;
        }

        switch (target)
        {
            case IFlowCaptureReferenceOperation reference:
                State = State.With(reference.Id, change(State[reference.Id]));
                if (
                    _captures.TryGetValue(reference.Id, out var captured)
                    && captured?.Syntax.Parent is not WithExpressionSyntax
                )
                {
                    Change(captured, change, level + 1);
                }

                break;
            case IArrayElementReferenceOperation element:
                ChangeElement(element.ArrayReference, element.Indices, change, level);
                break;
            case IPropertyReferenceOperation { Arguments.IsEmpty: false, Instance: { } collection } element:
                ChangeElement(collection, [.. element.Arguments.Select(argument => argument.Value)], change, level);
                break;
            case IMemberReferenceOperation { Instance: { } owner, Member: { Name: not null } member }
                when AsWritten(owner).Type is { } type:
                Change(
                    owner,
                    whole => WithMember(whole, type, member, change(whole.Member(SecretHolders.PlaceName(member)))),
                    level + 1
                );
                break;

            // A fluent call returns the object that it was made on.
            case IInvocationOperation { Instance: { } subject } call
                when SymbolEqualityComparer.Default.Equals(call.Type, subject.Type)
                    && call.TargetMethod.Name != "<Clone>$":
                Change(subject, change, level + 1);
                break;
        }
    }

    private void ChangeElement(
        IOperation collection,
        ImmutableArray<IOperation> keys,
        Func<Value, Value> change,
        int level
    )
    {
        var name = ElementName(Unevaluated(collection), [.. keys.Select(Unevaluated)]);
        Change(collection, Changed, level + 1);

        Value Changed(Value whole) =>
            name is null
                ? whole.Plus(change(Value.Unknown).UnderUnknownKey())
                : whole.WithMember(name, Rendering.Any, change(whole.Member(name)));

        Operand Unevaluated(IOperation operation) => new(operation, AsWritten(operation), Value.Unknown);
    }

    private Value WithMember(Value whole, ITypeSymbol type, ISymbol member, Value value)
    {
        if (member.Name == "ConnectionString" && SecretHolders.IsConnectionStringBuilder(type))
        {
            return ConnectionStringBuilder(value);
        }

        // Blanking these is how the secret is taken out of an address.
        if (type.Name == "UriBuilder" && member.Name is "Query" or "Password" && value.IsHarmless)
        {
            return Value.Unknown;
        }

        // Only a cleared member that could otherwise be taken for a secret is worth remembering.
        var isWorthKeeping =
            value.IsTainted
            || !value.Cleared.IsEmpty
            || knowledge.Symbols.Of(member) >= Standing.Token
            || member.ValueType()?.SpecialType == SpecialType.None;
        var shownBy = value.IsTainted
            ? knowledge.Objects.RenderingsOf(type, member, depth, cancellationToken)
            : Rendering.None;
        return whole.WithMember(
            SecretHolders.PlaceName(member),
            shownBy,
            isWorthKeeping && knowledge.Symbols.Of(member) != Standing.Harmless ? value : Value.Unknown
        );
    }

    /// <summary>Gives the variables that a pattern declares their values.</summary>
    private Value Match(IPatternOperation pattern, Value value, int level = 0)
    {
        var declared = (pattern as IDeclarationPatternOperation)?.DeclaredSymbol
            ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol;
        State = declared is null ? State : State.With(declared, value.Via(declared.Name));
        var position = 0;
        foreach (var child in level < MaxNesting ? pattern.ChildOperations : Enumerable.Empty<IOperation>())
        {
            if (
                child is IPropertySubpatternOperation
                {
                    Member: IMemberReferenceOperation { Member.Name: not null } read
                } property
            )
            {
                Match(
                    property.Pattern,
                    Named(read.Member, value.Member(SecretHolders.PlaceName(read.Member)), read),
                    level + 1
                );
            }
            else if (child is IPatternOperation inner)
            {
                var part = pattern switch
                {
                    IRecursivePatternOperation positional => PartOf(
                        new Operand(pattern, pattern, value) { Type = positional.MatchedType },
                        position,
                        positional.DeconstructionSubpatterns.Length
                    ).Value,
                    IListPatternOperation list => list
                        .Patterns.Take(position + 1)
                        .Any(element => element is ISlicePatternOperation)
                        ? value.AnyElement()
                        : value.Member(Place.Element(position)),
                    _ => value,
                };

                Match(inner, part, level + 1);
                position++;
            }
        }

        return Value.Unknown;
    }
}
