namespace AuditGen.Shared.Vocabulary;

/// <summary>The names by which a method is reached without a call that spells its own.</summary>
internal static class ReflectionNames
{
    /// <summary>The methods that find a method by its name.</summary>
    public static readonly ExactNames Lookups = new(
        "GetMethod GetMember InvokeMember GetRuntimeMethod GetDeclaredMethod GetDeclaredMethods CreateDelegate "
            + "Call CallByName"
    );

    /// <summary>The framework's types that declare them.</summary>
    public static readonly ExactNames LookupOwners = new(
        "Type TypeInfo IReflect RuntimeReflectionExtensions TypeExtensions Delegate Expression Interaction Versioned"
    );

    /// <summary>What code names that picks a method out of a list.</summary>
    public static readonly ExactNames Listings = new("GetMethods DeclaredMethods MethodInfo");

    /// <summary>The methods whose result is still of the type that they are called on.</summary>
    public static readonly ExactNames TypeKeepers = new(
        "MakeGenericType GetTypeInfo GetMethods GetRuntimeMethods Where ToList ToArray"
    );

    /// <summary>How the methods begin that take one item of a sequence.</summary>
    public static readonly ExactNames Picks = new("First Single");

    /// <summary>The methods that the compiler calls for initializers, queries and interpolated strings.</summary>
    public static readonly ExactNames CalledByCompiler = new(
        "Add Cast GroupBy GroupJoin Join OrderBy OrderByDescending Select SelectMany ThenBy ThenByDescending "
            + "Where AppendLiteral AppendFormatted"
    );
}
