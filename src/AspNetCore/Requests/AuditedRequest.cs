using System.Diagnostics;
using System.Net;
using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Hosting;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Features.Authentication;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Primitives;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// The context of one request's records. It reads the request while that lasts, and keeps a copy when it ends, because
/// the server then reuses the <see cref="HttpContext"/>. The copy is a few references: nothing is formatted until a
/// record asks.
/// </summary>
internal sealed class AuditedRequest : IAuditContextSource, IAuditResponse, IAuditPath
{
    /// <summary>As the client sent it, before any rewrite or error page changes it.</summary>
    private readonly PathString _path;
    private readonly Activity? _activity = Activity.Current;
    private ImmutableStack<AuthenticationTicket> _tickets = [];
    private RequestEvents? _events;
    private string? _traceId;
    private bool _isCopying;

    private ClaimsPrincipal? _user;
    private IPAddress? _address;
    private StringValues _userAgent;
    private StringValues _tenant;
    private string? _method;
    private RouteEndpoint? _endpoint;
    private string[]? _routeSecrets;

    private AuditedRequest(HttpContext http, AuditHost host) =>
        (Http, Host, _path) = (http, host, http.Request.PathBase.Add(http.Request.Path));

    public static AuditedRequest? Current => AuditTrail.FindContext<AuditedRequest>();

    /// <summary>Null once the request has ended.</summary>
    public HttpContext? Http { get; private set; }

    public AuditHost Host { get; }

    public RequestEvents Events =>
        _events ?? LazyInitializer.EnsureInitialized(ref _events, () => new RequestEvents(this));

    /// <summary>How many calls of <c>AuthenticateAsync</c> are under way.</summary>
    public int Authenticating { get; set; }

    /// <summary>Who acts for the rest of the request, if not the user that it came with.</summary>
    public RequestActor? Actor { get; set; }

    /// <summary>The tickets that the request was authenticated with.</summary>
    public IEnumerable<AuthenticationTicket> Tickets => _tickets;

    /// <summary>
    /// A challenge or a forbid counts as 401 or 403, also where a cookie makes a redirect of it. It is 0 after the end.
    /// </summary>
    public int StatusCode
    {
        get
        {
            lock (this)
            {
                var status = Http?.Response.StatusCode ?? 0;
                var mayHideRefusal = status is > 0 and < StatusCodes.Status400BadRequest;
                return mayHideRefusal ? _events?.RefusedWith ?? status : status;
            }
        }
    }

    /// <summary>Whether the request is still to be answered, and so will end soon.</summary>
    public bool IsResponsePending
    {
        get
        {
            lock (this)
            {
                return Http is { Response.HasStarted: false } && !IsConnection;
            }
        }
    }

    /// <summary>Whether it opened a WebSocket, or a hub's connection by any transport.</summary>
    public bool IsConnection
    {
        get
        {
            lock (this)
            {
                Copy();
                var isHub = _endpoint?.Metadata.GetMetadata<HubMetadata>() is not null;
                return isHub || Http is { WebSockets.IsWebSocketRequest: true };
            }
        }
    }

    /// <summary>Makes it the request of the calling async method and of all that this starts.</summary>
    public static AuditedRequest Begin(HttpContext http, AuditHost host)
    {
        var request = new AuditedRequest(http, host);
        _ = host.Trail.BeginScope(request);
        return request;
    }

    public void AuthenticatedWith(AuthenticationTicket ticket) => _tickets = _tickets.Push(ticket);

    /// <param name="status">The response's status code, or null if the pipeline threw.</param>
    public void End(int? status)
    {
        try
        {
            var isCallback = Host.Callbacks.Contains(Http!);
            if (_events is not null || isCallback || WatchedResponse.IsRefusal(status))
            {
                Events.RequestEnded(status, isCallback);
            }
        }
        finally
        {
            lock (this)
            {
                Copy();
                Http = null;
            }
        }
    }

    /// <summary>Whether that is Identity's id of the user who is signed in.</summary>
    public bool IsUsedBy(string userId)
    {
        lock (this)
        {
            Copy();
            var session = Actor?.SessionFor(Host.Users);
            return session?.UserId == userId || Host.Users.HasId(session?.User ?? _user, userId);
        }
    }

    public void Withhold(string secret)
    {
        lock (this)
        {
            Copy();
            if (Host.Routes.SpellingIn(_path, _endpoint, secret) is { } spelling)
            {
                _routeSecrets = [.. (_routeSecrets ?? []).Union([spelling])];
            }
        }
    }

    public AuditContext GetContext() => ContextOf(Actor?.SessionFor(Host.Users));

    /// <summary>The context as it would be within that session.</summary>
    public AuditContext ContextOf(Session? session)
    {
        lock (this)
        {
            Copy();
            var user = session?.User ?? _user;
            var actor = session is null ? Host.Users.IdOf(user) : session.UserId;
            var tenant = Host.Options.TenantResolver is null ? UserClaims.TenantOf(user) : null;
            var address = _address is { IsIPv4MappedToIPv6: true } ? _address.MapToIPv4() : _address;
            _traceId ??= _activity?.RootId ?? ActivityTraceId.CreateRandom().ToHexString();
            var context = new AuditContext(
                actor,
                ClientText.Clean(tenant ?? _tenant.ToString()),
                address?.ToString(),
                ClientText.Clean(_userAgent.ToString()),
                session?.Hash ?? SessionHashOf(actor),
                Host.Routes.Mask(_path, _endpoint, _routeSecrets).ToUriComponent(),
                ClientText.Clean(_method),
                _traceId
            );
            return context.With(Host.Users.ImpersonatorOf(user), requestEnded: Http is null);
        }
    }

    private string? SessionHashOf(string? actor) =>
        actor is null
            ? null
            : _tickets
                .Where(ticket => Host.Users.IdOf(ticket.Principal) == actor)
                .Select(Session.HashOf)
                .FirstOrDefault(hash => hash is not null);

    private void Copy()
    {
        // A tenant resolver may itself call a marked method.
        if (Http is not { } http || _isCopying)
        {
            return;
        }

        // This ends every request, so it uses the indexer: Get<T> is a generic virtual call, which is slow.
        var request = http.Request;
        _user = (http.Features[typeof(IHttpAuthenticationFeature)] as IHttpAuthenticationFeature)?.User;
        _address = http.Connection.RemoteIpAddress;
        _userAgent = request.Headers.UserAgent;
        _method = request.Method;
        _endpoint = (http.Features[typeof(IEndpointFeature)] as IEndpointFeature)?.Endpoint as RouteEndpoint;
        _routeSecrets ??= Host.Routes.FindRouted(http, _endpoint);
        _tenant = Host.Options.TenantResolver is { } resolver ? ResolveTenant(resolver, http) : TenantHeaderOf(request);
    }

    private StringValues TenantHeaderOf(HttpRequest request) =>
        Host.Options.TenantHeader is { Length: > 0 } header ? request.Headers[header] : default;

    private StringValues ResolveTenant(Func<HttpContext, string?> resolver, HttpContext http)
    {
        _isCopying = true;
        try
        {
            return resolver(http);
        }
        catch (Exception)
        {
            // The record is still worth having, and the request must not fail for it.
            return default;
        }
        finally
        {
            _isCopying = false;
        }
    }
}
