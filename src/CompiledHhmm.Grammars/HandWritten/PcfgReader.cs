using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Words;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Reads NLTK's text format for grammars, with open classes and meanings. A faulty rule is noted.</summary>
internal sealed class PcfgReader(GrammarNotes notes)
{
    public const int MostItems = 1_000_000;

    private const int LongestName = 8;
    private const double LeastWeight = 1e-20, GreatestWeight = 1e20;

    private readonly List<HandWrittenRule> rules = [];
    private Term? start, name;

    /// <summary>The grammar, or null if the notes have an error.</summary>
    public HandWrittenGrammar? Read(TextReader text)
    {
        foreach (var statement in Statements(text).TakeWhile(_ => !notes.IsFull))
        {
            if (statement.Find(item => item.Kind == LexemeKind.Fault) is { Kind: LexemeKind.Fault } fault)
                Refuse(fault, fault.Text);
            else if (statement[0].Kind == LexemeKind.Directive)
                ReadDirective(statement);
            else if (statement is [{ Kind: LexemeKind.Symbol }, { Kind: LexemeKind.Arrow }, ..])
                ReadRules(statement);
            else
                Refuse(statement[0], "a rule starts with one symbol and an arrow, as in S -> NP VP; a comment starts with #");
        }

        if (rules.Count == 0 && !notes.HasErrors)
            notes.Error(ModelFault.Syntax, new(1, 1), "the grammar has no rules: write one, such as S -> 'hello'");
        if (name is { } symbol)
            rules.AddRange(Enumerable.Range(1, LongestName).Select(words => AnyName(symbol, words)));
        return notes.HasErrors ? null : new HandWrittenGrammar(start ?? rules[0].Parent, rules);
    }

    /// <summary>A parser has no world, so it takes any few words for a name.</summary>
    private static HandWrittenRule AnyName(Term symbol, int words) => new(
        symbol,
        [.. Enumerable.Repeat(new Term(OpenClass.Word, IsSymbol: false, symbol.Place), words)],
        words == 1 ? null : Math.Pow(0.25, words - 1));

    /// <summary>A statement goes on after a backslash or a bar, and into a line that starts with a bar or a meaning.</summary>
    private static IEnumerable<List<Lexeme>> Statements(TextReader text)
    {
        List<Lexeme> statement = [];
        bool goesOn = false;
        for (int number = 1, total = 0; text.ReadLine() is { } line; number++)
        {
            List<Lexeme> items = [.. PcfgLexer.Split(line, number).Take(MostItems + 1 - total)];
            total += items.Count + items.Sum(item => item.Kind == LexemeKind.Words ? item.Text.Count(char.IsWhiteSpace) : 0)
                + items.Sum(item => item.Kind == LexemeKind.Meaning ? item.Text.Length / 4 : 0);
            if (total > MostItems)
                throw new ModelException(ModelFault.Unusable, number, $"the grammar passes the limit of {MostItems} items");
            if (items.Count == 0)
                continue;
            bool isNew = items is [_, { Kind: LexemeKind.Arrow }, ..]
                || (!goesOn && items[0].Kind is not (LexemeKind.Bar or LexemeKind.Meaning));
            if (isNew && statement.Count > 0)
            {
                yield return statement;
                statement = [];
            }

            goesOn = items[^1].Kind is LexemeKind.Continuation or LexemeKind.Bar;
            statement.AddRange(items.Where(item => item.Kind != LexemeKind.Continuation));
        }

        if (statement.Count > 0)
            yield return statement;
    }

    private void ReadDirective(List<Lexeme> statement)
    {
        // NLTK also takes "% start S".
        var last = statement[^1];
        string directive = string.Concat(statement.Take(statement.Count - 1).Select(item => item.Text));
        if (directive != "%start" || last.Kind != LexemeKind.Symbol)
            Refuse(statement[0], "the only directive is %start with one symbol, as in %start S");
        else if (start is not null)
            Refuse(statement[0], $"line {start.Value.Place.Line} names the start symbol already: delete one of the two");
        else
            start = Symbol(last);
    }

    private void ReadRules(List<Lexeme> statement)
    {
        var parent = Symbol(statement[0]);
        for (int opener = 1, end; opener < statement.Count; opener = end)
        {
            int bar = statement.FindIndex(opener + 1, item => item.Kind == LexemeKind.Bar);
            end = bar >= 0 ? bar : statement.Count;
            var items = statement.GetRange(opener + 1, end - opener - 1);
            var weights = items.FindAll(item => item.Kind == LexemeKind.Weight);
            var meanings = items.FindAll(item => item.Kind == LexemeKind.Meaning);
            Term[] children = [.. items.SelectMany(Terms)];
            if (weights.Count > 1)
            {
                Refuse(weights[1], "this alternative has a weight already: put | between alternatives");
            }
            else if (meanings.Count > 1)
            {
                Refuse(meanings[1], "this alternative has a meaning already: put | between alternatives");
            }
            else if (children.Length > 0)
            {
                rules.Add(new HandWrittenRule(parent, children, weights is [var weight] ? Weight(weight) : null)
                {
                    Meaning = meanings is [var meaning] ? MeaningReader.Read(meaning, children, notes) : null,
                });
            }
            else if (items.All(item => item.Kind is LexemeKind.Weight or LexemeKind.Meaning or LexemeKind.Words))
            {
                notes.Error(ModelFault.EmptyRule, statement[opener].Place,
                    $"this rule for {Quote(parent.Text)} is empty, and every rule must read a word: delete it, and where "
                    + $"{Quote(parent.Text)} is optional, write the rule that uses it twice, with it and without");
            }
        }
    }

    private IEnumerable<Term> Terms(Lexeme item)
    {
        switch (item.Kind)
        {
            case LexemeKind.Symbol:
                return [Symbol(item)];
            case LexemeKind.Words:
                return item.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => new Term(WordForm.Compose(word), IsSymbol: false, item.Place));
            case LexemeKind.Class when OpenClass.Named($"<{item.Text}>") is { } form:
                return [new Term(form, IsSymbol: false, item.Place)];
            case LexemeKind.Class when $"<{item.Text}>" == WorldName.Symbol:
                name = new Term(WorldName.Symbol, IsSymbol: true, item.Place);
                return [name.Value];
            case LexemeKind.Class:
                Refuse(item, $"there is no open class {Quote(item.Text)}: write <number> or <word> or <name>, or a plain symbol");
                break;
            case not (LexemeKind.Weight or LexemeKind.Meaning):
                Refuse(item, $"{Quote(item.Text)} cannot stand here: start each rule on a line of its own, or put it in quotes");
                break;
        }

        return [];
    }

    private double? Weight(Lexeme item)
    {
        // No weight has a thousands separator and a fraction too, so a comma after a lone 0 or 1 is a decimal one.
        string number = item.Text.Trim() is ['0' or '1', ',', ..] and var european ? european.Replace(',', '.') : item.Text;
        if (double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
            && weight is 0 or (>= LeastWeight and <= GreatestWeight))
        {
            return weight;
        }

        Refuse(item, $"{Quote(item.Text)} is not a weight: write 0, or a number from 1e-20 up, such as [0.25]");
        return null;
    }

    private static Term Symbol(Lexeme item) => new(WordForm.Compose(item.Text), IsSymbol: true, item.Place);

    private void Refuse(Lexeme item, string cause) => notes.Error(ModelFault.Syntax, item.Place, cause);
}
