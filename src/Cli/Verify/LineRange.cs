namespace AuditGen.Cli.Verify;

/// <summary>Lines that follow one another, and what is said of them.</summary>
internal sealed class LineRange(long first, string remark)
{
    public long First { get; } = first;

    public long Last { get; set; } = first;

    public string Remark { get; set; } = remark;

    public override string ToString() => First == Last ? $"{First}" : $"{First}-{Last}";
}
