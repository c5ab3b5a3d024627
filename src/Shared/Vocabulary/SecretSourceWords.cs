using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>The words by which a secret is known that has no telling name of its own.</summary>
internal static class SecretSourceWords
{
    /// <summary>Members that take the text out of a wrapper.</summary>
    public static readonly HashSet<string> WrappedText = Set(
        "Value Text RawValue Raw PlainText Plaintext ClearText Content"
    );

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

    /// <summary>Methods that read the body of a reply or a request.</summary>
    public static readonly HashSet<string> BodyReaders = Set(
        "ReadAsStringAsync GetStringAsync UploadString UploadStringTaskAsync ReadToEnd ReadToEndAsync"
    );

    /// <summary>How the methods start, an application's own too, that read a stream or a pipe to its end.</summary>
    public static readonly string[] StreamReaderPrefixes =
    [
        .. Set("ReadToEnd ReadAll ReadFully ReadAsString ReadAsByte ReadString ReadBytes"),
    ];

    /// <summary>Members of an incoming request whose text has its query in it.</summary>
    public static readonly HashSet<string> QueryTexts = Set(
        "QueryString GetDisplayUrl GetEncodedUrl GetEncodedPathAndQuery"
    );

    /// <summary>Members that lead from a request or its reply towards that body.</summary>
    public static readonly HashSet<string> WaysToBody = Set("Content GetResponse GetResponseAsync GetResponseStream");

    /// <summary>Members that give all the entries of the environment, the configuration or a request.</summary>
    public static readonly HashSet<string> DumpReaders = Set(
        "GetEnvironmentVariables AsEnumerable GetChildren Headers DefaultRequestHeaders Cookies Form ActionArguments"
    );

    /// <summary>Words in the name of a type that every request passes through.</summary>
    public static readonly HashSet<string> Pipelines = Set(
        "middleware filter enricher behavior behaviour decorator interceptor pipeline"
    );

    /// <summary>Words that make it one for the requests of one endpoint.</summary>
    public static readonly HashSet<string> NarrowPipelines = Set("webhook webhooks hook signature callback");

    public static readonly HashSet<string> FileReaders = Set("ReadAllText ReadAllTextAsync");

    /// <summary>Files that have secrets in them, by what stands before the first dot.</summary>
    public static readonly HashSet<string> SecretFileStems = Set("appsettings secrets credentials");

    /// <summary>The same by what stands after the last.</summary>
    public static readonly HashSet<string> SecretFileExtensions = Set("env key");

    /// <summary>Last parts of the path of a token endpoint.</summary>
    public static readonly HashSet<string> TokenPaths = Set("token access_token accesstoken refresh_token gettoken");

    /// <summary>What follows "token" in the name of that endpoint, or of what goes to it or comes back.</summary>
    public static readonly HashSet<string> TokenExchanges = Set("endpoint url uri request response reply");

    /// <summary>Last words of a type that a reply is parsed into.</summary>
    public static readonly HashSet<string> Replies = Set("response reply result");

    /// <summary>The members of its reply that are secrets.</summary>
    public static readonly HashSet<string> TokenKeys = Set("access_token refresh_token id_token");

    /// <summary>The members of its reply that are not.</summary>
    public static readonly HashSet<string> TokenMetadata = Set(
        """
        token_type expires_at expires_in expires expiry expiration expires_on issued_at scope refresh_token_expires_in
        """
    );

    /// <summary>How the methods start that read such a reply.</summary>
    public static readonly string[] ParserPrefixes = [.. Set("Deserialize Parse FromJson ToObject")];

    /// <summary>Members of a reply that say whether the request succeeded.</summary>
    public static readonly HashSet<string> SuccessFlags = Set("IsSuccessStatusCode IsSuccessful");

    /// <summary>How the methods start that make ciphertext readable.</summary>
    public static readonly string[] DecryptorPrefixes = [.. Set("Unprotect Decrypt Decipher DangerousUnprotect")];

    /// <summary>Words that make a name that of ciphertext, or of what protects it.</summary>
    public static readonly HashSet<string> Ciphertexts = Set(
        "encrypted protected enc cipher ciphertext ciphered sealed blob protector protection"
    );

    /// <summary>What ends like the name of a secret, but tells in which step a protector is used.</summary>
    public static readonly string[] ProtectedSteps =
    [
        .. Set("authorization reset_password forgot_password change_password"),
    ];

    /// <summary>Last words of the name of an address.</summary>
    public static readonly HashSet<string> Links = Set("link url uri");

    /// <summary>What makes an address one with a signature in it.</summary>
    public static readonly HashSet<string> Signed = Set("signed presigned sas");

    /// <summary>What makes an address one that proves who has it.</summary>
    public static readonly HashSet<string> LinkPurposes = Set(
        "reset confirm confirmation activation magic recovery invitation invite"
    );

    /// <summary>What does so only beside one of <see cref="ProvenSubjects"/>, as in <c>setPasswordUrl</c>.</summary>
    public static readonly HashSet<string> WeakLinkPurposes = Set("verify verification set forgot");

    public static readonly HashSet<string> ProvenSubjects = Set("password email account");

    /// <summary>What else the name of such an address may say.</summary>
    public static readonly HashSet<string> LinkSubjects = Set(
        "password email account user login sign in change full new encoded"
    );

    /// <summary>First words of a flag that puts something into a result.</summary>
    public static readonly HashSet<string> Showing = Set("include show with reveal expose keep unmask");

    /// <summary>First words of a flag that leaves something out.</summary>
    public static readonly HashSet<string> Hiding = Set("hide mask redact exclude omit without obfuscate remove strip");

    /// <summary>Words that make such a flag one about secrets.</summary>
    public static readonly HashSet<string> Switched = Set(
        "password passwords secret secrets credential credentials token tokens sensitive"
    );

    /// <summary>Parameters whose text chooses what a method does, as a flag would.</summary>
    public static readonly HashSet<string> Modes = Set("format mode");

    /// <summary>Words in the name of a type or a method that sends mail or text messages.</summary>
    public static readonly HashSet<string> Mail = Set("email mail mailer smtp sms");

    /// <summary>What else may follow "send" in the name of a method that sends any of them.</summary>
    public static readonly HashSet<string> AnyMail = Set("e message html text raw async");

    /// <summary>Last words of the parameter or member that holds what such a message says.</summary>
    public static readonly HashSet<string> MailTexts = Set("body html text message content sms");

    /// <summary>Last words of the type of what a mediator or a bus hands to its pipeline.</summary>
    public static readonly HashSet<string> Dispatched = Set("request command query message event");

    /// <summary>Chat services whose webhook lets whoever has its address post.</summary>
    public static readonly HashSet<string> ChatServices = Set("slack discord mattermost");
}
