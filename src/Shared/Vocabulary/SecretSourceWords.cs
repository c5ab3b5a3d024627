using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>The words by which a secret is known that has no telling name of its own.</summary>
internal static class SecretSourceWords
{
    /// <summary>Members that take the text out of a wrapper.</summary>
    public static readonly HashSet<string> WrappedText = Set("Value Text");

    /// <summary>Members that are the secret, where their type is named like one.</summary>
    public static readonly HashSet<string> Contents = Set("Value _value value Key RawData PlainText");

    /// <summary>Members whose name says so little that a message gives their type as well.</summary>
    public static readonly HashSet<string> VagueNames = Set("Id Value Code Key");

    /// <summary>Last words of a delegate that gives what the rest of its name says.</summary>
    public static readonly HashSet<string> Suppliers = Set("provider factory accessor getter resolver generator func");

    /// <summary>Last words of a type that holds settings.</summary>
    public static readonly HashSet<string> Settings = Set("options settings config configuration");

    /// <summary>Types that are a credential whatever a variable is called.</summary>
    public static readonly HashSet<string> CredentialTypes = Set("SecureString NetworkCredential");

    /// <summary>Types whose <c>Key</c> is a secret one.</summary>
    public static readonly HashSet<string> KeyOwners = Set(
        "SymmetricAlgorithm KeyedHashAlgorithm SymmetricSecurityKey"
    );

    /// <summary>Types that keep the text of the token that they were read from.</summary>
    public static readonly HashSet<string> ParsedTokens = Set("JwtSecurityToken JsonWebToken");

    /// <summary>Attributes that give a value its name outside the program.</summary>
    public static readonly HashSet<string> WireAttributes =
    [
        .. Set(
                """
                FromHeader FromQuery FromForm FromRoute BindProperty ModelBinder JsonPropertyName JsonProperty
                DataMember XmlElement ConfigurationKeyName Column
                """
            )
            .Select(name => name + "Attribute"),
    ];
}
