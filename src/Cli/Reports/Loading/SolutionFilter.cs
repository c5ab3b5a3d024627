using System.Text.Json;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>
/// What a <c>.slnf</c> file says: a solution, from the filter's folder, and some of its projects, from the solution's.
/// </summary>
internal sealed record SolutionFilter(string Path, IReadOnlyList<string> Projects)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static SolutionFilter Read(string file)
    {
        try
        {
            return JsonSerializer.Deserialize<Document>(File.ReadAllText(file), Options)?.Solution
                ?? throw new JsonException("It is empty.");
        }
        catch (JsonException failure)
        {
            throw ReportErrors.FailedToLoad(System.IO.Path.GetFileName(file), failure);
        }
    }

    public void Write(string file) => File.WriteAllText(file, JsonSerializer.Serialize(new Document(this), Options));

    private sealed record Document(SolutionFilter Solution);
}
