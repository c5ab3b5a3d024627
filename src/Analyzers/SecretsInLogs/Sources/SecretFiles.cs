using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>The text of a file of settings or keys, known by its name.</summary>
internal static class SecretFiles
{
    public static Secret? ReadBy(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!SecretSourceWords.FileReaders.Contains(method.Name) || !method.ContainingType.Is("System.IO", "File"))
        {
            return null;
        }

        var file = Origins
            .Of(call.Syntax, steps: 1)
            .FirstOrDefault(token => token.IsText() && HoldsSecrets(token.ValueText));
        return file.IsText() ? new(file.ValueText, call.Syntax.GetLocation()) : null;
    }

    private static bool HoldsSecrets(string path)
    {
        var name = path.Split('/', '\\').Last().ToLowerInvariant();
        return name.Split('.') is [var stem, .., var extension]
            && (
                SecretSourceWords.SecretFileStems.Contains(stem)
                || SecretSourceWords.SecretFileExtensions.Contains(extension)
            );
    }
}
