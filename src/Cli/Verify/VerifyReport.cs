using AuditGen.Files;
using AuditGen.Files.Chain;
using static AuditGen.Cli.Shell.Printable;

namespace AuditGen.Cli.Verify;

/// <summary>Words the verdict: a line for each file that is not simply intact and closed, and then the whole.</summary>
internal static class VerifyReport
{
    public static IEnumerable<string> Lines(TrailCheck check, int checkpoints) =>
        [
            .. check.Files.SelectMany(OfFile),
            .. check.Absent.Removed.Select(file => $"{file.Path}: the file was removed or replaced: {file.Evidence}"),
            .. OfAbsent(check.Absent),
            .. OfKeys(check.Files),
            OfCheckpoints(checkpoints),
            Verdict(check),
        ];

    private static IEnumerable<string> OfFile(CheckedFile file)
    {
        var path = file.File.Path;
        foreach (var problem in file.Problems.Kept.OrderBy(problem => problem.First))
        {
            var extent = problem.Last > problem.First ? $" (to line {problem.Last})" : "";
            yield return $"{path}:{problem.First}: {problem.Remark}{extent}";
        }

        if (file.Problems.LeftOut > 0)
        {
            yield return $"{path}: and {Count(file.Problems.LeftOut, "more problem")}";
        }

        if (StateOf(file) is { } state)
        {
            yield return $"{path}: {state}";
        }

        if (file.TornLine is { } torn)
        {
            yield return $"{path}: line {torn} is incomplete, as while it is written or after a power cut";
        }
    }

    private static string? StateOf(CheckedFile file)
    {
        if (file.Obstacle is not null)
        {
            return $"not checked: {file.Obstacle}";
        }

        if (!file.Problems.IsEmpty)
        {
            return StillSound(file.Sound);
        }

        if (file.Chains is not [.., var chain])
        {
            return file.UnchainedLines == 0
                ? "empty"
                : $"unchained, so nothing vouches for its {Count(file.UnchainedLines, "line")}";
        }

        return chain.IsClosed ? null : Open(chain);
    }

    private static string StillSound(LineRanges sound)
    {
        var more = sound.LeftOut > 0 ? $" and {Count(sound.LeftOut, "more range")}" : "";
        var noun = sound.LineCount == 1 ? "line" : "lines";
        return sound.IsEmpty
            ? "no line is shown to be sound"
            : $"still sound: {noun} {string.Join(", ", sound.Kept)}{more}";
    }

    private static string Open(CheckedChain chain)
    {
        var cut = chain.VouchedSeq == 0 ? "a cut tail" : $"a tail cut after record {chain.VouchedSeq}";
        return $"open: it is still being written, or its process was killed; {cut} would not show";
    }

    private static IEnumerable<string> OfAbsent(AbsentFiles absent)
    {
        if (absent.Removed.Count > 0)
        {
            yield return "If files expired or were archived, "
                + "give --retention-days, --since or the archive's directory.";
        }

        if (absent.Expired > 0)
        {
            yield return $"Absent, as the retention or --since allows: {Count(absent.Expired, "file")}.";
        }

        if (absent.NotAskedFor > 0)
        {
            var others = Count(absent.NotAskedFor, "other file");
            yield return $"Not looked for: {others}. Give the directory to find removed files.";
        }
    }

    private static IEnumerable<string> OfKeys(IEnumerable<CheckedFile> files) =>
        files
            .SelectMany(file => file.Chains, (_, chain) => chain.Start)
            .OfType<ChainStart>()
            .OrderBy(start => FileNames.DayOf(start.File))
            .GroupBy(start => start.KeyId, start => start.File)
            .Select(OfKey);

    private static string OfKey(IGrouping<string?, string> names)
    {
        var files = Count(names.Count(), "file");
        return names.Key is null
            ? $"No key: {files}. Such a chain shows damage and careless edits only: anyone can compute it again."
            : $"Key {names.Key}: {files}, the last {names.Last()}.";
    }

    private static string OfCheckpoints(int count) =>
        count > 0
            ? $"Held against {Count(count, "checkpoint")}."
            : "Without --checkpoints, the loss of the newest records or files does not show.";

    private static string Verdict(TrailCheck check)
    {
        var sound = Count(check.Files.Sum(file => file.Sound.LineCount), "record");
        var files = Count(check.Files.Count, "file");
        if (check.HasProblems)
        {
            var problems = check.Files.Sum(file => file.Problems.RangeCount) + check.Absent.Removed.Count;
            var unharmed = check.Files.Count(file => file.Problems.IsEmpty && !file.Sound.IsEmpty);
            var whole = unharmed == 0 ? "" : $", among them {Count(unharmed, "whole file")}";
            return $"NOT INTACT: {Count(problems, "problem")}. Still sound: {sound}{whole}.";
        }

        if (check.UncheckedFiles > 0)
        {
            return $"NO VERDICT: {check.UncheckedFiles} of {files} could not be checked.";
        }

        if (check.IsEmpty)
        {
            return $"NO VERDICT: there is no record in {files}.";
        }

        var unchained = check.Files.Count(file => file.UnchainedLines > 0);
        if (check.Files.All(file => file.Chains.Count == 0))
        {
            return $"Nothing to check: no chain in {files}.";
        }

        return $"Intact: {sound} in {files}" + (unchained > 0 ? $", apart from the {unchained} unchained." : ".");
    }
}
