namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// Writes a keyed trail as a web application would: each record in a request's context, over thirty days.
/// </summary>
internal static class TrailData
{
    public const string Key = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";

    private const int UserCount = 1000;
    private const string Browser =
        "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, "
        + "like Gecko) Chrome/140.0.0.0 Safari/537.36";

    public static string UserId(int number) => $"{number % UserCount:x8}-d9cb-469f-a165-70867728950e";

    public static void Write(string directory, int records)
    {
        var step = TimeSpan.FromDays(30) / records;
        var time = DateTimeOffset.UtcNow - (step * records);
        var options = new AuditFileOptions { Directory = directory, Key = Key };
        using var connection = AuditFile.Connect(options, loggerFactory: null, trail => trail.Clock = () => time);
        for (var index = 0; index < records; index++, time += step)
        {
            var actor = UserId(index / 7);
            using var context = new AuditContext(
                actorId: actor,
                ipAddress: $"203.0.113.{index % 250}",
                userAgent: Browser,
                sessionIdHash: $"{index / 7:x16}",
                requestUri: "/users/roles",
                requestMethod: "POST",
                traceId: $"{index:x32}"
            ).Enter();
            Users.Grant(UserId(index), "ADMIN", actor, 30, Users.RequestId);
        }
    }
}
