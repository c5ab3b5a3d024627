using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>The file that gives a type's interface slots to the recorders, so that a caller in any assembly is recorded.</summary>
internal static class InterfaceFile
{
    public static void Emit(SourceProductionContext output, Implementer type, Capabilities capabilities)
    {
        var code = new CodeWriter(capabilities);
        using (code.Part(type.Owner))
        {
            foreach (var slot in type.Slots)
            {
                WriteImplementation(code, slot);
            }
        }

        code.AddTo(output, $"{type.Owner.FileName}.Interfaces");
    }

    private static void WriteImplementation(CodeWriter code, Slot slot)
    {
        var signature = slot.Signature;
        var (modifier, self) = signature.Receiver?.Modifiers.Replace("scoped ", "") switch
        {
            null => ("static ", null),
            var reference => ("", reference + "this"),
        };
        foreach (var attribute in slot.Attributes)
        {
            code.Line(attribute);
        }

        var parameters = CodeWriter.Join(signature.Parameters.Select(parameter => parameter.Declaration));
        var forwarded = signature with
        {
            Receiver = self is null ? null : signature.Receiver! with { Argument = self },
        };
        code.ForwarderAttributes(signature);
        code.Line(
            $"{modifier}{signature.UnsafePrefix}{signature.ReturnType} {slot.Interface}.{signature.Name}{signature.OwnGenerics.List}({parameters}) =>"
        );
        code.Continuation($"{forwarded.RecorderCall(slot.Recorder, slot.TypeArguments)};");
        code.Paragraph();
    }
}
