using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Fields;

/// <summary>Finds the fields that say whom a record is about, where the ids of its parameters do not.</summary>
internal sealed class SubjectReader(FieldReader reader)
{
    /// <summary>How to read the user's id from <c>this</c>, in a method of a stored user or membership.</summary>
    public ValueShape? OfReceiver(IMethodSymbol method)
    {
        var type = method.ContainingType;
        if (method.IsStatic || !type.CanBeTypeArgument() || !IsStored(type))
        {
            return null;
        }

        // A user's Id is the user's, but a membership's is only its own.
        var members = type.VisibleMembers().Where(member => FieldWords.IsIdentifying(member.Name)).ToList();
        var id = members.Find(member => Words.Split(member.Name) is ["user", "id"])
            ?? (IsUser(type) ? OwnId(type, members) : members.Find(member => FieldWords.IsUserId(member.Name)));
        return id is not null && reader.MayRead(id) ? reader.ReadId(type, id) : null;
    }

    /// <summary>
    /// What a parameter gives beyond <paramref name="found"/>: the fields of a message in it, or a name in place of an
    /// id.
    /// </summary>
    public IEnumerable<FieldCandidate> OfParameter(IParameterSymbol parameter, List<FieldCandidate> found)
    {
        var type = parameter.Type;
        if (!IsObject(type))
        {
            return [];
        }

        if (MessageOf(type) is not { } message)
        {
            return NamesOf(type, found);
        }

        var messageType = message.MemberType();
        var fields = reader.ReadObject(messageType, Words.ToSnakeCase(messageType.WithoutNullable().Name)).ToList();
        return fields
            .Concat(NamesOf(messageType, fields))
            .Select(field => field.Through(type, message) with { Claim = NameClaim.Inferred })
            .Where(field => !found.Exists(known => known.Shape == field.Shape));
    }

    private static bool IsObject(ITypeSymbol type) =>
        ValueShape.Of(type) is null && type.Items() is null && type.CanBeTypeArgument() && !type.IsFrameworkType();

    private static bool IsStored(INamedTypeSymbol type) =>
        !IsApplicationCode(type)
        && type.SelfAndBaseTypes().Any(candidate => FieldWords.NamesOneUserOrMembership(candidate.Name));

    /// <summary>A service, controller or page may have a <c>UserId</c> too, but that is the actor's.</summary>
    private static bool IsApplicationCode(INamedTypeSymbol type)
    {
        var isOfWebFramework = type.SelfAndBaseTypes()
            .Any(parent =>
                parent.RootNamespace() == "Microsoft"
                && !parent.Name.StartsWith("IdentityUser", StringComparison.Ordinal)
            );
        var hasDependencies = type
            .InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Any(parameter => parameter.Type.IsService() && !parameter.Type.IsFrameworkType());
        return isOfWebFramework || hasDependencies || type.IsService();
    }

    private static bool IsUser(INamedTypeSymbol type) =>
        type.SelfAndBaseTypes()
            .Select(candidate => TypeNames.VagueSuffixes.TrimEnd(TypeNames.NounOf(candidate.Name)))
            .Any(noun => Nouns.Users.Ends(noun) && noun is not [.., "membership"]);

    /// <summary><c>Id</c>, or the type's name before it: <c>MemberId</c> in a <c>Member</c>.</summary>
    private static ISymbol? OwnId(INamedTypeSymbol type, List<ISymbol> members) =>
        members.Find(member => member.Name.Equals("Id", StringComparison.OrdinalIgnoreCase))
        ?? members.Find(member => member.Name.Equals(type.Name + "Id", StringComparison.OrdinalIgnoreCase));

    private static bool HasUserId(ITypeSymbol type, List<FieldCandidate> fields)
    {
        var isAboutUser = type.WithoutNullable()
            .SelfAndBaseTypes()
            .Any(named => Nouns.Users.Overlaps(Words.Split(named.Name)));
        return fields.Exists(field => FieldWords.IsUserId(field.Name) || (isAboutUser && IsOwnId(field)));

        static bool IsOwnId(FieldCandidate field) =>
            "Id".Equals(field.Shape.Member, StringComparison.OrdinalIgnoreCase);
    }

    private ISymbol? MessageOf(ITypeSymbol type)
    {
        var plain = type.WithoutNullable();
        var isNamedAsWrapper = FieldWords.Wrappers.Ends(Words.Split(plain.Name));
        return plain
            .VisibleMembers()
            .Where(member => FieldWords.Messages.Ends(Words.Split(member.Name)))
            .Where(member => isNamedAsWrapper || member.OriginalDefinition.MemberType() is ITypeParameterSymbol)
            .FirstOrDefault(member => IsObject(member.MemberType()) && reader.MayRead(member));
    }

    private IEnumerable<FieldCandidate> NamesOf(ITypeSymbol type, List<FieldCandidate> fields)
    {
        var plain = type.WithoutNullable();
        if (plain.IsService() || HasUserId(type, fields))
        {
            yield break;
        }

        var texts = plain
            .VisibleMembers()
            .Where(member => member.MemberType().SpecialType == SpecialType.System_String)
            .ToList();
        var userName = texts.Find(member => FieldWords.IsUserName(member.Name) && reader.MayRead(member));
        var email = texts.Find(member => FieldWords.IsEmail(member.Name) && reader.MayRead(member));
        var name = new ValueShape(ValueKind.PersonalName);
        if (userName is not null && userName.FieldMark() is null)
        {
            yield return new("user_name", NameClaim.Inferred, name.Through(type, userName));
        }

        if (email is not null && email.FieldMark() is null)
        {
            yield return new("email", NameClaim.Inferred, name.Through(type, email) with { Unless = userName?.Name });
        }
    }
}
