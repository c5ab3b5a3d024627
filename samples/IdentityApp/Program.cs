using IdentityApp;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);
builder.AddAuditGen();
builder.Services.AddDbContext<IdentityDbContext>(options =>
    options.UseSqlite(builder.Configuration.GetConnectionString("Users"))
);
builder
    .Services.AddIdentityApiEndpoints<IdentityUser>()
    .AddRoles<IdentityRole>()
    .AddEntityFrameworkStores<IdentityDbContext>();
builder.Services.AddControllers();

var app = builder.Build();
app.MapIdentityApi<IdentityUser>();
app.MapControllers();
app.MapPost("/logout", (SignInManager<IdentityUser> signIn) => signIn.SignOutAsync());

await using (var scope = app.Services.CreateAsyncScope())
{
    if (await scope.ServiceProvider.GetRequiredService<IdentityDbContext>().Database.EnsureCreatedAsync())
    {
        var roles = scope.ServiceProvider.GetRequiredService<RoleManager<IdentityRole>>();
        await Roles.CreateAsync(roles, Roles.Admin);
        await Roles.CreateAsync(roles, Roles.Editor);
    }
}

await app.RunAsync();
