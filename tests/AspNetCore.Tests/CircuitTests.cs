using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;

namespace AuditGen.AspNetCore.Tests;

public sealed class CircuitTests : WebTest
{
    [Fact]
    public async Task The_actor_follows_the_user_that_the_circuit_announces_also_to_its_next_connection()
    {
        Builder.AddAuditGen();
        Services.AddServerSideBlazor();
        Services.AddScoped<AuthenticationStateProvider, OwnLogin>();
        await using var circuit = App.Services.CreateAsyncScope();
        var handler = Assert.Single(circuit.ServiceProvider.GetServices<CircuitHandler>());
        var login = (OwnLogin)circuit.ServiceProvider.GetRequiredService<AuthenticationStateProvider>();
        App.MapGet("/connect", async () =>
        {
            await handler.OnCircuitOpenedAsync(null!, default);
            await handler.OnConnectionUpAsync(null!, default);
            Roles.Grant("first");
            login.Announce(User("alice"));
            Roles.Grant("second");
        });
        App.MapGet("/reconnect", async () =>
        {
            await handler.OnConnectionUpAsync(null!, default);
            Roles.Grant("third");
            login.Announce(new ClaimsPrincipal());
            Roles.Grant("fourth");
        });

        await (await StartAsync()).VisitAsync("/connect", "/reconnect");

        Assert.Equal(
            ["ROLE_CHANGED first", "ROLE_CHANGED second alice", "ROLE_CHANGED third alice", "ROLE_CHANGED fourth"],
            await TrailAsync("user_id", "actor_id")
        );
    }

    private sealed class OwnLogin : AuthenticationStateProvider
    {
        public void Announce(ClaimsPrincipal user) =>
            NotifyAuthenticationStateChanged(Task.FromResult(new AuthenticationState(user)));

        public override Task<AuthenticationState> GetAuthenticationStateAsync() =>
            throw new InvalidOperationException("Only the application may ask.");
    }
}
