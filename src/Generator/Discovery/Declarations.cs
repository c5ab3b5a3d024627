using AuditGen.Shared;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// A compilation that equals another as long as only method bodies differ. How a file binds depends on its own text and
/// on what the other files declare, so a step that takes this instead of the compilation is rerun only for the file
/// being typed in.
/// </summary>
internal sealed class Declarations(Compilation compilation) : IEquatable<Declarations>
{
    private SemanticModel? _lastModel;

    public Compilation Compilation { get; } = compilation;

    /// <summary>A model for a tree of this compilation, or of a later one that equals it.</summary>
    public SemanticModel ModelOf(SyntaxTree tree)
    {
        if (_lastModel is { } last && last.SyntaxTree == tree)
        {
            return last;
        }

        var owner = Compilation.ContainsSyntaxTree(tree)
            ? Compilation
            : Compilation.ReplaceSyntaxTree(Compilation.SyntaxTrees.First(old => DeclareTheSame(old, tree)), tree);

        return _lastModel = owner.GetQuickModel(tree);
    }

    public bool Equals(Declarations? other) =>
        other?.Compilation is { } that
        && Compilation.AssemblyName == that.AssemblyName
        && Compilation.Options.Equals(that.Options)
        && Compilation.ExternalReferences.SequenceEqual(that.ExternalReferences)
        && Compilation.SyntaxTrees.Count() == that.SyntaxTrees.Count()
        && Compilation.SyntaxTrees.Zip(that.SyntaxTrees, DeclareTheSame).All(same => same);

    public override bool Equals(object? obj) => Equals(obj as Declarations);

    public override int GetHashCode() => Compilation.ExternalReferences.Length;

    private static bool DeclareTheSame(SyntaxTree left, SyntaxTree right)
    {
        if (left == right)
        {
            return true;
        }

        var isSameFile = left.FilePath == right.FilePath && left.Options.Equals(right.Options);
        return isSameFile && left.IsEquivalentTo(right, topLevel: true);
    }
}
