using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Tests.Support;

/// <summary>Spares an application's user manager the long constructor.</summary>
public class OwnUsers(IServiceProvider services)
    : UserManager<IdentityUser>(
        services.GetRequiredService<IUserStore<IdentityUser>>(),
        services.GetRequiredService<IOptions<IdentityOptions>>(),
        services.GetRequiredService<IPasswordHasher<IdentityUser>>(),
        services.GetServices<IUserValidator<IdentityUser>>(),
        services.GetServices<IPasswordValidator<IdentityUser>>(),
        services.GetRequiredService<ILookupNormalizer>(),
        services.GetRequiredService<IdentityErrorDescriber>(),
        services,
        services.GetRequiredService<ILogger<UserManager<IdentityUser>>>()
    );

/// <summary>The same for a sign-in manager.</summary>
public class OwnSignIn<TUser>(IServiceProvider services)
    : SignInManager<TUser>(
        services.GetRequiredService<UserManager<TUser>>(),
        services.GetRequiredService<IHttpContextAccessor>(),
        services.GetRequiredService<IUserClaimsPrincipalFactory<TUser>>(),
        services.GetRequiredService<IOptions<IdentityOptions>>(),
        services.GetRequiredService<ILogger<SignInManager<TUser>>>(),
        services.GetRequiredService<IAuthenticationSchemeProvider>(),
        services.GetRequiredService<IUserConfirmation<TUser>>()
    )
    where TUser : class;
