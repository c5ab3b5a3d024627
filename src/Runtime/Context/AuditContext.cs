using AuditGen.Context;
using AuditGen.Records;

namespace AuditGen;

/// <summary>Who is acting and from where: the part of a record that no argument holds. Immutable.</summary>
public sealed class AuditContext : IAuditContextSource
{
    /// <summary>Makes a context. What is null is left out of records.</summary>
    /// <param name="actorId">The record's <c>actor_id</c>.</param>
    /// <param name="tenantId">The record's <c>tenant_id</c>.</param>
    /// <param name="ipAddress">The record's <c>ip_address</c>.</param>
    /// <param name="userAgent">The record's <c>user_agent</c>.</param>
    /// <param name="sessionIdHash">The record's <c>session_id_hash</c>; never the id itself.</param>
    /// <param name="requestUri">The record's <c>request_uri</c>: a path without its query.</param>
    /// <param name="requestMethod">The record's <c>request_method</c>.</param>
    /// <param name="traceId">
    /// The record's <c>trace_id</c> when there is no current <see cref="System.Diagnostics.Activity"/>.
    /// </param>
    public AuditContext(
        string? actorId = null,
        string? tenantId = null,
        string? ipAddress = null,
        string? userAgent = null,
        string? sessionIdHash = null,
        string? requestUri = null,
        string? requestMethod = null,
        string? traceId = null
    )
        : this(
            actorId,
            tenantId,
            ipAddress,
            userAgent,
            sessionIdHash,
            requestUri,
            requestMethod,
            traceId,
            impersonatorId: null,
            requestEnded: false
        ) { }

    private AuditContext(
        string? actorId,
        string? tenantId,
        string? ipAddress,
        string? userAgent,
        string? sessionIdHash,
        string? requestUri,
        string? requestMethod,
        string? traceId,
        string? impersonatorId,
        bool requestEnded
    )
    {
        var properties = new List<KeyValuePair<string, object?>>();
        List<string>? truncated = null;
        var shape = 0;
        ActorId = Keep(Envelope.ActorId, actorId);
        ImpersonatorId = Keep(Envelope.ImpersonatorId, impersonatorId);
        TenantId = Keep(Envelope.TenantId, tenantId);
        IpAddress = Keep(Envelope.IpAddress, ipAddress);
        UserAgent = Keep(Envelope.UserAgent, userAgent);
        SessionIdHash = Keep(Envelope.SessionIdHash, sessionIdHash);
        RequestUri = Keep(Envelope.RequestUri, requestUri);
        RequestMethod = Keep(Envelope.RequestMethod, requestMethod);
        TraceId = traceId is null ? null : Limits.Cut(traceId);
        RequestEnded = requestEnded;
        Add(Envelope.RequestEnded, requestEnded ? true : null);
        Properties = [.. properties];
        Truncated = truncated;
        Shape = shape;

        string? Keep(string name, string? text)
        {
            Add(name, text is null ? null : Limits.Cut(text));
            if (text?.Length > Limits.TextLength)
            {
                (truncated ??= []).Add(name);
            }

            return text;
        }

        void Add(string name, object? value)
        {
            shape = (shape << 1) | (value is null ? 0 : 1);
            if (value is not null)
            {
                properties.Add(new(name, value));
            }
        }
    }

    /// <summary>The context that a record written now would get.</summary>
    public static AuditContext? Current => AmbientScope.Current?.GetContext();

    /// <summary>Who is acting.</summary>
    public string? ActorId { get; }

    /// <summary>Who is really acting, where the actor is being impersonated.</summary>
    public string? ImpersonatorId { get; }

    /// <summary>The tenant that they act in.</summary>
    public string? TenantId { get; }

    /// <summary>The address that they act from.</summary>
    public string? IpAddress { get; }

    /// <summary>The client that they use.</summary>
    public string? UserAgent { get; }

    /// <summary>A digest that is the same for the whole of their session.</summary>
    public string? SessionIdHash { get; }

    /// <summary>The path of the request.</summary>
    public string? RequestUri { get; }

    /// <summary>The HTTP method of the request.</summary>
    public string? RequestMethod { get; }

    /// <summary>The trace id to use when there is no current activity.</summary>
    public string? TraceId { get; }

    /// <summary>Whether the request is over. Work that it started may by now be serving someone else.</summary>
    public bool RequestEnded { get; }

    /// <summary>The values that are known, as they stand in a record. The trace id is decided per record.</summary>
    internal KeyValuePair<string, object?>[] Properties { get; }

    internal IReadOnlyList<string>? Truncated { get; }

    /// <summary>One bit for each value that is known.</summary>
    internal int Shape { get; }

    internal bool IsPrintable =>
        Array.TrueForAll(Properties, static property => PrintableText.Is(property.Value as string));

    /// <summary>
    /// Gives the records of the current asynchronous flow these values until the result is disposed.
    /// What is null stays as it is in <see cref="Current"/>.
    /// </summary>
    /// <param name="actorId">Who is acting.</param>
    /// <param name="tenantId">The tenant that they act in.</param>
    /// <param name="ipAddress">The address that they act from.</param>
    public static IDisposable Begin(string? actorId = null, string? tenantId = null, string? ipAddress = null)
    {
        var outer = Current;
        var isSameActor = actorId is null || actorId == outer?.ActorId;
        return new AuditContext(
            actorId ?? outer?.ActorId,
            tenantId ?? outer?.TenantId,
            ipAddress ?? outer?.IpAddress,
            outer?.UserAgent,
            outer?.SessionIdHash,
            outer?.RequestUri,
            outer?.RequestMethod,
            outer?.TraceId,
            isSameActor ? outer?.ImpersonatorId : null,
            outer?.RequestEnded ?? false
        ).Enter();
    }

    /// <summary>This context with the values that the constructor does not take.</summary>
    /// <param name="impersonatorId">The record's <c>impersonator_id</c>.</param>
    /// <param name="requestEnded">Whether records have <c>request_ended</c>.</param>
    public AuditContext With(string? impersonatorId, bool requestEnded)
    {
        if (impersonatorId == ImpersonatorId && requestEnded == RequestEnded)
        {
            return this;
        }

        return new AuditContext(
            ActorId,
            TenantId,
            IpAddress,
            UserAgent,
            SessionIdHash,
            RequestUri,
            RequestMethod,
            TraceId,
            impersonatorId,
            requestEnded
        );
    }

    /// <summary>
    /// Makes this the whole context of the current asynchronous flow until the result is disposed, as for a queued job.
    /// </summary>
    public IDisposable Enter()
    {
        var outer = AmbientScope.Current;
        return AmbientScope.Enter(outer, this, outer?.Trail, outer?.Capture);
    }

    AuditContext IAuditContextSource.GetContext() => this;
}
