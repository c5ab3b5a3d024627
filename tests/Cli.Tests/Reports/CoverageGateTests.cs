using AuditGen.Cli.Reports;

namespace AuditGen.Cli.Tests.Reports;

public class CoverageGateTests
{
    private static readonly Counts ThreeOfTen = new(Audited: 2, Exempt: 1, Suppressed: 3, Missing: 4);

    [Fact]
    public void The_minimum_is_met_by_exactly_that_share_and_by_no_less()
    {
        Assert.Null(CoverageGate.Shortfall(ThreeOfTen, [], 30));
        Assert.Equal("Coverage is 30%, below the minimum of 30.1%.", CoverageGate.Shortfall(ThreeOfTen, [], 30.1m));
    }

    [Theory]
    [InlineData("AUDIT003", false, true)]
    [InlineData("AUDIT003", true, false)]
    [InlineData("AUDIT021", false, false)]
    public void Of_the_gaps_only_one_that_fails_the_build_fails_the_gate(string rule, bool isSuppressed, bool fails)
    {
        var gap = new Gap(GapKind.Unrecorded, rule, "It can run unrecorded.", Location: null, "Shop", isSuppressed);

        Assert.Equal(fails, CoverageGate.Shortfall(ThreeOfTen, [gap], minimum: 0) is not null);
    }
}
