namespace AuditGen.Analyzers.Routes;

/// <summary>The member whose code is being checked, with what it takes to report there.</summary>
internal readonly record struct Site(ISymbol Owner, Action<Diagnostic> Report, CancellationToken CancellationToken);
