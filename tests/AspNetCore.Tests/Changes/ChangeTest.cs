using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;

namespace AuditGen.AspNetCore.Tests.Changes;

/// <summary>A test of what the managers report, with the roles Admin and Editor. It needs no server.</summary>
public abstract class ChangeTest : IdentityTest
{
    /// <summary>EF Core keeps one model for a context type, and other tests build it without passkeys.</summary>
    private static readonly MemoryCache Models = new(new MemoryCacheOptions());

    private AsyncServiceScope? _scope;
    private int _seen;

    protected ChangeTest()
    {
        Builder.AddAuditGen();
        Services.ConfigureDbContext<IdentityDbContext>(options => options.UseMemoryCache(Models));
        Identity = Services
            .AddIdentity<IdentityUser, IdentityRole>(options =>
                options.Stores.SchemaVersion = IdentitySchemaVersions.Version3
            )
            .AddEntityFrameworkStores<IdentityDbContext>()
            .AddDefaultTokenProviders();
    }

    protected IdentityBuilder Identity { get; }

    protected IServiceProvider Scope => (_scope ??= App.Services.CreateAsyncScope()).ServiceProvider;

    protected UserManager<IdentityUser> Users => Scope.GetRequiredService<UserManager<IdentityUser>>();

    protected RoleManager<IdentityRole> RoleManager => Scope.GetRequiredService<RoleManager<IdentityRole>>();

    public override async Task DisposeAsync()
    {
        await (_scope?.DisposeAsync() ?? default);
        await base.DisposeAsync();
    }

    [AuditEvent("MARKED")]
    protected static async Task MarkedAsync(Func<Task> work) => await work();

    protected async Task SeedAsync()
    {
        await CreateAliceAsync();
        await using var scope = App.Services.CreateAsyncScope();
        var roles = scope.ServiceProvider.GetRequiredService<RoleManager<IdentityRole>>();
        await roles.CreateAsync(new IdentityRole("Admin"));
        await roles.CreateAsync(new IdentityRole("Editor"));
        NewRecords();
    }

    protected async Task<IdentityUser> LoadAliceAsync()
    {
        await SeedAsync();
        return (await Users.FindByIdAsync("alice"))!;
    }

    /// <summary>The records since it was last called.</summary>
    protected Support.Record[] NewRecords()
    {
        var records = Scratch.Records[_seen..];
        _seen += records.Length;
        return records;
    }

    protected async Task ExpectAsync(Task work, params string[] changes)
    {
        await work;
        Assert.Equal(changes, NewRecords().SelectMany(record => record.Changes));
    }
}
