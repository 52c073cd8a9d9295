using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Generator.Typing;

/// <summary>Works out the types of a grammar's results: one for each symbol, and one for each group that has a name.</summary>
internal sealed class SyntaxModel
{
    /// <summary>Past these, the types would slow every build, and be of no use to a reader.</summary>
    public const int MostTypes = 500, MostParts = 5_000, MostCases = 20_000;

    public const string Container = "Syntax", Builder = "Builder";

    private readonly ILookup<string, HandWrittenRule> rules;
    private readonly Dictionary<string, SyntaxType> types = [];
    private readonly Dictionary<(Term[] Children, int Index), Member> members = [];
    private readonly NameScope names = new([Container, Builder, .. NameScope.ObjectMembers]);
    private readonly ParserClass parser;

    private SyntaxModel(CommandPlan plan, ParserClass parser)
    {
        (Plan, this.parser, Text) = (plan, parser, new RuleText(plan.Source));
        rules = plan.Source.Rules.ToLookup(rule => rule.Parent.Text);
    }

    public CommandPlan Plan { get; }

    public RuleText Text { get; }

    public List<SyntaxType> Types { get; } = [];

    public SyntaxType Start => types[Plan.Source.Start.Text];

    /// <summary>The model, or null if the grammar is too large for one.</summary>
    public static SyntaxModel? Of(CommandPlan plan, ParserClass parser)
    {
        var model = new SyntaxModel(plan, parser);
        var parts = plan.Source.Rules.SelectMany(rule => rule.Children.Select(child => (rule.Parent, Child: child))).ToList();
        var symbols = model.rules.Where(group => !RuleTable.IsHidden(group.Key) && group.Key != WorldName.Symbol).ToList();
        int uses = parts.Count(part => !part.Child.IsWord);
        if (symbols.Count > MostTypes || plan.Source.Rules.Count > MostCases || uses > MostParts)
            return null;

        foreach (var group in symbols)
            model.Declare(group.Key, Identifiers.Pascal(group.Key));

        // A group that several alternatives spell alike is one type.
        var named = parts.Where(part => part.Child is { IsHidden: true, Name: not null } && !model.IsWords(part.Child));
        foreach (var alike in named.GroupBy(
            part => (part.Parent.Owner, part.Child.Name, model.Text.Symbol(part.Child.Text)), part => part.Child))
        {
            var type = model.Declare(alike.First().Text, Identifiers.Pascal($"{alike.Key.Owner} {alike.Key.Name}"));
            foreach (var group in alike)
                model.types[group.Text] = type;
        }

        model.Types.ForEach(model.Define);
        return model;
    }

    public HandWrittenRule[] RulesOf(Term symbol) => [.. rules[symbol.Text]];

    /// <summary>The type of a symbol or of a named group, if it has one.</summary>
    public SyntaxType? TypeOf(Term term) => term.IsSymbol && types.TryGetValue(term.Text, out var type) ? type : null;

    /// <summary>The member that a part fills, if any.</summary>
    public Member? MemberOf(HandWrittenRule rule, int child) =>
        members.TryGetValue((rule.Children, child), out var member) ? member : null;

    /// <summary>The type of a part's value, or null if it has none of its own.</summary>
    public string? ValueOf(Term term) =>
        TypeOf(term)?.Name ?? (term.IsWord ? null : OpenClass.NameOf(term.Text) ?? term.Text) switch
        {
            "<number>" => "double",
            "<quantity>" => "decimal",
            "<date>" => "global::System.DateOnly",
            "<time>" => "global::System.TimeOnly",
            "<duration>" => "global::System.TimeSpan",
            "<word>" or "<text>" or WorldName.Symbol => "string",
            _ => term.IsClass ? parser.ListFor(term)?.ValueType ?? "string" : null,
        };

    public void Fill(HandWrittenRule rule, int child, Member member) => members[(rule.Children, child)] = member;

    private SyntaxType Declare(string symbol, string name)
    {
        HandWrittenRule[] own = [.. rules[symbol]];
        var kind = own.All(rule =>
            rule.Children is [{ IsSymbol: true, IsHidden: false, Name: null, Repeat: Repeat.Once, Text: not WorldName.Symbol }])
            ? TypeKind.Union
            : own.All(IsCase) ? TypeKind.Enum : TypeKind.Record;
        var type = types[symbol] = new SyntaxType(names.Add(name), symbol, own, kind);
        Types.Add(type);
        return type;
    }

    private void Define(SyntaxType type)
    {
        if (type.Kind == TypeKind.Record)
        {
            new RecordMembers(this, type).Find();
        }
        else if (type.Kind == TypeKind.Enum)
        {
            var cases = new NameScope("value__");
            type.Cases = Array.ConvertAll(type.Rules, rule => cases.Add(Identifiers.Pascal(Words(rule))));
        }
        else
        {
            type.Cases = Array.ConvertAll(type.Rules, rule => types[rule.Children[0].Text] is var option && Adopt(type, option)
                ? null
                : names.Add(type.Name + option.Name));
        }
    }

    /// <summary>A record has one base, and no type derives from itself.</summary>
    private static bool Adopt(SyntaxType union, SyntaxType option)
    {
        for (var above = union; above is not null; above = above.Base)
        {
            if (above == option)
                return false;
        }

        return option.Kind != TypeKind.Enum && (option.Base ??= union) == union;
    }

    /// <summary>Whether an alternative is only words. A name on the whole of it names its enum member.</summary>
    private bool IsCase(HandWrittenRule rule) => !rule.Children.All(Plan.Empty.CanBeEmpty)
        && (rule.Children is [{ Repeat: Repeat.Once } only] ? IsSilent(only with { Name = null }) : rule.Children.All(IsSilent));

    private bool IsSilent(Term term) =>
        term.Name is null && (term.IsWord || (term.IsHidden && rules[term.Text].All(rule => rule.Children.All(IsSilent))));

    /// <summary>Whether a group is a single run of words, so that its name only tells whether it is there.</summary>
    private bool IsWords(Term group) => RulesOf(group) is [var only] && IsSilent(group with { Name = null }) && IsCase(only);

    /// <summary>The words that an alternative needs, with the first choice of each group.</summary>
    private string Words(HandWrittenRule rule) => string.Join(" ", rule.Children.Where(child => !Plan.Empty.CanBeEmpty(child))
        .Select(child => child.Name ?? (child.IsWord ? child.Text : Words(rules[child.Text].First()))));
}
