namespace AuditGen.Shared.Vocabulary;

/// <summary>What is known of a type by its names alone, which a compiler and a database model can both give.</summary>
/// <param name="Name">The type's name, without its namespace.</param>
/// <param name="Members">The names of its public properties and fields, inherited ones included.</param>
internal sealed record TypeShape(string Name, IReadOnlyList<string> Members)
{
    /// <summary>The names of its base types, nearest first.</summary>
    public IReadOnlyList<string> BaseTypes { get; init; } = [];

    public IReadOnlyList<string> Interfaces { get; init; } = [];

    /// <summary>Whether one of its properties is an enum that <see cref="TypeNames.AreRanks"/> accepts.</summary>
    public bool HasRank { get; init; }

    /// <summary>Whether it is known to be mapped to a table.</summary>
    public bool IsMapped { get; init; }

    public bool Has(string member) => Members.Contains(member);
}
