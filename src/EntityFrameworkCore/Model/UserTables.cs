using AuditGen.EntityFrameworkCore.Setup;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Finds the tables whose rows are accounts, and the columns that point to one.</summary>
internal sealed class UserTables
{
    private readonly Schema _schema;
    private readonly RoleTables _roles;
    private readonly ModelRules _rules;
    private readonly Dictionary<Table, Evidence> _evidence;

    public UserTables(Schema schema, RoleTables roles, ModelRules rules)
    {
        (_schema, _roles, _rules) = (schema, roles, rules);
        _evidence = schema.Tables.ToDictionary(table => table, EvidenceOf);
    }

    /// <summary>What speaks for a table of users, from least to most.</summary>
    private enum Evidence
    {
        None,
        HasAccess,
        SignsIn,
        IsCalledUser,
        IsCalledUserAndSignsIn,
        Declared,
    }

    /// <summary>A table that looks like one of users but points to a likelier one holds their memberships.</summary>
    public bool HoldsUsers(Table table) =>
        _evidence[table] switch
        {
            Evidence.None => false,
            Evidence.Declared => true,
            _ when table.IsCalled(Nouns.Users.Ends) && HasLoginAndHash(table) => true,
            var own => _schema.LinksOf(table).All(reference => EvidenceOf(reference) < own),
        };

    /// <summary>Whether it points to a user, or to the membership of one.</summary>
    public bool PointsToUser(Reference reference) => EvidenceOf(reference) > Evidence.None;

    /// <summary>The columns that say whose the rows of a table are.</summary>
    public Reference? OwnerOf(Table table) => _schema.LinksOf(table).Where(PointsToUser).MaxBy(EvidenceOf);

    /// <summary>
    /// The column by which a membership says whose it is, and so whose the rows are that point to it.
    /// </summary>
    public IProperty? UserIdOfMembership(Table table) =>
        !HoldsUsers(table) && OwnerOf(table)?.Columns is [var userId] ? userId : null;

    private static bool SignsIn(Column column) =>
        column.IsData && AccountNouns.SubjectOf(column.Words) is AccountSubject.Email or AccountSubject.UserName;

    private static bool IsSignOfAccount(Column column) =>
        AccessColumns.HoldsAccess(column)
        || AccountNouns.SubjectOf(column.Words)
            is AccountSubject.UserName
                or AccountSubject.SecondFactor
                or AccountSubject.ExternalLogin;

    private Evidence EvidenceOf(Reference reference)
    {
        if (reference.Target is null)
        {
            return Evidence.IsCalledUser;
        }

        return _schema.TargetOf(reference) is { } target
            ? _schema.FamilyOf(target).Max(table => _evidence[table])
            : Evidence.None;
    }

    private Evidence EvidenceOf(Table table)
    {
        if (table.IdentityBase == "IdentityUser" || _rules.For<UsersRule>(table.Type).Any())
        {
            return Evidence.Declared;
        }

        var isPartOrLink = table.Type.IsOwned() || table.IsJoin || RoleTables.IsNamedForAccess(table);
        if (isPartOrLink || table.IsPaperwork)
        {
            return Evidence.None;
        }

        if (table.IsLookalike)
        {
            return HasLoginAndHash(table) ? Evidence.SignsIn : Evidence.None;
        }

        if (table.IsCalled(noun => noun is [.., "user" or "users"]))
        {
            return EvidenceOfUser(table);
        }

        var isSomeone = table.IsCalled(noun => Nouns.Users.Ends(noun) || Nouns.People.Ends(noun));
        if (isSomeone ? HasPassword(table) : HasLoginAndHash(table))
        {
            return Evidence.SignsIn;
        }

        return HasAccess(table) ? Evidence.HasAccess : Evidence.None;
    }

    private static Evidence EvidenceOfUser(Table table)
    {
        if (HasPassword(table))
        {
            return Evidence.IsCalledUserAndSignsIn;
        }

        // A ProjectUser with no name of its own is likelier to be the membership of an Account.
        var isSomeone = table.IsCalled(TableNouns.IsPlainUser) || table.AllColumns.Any(SignsIn);
        return isSomeone ? Evidence.IsCalledUser : Evidence.HasAccess;
    }

    private static bool HasPassword(Table table) => table.AllColumns.Any(column => column.IsPassword);

    // The password of another system is kept readable, so a hash is of someone who signs in here.
    private static bool HasLoginAndHash(Table table) =>
        table.AllColumns.Any(SignsIn)
        && table.AllColumns.Any(column => column.IsPassword && Stems.Hashes.AreIn(column.Property.Name));

    /// <summary>Tells an account from a shop's customer or a bank's account.</summary>
    private bool HasAccess(Table table)
    {
        if (table.IsCalled(Nouns.Users.Ends))
        {
            return table.AllColumns.Any(IsSignOfAccount)
                || ComplexLists.In(table).Any()
                || _schema.ReferrersOf(table).Any(GivesAccess);
        }

        var isSomeone = table.IsCalled(Nouns.People.Ends) || table.AllColumns.Any(SignsIn);
        return isSomeone && table.AllColumns.Any(AccessColumns.RanksUsers);
    }

    private bool GivesAccess(Table row)
    {
        if (_roles.IsGrantable(row) || row.IsPaperwork)
        {
            return false;
        }

        var isCredential =
            AccountNouns.SubjectOfRows(row.Nouns[0]) is AccountSubject.SecondFactor or AccountSubject.ExternalLogin;
        var isGrant =
            RoleTables.IsNamedForAccess(row) || (row.IsJoin && _schema.TargetsOf(row).Any(_roles.IsGrantable));
        var holdsPassword = row.IsCalled(TableNouns.IsPartOfAccount) && HasPassword(row);
        return isCredential || isGrant || holdsPassword;
    }
}
