using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Hosting;

/// <summary>
/// Binds the <c>AuditGen</c> section. Unlike the stock binder it needs no reflection, and it refuses a misspelt name.
/// </summary>
internal static class OptionsReader
{
    private const string Section = "AuditGen";
    private const string TenantHeader = "TenantHeader";
    private const string Schemes = "IgnoredSchemes";

    private static readonly Dictionary<string, Action<AuditGenOptions, Setting>> Settings = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["File:Directory"] = (options, setting) => options.File.Directory = setting.Text,
        ["File:RetentionDays"] = (options, setting) => options.File.RetentionDays = setting.Number,
        ["File:FlushToDisk"] = (options, setting) => options.File.FlushToDisk = setting.Flag,
        ["File:AllowGroupRead"] = (options, setting) => options.File.AllowGroupRead = setting.Flag,
        ["File:ThrowOnFailure"] = (options, setting) => options.File.ThrowOnFailure = setting.Flag,
        ["File:Key"] = (options, setting) => options.File.Key = setting.Text,
        ["File:HashChain"] = (options, setting) => options.File.HashChain = setting.Flag,
        ["UserIdClaim"] = (options, setting) => options.UserIdClaim = setting.Text,
        [TenantHeader] = (options, setting) => options.TenantHeader = setting.Text,
        ["RecordUnknownUserNames"] = (options, setting) => options.RecordUnknownUserNames = setting.Flag,
        ["RecordEmailAddresses"] = (options, setting) => options.RecordEmailAddresses = setting.Flag,
        ["RecordUnclaimedChanges"] = (options, setting) => options.RecordUnclaimedChanges = setting.Flag,
        ["Floods:PerAddress"] = (options, setting) => options.Floods.PerAddress = setting.Number,
        ["Floods:Total"] = (options, setting) => options.Floods.Total = setting.Number,
        [Schemes] = (options, setting) => options.IgnoredSchemes.Add(setting.Text),
    };

    public static void Bind(AuditGenOptions options, IConfiguration configuration)
    {
        foreach (var (key, value) in configuration.GetSection(Section).AsEnumerable(makePathsRelative: true))
        {
            var name = key.StartsWith(Schemes + ":", StringComparison.OrdinalIgnoreCase) ? Schemes : key;

            // A null leaves a setting at its default, except for the one to which it means "none".
            var text = name.Equals(TenantHeader, StringComparison.OrdinalIgnoreCase) ? value ?? "" : value;
            if (text is not null && Settings.TryGetValue(name, out var apply))
            {
                apply(options, new Setting(key, text));
            }
            else if (!string.IsNullOrEmpty(text))
            {
                throw Invalid(key, $"is not a setting. The settings are {string.Join(", ", Settings.Keys)}.");
            }
        }
    }

    public static void Validate(AuditGenOptions options)
    {
        if (!IsPath(options.File.Directory))
        {
            throw Invalid("File:Directory", "is not a path. Name a directory, or leave the setting out for 'logs'.");
        }

        RequirePositive("File:RetentionDays", options.File.RetentionDays);
        RequirePositive("Floods:PerAddress", options.Floods.PerAddress);
        RequirePositive("Floods:Total", options.Floods.Total);
    }

    private static bool IsPath(string text) =>
        !string.IsNullOrWhiteSpace(text) && !text.AsSpan().ContainsAny(Path.GetInvalidPathChars());

    private static void RequirePositive(string key, int number)
    {
        if (number < 1)
        {
            throw Invalid(key, $"is {number}. It must be at least 1.");
        }
    }

    private static OptionsValidationException Invalid(string key, string problem) =>
        new(Options.DefaultName, typeof(AuditGenOptions), [$"{Section}:{key} {problem}"]);

    private readonly record struct Setting(string Key, string Text)
    {
        public bool Flag =>
            bool.TryParse(Text, out var flag) ? flag : throw Invalid(Key, $"is '{Text}'. It must be true or false.");

        public int Number =>
            int.TryParse(Text, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw Invalid(Key, $"is '{Text}'. It must be a whole number.");
    }
}
