using AuditGen.Integrations;
using AuditGen.Shared.Vocabulary;
using static AuditGen.Shared.Text.Words;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>A mapped property, with what its name and type say.</summary>
internal sealed class Column(IProperty property)
{
    public IProperty Property => property;

    public IEntityType Entity => property.DeclaringType.ContainingEntityType;

    /// <summary>With the words of what contains it: <c>Password.Hash</c> reads as <c>PasswordHash</c>.</summary>
    public ImmutableArray<string> Words { get; } = WordsOf(property);

    /// <summary>Its words run together, which is the same in any casing style.</summary>
    public string Name => string.Concat(Words);

    public Type Type { get; } = Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType;

    public bool IsWholeKey => property.FindContainingPrimaryKey() is { Properties.Count: 1 };

    public bool IsFlag => Type == typeof(bool);

    public bool IsText => Type == typeof(string);

    public bool IsMoment => Type == typeof(DateTime) || Type == typeof(DateTimeOffset) || Type == typeof(DateOnly);

    /// <summary>Whether it holds text, bytes or an object, as a name or a secret does.</summary>
    public bool IsData => IsText || Type == typeof(Guid) || !Cell.IsPlain(Type);

    public bool IsList => !IsText && !IsBytes && ItemType is { } item && Cell.IsPlain(item);

    public bool IsRank => Type.IsEnum && TypeNames.AreRanks(Enum.GetNames(Type));

    public bool IsPart => Type.IsEnum && TypeNames.AreParts(Enum.GetNames(Type));

    public bool IsPassword => IsData && Nouns.SubjectOf(Words) == Subject.Password;

    public bool IsAdministratorFlag => IsFlag && Nouns.IsAdministratorFlag(Words);

    public bool IsSecret => MemberMarks.IsSecret(property) ?? (IsData && LooksSecret);

    private bool IsBytes => Type == typeof(byte[]);

    private bool LooksSecret => Secrets.IsName(property.Path()) || MemberMarks.HoldsSecret(Type);

    private Type? ItemType =>
        Type.GetInterfaces()
            .Append(Type)
            .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))
            ?.GenericTypeArguments[0];

    private static ImmutableArray<string> WordsOf(IProperty property)
    {
        var containers = property.Containers().Select(container => Split(container.Name));
        var prefix = containers
            .Where(words => !words.All(TableNouns.AccountParts.Contains))
            .SelectMany(words => words)
            .ToList();
        var own = Split(property.Name);
        return prefix.Count > 0 && own is ["value"] ? [.. prefix] : [.. prefix.Except(own), .. own];
    }
}
