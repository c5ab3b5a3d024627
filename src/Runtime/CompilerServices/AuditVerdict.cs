using System.ComponentModel;
using System.Globalization;

namespace AuditGen.CompilerServices;

/// <summary>A record's outcome, with the reason for a failure.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct AuditVerdict
{
    private AuditVerdict(bool isFailure, string? reason, bool isUnread = false) =>
        (IsFailure, Reason, IsUnread) = (isFailure, reason, isUnread);

    /// <summary>The outcome <c>success</c>.</summary>
    public static AuditVerdict Success => default;

    /// <summary>Whether the outcome is <c>failure</c>.</summary>
    public bool IsFailure { get; }

    /// <summary>The method returned, but its result could not say how it went.</summary>
    public static AuditVerdict Unread => new(isFailure: false, reason: null, isUnread: true);

    internal string? Reason { get; }

    internal bool IsUnread { get; }

    /// <summary>The outcome <c>failure</c>.</summary>
    /// <param name="reason">A code or a type's name. Never a message, which can quote a secret.</param>
    public static AuditVerdict Failure(string? reason = null) =>
        new(isFailure: true, string.IsNullOrEmpty(reason) ? null : reason);

    /// <summary>A failure with the reason <c>HTTP 404</c> or the like from 400 up, else a success.</summary>
    /// <param name="statusCode">An HTTP status code, if there is one.</param>
    public static AuditVerdict FromStatusCode(int? statusCode) =>
        statusCode >= 400 ? Failure("HTTP " + statusCode.Value.ToString(CultureInfo.InvariantCulture)) : Success;

    /// <summary>The worse of two verdicts; of two failures, the first that has a reason.</summary>
    /// <param name="other">What another part of the same result says.</param>
    public AuditVerdict Or(AuditVerdict other)
    {
        if (other.IsFailure)
        {
            return Reason is null ? other : this;
        }

        return IsFailure || IsUnread ? this : other;
    }

    internal static AuditVerdict From(Exception exception) => Failure(exception.GetType().Name);

    /// <summary>What a judge makes of a result. Without one, it is a success.</summary>
    internal static AuditVerdict Of<T>(T result, Func<T, object?, AuditVerdict>? judge, object? target)
    {
        try
        {
            return judge is null ? Success : judge(result, target);
        }
        catch (Exception)
        {
            // The method returned, and a getter of its result that throws must not lose the record.
            return Unread;
        }
    }
}
