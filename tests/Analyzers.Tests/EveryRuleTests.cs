namespace AuditGen.Analyzers.Tests;

public class EveryRuleTests
{
    [Fact]
    public void Each_help_link_names_the_rules_own_page()
    {
        var rules = Product.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).ToList();

        Assert.NotEmpty(rules);
        Assert.All(rules, rule =>
            Assert.EndsWith($"/docs/rules/{rule.Id}.md", rule.HelpLinkUri, StringComparison.Ordinal)
        );
    }
}
