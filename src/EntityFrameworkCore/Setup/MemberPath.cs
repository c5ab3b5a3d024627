using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace AuditGen.EntityFrameworkCore.Setup;

/// <summary>Reads <c>user => user.Access.Level</c> as <c>Access.Level</c>.</summary>
internal static class MemberPath
{
    public static string Of(LambdaExpression lambda, [CallerArgumentExpression(nameof(lambda))] string parameter = "")
    {
        ArgumentNullException.ThrowIfNull(lambda, parameter);
        return NamesIn(lambda.Body) is [_, ..] names
            ? string.Join('.', names)
            : throw new ArgumentException($"'{lambda}' names no member. Write it like 'user => user.Role'.", parameter);
    }

    private static string[]? NamesIn(Expression? expression) =>
        expression switch
        {
            ParameterExpression => [],
            UnaryExpression { NodeType: ExpressionType.Convert } cast => NamesIn(cast.Operand),
            MemberExpression access => Extend(access.Expression, access.Member.Name),
            MethodCallExpression { Arguments: [var owner, ConstantExpression { Value: string name }] } call
                when call.Method.DeclaringType == typeof(EF) => Extend(owner, name),
            _ => null,
        };

    private static string[]? Extend(Expression? owner, string name) =>
        NamesIn(owner) is { } names ? [.. names, name] : null;
}
