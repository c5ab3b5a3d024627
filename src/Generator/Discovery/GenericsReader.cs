using AuditGen.Generator.Model;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Discovery;

internal static class GenericsReader
{
    public static Generics Read(IReadOnlyList<ITypeParameterSymbol> parameters)
    {
        var clauses = parameters.Select(parameter =>
            CodeText.Constraints(parameter, CodeNames.Code, isAnnotated: false)
        );
        return new([.. parameters.Select(parameter => CodeText.Escape(parameter.Name))], string.Concat(clauses));
    }

    /// <summary>The type parameters that a method must declare to mention the types.</summary>
    public static Generics ReadNeededFor(IEnumerable<ITypeSymbol> types)
    {
        var parameters = new List<ITypeParameterSymbol>();
        AddThoseOf(types);
        return Read(parameters);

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
