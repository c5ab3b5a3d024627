using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Reads tables with a row for each second factor, API key, external login or ban.</summary>
internal static class CredentialRows
{
    public static Finding? In(Table table)
    {
        if (table.IsPaperwork)
        {
            return null;
        }

        var subject = table.Nouns.Select(AccountNouns.SubjectOfRows).FirstOrDefault(found => found is not null);
        var row = Reading.Row.ToldApartBy([.. table.Type.FindPrimaryKey()!.Properties, .. MaterialOf(table)]);
        return subject switch
        {
            AccountSubject.SecondFactor => new(AuditChangeKind.Mfa, row),
            AccountSubject.ApiKey => new(AuditChangeKind.ApiKey, row),
            AccountSubject.Lock => new(AuditChangeKind.Lockout, row),
            AccountSubject.ExternalLogin => new(AuditChangeKind.Login, LoginIn(table) ?? row),
            _ when HasProviderKey(table) && LoginIn(table) is { } login => new(AuditChangeKind.Login, login),
            _ when SecondFactorTokenIn(table) is { } token => new(AuditChangeKind.Mfa, token),
            _ => null,
        };
    }

    /// <summary>The columns whose change makes it another key, unlike a name or the time of its last use.</summary>
    private static IEnumerable<IProperty> MaterialOf(Table table) =>
        table
            .Columns.Where(column => column.Entity.GetRootType() == table.Type.GetRootType())
            .Where(column => column.IsData && TableNouns.KeyMaterial.Ends(column.Words))
            .Select(column => column.Property);

    // A list of past sign-ins also names a provider, but not who the user is there.
    private static bool HasProviderKey(Table table) =>
        table.IsCalled(TableNouns.Logins.Ends) && table.Columns.Any(IsProviderKey);

    private static bool IsProviderKey(Column column) => TableNouns.ProviderKeys.Contains(column.Name);

    private static Reading? LoginIn(Table table)
    {
        var provider = table.Columns.FirstOrDefault(column =>
            AccountNouns.NamesProvider(column.Words) || TableNouns.Providers.Contains(column.Name)
        );
        var keys = table.Columns.Where(IsProviderKey).Select(column => column.Property);
        return provider is null ? null : Reading.Value(provider).ToldApartBy([.. keys]);
    }

    /// <summary>Identity keeps the authenticator's key and the recovery codes among a user's named tokens.</summary>
    private static Reading? SecondFactorTokenIn(Table table)
    {
        var holdsTokens = table.IsCalled(noun => noun is [.., "user", "token" or "tokens"]);
        if (!holdsTokens || table.Find("name") is not { } name || table.Find("value") is not { } value)
        {
            return null;
        }

        return Reading
            .Value(value)
            .ToldApartBy([name.Property])
            .While(row => AccountNouns.SubjectOf(row[name].Text ?? "") == AccountSubject.SecondFactor);
    }
}
