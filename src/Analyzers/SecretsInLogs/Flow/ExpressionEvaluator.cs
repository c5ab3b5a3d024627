using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Gives each operation its value. Reads, writes and calls are handed to the parts that know them.</summary>
internal sealed class ExpressionEvaluator(Interpreter run)
{
    /// <summary>How deep an expression is read. A run of <c>+</c> counts as one level, however long.</summary>
    public const int MaxNesting = 100;

    private int _nesting;

    /// <summary>How many operations have been evaluated.</summary>
    public int Steps { get; private set; }

    public Value Evaluate(IOperation? operation)
    {
        if (operation is null || _nesting >= MaxNesting)
        {
            return Value.Unknown;
        }

        _nesting++;
        Steps++;
        var value = Compute(operation);
        _nesting--;
        return run.Leaks.Noted(operation, value);
    }

    public Operand OperandOf(IOperation operation, IParameterSymbol? parameter = null)
    {
        var value = Evaluate(operation);
        return new(operation, run.Temporaries.AsWritten(operation), value, parameter);
    }

    public List<Operand> OperandsOf(ImmutableArray<IArgumentOperation> arguments) =>
        [.. arguments.SelectMany(argument => ValuesOf(argument).Select(value => OperandOf(value, argument.Parameter)))];

    private Value Compute(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation { Local.IsConst: false } local => run.Reader.Local(local),
            IParameterReferenceOperation parameter => run.Reader.Parameter(parameter),
            IMemberReferenceOperation { Member.Name: null } => Discard(operation),
            IFieldReferenceOperation
            {
                Field: { Name: "Empty", ContainingType.SpecialType: SpecialType.System_String }
            } => Value.Harmless,
            IFieldReferenceOperation { Field.IsConst: false } field => run.Reader.Member(field),
            IPropertyReferenceOperation property => run.Reader.Member(property),
            { ConstantValue.HasValue: true } => run.Reader.Constant(operation),
            IInstanceReferenceOperation when FlowState.KeyOf(operation) is { } self => run.State[self],
            IArrayElementReferenceOperation element => Element(element, element.ArrayReference, element.Indices),
            IImplicitIndexerReferenceOperation element => Element(element, element.Instance, [element.Argument]),
            IFlowCaptureOperation capture => Capture(capture),
            IFlowCaptureReferenceOperation reference => run.State[reference.Id],
            IAssignmentOperation assignment => run.Writer.Assign(assignment),
            IIsPatternOperation test => Test(test),
            IInvocationOperation call => Invoke(call),
            IObjectCreationOperation { Constructor: { } constructor } creation => Construct(creation, constructor),
            IFlowAnonymousFunctionOperation lambda => run.Functions.Lambda(lambda),
            IMethodReferenceOperation group => run.Functions.MethodGroup(group),
            IConversionOperation conversion => Convert(conversion),
            IBinaryOperation binary => Combine(binary),
            IInterpolatedStringOperation text => Interpolate(text),
            ITupleOperation { Type: INamedTypeSymbol { IsTupleType: true } type } tuple => Compose(type, tuple),
            IAnonymousObjectCreationOperation creation => Compose(creation),
            IArrayCreationOperation { Initializer: { } initializer } => Collect(initializer.ElementValues),
            ICollectionExpressionOperation collection => Collect(collection.Elements),
            ICaughtExceptionOperation caught => run.State.CaughtAs(caught.Type),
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

    /// <summary>The elements of an expanded <c>params</c> argument; of any other, its one value.</summary>
    private ImmutableArray<IOperation> ValuesOf(IArgumentOperation argument)
    {
        var isExpanded = argument.ArgumentKind is ArgumentKind.ParamArray or ArgumentKind.ParamCollection;
        return run.Temporaries.AsWritten(argument.Value) switch
        {
            IArrayCreationOperation { Initializer: { } initializer } when isExpanded => initializer.ElementValues,
            ICollectionExpressionOperation collection when isExpanded => collection.Elements,
            _ => [argument.Value],
        };
    }

    private Value Discard(IOperation operation)
    {
        foreach (var child in operation.ChildOperations)
        {
            Evaluate(child);
        }

        return Value.Unknown;
    }

    private Value Element(IOperation read, IOperation collection, ImmutableArray<IOperation> keys) =>
        run.Reader.Element(read, OperandOf(collection), [.. keys.Select(key => OperandOf(key))]);

    private Value Capture(IFlowCaptureOperation capture)
    {
        var value = Evaluate(capture.Value);
        run.Temporaries.Remember(capture);
        run.State = run.State.With(capture.Id, value);
        return value;
    }

    private Value Test(IIsPatternOperation test)
    {
        new PatternMatcher(run).Match(test.Pattern, Evaluate(test.Value));
        return Value.Unknown;
    }

    private Value Invoke(IInvocationOperation call)
    {
        var receiver = call.Instance is null ? null : OperandOf(call.Instance);
        return run.Calls.Invoke(new Call(call, call.TargetMethod, receiver, OperandsOf(call.Arguments)));
    }

    private Value Construct(IObjectCreationOperation creation, IMethodSymbol constructor) =>
        new ConstructorCall(run, new Call(creation, constructor, null, OperandsOf(creation.Arguments))).Evaluate();

    private Value Convert(IConversionOperation conversion)
    {
        var operand = OperandOf(conversion.Operand);
        var givesString = conversion.Type?.SpecialType == SpecialType.System_String;
        if (givesString && conversion.OperatorMethod is { } method && run.Knowledge.Code.Declares(method))
        {
            return run.Calls.Invoke(Call.To(method, conversion, null, [operand]));
        }

        return conversion.Type.IsUntyped() ? run.Renderer.Whole(operand) : operand.Value;
    }

    private Value Combine(IBinaryOperation binary)
    {
        var terms = binary.Terms().Select(term => OperandOf(term)).ToList();
        var isConcatenation = binary.OperatorKind == BinaryOperatorKind.Add && Carriers.CanHoldSecret(binary.Type);
        return isConcatenation ? Value.Join(terms.Select(run.Renderer.Print)).Via("a concatenation") : Value.Unknown;
    }

    private Value Interpolate(IInterpolatedStringOperation text)
    {
        var holes = text.Parts.OfType<IInterpolationOperation>();
        return Value
            .Join(holes.Select(hole => run.Renderer.Print(OperandOf(hole.Expression))))
            .Via("an interpolated string");
    }

    private Value Compose(INamedTypeSymbol type, ITupleOperation tuple)
    {
        var whole = Value.Unknown;
        foreach (var (field, element) in type.TupleElements.Zip(tuple.Elements, (field, element) => (field, element)))
        {
            whole = run.Writer.WithMember(whole, type, field, Evaluate(element));
        }

        return whole;
    }

    private Value Compose(IAnonymousObjectCreationOperation creation)
    {
        var whole = Value.Unknown;
        foreach (var initializer in creation.Initializers.OfType<ISimpleAssignmentOperation>())
        {
            if (initializer.Target is IPropertyReferenceOperation target)
            {
                whole = run.Writer.WithMember(whole, creation.Type!, target.Member, Evaluate(initializer.Value));
            }
        }

        return whole;
    }

    private Value Collect(ImmutableArray<IOperation> elements)
    {
        var collection = Value.Unknown;
        var hasFixedPositions = !elements.Any(element => element is ISpreadOperation);
        for (var index = 0; index < elements.Length; index++)
        {
            var element = Evaluate(elements[index]);
            collection =
                hasFixedPositions && element.IsTainted
                    ? collection.WithMember(Place.Element(index), Rendering.Any, element)
                    : collection.Plus(element.AnyElement().Taints);
        }

        return collection;
    }

    /// <summary>Code that does not bind, or binds only at run time, is read by its names.</summary>
    private Value Unbound(IOperation operation)
    {
        var operands = operation.ChildOperations.Select(child => OperandOf(child)).ToList();
        if (NamedLoggers.OfUnbound(operation.Syntax) is { } sink)
        {
            run.Leaks.Log(
                sink,
                null,
                [.. operands.Where(operand => operand.Operation.Syntax.Parent is ArgumentSyntax)]
            );
        }

        return run.Knowledge.Keys.ReadByUnbound(operation.Syntax) is { } name
            ? Value.Unknown.AsSecret(name, operation)
            : Value.Unknown;
    }
}
