namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>What a method of a manager does besides saving the object that it is given.</summary>
internal enum Effect
{
    None,
    Creates,
    Deletes,

    /// <summary>The caller has edited the object.</summary>
    SavesEdits,

    /// <summary>It gives the facet what its arguments name.</summary>
    Adds,
    Removes,

    /// <summary>It puts its second argument in the place of its first.</summary>
    Replaces,

    /// <summary>It gives the facet a new secret.</summary>
    Renews,
}
