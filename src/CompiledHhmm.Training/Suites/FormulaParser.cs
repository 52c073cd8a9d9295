using System.Globalization;
using System.Text.RegularExpressions;
using Surprisals = System.Collections.Generic.IReadOnlyDictionary<CompiledHhmm.Training.Suites.RegionName, double>;

namespace CompiledHhmm.Training.Suites;

/// <summary>
/// Parses a prediction such as <c>[(5;%a%) - (5;%b%)] &gt; 0</c>. From the tightest to the loosest, the operators are
/// plus and minus, the comparisons, and then "and" and "or" at one level, from left to right, as SyntaxGym reads them.
/// Round and square brackets both group.
/// </summary>
internal sealed partial class FormulaParser
{
    /// <summary>SyntaxGym's tolerances for <c>=</c>.</summary>
    private const double AbsoluteTolerance = 1e-3, RelativeTolerance = 1e-5;

    /// <summary>Bounds the depth of recursion.</summary>
    private const int MaxSymbols = 500;

    private readonly Queue<Match> symbols;
    private readonly List<RegionName> regions = [];

    private FormulaParser(string text) => symbols = new(Matches(text).Take(MaxSymbols + 1));

    [GeneratedRegex(@"\(\s*(?<region>[0-9]{1,9}|\*)\s*;\s*%(?<condition>[^%]+)%\s*\)"
        + @"|(?<number>[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?)|\S")]
    private static partial Regex Symbol { get; }

    /// <exception cref="FormatException">The text is not a formula.</exception>
    public static Formula Parse(string text)
    {
        var parser = new FormulaParser(text);
        if (parser.symbols.Count > MaxSymbols)
            throw new FormatException($"it has more than {MaxSymbols} symbols");
        var whole = parser.Connective();
        return parser.symbols.Count > 0 ? throw parser.Expected("an operator") : new Formula(parser.regions, whole.AsClaim());
    }

    // Through LINQ, a MatchCollection would be counted, and so filled, before any of it is taken.
    private static IEnumerable<Match> Matches(string text)
    {
        for (var match = Symbol.Match(text); match.Success; match = match.NextMatch())
            yield return match;
    }

    private Term Connective() => Chain("&|", Comparison);

    private Term Comparison() => Chain("<>=", Sum);

    private Term Sum() => Chain("+-", Operand);

    private Term Chain(string operators, Func<Term> operand)
    {
        var term = operand();
        while (Take(operators) is { } symbol)
        {
            term = symbol is '&' or '|'
                ? Connect(term.AsClaim(), symbol, operand().AsClaim())
                : Apply(term.AsNumber(), symbol, operand().AsNumber());
        }

        return term;
    }

    private static Term Connect(Func<Surprisals, bool> left, char symbol, Func<Surprisals, bool> right) =>
        new(Claim: symbol == '&' ? item => left(item) && right(item) : item => left(item) || right(item));

    private static Term Apply(Func<Surprisals, double> left, char symbol, Func<Surprisals, double> right) => symbol switch
    {
        '+' => new(Number: item => left(item) + right(item)),
        '-' => new(Number: item => left(item) - right(item)),
        '<' => new(Claim: item => left(item) < right(item)),
        '>' => new(Claim: item => left(item) > right(item)),
        _ => new(Claim: item => AreClose(left(item), right(item))),
    };

    private static bool AreClose(double left, double right) =>
        Math.Abs(left - right) <= AbsoluteTolerance + RelativeTolerance * Math.Abs(right);

    private Term Operand()
    {
        if (Take("+-") is { } sign)
            return Apply(_ => 0, sign, Operand().AsNumber());
        if (Take("([") is { } opening)
        {
            var inner = Connective();
            string closing = opening == '(' ? ")" : "]";
            return Take(closing) is null ? throw Expected($"'{closing}'") : inner;
        }

        if (TakeGroup("number") is { } literal)
        {
            double number = double.Parse(literal.Value, CultureInfo.InvariantCulture);
            return new(Number: _ => number);
        }

        var parts = TakeGroup("region")?.Groups ?? throw Expected("a number, or a region such as (2;%name%),");
        var region = new RegionName(parts["condition"].Value, int.TryParse(parts["region"].Value, out int index) ? index : null);
        regions.Add(region);
        return new(Number: item => item[region]);
    }

    private char? Take(string marks) =>
        symbols.TryPeek(out var next) && next.Value is [var mark] && marks.Contains(mark) ? symbols.Dequeue().Value[0] : null;

    private Match? TakeGroup(string group) =>
        symbols.TryPeek(out var next) && next.Groups[group].Success ? symbols.Dequeue() : null;

    private FormatException Expected(string what) =>
        new($"expected {what} at {(symbols.TryPeek(out var next) ? $"character {next.Index + 1} ('{next.Value}')" : "the end")}");

    /// <summary>Either a number or a claim.</summary>
    private sealed record Term(Func<Surprisals, double>? Number = null, Func<Surprisals, bool>? Claim = null)
    {
        public Func<Surprisals, double> AsNumber() => Number ?? throw new FormatException("a comparison is used as a number");

        public Func<Surprisals, bool> AsClaim() => Claim ?? throw new FormatException("a number is not compared by <, > or =");
    }
}
