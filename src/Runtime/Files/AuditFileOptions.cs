#if NET
namespace AuditGen;

/// <summary>Where and how an <see cref="AuditFile"/> keeps its records.</summary>
public sealed class AuditFileOptions
{
    /// <summary>
    /// The directory of the files, <c>logs</c> by default. A relative path starts at the host's content root,
    /// or without <c>AddAuditGen</c> at the current directory.
    /// </summary>
    public string Directory { get; set; } = "logs";

    /// <summary>For how many full days after its own a day's file is kept. The default is 365.</summary>
    public int RetentionDays { get; set; } = 365;

    /// <summary>Whether each record is forced to the disk (fsync), so that it also survives a power cut.</summary>
    public bool FlushToDisk { get; set; }

    /// <summary>
    /// Whether, on Unix, the owner's group may read new files, as a log shipper under another account must.
    /// </summary>
    public bool AllowGroupRead { get; set; }

    /// <summary>
    /// Whether each line ends with its place in a hash chain, which <c>auditgen verify</c> checks. The default is true.
    /// On Linux the hashes need OpenSSL.
    /// </summary>
    public bool HashChain { get; set; } = true;

    /// <summary>
    /// A secret of 32 random bytes or more, in base64. Without one, whoever can edit a file can also compute its chain
    /// again.
    /// </summary>
    [Sensitive]
    public string? Key { get; set; }

    /// <summary>
    /// Whether an audited call throws <see cref="AuditWriteException"/> when the file could not take its record.
    /// </summary>
    public bool ThrowOnFailure { get; set; }
}
#endif
