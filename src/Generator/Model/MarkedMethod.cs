using AuditGen.Shared.Routes;

namespace AuditGen.Generator.Model;

/// <summary>A method that gets a recorder.</summary>
/// <param name="Recorder">The name of its recorder class.</param>
/// <param name="Owner">The type that declares it.</param>
/// <param name="Event">What its records say.</param>
/// <param name="Signature">How it is called.</param>
/// <param name="Body">Whether the body is the user's or the generator's.</param>
internal sealed record MarkedMethod(string Recorder, PartialType Owner, Event Event, Signature Signature, Body Body)
{
    public MarkedMethod UsingCurrentAudit() =>
        Body is Body.Written ? this with { Event = Event with { UsesCurrentAudit = true } } : this;
}

internal abstract record Body
{
    /// <summary>The user's body, which the recorder calls.</summary>
    /// <param name="Access">How the recorder gets to it. With none, only a filter records it.</param>
    /// <param name="IsPublic">Whether other assemblies need the recorder.</param>
    /// <param name="Result">What it returns.</param>
    /// <param name="Endpoint">Set where a framework may call it behind a filter.</param>
    public sealed record Written(Access Access, bool IsPublic, MethodResult Result, Endpoint? Endpoint) : Body
    {
        /// <summary>Whether it is a lambda or local function, which no other code can name.</summary>
        public bool IsNested { get; init; }

        /// <summary>Whether a mock can replace it.</summary>
        public bool IsVirtual { get; init; }

        /// <summary>The symbols of its <c>[Conditional]</c> attributes.</summary>
        public EquatableArray<string> Conditions { get; init; } = [];
    }

    /// <summary>A declared event, whose body the generator writes.</summary>
    /// <param name="Modifiers">The modifiers of the declaration, which the implementation repeats.</param>
    /// <param name="Parameters">Its parameters, with <c>this</c> and <c>params</c>.</param>
    /// <param name="OutcomeParameter">The parameter that gives the outcome, if any.</param>
    public sealed record Declared(string Modifiers, EquatableArray<string> Parameters, string? OutcomeParameter) : Body;
}

/// <summary>A function as a filter sees it, with objects for arguments and result.</summary>
/// <param name="ParameterTypes">As <c>typeof</c> takes them.</param>
/// <param name="Judge">How the result shows a failure; null where it cannot.</param>
/// <param name="Withheld">The names of the parameters that are left out as secret.</param>
/// <param name="IsAction">Whether MVC is known to call it, as an action or page handler.</param>
internal sealed record Endpoint(
    EquatableArray<string> ParameterTypes,
    Judge? Judge,
    EquatableArray<string> Withheld,
    bool IsAction
);

/// <summary>The marked methods of one type, which share a file.</summary>
internal sealed record MarkedType(PartialType Owner, EquatableArray<MarkedMethod> Methods)
{
    public static IEnumerable<MarkedType> Group(IEnumerable<MarkedMethod> methods) =>
        methods.GroupBy(method => method.Owner.FileName).Select(type => new MarkedType(type.First().Owner, [.. type]));
}
