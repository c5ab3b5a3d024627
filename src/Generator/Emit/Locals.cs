using AuditGen.Generator.Model;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Emit;

/// <summary>Gives generated code names that none of the user's parameters or type parameters has.</summary>
internal sealed class Locals(Signature signature)
{
    private readonly HashSet<string> _taken =
    [
        .. signature.ReceiverAndParameters.Select(parameter => parameter.Name),
        .. signature.AllGenerics.Names,
    ];

    public string this[string wanted] => CodeText.Unused(wanted, _taken);
}
