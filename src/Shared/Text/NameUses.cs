using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Text;

internal static class NameUses
{
    /// <summary>The call of a method of that name, or else the whole expression that ends in the name.</summary>
    public static ExpressionSyntax WholeUse(this SimpleNameSyntax name)
    {
        var isLastName =
            name.Parent is MemberBindingExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name;
        var member = isLastName ? (ExpressionSyntax)name.Parent! : name;
        return member.Parent as InvocationExpressionSyntax ?? member;
    }
}
