using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Collections that are sure to have a secret among their entries: the environment, the configuration, a request's
/// headers, cookies or query.
/// </summary>
internal sealed class Dumps(SecretKeys keys, SecretQueries queries)
{
    private const string Authorization = "Authorization";
    private const string Cookie = "Cookie";

    /// <summary>The credential among the entries of any collection of this type.</summary>
    public static string? CredentialAmong(ITypeSymbol? entries) =>
        entries?.Name switch
        {
            "IHeaderDictionary" => Authorization,
            "IRequestCookieCollection" => Cookie,
            _ => null,
        };

    /// <summary>The taint of a request that a handler of outgoing requests prints, headers and all.</summary>
    public static Taint? OfOutgoingRequest(IParameterReferenceOperation read)
    {
        if (
            read.Type?.Name != "HttpRequestMessage"
            || !read.Parameter.ContainingType.IsAssignableTo("System.Net.Http", "HttpMessageHandler")
        )
        {
            return null;
        }

        var secret = new Secret(Authorization, read.Syntax.GetLocation()) { Kind = SecretKind.Dump };
        return EntryFilters.IsTakenWhole(read.Syntax)
            ? new Taint(secret).At(Place.SomeKey, Rendering.Any).At("Headers", Rendering.Any)
            : null;
    }

    /// <summary>The taint of such a collection, if the operation reads one and all of it is used.</summary>
    public Taint? ReadBy(IOperation operation, AsWritten asWritten)
    {
        if (queries.ReadBy(operation) is { } query)
        {
            return new Taint(query);
        }

        var name = operation switch
        {
            IPropertyReferenceOperation read => CredentialIn(read, asWritten),
            IInvocationOperation call when IsEnvironment(call) || IsConfiguration(call, asWritten) =>
                call.TargetMethod.Name + "()",
            _ => null,
        };
        if (name is null || !EntryFilters.IsTakenWhole(operation.Syntax))
        {
            return null;
        }

        // A section prints nothing itself, and gives its secret through Value.
        var entry = new Taint(new Secret(name, operation.Syntax.GetLocation()) { Kind = SecretKind.Dump });
        var isOfSections = operation is IInvocationOperation { TargetMethod.Name: "GetChildren" };
        return (isOfSections ? entry.At("Value", Rendering.None) : entry).At(Place.SomeKey, Rendering.Any);
    }

    private static bool IsEnvironment(IInvocationOperation call) =>
        call.TargetMethod is { Name: "GetEnvironmentVariables", ContainingType.Name: "Environment" };

    private static string? CredentialIn(IPropertyReferenceOperation read, AsWritten asWritten)
    {
        var credential = read.Property.Name switch
        {
            "DefaultRequestHeaders" => Authorization,
            "Headers" when IsRequest(read.Property.ContainingType) => Authorization,
            "Cookies" when IsRequest(read.Property.ContainingType) => Cookie,
            "Form" when IsRequest(read.Property.ContainingType) && Pipelines.Surround(read.Syntax) => "the posted form",
            "ActionArguments" when Pipelines.Surround(read.Syntax) => "the arguments of every action",
            _ => null,
        };
        return credential is null || read.Instance is null || IsMadeHere(asWritten(read.Instance)) ? null : credential;
    }

    private static bool IsRequest(ITypeSymbol owner) => owner.Name.Contains("Request");

    /// <summary>What a new request or client holds is what the code is seen to put into it.</summary>
    private static bool IsMadeHere(IOperation owner) =>
        owner is ILocalReferenceOperation { Syntax: IdentifierNameSyntax name }
            ? Origins.ValuesOf(name).Any(value => value is BaseObjectCreationExpressionSyntax)
            : owner is IObjectCreationOperation;

    private bool IsConfiguration(IInvocationOperation call, AsWritten asWritten)
    {
        if (call.TargetMethod.Name is not ("AsEnumerable" or "GetChildren"))
        {
            return false;
        }

        var subject = call.Instance ?? call.Arguments.FirstOrDefault()?.Value;
        if (
            subject is null
            || asWritten(subject.Tested()) is not { Type: var type } store
            || !SecretKeys.IsConfiguration(type)
        )
        {
            return false;
        }

        // Of one section, only its name tells whether it has a secret in it.
        var section = Origins.Of(store.Syntax, steps: 1).LastOrDefault(token => token.IsText());
        return type!.Name != "IConfigurationSection" || keys.IsSecretSetting($"{section.ValueText}:any");
    }
}
