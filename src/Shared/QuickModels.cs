namespace AuditGen.Shared;

internal static class QuickModels
{
    /// <summary>
    /// A model for a generator. Nothing generated depends on nullable annotations, and their flow analysis would bind
    /// each method whole.
    /// </summary>
#pragma warning disable RSEXPERIMENTAL001, RS1030
    public static SemanticModel GetQuickModel(this Compilation compilation, SyntaxTree tree) =>
        compilation.GetSemanticModel(tree, SemanticModelOptions.DisableNullableAnalysis);
#pragma warning restore RSEXPERIMENTAL001, RS1030
}
