using System.Reflection;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Builder;
using FilterFactory = System.Func<
    Microsoft.AspNetCore.Http.EndpointFilterFactoryContext,
    Microsoft.AspNetCore.Http.EndpointFilterDelegate,
    Microsoft.AspNetCore.Http.EndpointFilterDelegate
>;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>
/// Passes the application's conventions on to an endpoint, and keeps the recording filter after all that they add.
/// </summary>
internal sealed class HandlerConventions : IEndpointConventionBuilder
{
    private readonly IEndpointConventionBuilder _endpoint;
    private readonly FilterRecorder _recorder;
    private readonly bool _isGenerated;

    public HandlerConventions(IEndpointConventionBuilder endpoint, FilterRecorder recorder, bool isGenerated)
    {
        (_endpoint, _recorder, _isGenerated) = (endpoint, recorder, isGenerated);
        endpoint.Add(AddRecording);
    }

    public void Add(Action<EndpointBuilder> convention) =>
        _endpoint.Add(builder =>
        {
            convention(builder);
            MoveRecordingLast(builder.FilterFactories);
        });

    public void Finally(Action<EndpointBuilder> finallyConvention) => _endpoint.Finally(finallyConvention);

    private static void MoveRecordingLast(IList<FilterFactory> factories)
    {
        if (factories.FirstOrDefault(factory => factory.Target is RecordingHandlerFilter) is { } recording)
        {
            factories.Remove(recording);
            factories.Add(recording);
        }
    }

    private void AddRecording(EndpointBuilder builder)
    {
        // The framework leaves the method out of the metadata of a plain RequestDelegate.
        var isRequestDelegate = !builder.Metadata.OfType<MethodInfo>().Any();
        var filter = new RecordingHandlerFilter(_recorder, builder.FilterFactories, _isGenerated, isRequestDelegate);
        builder.Metadata.Add(_recorder);
        builder.FilterFactories.Add(filter.Around);
    }
}
