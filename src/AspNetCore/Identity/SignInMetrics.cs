#if NET10_0_OR_GREATER
using System.Diagnostics.Metrics;
using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// The second best for a sign-in manager that cannot be derived from. Identity measures each attempt within the
/// request's flow, and the user manager has seen who it was for. An override that refuses without calling its base is
/// not measured.
/// </summary>
internal static class SignInMetrics
{
    private static readonly Lazy<MeterListener> Listener = new(Start);

    public static void Listen() => _ = Listener.Value;

    private static MeterListener Start()
    {
        var listener = new MeterListener
        {
            InstrumentPublished = (instrument, self) =>
            {
                if (instrument.Name == "aspnetcore.identity.sign_in.authenticate.duration")
                {
                    self.EnableMeasurementEvents(instrument);
                }
            },
        };
        listener.SetMeasurementEventCallback<double>((_, _, tags, _) => Measured(tags));
        listener.Start();
        return listener;
    }

    private static void Measured(ReadOnlySpan<KeyValuePair<string, object?>> tags)
    {
        if (LoginAttempt.Current is not null || AuditedRequest.Current is not { } request)
        {
            return;
        }

        var values = new Dictionary<string, object?>(tags.ToArray());
        var method = values.GetValueOrDefault("aspnetcore.identity.sign_in.type") switch
        {
            "password" => AuthMethods.Password,
            "two_factor" or "two_factor_authenticator" => AuthMethods.TwoFactor,
            "two_factor_recovery_code" => AuthMethods.RecoveryCode,
            "external" => AuthMethods.External,
            "passkey" => AuthMethods.Passkey,
            _ => null,
        };
        var result = values.GetValueOrDefault("aspnetcore.identity.sign_in.result") switch
        {
            "failure" => SignInResult.Failed,
            "locked_out" => SignInResult.LockedOut,
            "not_allowed" => SignInResult.NotAllowed,
            "requires_two_factor" => SignInResult.TwoFactorRequired,
            _ => SignInResult.Success,
        };
        if (method is not null)
        {
            request.Events.UnwatchedAttempt.End(result, method);
        }
    }
}
#endif
