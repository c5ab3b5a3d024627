namespace AuditGen.Cli.Trail;

/// <param name="Number">From 1, as an editor counts.</param>
/// <param name="Bytes">Without its line ending, and valid until the next line is read. Empty if it is too long.</param>
/// <param name="IsEnded">False for a file's last line if no line feed follows it.</param>
internal readonly record struct Line(long Number, ReadOnlyMemory<byte> Bytes, bool IsEnded)
{
    public const int MostMebibytes = 16;
    public const int MostBytes = MostMebibytes * 1024 * 1024;

    public bool IsTooLong => Bytes.IsEmpty;
}
