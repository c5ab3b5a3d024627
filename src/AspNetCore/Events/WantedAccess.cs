using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Infrastructure;

namespace AuditGen.AspNetCore.Events;

/// <summary>What a policy that refused was asking for. A list that would be empty is null.</summary>
/// <param name="Unmet">The types of the requirements that failed.</param>
/// <param name="Roles">The roles that were asked for and not held.</param>
/// <param name="Claims">The same for claims, as <c>type=value</c>, or the type alone where any value would do.</param>
/// <param name="Policies">The names of the endpoint's policies.</param>
internal sealed record WantedAccess(string[]? Unmet, string[]? Roles, string[]? Claims, string[]? Policies)
{
    public static WantedAccess Of(
        IEnumerable<IAuthorizationRequirement> all,
        AuthorizationFailure? failure,
        IEnumerable<IAuthorizeData> attributes
    )
    {
        // A challenge, or a handler that fails outright, does not say which requirements were unmet.
        var unmet = failure?.FailedRequirements.ToArray() ?? [];
        var wanted = unmet.Length > 0 ? unmet : [.. all];
        return new WantedAccess(
            ListOf(unmet.Select(requirement => requirement.GetType().Name)),
            ListOf(wanted.OfType<RolesAuthorizationRequirement>().SelectMany(roles => roles.AllowedRoles)),
            ListOf(wanted.OfType<ClaimsAuthorizationRequirement>().SelectMany(ClaimsOf)),
            ListOf(attributes.Select(attribute => attribute.Policy))
        );
    }

    private static IEnumerable<string> ClaimsOf(ClaimsAuthorizationRequirement requirement) =>
        (requirement.AllowedValues ?? [])
            .Select(value => ClaimText.Of(requirement.ClaimType, value))
            .OfType<string>()
            .DefaultIfEmpty(requirement.ClaimType);

    private static string[]? ListOf(IEnumerable<string?> names) =>
        names.OfType<string>().Where(name => name.Length > 0).Distinct().ToArray() is { Length: > 0 } list
            ? list
            : null;
}
