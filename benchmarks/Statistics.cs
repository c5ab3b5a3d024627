namespace AuditGen.Benchmarks;

internal static class Statistics
{
    public static double Median(this IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>
    /// The median of paired ratios with their quartiles, which say how far the median can be trusted.
    /// </summary>
    public static string Spread(this IEnumerable<double> ratios)
    {
        var sorted = ratios.Order().ToList();
        return FormattableString.Invariant(
            $"{sorted.Median():F3} (quartiles {sorted[sorted.Count / 4]:F3} to {sorted[sorted.Count * 3 / 4]:F3})"
        );
    }
}
