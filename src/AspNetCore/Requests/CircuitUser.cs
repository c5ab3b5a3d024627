using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;

namespace AuditGen.AspNetCore.Requests;

/// <summary>
/// Makes a Blazor circuit's user the actor of its connection. Someone who logs in or out inside a circuit changes
/// its <see cref="AuthenticationStateProvider"/>, while the request keeps the user that it began with.
/// </summary>
internal sealed class CircuitUser(IServiceProvider services) : CircuitHandler, IDisposable
{
    private AuthenticationStateProvider? _provider;
    private AuditedRequest? _connection;

    /// <summary>
    /// What the provider last announced. It is never asked, as an application's own may call a browser or server.
    /// </summary>
    private RequestActor? _actor;

    /// <summary>Before the application's handlers, which may announce a user.</summary>
    public override int Order => int.MinValue;

    public override Task OnCircuitOpenedAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        _provider = services.GetService<AuthenticationStateProvider>();
        _provider?.AuthenticationStateChanged += Follow;
        return Task.CompletedTask;
    }

    /// <summary>A circuit outlives its connection, and the next one must be told again.</summary>
    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        _connection = AuditedRequest.Current;
        _connection?.Actor ??= _actor;
        return Task.CompletedTask;
    }

    public void Dispose() => _provider?.AuthenticationStateChanged -= Follow;

    private void Follow(Task<AuthenticationState> state)
    {
        _actor = new RequestActor.OfCircuit(state);
        (_connection ?? AuditedRequest.Current)?.Actor = _actor;
    }
}
