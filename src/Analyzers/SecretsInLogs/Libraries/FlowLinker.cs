using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// Joins the facts of all files, and the flows of referenced libraries, into the flows that a library publishes.
/// </summary>
internal sealed class FlowLinker(
    IEnumerable<ParameterFact> facts,
    IEnumerable<PublishedFlow> referenced,
    FlowSettings settings
)
{
    private readonly ILookup<(DeclaredMethod Method, int Ordinal), Step?> _ways = facts.ToLookup(
        fact => (fact.Method, fact.Ordinal),
        fact => fact.First
    );

    private readonly ILookup<MethodKey, PublishedFlow> _referenced = referenced.ToLookup(flow => flow.Method);
    private readonly Dictionary<(DeclaredMethod, int Ordinal, int Depth), List<End>> _ends = [];
    private readonly Dictionary<(MethodKey, int Position, int Depth), List<End>> _endsOfCalls = [];

    /// <summary>The methods that a call of each type's and method's name may mean.</summary>
    private ILookup<(string Type, string Name), DeclaredMethod> Methods =>
        field ??= _ways
            .Select(parameter => parameter.Key.Method)
            .Distinct()
            .SelectMany(method => TypesOf(method).Select(type => (Key: (type, method.Key.Name), Method: method)))
            .ToLookup(entry => entry.Key, entry => entry.Method);

    public IEnumerable<PublishedFlow> Link()
    {
        var byKey = _ways
            .Select(parameter => parameter.Key)
            .Where(parameter => !parameter.Method.IsPrivate)
            .SelectMany(parameter =>
                TypesOf(parameter.Method)
                    .Select(type =>
                        (Key: parameter.Method.Key with { Type = type }, parameter.Ordinal, parameter.Method)
                    )
            )
            .ToLookup(entry => (entry.Key, entry.Ordinal), entry => entry.Method);
        return byKey.SelectMany(methods =>
            EndsOf(methods.Key.Key.Type, methods, _ => methods.Key.Ordinal, Summaries.MaxDepth)
                .Select(end => new PublishedFlow(
                    methods.Key.Key,
                    methods.Key.Ordinal,
                    end.Rendering,
                    end.Sink,
                    end.Member
                ))
        );
    }

    private static IEnumerable<string> TypesOf(DeclaredMethod method)
    {
        IEnumerable<string> own = method.IsExtension ? [method.Key.Type, MethodKey.Extension] : [method.Key.Type];
        return own.Concat(method.Bases.Split([' '], StringSplitOptions.RemoveEmptyEntries)).Distinct();
    }

    private static bool Accepts(DeclaredMethod method, int arguments) =>
        arguments >= method.Required && (arguments <= method.Key.Count || method.HasParams);

    /// <summary>
    /// Namesakes cannot be told apart, so only what all of them do counts. Of a base type's implementations, any one
    /// that logs does.
    /// </summary>
    private List<End> EndsOf(
        string type,
        IEnumerable<DeclaredMethod> methods,
        Func<DeclaredMethod, int> ordinalIn,
        int depth
    )
    {
        var candidates = methods.Where(method => _ways.Contains((method, ordinalIn(method)))).ToList();
        var all = candidates.ConvertAll(method => EndsOf(method, ordinalIn(method), depth));
        var areImplementations =
            type != MethodKey.Extension && candidates.TrueForAll(method => method.Key.Type != type);
        var logs =
            (areImplementations && all.Count <= ProjectCode.MaxImplementations)
            || all.TrueForAll(ends => ends.Exists(end => end.IsLog));
        var returns = all.TrueForAll(ends => ends.Exists(end => !end.IsLog));
        return Distinct(all.SelectMany(ends => ends).Where(end => end.IsLog ? logs : returns));
    }

    /// <summary>One log for each rendering is enough for a message, and keeps the lists short.</summary>
    private static List<End> Distinct(IEnumerable<End> ends) =>
        [.. ends.GroupBy(end => (end.IsLog, end.Rendering, end.Member)).Select(same => same.First())];

    private List<End> EndsOf(DeclaredMethod method, int ordinal, int depth)
    {
        var key = (method, ordinal, depth);
        return _ends.TryGetValue(key, out var ends)
            ? ends
            : _ends[key] = Distinct(_ways[(method, ordinal)].SelectMany(way => Follow(way, method, depth)));
    }

    private IEnumerable<End> Follow(Step? step, DeclaredMethod owner, int depth) =>
        step switch
        {
            Step.Return => [new(Rendering.None, null)],
            Step.Log log when !settings.IsNoSink(log.Sink) => [new(log.Rendering, log.Sink)],
            Step.Render text => Follow(text.Next, owner, depth).Select(end => end.After(new End(text.Rendering, null))),
            Step.Read read => Follow(read.Next, owner, depth)
                .Where(end => end.Member is null)
                .Select(end => end with { Member = read.Member }),
            Step.Store store => Follow(store.Next, owner, depth)
                .Where(end => end.Shows(store.Member))
                .Select(end => end with { Member = null, Rendering = Rendering.Text }),
            Step.Pass pass when depth > 0 => Follow(pass, owner, depth),
            _ => [],
        };

    private IEnumerable<End> Follow(Step.Pass pass, DeclaredMethod owner, int depth)
    {
        var name = $"{pass.Callee.Type}.{pass.Callee.Name}";
        if (settings.IsSink(name))
        {
            return [new(Rendering.Text, name)];
        }

        // A method that is called without a type may be inherited.
        var types = pass.Callee.Type == owner.Key.Type ? TypesOf(owner) : [pass.Callee.Type];
        var callee = types.Select(type => pass.Callee with { Type = type }).FirstOrDefault(IsKnown);
        var ends =
            pass.Position >= 0 && callee != default
                ? EndsOfCall(callee, pass.Position, depth - 1)
                : EndsOfCall(
                    new(MethodKey.Extension, pass.Callee.Name, pass.Callee.Count + 1),
                    pass.Position + 1,
                    depth - 1
                );

        var logged = ends.Where(end => end.IsLog && !settings.IsNoSink(name));
        var returned = ends.Where(end => !end.IsLog && !settings.IsSanitizer(name)).ToList();
        IEnumerable<End> later = returned.Count == 0 ? [] : Follow(pass.Next, owner, depth);
        return logged.Concat(later.SelectMany(end => returned.Select(end.After)));
    }

    private bool IsKnown(MethodKey callee) =>
        _referenced.Contains(callee) || Methods.Contains((callee.Type, callee.Name));

    private List<End> EndsOfCall(MethodKey callee, int position, int depth)
    {
        var key = (callee, position, depth);
        if (_endsOfCalls.TryGetValue(key, out var ends))
        {
            return ends;
        }

        var methods = Methods[(callee.Type, callee.Name)].Where(method => Accepts(method, callee.Count));
        var own = EndsOf(callee.Type, methods, method => Math.Min(position, method.Key.Count - 1), depth);
        var published = _referenced[callee].Where(flow => flow.Ordinal == position);
        return _endsOfCalls[key] = [
            .. own,
            .. published.Select(flow => new End(flow.Rendering, flow.Sink, flow.Member)),
        ];
    }
}
