using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>Asks each kind of source whether a call gives a secret that the method's name does not tell.</summary>
internal sealed class CallSources(SecretNames names, SecretSymbols symbols, Dumps dumps, ProjectCode code)
{
    private readonly TokenReplies _replies = new(names);
    private readonly ParsedTexts _parsed = new(names, symbols, code);
    private readonly Decryptions _decryptions = new(names);

    /// <summary>Whether a call to a method of that name may be one, whatever its arguments.</summary>
    public static bool MayBeNamed(string method) =>
        SecretSourceWords.BodyReaders.Contains(method)
        || SecretSourceWords.FileReaders.Contains(method)
        || SecretSourceWords.DumpReaders.Contains(method)
        || SecretSourceWords.QueryTexts.Contains(method)
        || method.StartsWithAny(SecretSourceWords.StreamReaderPrefixes)
        || method.StartsWithAny(SecretSourceWords.DecryptorPrefixes);

    /// <summary>The same for a method, which may also have a flag that asks for the secret.</summary>
    public static bool MayBe(IMethodSymbol method) =>
        MayBeNamed(method.Name)
        || method.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Boolean);

    public Taint? ReadBy(IInvocationOperation call, AsWritten asWritten)
    {
        var secret = _replies.ReadBy(call)
            ?? _decryptions.ReadBy(call)
            ?? SecretFiles.ReadBy(call)
            ?? Pipelines.BodyReadBy(call)
            ?? _parsed.ReadBy(call)
            ?? AskedFor(call, asWritten);
        return secret is null ? dumps.ReadBy(call, asWritten) : new Taint(secret);
    }

    /// <summary>For a library's <c>ToString(includePassword: true)</c>. The project's own methods are read.</summary>
    private Secret? AskedFor(IInvocationOperation call, AsWritten asWritten)
    {
        var method = call.TargetMethod;
        if (method.ReturnType.SpecialType != SpecialType.System_String || code.Declares(method))
        {
            return null;
        }

        return MaskSwitches.ShowSecret(call, asWritten) == true
            ? new(method.Name + "()", call.Syntax.GetLocation())
            : null;
    }
}
