using AuditGen.Shared.Results;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Discovery;

/// <summary>The type parameters that a method must declare to mention some types, as code.</summary>
internal sealed record TypeParameters(string List, string Constraints)
{
    public static TypeParameters Of(IEnumerable<ITypeSymbol> types)
    {
        var parameters = new List<ITypeParameterSymbol>();
        AddThoseOf(types);
        return new(
            parameters.Count == 0 ? "" : $"<{string.Join(", ", parameters.Select(parameter => parameter.Code()))}>",
            string.Concat(parameters.Select(parameter => CodeText.Constraints(parameter, type => type.Code(), false)))
        );

        void AddThoseOf(IEnumerable<ITypeSymbol> mentioning)
        {
            foreach (var parameter in mentioning.SelectMany(ResultTypes.ParametersOf))
            {
                if (!parameters.Exists(known => known.Name == parameter.Name))
                {
                    parameters.Add(parameter);
                    AddThoseOf(parameter.ConstraintTypes);
                }
            }
        }
    }
}
