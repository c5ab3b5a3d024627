namespace AuditGen.Shared.Vocabulary;

/// <summary>
/// The built-in words. A phrase is written without its spaces, so that every way of casing it matches.
/// </summary>
internal static class SecretWords
{
    /// <summary>Secrets whatever comes before them.</summary>
    public static readonly HashSet<string> Secrets = Set(
        """
        password passwd pwd pw pswd passphrase passcode secret jwt bearer credential cred apikey privkey
        connectionstring connstring connstr connectionstr cnnstr cnnstring authorizationheader authheader
        authenticationheader basicauth cookieheader authcookie authenticationcookie sessioncookie identitycookie
        authorizationcode oauthcode resetcode recoverycode backupcode twofactorcode mfacode 2facode authenticatorcode
        onetimecode otp totp otpcode totpcode codeverifier clientassertion seedphrase recoveryphrase
        sharedaccesssignature cvv cvc idtokenhint samlassertion samlresponse emailverificationcode emailconfirmationcode
        phoneverificationcode phoneconfirmationcode smsverificationcode passwordresetkey passwordrecoverykey
        emailverificationkey sendgridkey mailgunkey openaikey
        """
    );

    /// <summary>Secrets that may also be spelt with no boundary before them, as in <c>newpassword</c>.</summary>
    public static readonly string[] Compoundable =
    [
        "password",
        "passwd",
        "pwd",
        "passphrase",
        "token",
        "secret",
        "apikey",
        "connectionstring",
    ];

    /// <summary>What stays out of records only.</summary>
    public static readonly HashSet<string> Doubtful = Set(
        """
        salt pepper pin pincode pinnumber cardnumber securitystamp securityanswer secretanswer mnemonic cookie
        authcode verificationcode verifycode confirmationcode securitycode accesscode
        activationcode invitecode invitationcode smscode logincode devicecode
        licensekey sessionkey appkey applicationkey clientkey streamkey
        resetlink reseturl magiclink confirmationlink invitelink
        sasuri sasurl signedurl signeduri presignedurl resetpasswordlink confirmemaillink activationlink
        """
    );

    /// <summary>What makes a "key" a secret one.</summary>
    public static readonly HashSet<string> KeyKinds = Set(
        """
        private signing signature secret encryption decryption crypto cipher access
        master account shared preshared hmac aes rsa jwt auth authentication
        authenticator subscription symmetric security sas ssh totp recovery admin
        """
    );

    /// <summary>What makes a "pass" a password.</summary>
    public static readonly HashSet<string> PassKinds = Set(
        "user admin db database sql smtp mail ftp proxy ldap new old current plain root login cert"
    );

    /// <summary>What makes a "pat" a personal access token, and not a pattern.</summary>
    public static readonly HashSet<string> PatKinds = Set(
        "hub lab github gitlab gh git azure ops devops ado azdo jira bitbucket source target"
    );

    /// <summary>What leaves a "token" as vague as a bare one.</summary>
    public static readonly HashSet<string> VagueTokenKinds = Set("current raw new");

    /// <summary>What makes "tokens" credentials, and not a count or pieces of text.</summary>
    public static readonly HashSet<string> PluralTokenKinds = Set("access refresh auth api bearer session reset");

    /// <summary>What makes an "authorization" the header.</summary>
    public static readonly HashSet<string> AuthorizationKinds = Set("proxy http x");

    /// <summary>Session ids that are spelt as one word.</summary>
    public static readonly HashSet<string> SessionIds = Set("sessionid jsessionid phpsessid");

    /// <summary>Words after which a preposition is half of a verb, as in <c>signInToken</c>.</summary>
    public static readonly HashSet<string> PhrasalVerbs = Set("sign log logged signed built");

    /// <summary>
    /// What may come before a "session id" that signs someone in, unlike that of a playback or a checkout.
    /// </summary>
    public static readonly HashSet<string> SessionKinds = Set(
        "user auth login http web net aspnet browser current new old raw my the"
    );

    /// <summary>Words of a method or type in which a bare "session id" is that of something else.</summary>
    public static readonly HashSet<string> OtherSessions = Set(
        """
        checkout stripe payment billing cart basket chat chatbot conversation meeting playback player transcode
        transcoder transcoding stream streaming media video audio reading upload download import export analytics
        telemetry game debug events visit tracking replay
        """
    );

    /// <summary>What makes a "token" something other than a credential.</summary>
    public static readonly HashSet<string> HarmlessTokenKinds = Set(
        """
        cancellation cancel cancelation stopping stop abort shutdown timeout linked continuation continue page paging
        pagination next previous prev cursor skip resume delta sync change reload concurrency version etag lock lease
        fencing idempotency correlation dedup deduplication sequence syntax lex lexer lexical operand symbol punctuation
        comment parser keyword operator identifier literal word text unexpected expected lookahead start end open close
        first last separator delimiter format template placeholder replacement search query filter sort path naming
        metadata json j xml design theme color prompt completion input output total max min eos bos pad unknown special
        key progress partition position offset checkpoint
        """
    );

    /// <summary>What makes one a credential after all, as in <c>emailChangeToken</c>.</summary>
    public static readonly HashSet<string> SignInWords = Set("password email phone auth access login plain clear");

    /// <summary>Last words that name the form of a value and not what it is: a <c>tokenString</c> is a token.</summary>
    public static readonly HashSet<string> Forms = Set(
        """
        value values val text string str bytes chars span buffer raw plain plaintext
        clear cleartext base64 base b64 hex utf8 utf pem encoded decoded
        input entered attempt confirm confirmation confirmed again repeat repeated new
        old copy data list array param parameter arg header cookie material async
        """
    );

    /// <summary>
    /// Words after which a name only says where its subject is from or what it is for: <c>tokenFromQuery</c>,
    /// <c>userByToken</c>.
    /// </summary>
    public static readonly HashSet<string> Prepositions = Set("for from of by to in as at per without or");

    /// <summary>Words that say the secret has been taken out, or that this is only a fact about one.</summary>
    public static readonly HashSet<string> Harmless = Set(
        "masked redacted censored public empty placeholder has is no non since"
    );

    /// <summary>
    /// Words that say the secret has been made unreadable, which is good enough for a log but not for a record kept for
    /// years.
    /// </summary>
    public static readonly HashSet<string> Scrambled = Set(
        """
        hash hashed hashes digest encrypted protected salted obfuscated
        sanitized sanitised scrubbed anonymized truncated safe
        """
    );

    public static readonly HashSet<string> Hashes = Set("hash hashed");

    /// <summary>Verbs of a method that returns what the rest of its name says, unlike <c>ValidateToken</c>.</summary>
    public static readonly HashSet<string> Producers = Set(
        """
        get create generate gen read fetch issue build acquire request load resolve
        retrieve obtain make new extract decrypt unprotect refresh renew mint
        find lookup prompt ask write export derive rotate regenerate random
        """
    );

    /// <summary>Words of a method or type in which a bare "code" proves who someone is.</summary>
    public static readonly HashSet<string> CodeContexts = Set(
        "oauth auth oidc password factor mfa fa otp totp authenticator recovery"
    );

    /// <summary>Words of a method or type in which it does too, where one of <see cref="Proven"/> follows.</summary>
    public static readonly HashSet<string> Proving = Set("confirm verify activate");

    /// <summary>Words that do the same after one of <see cref="Proven"/>, as in <c>SendEmailVerification</c>.</summary>
    public static readonly HashSet<string> Proofs = Set("confirmation verification activation");

    public static readonly HashSet<string> Proven = Set("email phone account");

    /// <summary>Words of a method named for an API key, in which a bare "key" is that key.</summary>
    public static readonly HashSet<string> Checking = Set("validate valid verify check authenticate by revoke");

    /// <summary>The members beside which a <c>Password</c> is a stored hash.</summary>
    public static readonly HashSet<string> HashCompanions = Set(
        "PasswordSalt Salt PasswordFormat PasswordFormatId PasswordHashAlgorithm HashAlgorithm"
    );

    /// <summary>Words of a method or type in which it may.</summary>
    public static readonly HashSet<string> DoubtfulCodeContexts = Set(
        """
        confirm verify verification reset login sign signin authenticate authorize
        redeem invite invitation activate token exchange callback
        """
    );

    /// <summary>Words of a type in which a bare "code" is a status after all.</summary>
    public static readonly HashSet<string> Outcomes = Set("error exception failure result status response problem");

    /// <summary>Words of a method or type in which a bare "token" is a piece of text.</summary>
    public static readonly HashSet<string> TextContexts = Set(
        """
        lexer lex tokenizer tokenize tokeniser tokenise parser scanner grammar syntax expression template naming
        replacer replacement substitute substitution placeholder placeholders
        """
    );

    /// <summary>Words of a method or type that parses a credential.</summary>
    public static readonly HashSet<string> CredentialContexts = Set(
        "token jwt auth authentication authorization bearer header claims identity login session security"
    );

    /// <summary>Words of a type in which a bare "token" is published, to prove who owns a domain.</summary>
    public static readonly HashSet<string> PublicTokenContexts = Set("acme dns");

    /// <summary>
    /// Last words of a type whose static members are labels and messages, such as <c>HeaderNames.Authorization</c>.
    /// </summary>
    public static readonly HashSet<string> Catalogues = Set(
        "names types kinds messages errors resources resource strings routes paths labels schemes claims codes fields"
    );

    /// <summary>First words of a static member that is a message about a secret: <c>WrongPassword</c>.</summary>
    public static readonly HashSet<string> Complaints = Set("wrong invalid incorrect missing expired bad forgot enter");

    /// <summary>Last words of a member that describes its object and does not hold its content.</summary>
    public static readonly HashSet<string> Descriptions = Set("id name type kind label description scheme version");

    public static HashSet<string> Set(string words) =>
        new(words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), StringComparer.Ordinal);
}
