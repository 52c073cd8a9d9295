using System.Text.RegularExpressions;
using Pidgin;
using static CompiledHhmm.Benchmarks.Commands.QueryParser.Syntax;
using static CompiledHhmm.Benchmarks.Commands.Words;
using static Pidgin.Parser;

namespace CompiledHhmm.Benchmarks.Commands;

[CompiledGrammar("query.pcfg")]
internal sealed partial class QueryParser;

/// <summary>Queries with a list of filters.</summary>
internal sealed partial class Queries : Language
{
    public override string Name => "query";

    public override string[] Texts =>
    [
        "list orders", "Show me refunds over 25 dollars", "show invoices for Acme that are late",
        "list orders more than 100 less than 500 dollars sorted by amount descending",
        "show me invoices that are open for Globex under 19.99 sorted by date", "show me orders over many dollars",
    ];

    public override Parser Compiled => QueryParser.Instance;

    public override object? TryParse(string text) => QueryParser.TryParse(text, out var query) ? query : null;

    public override Match? Match(string text) => Pattern().Match(text) is { Success: true } match ? match : null;

    public override object? Pidgin(string text) => Combinators.Sentence.Read(text);

    [GeneratedRegex("""
        ^\s*(show|list)\s+(me\s+)?(?<kind>orders|invoices|refunds)
        (\s+( (over|more\s+than)\s+(?<over>-?\d+(\.\d+)?)(\s+dollars)?
            | (under|less\s+than)\s+(?<under>-?\d+(\.\d+)?)(\s+dollars)?
            | for\s+(?<customer>\w+) | that\s+are\s+(?<state>open|paid|late) ))*
        (\s+sorted\s+by\s+(?<field>date|amount|customer)(\s+(?<descending>descending))?)?\s*$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();

    private static class Combinators
    {
        public static readonly Parser<char, Query> Sentence = Map(
            (kind, filters, sort) => new Query(kind, (IReadOnlyList<Filter>)filters, sort.GetValueOrDefault()),
            SkipWhitespaces.Then(Word("show", "list")).Then(Word("me").Optional())
                .Then(Choice<Kind>("orders", "invoices", "refunds")),
            OneOf(
                Word("over", "more than").Then(Number).Before(Word("dollars").Optional())
                    .Select<Filter>(amount => new Over(amount)),
                Word("under", "less than").Then(Number).Before(Word("dollars").Optional())
                    .Select<Filter>(amount => new Under(amount)),
                Word("for").Then(Any).Select<Filter>(name => new Customer(name)),
                Word("that are").Then(Choice<State>("open", "paid", "late")).Select<Filter>(state => new Status(state))).Many(),
            Map(
                (field, descending) => new Sort(field, descending.HasValue),
                Word("sorted by").Then(Choice<Field>("date", "amount", "customer")),
                Word("descending").Optional()).Optional()).Before(Parser<char>.End);
    }
}
