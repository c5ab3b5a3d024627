using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>
/// The file that gives a type's interface slots to the recorders, so that a caller in any assembly is recorded.
/// </summary>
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
        if (slot.IsNullableAware)
        {
            code.Line("#nullable enable annotations");
        }

        foreach (var attribute in slot.Attributes)
        {
            code.Line(attribute);
        }

        code.HiddenAttribute();
        code.Line($"{slot.Header} =>");
        code.Continuation($"{OnThis(slot.Signature).RecorderCall(slot.Recorder, slot.TypeArguments)};");
        if (slot.IsNullableAware)
        {
            code.Line("#nullable disable annotations");
        }

        code.Paragraph();
    }

    private static Signature OnThis(Signature signature) =>
        signature.Receiver is { } receiver
            ? signature with
            {
                Receiver = receiver with { Argument = receiver.Modifiers.Replace("scoped ", "") + "this" },
            }
            : signature;
}
