using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// Notices a 401 or 403 that a status page replaces, as with a redirect. Nothing is left of it when the request ends.
/// </summary>
internal sealed class WatchedResponse(IHttpResponseFeature inner, IFeatureCollection features) : IHttpResponseFeature
{
    /// <summary>The refusal that was replaced, if any.</summary>
    public int? RefusedWith { get; private set; }

    public int StatusCode
    {
        get => inner.StatusCode;
        set
        {
            var replaced = inner.StatusCode;
            inner.StatusCode = value;
            if (IsRefusal(replaced) && !IsChangeOfMind(value))
            {
                RefusedWith ??= replaced;
            }
        }
    }

    public string? ReasonPhrase
    {
        get => inner.ReasonPhrase;
        set => inner.ReasonPhrase = value;
    }

    public IHeaderDictionary Headers
    {
        get => inner.Headers;
        set => inner.Headers = value;
    }

    [Obsolete("The interface's member is.")]
    public Stream Body
    {
        get => inner.Body;
        set => inner.Body = value;
    }

    public bool HasStarted => inner.HasStarted;

    public static bool IsRefusal(int? status) =>
        status is StatusCodes.Status401Unauthorized or StatusCodes.Status403Forbidden;

    // It runs for every request, so it uses the indexer: Get<T> and Set<T> are generic virtual calls, which are slow.
    public static WatchedResponse Install(HttpContext http)
    {
        var features = http.Features;
        var response = new WatchedResponse((IHttpResponseFeature)features[typeof(IHttpResponseFeature)]!, features);
        features[typeof(IHttpResponseFeature)] = response;
        return response;
    }

    public void OnStarting(Func<object, Task> callback, object state) => inner.OnStarting(callback, state);

    public void OnCompleted(Func<object, Task> callback, object state) => inner.OnCompleted(callback, state);

    /// <summary>Some handlers begin with a refusal, and take it back once the caller has proved themselves.</summary>
    private bool IsChangeOfMind(int status) =>
        status < StatusCodes.Status300MultipleChoices && features.Get<IStatusCodeReExecuteFeature>() is null;
}
