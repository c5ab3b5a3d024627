namespace AuditGen.Analyzers.Tests;

public class EveryRuleTests
{
    [Fact]
    public void No_rule_links_to_an_address_that_the_build_was_not_given()
    {
        var rules = Product.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).ToList();

        Assert.NotEmpty(rules);
        Assert.All(rules, rule => Assert.Empty(rule.HelpLinkUri));
    }
}
