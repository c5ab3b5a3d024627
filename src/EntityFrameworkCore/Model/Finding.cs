namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Something that a table's rows hold, before it is known whose it is.</summary>
internal sealed record Finding(AuditChangeKind Kind, Reading Reading);
