using CompiledHhmm.Contract;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>
/// Writes rules in the notation of a <c>.pcfg</c> file, with each group back in its brackets, for comments and messages.
/// </summary>
internal sealed class RuleText(HandWrittenGrammar grammar)
{
    private readonly ILookup<string, HandWrittenRule> rules = grammar.Rules.ToLookup(rule => rule.Parent.Text);

    /// <summary>A symbol, or what a hidden one stands for.</summary>
    public string Symbol(string symbol) =>
        !RuleTable.IsHidden(symbol) ? symbol
        : symbol.EndsWith("[+]", StringComparison.Ordinal) ? Symbol(symbol[..^3]) + "+"
        : !rules.Contains(symbol) ? symbol
        : $"({string.Join(" | ", rules[symbol].Select(Alternative))})";

    public string Alternative(HandWrittenRule rule) => string.Join(" ", rule.Children.Select(Part));

    public string Part(Term term) => (term.Name is null ? "" : $"{term.Name}:") + Item(term) + term.Repeat switch
    {
        Repeat.Optional => "?",
        Repeat.Any => "*",
        Repeat.Some => "+",
        _ => "",
    };

    private string Item(Term term) =>
        !term.IsSymbol ? OpenClass.NameOf(term.Text) ?? RuleTable.Quoted(term.Text)
        : PlainRules.IsRest(term) ? Alternative(rules[term.Text].Single())
        : Symbol(term.Text);
}
