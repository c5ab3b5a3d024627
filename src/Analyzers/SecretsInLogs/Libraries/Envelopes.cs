using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// The objects whose members a library's flows follow: mails and other messages. To follow every object would mean to
/// trace every parameter.
/// </summary>
internal static class Envelopes
{
    public static bool IsType(string name) =>
        Array.Exists(SecretCarriers.EnvelopeSuffixes, suffix => name.EndsWith(suffix, StringComparison.Ordinal));

    public static bool HoldsText(SimpleNameSyntax member) =>
        Words.Split(member.Identifier.ValueText) is [.., var last] && SecretSourceWords.MailTexts.Contains(last);
}
