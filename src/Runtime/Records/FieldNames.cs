namespace AuditGen.Records;

/// <summary>What a field may be called. The generator and the analyzers compile this file too.</summary>
internal static class FieldNames
{
    private const string Prefix = "arg_";

    public static bool IsValid(string? name) => name is [var first, ..] && char.IsLetter(first) && name.All(IsAllowed);

    /// <summary>The name itself, or one like it that is valid and not the envelope's.</summary>
    public static string MakeValid(string? name)
    {
        if (IsValid(name) && !Envelope.Uses(name!))
        {
            return name!;
        }

        var allowed = (name ?? "").Select(character => IsAllowed(character) ? character : '_');
        return (Prefix + string.Concat(allowed)).TrimEnd('_');
    }

    /// <summary>
    /// A library that was built before the envelope had one of its names still has a field of that name.
    /// </summary>
    public static string[] OutsideEnvelope(string[] names)
    {
        if (!Array.Exists(names, Envelope.Uses))
        {
            return names;
        }

        var taken = new HashSet<string>(names);
        return Array.ConvertAll(names, name => Envelope.Uses(name) ? TakeUnique(Prefix + name, taken) : name);
    }

    /// <summary>Adds the name to those taken, with a number after it if it is among them.</summary>
    public static string TakeUnique(string stem, HashSet<string> taken)
    {
        var name = stem;
        for (var number = 2; !taken.Add(name); number++)
        {
            name = $"{stem}_{number}";
        }

        return name;
    }

    private static bool IsAllowed(char character) => char.IsLetterOrDigit(character) || character == '_';
}
