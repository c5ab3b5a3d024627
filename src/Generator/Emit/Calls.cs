using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>The parameter lists and calls that every kind of forwarding method shares.</summary>
internal static class Calls
{
    public static string Declarations(this Signature signature) =>
        Join(signature.ReceiverAndParameters.Select(parameter => parameter.Declaration));

    public static string Arguments(this Signature signature) =>
        Join(signature.ReceiverAndParameters.Select(parameter => parameter.Argument));

    public static string DirectCall(this Signature signature)
    {
        var target = signature.Receiver?.Name ?? signature.Owner;
        var arguments = Join(signature.Parameters.Select(parameter => parameter.Argument));
        return $"{target}.{signature.Name}{signature.OwnGenerics.List}({arguments})";
    }

    public static string RecorderCall(this Signature signature, string recorder, string typeArguments) =>
        $"{signature.RefPrefix}global::{Recorders.Namespace}.{recorder}.{Recorders.Invoke}{typeArguments}({signature.Arguments()})";
}
