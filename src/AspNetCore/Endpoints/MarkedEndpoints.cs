using System.Reflection;
using AuditGen.AspNetCore.Hosting;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>
/// Gives each marked action and page its recording filter as MVC builds its model. Others get none, and pay nothing.
/// </summary>
internal sealed class MarkedEndpoints : IApplicationModelProvider, IPageApplicationModelProvider
{
    /// <summary>First to begin, and so last to finish, when the other providers have added their filters.</summary>
    public int Order => int.MinValue;

    public static void AddTo(IServiceCollection services)
    {
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IApplicationModelProvider, MarkedEndpoints>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPageApplicationModelProvider, MarkedEndpoints>());
    }

    public static bool IsMvcUsed(IServiceCollection services) =>
        services.Find(typeof(ApplicationPartManager)) is not null;

    /// <summary>Whether the application is known to have marked endpoints, of MVC or of minimal APIs.</summary>
    public static bool AreAnnounced(IServiceCollection services)
    {
        if (Assembly.GetEntryAssembly()?.IsDefined(typeof(MapsMarkedHandlersAttribute)) == true)
        {
            return true;
        }

        var parts = services.FindInstance<ApplicationPartManager>()?.ApplicationParts.OfType<AssemblyPart>() ?? [];
        return parts.Any(part => part.Assembly.IsDefined(typeof(EndpointRecorderAttribute)));
    }

    /// <summary>
    /// Has MVC build its model now, so that a missing recorder stops start-up and not the first request.
    /// </summary>
    public static void Verify(IServiceProvider services) =>
        _ = services.GetService<IActionDescriptorCollectionProvider>()?.ActionDescriptors;

    public void OnProvidersExecuted(ApplicationModelProviderContext context)
    {
        foreach (var action in context.Result.Controllers.SelectMany(controller => controller.Actions))
        {
            if (MarkedEndpoint.Of(action.ActionMethod) is { } endpoint)
            {
                action.Filters.Add(new RecordingActionFilter(endpoint));
            }
        }
    }

    public void OnProvidersExecuted(PageApplicationModelProviderContext context)
    {
        var page = context.PageApplicationModel;
        var handlers = page
            .HandlerMethods.Select(handler => MarkedEndpoint.Of(handler.MethodInfo))
            .OfType<MarkedEndpoint>()
            .ToArray();
        if (handlers.Length > 0)
        {
            page.Filters.Add(new RecordingPageFilter(handlers));
        }
    }

    public void OnProvidersExecuting(ApplicationModelProviderContext context) { }

    public void OnProvidersExecuting(PageApplicationModelProviderContext context) { }
}
