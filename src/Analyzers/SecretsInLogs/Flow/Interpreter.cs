using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Runs one body on what is known about its values, and notes each taint that reaches a sink. This part evaluates expressions.</summary>
/// <param name="knowledge">What is known about the project.</param>
/// <param name="depth">How many more calls may be followed.</param>
/// <param name="cancellationToken">Stops the run.</param>
internal sealed partial class Interpreter(Knowledge knowledge, int depth, CancellationToken cancellationToken)
{
    /// <summary>How deep an expression is read. A run of <c>+</c> counts as one level, however long.</summary>
    public const int MaxNesting = 100;

    // What each temporary of the graph stands for; null for one that is given several values, like the result of ?:.
    private readonly Dictionary<CaptureId, IOperation?> _captures = [];
    private int _nesting;

    public FlowState State { get; set; } = FlowState.Empty;

    /// <summary>The expressions that were seen to hold a secret, so that a fix can replace those alone.</summary>
    public HashSet<SyntaxNode> TaintedSyntax { get; } = [];

    public Value Evaluate(IOperation? operation)
    {
        if (operation is null || _nesting >= MaxNesting)
        {
            return Value.Unknown;
        }

        _nesting++;
        _steps++;
        var value = Compute(operation);
        _nesting--;
        return Noted(operation, value);
    }

    /// <summary>The expression behind conversions and the graph's temporaries.</summary>
    public IOperation AsWritten(IOperation operation)
    {
        operation = operation.WithoutConversions();
        while (
            operation is IFlowCaptureReferenceOperation reference
            && _captures.TryGetValue(reference.Id, out var captured)
            && captured is not null
        )
        {
            operation = captured.WithoutConversions();
        }

        return operation;
    }

    /// <summary>The state where a condition holds: a secret that has just been found empty gives nothing away.</summary>
    public FlowState Assuming(IOperation condition) =>
        condition
            is IInvocationOperation
            {
                TargetMethod.Name: "IsNullOrEmpty" or "IsNullOrWhiteSpace",
                Arguments: [var tested]
            }
        && VariableOf(AsWritten(tested.Value)) is { } variable
            ? State.With(variable, Value.Harmless)
            : State;

    private Value Noted(IOperation operation, Value value)
    {
        if (value.Taints.Any(taint => taint.Secret is not null))
        {
            TaintedSyntax.Add(operation.Syntax);
        }

        return value;
    }

    private Value Compute(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation { Local.IsConst: false } local => ReadVariable(local.Local, local),
            IParameterReferenceOperation parameter => ReadVariable(parameter.Parameter, parameter),
            IMemberReferenceOperation { Member.Name: null } => Discard(operation),
            IFieldReferenceOperation { Field.IsConst: false } or IPropertyReferenceOperation => ReadMember(
                (IMemberReferenceOperation)operation
            ),
            { ConstantValue.HasValue: true } => Constant(operation),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => State[
                FlowState.This
            ],
            IArrayElementReferenceOperation element => ReadElement(
                element,
                OperandOf(element.ArrayReference),
                [.. element.Indices.Select(index => OperandOf(index))]
            ),
            IImplicitIndexerReferenceOperation element => ReadElement(
                element,
                OperandOf(element.Instance),
                [OperandOf(element.Argument)]
            ),
            IFlowCaptureOperation capture => Capture(capture),
            IFlowCaptureReferenceOperation reference => State[reference.Id],
            IAssignmentOperation assignment => Assign(assignment),
            IIsPatternOperation test => Match(test.Pattern, Evaluate(test.Value)),
            IInvocationOperation call => Invoke(
                new Call(
                    call,
                    call.TargetMethod,
                    call.Instance is null ? null : OperandOf(call.Instance),
                    OperandsOf(call.Arguments)
                )
            ),
            IObjectCreationOperation { Constructor: { } constructor } creation => Construct(
                new Call(creation, constructor, null, OperandsOf(creation.Arguments))
            ),
            IFlowAnonymousFunctionOperation lambda => Lambda(lambda),
            IMethodReferenceOperation group => MethodGroup(group),
            IConversionOperation conversion => Convert(conversion),
            IBinaryOperation binary => Combine(binary),
            IInterpolatedStringOperation text => Value
                .Join([
                    .. text.Parts.OfType<IInterpolationOperation>().Select(hole => Print(OperandOf(hole.Expression))),
                ])
                .Via("an interpolated string"),
            ITupleOperation { Type: INamedTypeSymbol { IsTupleType: true } type } tuple => Compose(
                type,
                type.TupleElements.Zip(tuple.Elements, (field, element) => ((ISymbol)field, element))
            ),
            IAnonymousObjectCreationOperation creation => Compose(creation.Type!, MembersOf(creation)),
            IArrayCreationOperation { Initializer: { } initializer } => Collect(initializer.ElementValues),
            ICollectionExpressionOperation collection => Collect(collection.Elements),
            ICaughtExceptionOperation caught => Value.Of(
                State
                    .Thrown.Where(thrown => Catches(caught.Type, thrown.Type))
                    .SelectMany(thrown => thrown.Value.Taints)
            ),
            IAwaitOperation
            or IDelegateCreationOperation
            or ISpreadOperation
            or IReturnOperation
            or ITranslatedQueryOperation
            or IArrayInitializerOperation => Value.Join([.. operation.ChildOperations.Select(Evaluate)]),
            IInvalidOperation or IDynamicInvocationOperation or IDynamicMemberReferenceOperation => Unbound(operation),
            IDefaultValueOperation => Value.Harmless,
            _ => Discard(operation),
        };

    private static bool Catches(ITypeSymbol? handled, ITypeSymbol thrown) =>
        thrown.SelfAndBaseTypes().Contains(handled, SymbolEqualityComparer.Default);

    private static IEnumerable<(ISymbol, IOperation)> MembersOf(IAnonymousObjectCreationOperation creation) =>
        creation
            .Initializers.OfType<ISimpleAssignmentOperation>()
            .Where(initializer => initializer.Target is IPropertyReferenceOperation)
            .Select(initializer => (((IPropertyReferenceOperation)initializer.Target).Member, initializer.Value));

    private Value Discard(IOperation operation)
    {
        foreach (var child in operation.ChildOperations)
        {
            Evaluate(child);
        }

        return Value.Unknown;
    }

    private Value Constant(IOperation operation) =>
        operation switch
        {
            IFieldReferenceOperation field when knowledge.Symbols.Of(field.Field) >= Standing.Token => Named(
                field.Field,
                Value.Unknown,
                field
            ),
            ILocalReferenceOperation local when knowledge.Symbols.Of(local.Local) >= Standing.Token => Named(
                local.Local,
                Value.Unknown,
                local
            ),
            _ => operation.ConstantValue.Value is string text && SecretClassifier.LooksLikeSecret(text)
                ? Value.Unknown
                : Value.Harmless,
        };

    private Value Capture(IFlowCaptureOperation capture)
    {
        var value = Evaluate(capture.Value);
        _captures[capture.Id] =
            _captures.TryGetValue(capture.Id, out var earlier) && earlier != capture.Value ? null : capture.Value;

        State = State.With(capture.Id, value);
        return value;
    }

    private Value Convert(IConversionOperation conversion)
    {
        var operand = OperandOf(conversion.Operand);
        var losesType = conversion.Type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic };
        if (
            conversion is { OperatorMethod: { } method, Type.SpecialType: SpecialType.System_String }
            && knowledge.Code.Declares(method)
        )
        {
            return Invoke(new Call(conversion, method, null, [operand with { Parameter = method.Parameters[0] }]));
        }

        return losesType ? Whole(operand) : operand.Value;
    }

    private Value Combine(IBinaryOperation binary)
    {
        // A long run of operators leans left, so it is walked in a loop.
        var rights = new Stack<IOperation>();
        IOperation left = binary;
        for (
            ;
            left is IBinaryOperation { ConstantValue.HasValue: false } inner
                && (inner == binary || inner.OperatorKind == binary.OperatorKind);
            left = inner.LeftOperand
        )
        {
            rights.Push(inner.RightOperand);
        }

        rights.Push(left);
        var parts = rights.Select(part => OperandOf(part)).ToList();
        return binary.OperatorKind == BinaryOperatorKind.Add && Carriers.CanHoldSecret(binary.Type)
            ? Value.Join(parts.Select(Print)).Via("a concatenation")
            : Value.Unknown;
    }

    private Value Compose(ITypeSymbol type, IEnumerable<(ISymbol Member, IOperation Value)> members) =>
        members.Aggregate(Value.Unknown, (whole, part) => WithMember(whole, type, part.Member, Evaluate(part.Value)));

    private Value Collect(ImmutableArray<IOperation> elements)
    {
        var collection = Value.Unknown;
        var hasSpread = elements.Any(element => element is ISpreadOperation);
        for (var index = 0; index < elements.Length; index++)
        {
            var element = Evaluate(elements[index]);
            collection =
                hasSpread || !element.IsTainted
                    ? collection.Plus(element.AnyElement().Taints)
                    : collection.WithMember(Place.Element(index), Rendering.Any, element);
        }

        return collection;
    }

    /// <summary>Code that does not bind, or binds only at run time, is read by its names.</summary>
    private Value Unbound(IOperation operation)
    {
        var operands = operation.ChildOperations.Select(child => OperandOf(child)).ToList();
        if (LogSinks.OfUnbound(operation.Syntax) is { } sink)
        {
            Log(sink, null, [.. operands.Where(operand => operand.Operation.Syntax.Parent is ArgumentSyntax)]);
        }

        return knowledge.Keys.ReadByUnbound(operation.Syntax) is { } name
            ? Source(name, operation.Syntax.GetLocation(), Value.Unknown)
            : Value.Unknown;
    }

    private Operand OperandOf(IOperation operation, IParameterSymbol? parameter = null)
    {
        var value = Evaluate(operation);
        return new(operation, AsWritten(operation), value, parameter);
    }

    private List<Operand> OperandsOf(ImmutableArray<IArgumentOperation> arguments)
    {
        var operands = new List<Operand>();
        foreach (var argument in arguments)
        {
            var elements = argument.ArgumentKind is not (ArgumentKind.ParamArray or ArgumentKind.ParamCollection)
                ? [argument.Value]
                : AsWritten(argument.Value) switch
                {
                    IArrayCreationOperation { Initializer: { } initializer } => initializer.ElementValues,
                    ICollectionExpressionOperation collection => collection.Elements,
                    _ => [argument.Value],
                };

            operands.AddRange(elements.Select(element => OperandOf(element, argument.Parameter)));
        }

        return operands;
    }

    /// <summary>The value together with the secrets that any object of its type holds, for where the type is about to be lost.</summary>
    private Value Whole(Operand operand)
    {
        var held = operand.Type is null ? [] : knowledge.Objects.SecretsIn(operand.Type, depth, cancellationToken);
        return held.IsEmpty
            ? operand.Value
            : operand.Value.Plus(
                held.Where(taint => !operand.Value.HasCleared(taint.Place) && MayBeSet(operand.Written, taint.Place!))
            );
    }

    /// <summary>False for a member that <c>new T { … }</c> leaves out, and for the request's credentials among a response's headers.</summary>
    private static bool MayBeSet(IOperation holder, Place place) =>
        holder switch
        {
            IObjectCreationOperation
            {
                Arguments.IsEmpty: true,
                Syntax: BaseObjectCreationExpressionSyntax { Initializer: { } initializer }
            } when !Carriers.IsCollection(holder.Type) => initializer
                .Expressions.OfType<AssignmentExpressionSyntax>()
                .Any(assignment => assignment.Left.GetLastToken().ValueText == place.Name),
            IPropertyReferenceOperation { Property: { Name: "Headers", ContainingType.Name: "HttpResponse" } } => false,
            _ => true,
        };

    /// <summary>The text that <c>ToString</c> gives.</summary>
    private Value Print(Operand operand) =>
        SecretHolders.HidesElements(operand.Type) ? Value.Unknown : Render(operand, Rendering.Text);

    private Value Render(Operand operand, Rendering rendering)
    {
        if (SecretHolders.IsConnectionStringBuilder(operand.Type))
        {
            return ConnectionStringOf(operand);
        }

        var whole = Whole(operand);
        var isObject =
            operand.Type is { IsAnonymousType: false, IsTupleType: false, Name.Length: > 0 }
            && !Carriers.IsCollection(operand.Type)
            && whole.Taints.Any(taint => taint.Place is not null);
        var text = whole.Render(rendering);
        return Noted(
            operand.Operation,
            isObject
                ? text.Via(
                    rendering == Rendering.Text
                        ? $"{operand.Type!.Name}.ToString"
                        : $"the members of {operand.Type!.Name}"
                )
                : text
        );
    }
}
