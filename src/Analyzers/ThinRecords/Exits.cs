using AuditGen.Shared;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>The ways out of a marked method, and what the record will make of each.</summary>
internal sealed class Exits
{
    private readonly ShapeReader _reader;
    private readonly bool _returnsTask;

    public Exits(MarkedBody marked, ResultSettings settings)
    {
        var result = new MethodShape(marked.Method, marked.Model, settings, marked.Context.CancellationToken);
        (Type, Shape, Settings) = (result.Type, result.Read(), settings);
        _reader = new(marked.Model.Compilation, settings, marked.Method);
        var returnsOwnValue = SymbolEqualityComparer.Default.Equals(Type, marked.Method.ReturnType);
        _returnsTask = marked.Method is { IsAsync: false, ReturnsVoid: false } && !returnsOwnValue;
        var returns = MarkedBody.OwnOperations(marked.Operation).OfType<IReturnOperation>().Where(IsWritten);
        All = [.. returns.SelectMany(exit => Split(exit, exit, exit.ReturnedValue))];
    }

    public ITypeSymbol? Type { get; }

    public ResultShape? Shape { get; }

    public ResultSettings Settings { get; }

    public ImmutableArray<Exit> All { get; }

    /// <summary>Whether the record is sure to say <c>success</c>, if nothing but the value speaks.</summary>
    public bool ReadsAsSuccess(Exit exit)
    {
        if (exit.Value is not { } value)
        {
            return true;
        }

        if (value.IsNull())
        {
            return Type is null || Settings.NullFails(Type) is null;
        }

        // A task that is handed on may still fault.
        if (_returnsTask && !SymbolEqualityComparer.Default.Equals(ResultTypes.Awaited(value.Type), value.Type))
        {
            return false;
        }

        return Shape is null || StatesSuccess(value.Bare());
    }

    private static bool IsWritten(IReturnOperation exit) =>
        exit is { Kind: OperationKind.Return } and ({ IsImplicit: false } or { ReturnedValue: not null });

    private static bool IsFinishedTask(IOperation value) =>
        value is IDefaultValueOperation
        || (value.Name() is "CompletedTask" or "FromResult" or "ValueTask" && value.Type?.RootNamespace() == "System");

    private static IEnumerable<IOperation> ArgumentsOf(IOperation value) =>
        value
            .ChildOperations.OfType<IArgumentOperation>()
            .Where(argument => !argument.IsImplicit)
            .Select(argument => argument.Value);

    private IEnumerable<Exit> Split(IReturnOperation exit, IOperation start, IOperation? value) =>
        (value is IConversionOperation conversion ? conversion.Operand : value) switch
        {
            IThrowOperation => [],
            IConditionalOperation { WhenFalse: { } otherwise } choice =>
            [
                .. Split(exit, choice.WhenTrue, choice.WhenTrue),
                .. Split(exit, otherwise, otherwise),
            ],
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => Split(exit, arm.Value, arm.Value)),
            { } task when _returnsTask && IsFinishedTask(task) => Split(exit, start, ValueIn(task)),
            _ => [new(exit, start, value)],
        };

    private IOperation? ValueIn(IOperation task) => Type is null ? null : ArgumentsOf(task).FirstOrDefault();

    private bool StatesSuccess(IOperation value)
    {
        if (value.ConstantValue.Value is bool flag)
        {
            return flag;
        }

        if (value is IFieldReferenceOperation { Field.ContainingType.TypeKind: TypeKind.Enum } member)
        {
            return MeansSuccess(member.Field);
        }

        var isMadeHere =
            value is IInvocationOperation or IObjectCreationOperation or IMemberReferenceOperation { Instance: null };
        if (!isMadeHere || ArgumentsOf(value).Any(MayStateFailure))
        {
            return false;
        }

        var words = value.NameWords();
        if (value.Type is { } type && ResultTypes.IsHttpResult(type))
        {
            var maker = (value as IInvocationOperation)?.TargetMethod.ContainingType ?? type;
            return maker.RootNamespace() == "Microsoft" && RefusalWords.PlainResponses.Starts(words);
        }

        return words is [_] && ResultWords.Successes.Starts(words);
    }

    private bool MeansSuccess(IFieldSymbol member)
    {
        if (_reader.Read(member.ContainingType) is not ResultShape.Enumeration enumeration)
        {
            return true;
        }

        var successes = enumeration.Cases.Where(@case => @case.Meaning == Meaning.Success);
        return successes.Any(@case => Equals(@case.Member.ConstantValue, member.ConstantValue));
    }

    private bool MayStateFailure(IOperation argument) =>
        argument.Bare().Type is { } type
        && (_reader.Read(type) is not null || ResultTypes.MayBeAnything(type) || IsStatus(argument));

    private static bool IsStatus(IOperation argument) =>
        argument.Parent is IArgumentOperation { Parameter.Name: var name } && Words.Split(name).Contains("status");
}
