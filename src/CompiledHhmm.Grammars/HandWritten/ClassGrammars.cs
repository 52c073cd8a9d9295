using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>
/// The usual ways to say a quantity, a date, a time or a duration, as rules. They stand in for those classes wherever words
/// must be foreseen one by one: in the word-by-word measures, in the interpreter, and in a recogniser's grammar.
/// </summary>
internal static class ClassGrammars
{
    private const string Spoken = """
        quantity -> <number> [0.3] | Whole [0.6] | 'minus' Whole | Whole 'point' Digit+ | Group 'and a half'
        Whole    -> Group [0.9] | 'zero' | 'a hundred' ('and'? Small)? | (Group | 'a') Thousand
                  | (Group | 'a') 'million' (Group Thousand?)?
        Thousand -> 'thousand' ('and' Small | Group)?
        Group    -> Small [0.8] | Unit 'hundred' ('and'? Small)?
        Small    -> Unit | Large
        Large    -> Teen | Tens Unit?
        Digit    -> Unit [0.9] | 'zero'
        Unit     -> 'one' | 'two' | 'three' | 'four' | 'five' | 'six' | 'seven' | 'eight' | 'nine'
        Teen     -> 'ten' | 'eleven' | 'twelve' | 'thirteen' | 'fourteen' | 'fifteen' | 'sixteen' | 'seventeen' | 'eighteen'
                  | 'nineteen'
        Tens     -> Early | 'sixty' | 'seventy' | 'eighty' | 'ninety'
        Early    -> 'twenty' | 'thirty' | 'forty' | 'fifty'

        date     -> 'today' | 'tomorrow' | 'yesterday' | ('this' | 'next' | 'last')? Weekday
                  | Month Day Year? | 'the' Nth 'of' Month Year?
        Weekday  -> 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday'
        Month    -> 'january' | 'february' | 'march' | 'april' | 'may' | 'june' | 'july' | 'august' | 'september' | 'october'
                  | 'november' | 'december'
        Day      -> <number> | 'the'? Nth
        Nth      -> 'twenty'? First | 'tenth' | 'eleventh' | 'twelfth' | 'thirteenth' | 'fourteenth' | 'fifteenth' | 'sixteenth'
                  | 'seventeenth' | 'eighteenth' | 'nineteenth' | 'twentieth' | 'thirtieth' | 'thirty first'
        First    -> 'first' | 'second' | 'third' | 'fourth' | 'fifth' | 'sixth' | 'seventh' | 'eighth' | 'ninth'
        Year     -> <number> | ('nineteen' | 'twenty') Large | 'two thousand' ('and'? Small)?

        time     -> 'noon' | 'midnight' | Hour ("o'clock" | 'oh' Unit | Teen | Early Unit?)? Half?
                  | ('half past' | 'quarter past' | 'quarter to') Hour Half?
        Hour     -> <number> | Unit | 'ten' | 'eleven' | 'twelve'
        Half     -> 'a.m.' | 'p.m.' | 'in the morning' | 'in the afternoon' | 'in the evening'

        duration -> 'half an hour' | 'an hour' 'and a half'? | 'a' ('second' | 'minute' | 'day' | 'week') | Count Measure [0.6]
                  | Count ('hour' | 'hours') 'and'? Count 'minutes' | Count ('minute' | 'minutes') 'and'? Count 'seconds'
        Count    -> <number> | Group | Small 'and a half' [0.1]
        Measure  -> 'second' | 'seconds' | 'minute' | 'minutes' | 'hour' | 'hours' | 'day' | 'days' | 'week' | 'weeks'

        text     -> <word>+
        """;

    private static readonly Lazy<IReadOnlyList<HandWrittenRule>> Rules = new(Read);

    /// <summary>Whether a term is a class of several words, which no lexicon can list.</summary>
    public static bool IsPhrase(Term term) => term is { IsClass: true, Text: not (OpenClass.Word or OpenClass.Number) };

    /// <summary>Plain rules, with each class of phrases as a hidden symbol, such as <c>date[class]</c>.</summary>
    /// <param name="grammar">Plain rules.</param>
    /// <param name="forMeanings">
    /// Whether the interpreter will read them. It checks each phrase as it takes its value, so digits may have any words after
    /// them.
    /// </param>
    public static HandWrittenGrammar Expand(HandWrittenGrammar grammar, bool forMeanings = false)
    {
        string[] used = [.. grammar.Rules.SelectMany(rule => rule.Children).Where(IsPhrase).Select(term => term.Text).Distinct()];
        if (used is [])
            return grammar;

        var word = new Term(OpenClass.Word, IsSymbol: false, grammar.Start.Place);
        var supplied = grammar.Classes.Select(term =>
            new HandWrittenRule(Symbol(term), [Symbol(word with { Text = " text" })], 1));
        var digits = word with { Text = OpenClass.Digits };
        var written =
            from form in used.Intersect(forMeanings ? [" quantity", " date", " time", " duration"] : [])
            from start in form == " date" ? [[digits], [Symbol(word with { Text = " Month" }), digits]] : (Term[][])[[digits]]
            from more in Enumerable.Range(0, form == " quantity" ? 2 : 4)
            select new HandWrittenRule(Symbol(word with { Text = form }), [.. start, .. Enumerable.Repeat(word, more)], 0.1);
        var own = grammar.Rules.Select(rule =>
            rule with { Children = Array.ConvertAll(rule.Children, child => IsPhrase(child) ? Symbol(child) : child) });
        return SymbolChecks.Reachable(grammar with { Rules = [.. own, .. supplied, .. written, .. Rules.Value] }, notes: null);
    }

    private static Term Symbol(Term term) => term with { Text = OpenClass.SymbolOf(term.Text), IsSymbol = true };

    private static IReadOnlyList<HandWrittenRule> Read()
    {
        var notes = new GrammarNotes("classes");
        var grammar =
            Weighting.Normalise(new PcfgReader(notes).Read("All -> quantity date time duration text\n" + Spoken)!, notes);
        return [.. PlainRules.Of(grammar, new EmptyRules(grammar), notes).Rules
            .Select(rule => new HandWrittenRule(Hide(rule.Parent), Array.ConvertAll(rule.Children, Hide), rule.Weight))];

        static Term Hide(Term term) =>
            term with { Text = term.IsSymbol ? OpenClass.SymbolOf(" " + term.Text) : term.Text, Place = new(1) };
    }
}
