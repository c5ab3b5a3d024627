using AuditGen.AspNetCore.Requests;

namespace AuditGen.AspNetCore.Events;

/// <summary>
/// Gives each failed login of a request or connection one record. Up to three sources tell of the same one: the user
/// manager's check of the password, the sign-in manager, and the application through <see cref="AuthAudit"/>.
/// </summary>
/// <param name="request">Null outside a request.</param>
/// <param name="onRecorded">Called for each record.</param>
internal sealed class FailedLogins(AuditedRequest? request, Action onRecorded)
{
    private readonly object _gate = new();

    /// <summary>
    /// A wrong password of which the request may yet say more, with the context that it was given in.
    /// </summary>
    private (LoginFailure Failure, AuditContext? Context)? _waiting;

    // The latest failure of each manager that the other has not told of.
    private LoginFailure? _lastCheck;
    private LoginFailure? _lastAttempt;

    /// <summary>Whether the application's next report would repeat a record.</summary>
    private bool _isReportOwed;
    private bool _hasEnded;

    /// <summary>The user manager found a password wrong.</summary>
    public void Checked(LoginFailure failure)
    {
        lock (_gate)
        {
            WriteWaiting();
            if (failure.IsSameGuessAs(Take(ref _lastAttempt)))
            {
                return;
            }

            _lastCheck = failure;

            // Once the response has begun this is a connection, which may last for days.
            if (_hasEnded || request?.IsResponsePending != true)
            {
                Write(failure);
                return;
            }

            _waiting = (failure, AuditContext.Current);
        }
    }

    /// <summary>The user manager found a password right, so whatever fails next is another attempt.</summary>
    public void Passed()
    {
        lock (_gate)
        {
            WriteWaiting();
            (_lastCheck, _lastAttempt, _isReportOwed) = (null, null, false);
        }
    }

    /// <summary>A sign-in manager or a scheme refused a login.</summary>
    public void Attempted(LoginFailure failure)
    {
        lock (_gate)
        {
            var check = Take(ref _lastCheck);
            if (!failure.IsSameGuessAs(check))
            {
                WriteWaiting();
                _lastAttempt = failure;
                Write(failure);
                return;
            }

            var isCheckWritten = Take(ref _waiting) is null;
            if (!isCheckWritten || failure.Reason != check!.Reason)
            {
                Write(failure);
            }
        }
    }

    /// <summary>The application says that a login failed.</summary>
    public void Report(LoginFailure failure)
    {
        lock (_gate)
        {
            if (Take(ref _waiting) is var (check, _))
            {
                Write(check with { Reason = failure.Reason, AttemptedUser = failure.AttemptedUser });
            }
            else if (!_isReportOwed)
            {
                Write(failure);
            }

            _isReportOwed = false;
        }
    }

    /// <summary>
    /// A password that Identity did not know and that logs its user in was right by other means, such as a directory's.
    /// </summary>
    public void LoggedIn(string? userId)
    {
        lock (_gate)
        {
            if (_waiting is var (check, _) && check.UserId == userId)
            {
                _waiting = null;
            }

            WriteWaiting();
        }
    }

    public void RequestEnded()
    {
        lock (_gate)
        {
            _hasEnded = true;
            WriteWaiting();
        }
    }

    public void WriteWaiting()
    {
        lock (_gate)
        {
            if (Take(ref _waiting) is var (failure, context))
            {
                using var scope = context?.Enter();
                Write(failure);
            }
        }
    }

    private static T? Take<T>(ref T? slot)
    {
        var value = slot;
        slot = default;
        return value;
    }

    private void Write(LoginFailure failure)
    {
        _isReportOwed = true;
        onRecorded();
        RefusalRecords.WriteFailure(failure);
    }
}
