namespace AuditGen.Analyzers.SecretsInLogs.Values;

/// <summary>The parameters, and the receiver, that a summary follows. Those past the last bit share it.</summary>
internal readonly record struct InputSet(ulong Bits)
{
    public static InputSet None => default;

    public static InputSet All => new(ulong.MaxValue);

    public bool Contains(int ordinal) => (Bits & Bit(ordinal)) != 0;

    public InputSet With(int ordinal) => new(Bits | Bit(ordinal));

    private static ulong Bit(int ordinal) => 1UL << Math.Min(ordinal - Input.Receiver, 63);
}
