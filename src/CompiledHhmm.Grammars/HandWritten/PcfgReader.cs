using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Words;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Reads NLTK's text format for grammars, with groups, open classes and meanings. A faulty rule is noted.</summary>
internal sealed class PcfgReader(GrammarNotes notes)
{
    private const double LeastWeight = 1e-20, GreatestWeight = 1e20;

    private readonly RuleList rules = new();
    private readonly List<string[]> skipped = [];
    private readonly List<Term> classes = [];
    private Queue<Lexeme> items = [];
    private Term? start;
    private bool isStrict;

    /// <summary>The grammar, or null if the notes have an error.</summary>
    public HandWrittenGrammar? Read(string text)
    {
        // Directives come first, so a class may be declared below the rule that uses it.
        var statements = PcfgStatements.Of(text).OrderBy(statement => statement[0].Kind != LexemeKind.Directive);
        foreach (var statement in statements.TakeWhile(_ => !notes.IsFull))
        {
            try
            {
                ReadStatement(statement);
            }
            catch (SyntaxException fault)
            {
                notes.Error(ModelFault.Syntax, fault.Place, fault.Message);
            }
        }

        if (rules.Count == 0 && !notes.HasErrors)
            notes.Error(ModelFault.Syntax, new(1, 1), "the grammar has no rules: write one, such as S -> 'hello'");
        return notes.HasErrors
            ? null
            : new HandWrittenGrammar(start!.Value, rules.Finish()) { Skipped = skipped, Classes = classes, IsStrict = isStrict };
    }

    private void ReadStatement(List<Lexeme> statement)
    {
        if (statement.Find(item => item.Kind == LexemeKind.Fault) is { Kind: LexemeKind.Fault } fault)
            throw new SyntaxException(fault.Place, fault.Text);
        switch (statement)
        {
            // NLTK also takes "% start S".
            case [{ Kind: LexemeKind.Directive, Text: "%" } mark, var name, ..]:
                ReadDirective(mark with { Text = "%" + name.Text }, [.. statement.Skip(2)]);
                break;
            case [{ Kind: LexemeKind.Directive } directive, ..]:
                ReadDirective(directive, [.. statement.Skip(1)]);
                break;
            case [{ Kind: LexemeKind.Symbol } parent, { Kind: LexemeKind.Arrow }, ..]:
                start ??= Symbol(parent);
                items = new(statement.Skip(2));
                ReadAlternatives(Symbol(parent), nested: 0);
                if (items.Count > 0)
                    throw new SyntaxException(items.Peek().Place, "this ) closes nothing: delete it, or put it in quotes");
                break;
            default:
                throw new SyntaxException(
                    statement[0].Place, "a rule starts with one symbol and an arrow, as in S -> NP VP; a comment starts with #");
        }
    }

    private void ReadDirective(Lexeme directive, Lexeme[] arguments)
    {
        switch (directive.Text, arguments)
        {
            case ("%start", [{ Kind: LexemeKind.Symbol } symbol]):
                start = start is not { } earlier ? Symbol(symbol) : throw new SyntaxException(
                    directive.Place, $"line {earlier.Place.Line} names the start symbol already: delete one of the two");
                break;
            case ("%skip", [_, ..]) when arguments.All(item => item.Kind == LexemeKind.Words && item.Text.Trim() != ""):
                skipped.AddRange(
                    arguments.Select(item => Array.ConvertAll(RuleList.Words(item.Text, item.Place), word => word.Text)));
                break;
            case ("%class", [_, ..]) when arguments.All(item => item.Kind == LexemeKind.Class):
                Array.ForEach(arguments, Declare);
                break;
            case ("%strict", []):
                isStrict = true;
                break;
            default:
                throw new SyntaxException(
                    directive.Place, "a directive is one of %start S, %skip 'please' 'um', %class <contact> and %strict");
        }
    }

    private void Declare(Lexeme item)
    {
        string name = $"<{item.Text}>";
        if (item.Text is "" || !char.IsLetter(item.Text[0]) || !item.Text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-'))
            throw new SyntaxException(item.Place, "the name of a class is a letter and then letters or digits, as in <contact>");
        if (name == WorldName.Symbol || OpenClass.BuiltIn.Contains(name) || classes.Exists(other => other.Text[1..] == item.Text))
            throw new SyntaxException(item.Place, $"there is a class {name} already: choose another name");
        classes.Add(new Term(OpenClass.FormOf(name), IsSymbol: false, item.Place));
    }

    private void ReadAlternatives(Term parent, int nested)
    {
        do
        {
            List<Term> children = [];
            Lexeme? weight = null, meaning = null;
            while (items.Count > 0 && items.Peek().Kind is not (LexemeKind.Bar or LexemeKind.Close))
            {
                if (Take(LexemeKind.Weight) is { } number)
                    weight = weight is null ? number : throw Twice(number, "weight");
                else if (Take(LexemeKind.Meaning) is { } braces)
                    meaning = meaning is null ? braces : throw Twice(braces, "meaning");
                else
                    children.AddRange(ReadPart(parent, nested));
            }

            rules.Add(new HandWrittenRule(parent, [.. children], weight is null ? null : Weight(weight.Value))
            {
                Meaning = meaning is null ? null : MeaningReader.Read(meaning.Value, [.. children], notes),
            });
        }
        while (Take(LexemeKind.Bar) is not null);

        static SyntaxException Twice(Lexeme item, string what) =>
            new(item.Place, $"this alternative has a {what} already: put | between alternatives");
    }

    /// <summary>An item, with the name before it and the mark after it.</summary>
    private Term[] ReadPart(Term parent, int nested)
    {
        var label = Take(LexemeKind.Label);
        if (label is { } name && (items.Count == 0 || items.Peek().Kind is LexemeKind.Bar or LexemeKind.Close))
            throw new SyntaxException(name.Place, $"{Quote(name.Text + ":")} names nothing: write an item after it");
        var item = items.Dequeue();
        var terms = ReadItem(parent, item, nested);
        var repeat = Take(LexemeKind.Repeat)?.Text switch
        {
            "?" => Repeat.Optional,
            "*" => Repeat.Any,
            "+" => Repeat.Some,
            _ => Repeat.Once,
        };
        return label is null && repeat == Repeat.Once
            ? terms
            : [rules.AsOne(parent, terms, item.Place) with { Name = label?.Text, Repeat = repeat }];
    }

    private Term[] ReadItem(Term parent, Lexeme item, int nested)
    {
        switch (item.Kind)
        {
            case LexemeKind.Symbol:
                return [Symbol(item)];
            case LexemeKind.Words:
                return RuleList.Words(item.Text, item.Place);
            case LexemeKind.Class when classes.Exists(declared => declared.Text[1..] == item.Text):
                return [new Term(OpenClass.FormOf($"<{item.Text}>"), IsSymbol: false, item.Place)];
            case LexemeKind.Class:
                return [rules.Class($"<{item.Text}>", item.Place) ?? throw new SyntaxException(item.Place,
                    $"there is no open class {Quote(item.Text)}: write one of {string.Join(" ", OpenClass.BuiltIn)} <name>, "
                    + "or declare your own with %class")];
            case LexemeKind.Open when nested == RuleList.MostNested:
                throw new SyntaxException(item.Place, $"groups nest more than {nested} deep: give this one a rule of its own");
            case LexemeKind.Open:
                var group = rules.Group(parent, item.Place);
                ReadAlternatives(group, nested + 1);
                return Take(LexemeKind.Close) is null
                    ? throw new SyntaxException(item.Place, "this ( is never closed: add )")
                    : [group];
            case LexemeKind.Repeat:
                throw new SyntaxException(
                    item.Place, $"this {item.Text} follows no word, symbol or group: delete it, or put it in quotes");
            default:
                throw new SyntaxException(
                    item.Place,
                    $"{Quote(item.Text)} cannot stand here: start each rule on a line of its own, or put it in quotes");
        }
    }

    private Lexeme? Take(LexemeKind kind) => items.Count > 0 && items.Peek().Kind == kind ? items.Dequeue() : null;

    private static double Weight(Lexeme item)
    {
        // No weight has a thousands separator and a fraction too, so a comma after a lone 0 or 1 is a decimal one.
        string number = item.Text.Trim() is ['0' or '1', ',', ..] and var european ? european.Replace(',', '.') : item.Text;
        if (double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
            && weight is 0 or (>= LeastWeight and <= GreatestWeight))
        {
            return weight;
        }

        throw new SyntaxException(
            item.Place, $"{Quote(item.Text)} is not a weight: write 0, or a number from 1e-20 up, such as [0.25]");
    }

    private static Term Symbol(Lexeme item) => new(WordForm.Compose(item.Text), IsSymbol: true, item.Place);
}
