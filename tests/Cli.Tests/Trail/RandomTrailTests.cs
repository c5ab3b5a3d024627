using AuditGen.Cli.Tests.Trail.Support;
using CsCheck;

namespace AuditGen.Cli.Tests.Trail;

public sealed class RandomTrailTests : TrailTest
{
    private readonly PCG _random = new(stream: 1, seed: 20260301);

    [UnixFact]
    public async Task Every_honest_history_of_writes_kills_rollovers_failures_and_new_keys_is_intact()
    {
        for (var round = 0; round < 100; round++)
        {
            var directory = Root[$"honest-{round}"];
            var isKeyed = round % 2 == 0;
            var retentionDays = round % 3 == 0 ? 2 : 365;
            var history = new History(_random, directory, isKeyed ? [Key, OtherKey] : [null], retentionDays);
            history.Live();
            Tool.Clock = new TestClock(history.Now);
            string[] verify = ["verify", directory, "--retention-days", $"{retentionDays}", .. KeyOptions(isKeyed)];

            AssertSays(await Tool.RunAsync(verify), 0, "Intact");
            history.Restart();
            AssertSays(await Tool.RunAsync([.. verify, .. CheckpointOptions(history)]), 0, "Intact");
        }
    }

    [UnixTheory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task Every_change_is_found_in_any_file_with_checkpoints_and_in_all_but_the_newest_without(
        bool isKeyed,
        bool hasCheckpoints
    )
    {
        var tampering = new Tampering(_random);
        for (var round = 0; round < 10; round++)
        {
            var directory = Root[$"trail-{round}"];
            var history = new History(_random, directory, isKeyed ? [Key, OtherKey] : [null], retentionDays: 365);
            history.Live();
            var newest = history.Restart();
            var files = Directory.GetFiles(directory).Order().ToDictionary(path => path, File.ReadAllBytes);
            var targets = files.Keys.Where(path => hasCheckpoints || path != newest).ToArray();
            string[] verify =
            [
                "verify",
                directory,
                .. KeyOptions(isKeyed),
                .. hasCheckpoints ? CheckpointOptions(history) : [],
            ];
            AssertSays(await Tool.RunAsync(verify), 0);

            for (var attempt = 0; attempt < 25; attempt++)
            {
                var target = OneOf(targets);
                var change = tampering.Change(target, OneOf([.. files.Keys.Except([target])]));

                var outcome = await Tool.RunAsync(verify);

                Assert.True(outcome.Status == 1, $"{change}\n{outcome}");
                Assert.Contains(Path.GetFileName(target), outcome.Output, StringComparison.Ordinal);
                Array.ForEach([.. Directory.GetFiles(directory).Except(files.Keys)], File.Delete);
                File.WriteAllBytes(target, files[target]);
            }
        }
    }

    private string OneOf(string[] paths) => paths[_random.Next((uint)paths.Length)];

    private string[] KeyOptions(bool isKeyed) =>
        isKeyed ? ["--key-file", Root.With("keys", $"{Key}\n{OtherKey}")["keys"]] : [];

    private string[] CheckpointOptions(History history) =>
        ["--checkpoints", Root.With("export", string.Join('\n', history.Log))["export"]];
}
