namespace AuditGen.Cli.Shell;

/// <summary>How a terminal shows a text. The values are those of its escape sequences.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}
