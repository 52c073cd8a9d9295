using System.Globalization;
using System.Text.RegularExpressions;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Words;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Reads the JSpeech Grammar Format 1.0. A sentence is one of any public rule.</summary>
internal sealed class JsgfReader(GrammarNotes notes)
{
    private readonly RuleList rules = new();
    private readonly List<Term> publics = [];
    private readonly Dictionary<string, Place> seen = [];
    private Queue<(string Text, Place Place)> items = [];
    private HashSet<string> defined = [];
    private string grammarName = "";

    /// <summary>The grammar, or null if the notes have an error.</summary>
    public HandWrittenGrammar? Read(string text)
    {
        try
        {
            items = JsgfLexer.Split(text);
            defined = [.. items.Zip(items.Skip(1), (name, next) => next.Text == "=" ? name.Text : "")];
            while (items.Count > 1)
                ReadStatement();
            if (publics is [])
                throw new SyntaxException(new(1, 1), "the grammar has no public rule: write one, such as public <hi> = hello;");
        }
        catch (SyntaxException fault)
        {
            notes.Error(ModelFault.Syntax, fault.Place, fault.Message);
            return null;
        }

        if (publics is [var only])
            return new HandWrittenGrammar(only, rules.Finish());
        var start = publics[0] with { Text = "Sentence" };
        while (seen.ContainsKey(start.Text))
            start = start with { Text = "Any" + start.Text };
        publics.ForEach(symbol => rules.Add(new HandWrittenRule(start, [symbol], null)));
        return new HandWrittenGrammar(start, rules.Finish());
    }

    private void ReadStatement()
    {
        if (Take("import") is { } import)
            throw new SyntaxException(import, "a grammar is one file: copy the rules that it imports into it");
        if (Take("grammar") is not null)
        {
            grammarName = items.Count > 1 ? items.Dequeue().Text : "";
            Expect(";", "';' after the grammar's name");
            return;
        }

        bool isPublic = Take("public") is not null;
        if (items.Peek().Text is not ['<', _, ..])
            throw Unexpected("a rule, as in public <greeting> = hello;");
        var parent = Symbol(items.Dequeue());
        if (seen.TryGetValue(parent.Text, out var earlier))
            throw new SyntaxException(parent.Place, $"line {earlier.Line} defines {Quote(parent.Text)} too: join them with |");
        seen[parent.Text] = parent.Place;
        if (isPublic)
            publics.Add(parent);
        Expect("=", "'='");
        ReadAlternatives(parent, nested: 0).ForEach(rules.Add);
        Expect(";", "';' at the end of the rule");
    }

    /// <summary>Weights are relative. One that is missing counts as 1, as it does for pocketsphinx.</summary>
    private List<HandWrittenRule> ReadAlternatives(Term parent, int nested)
    {
        List<HandWrittenRule> alternatives = [];
        do
        {
            double weight = items.Peek().Text is ['/', _, ..] ? Weight(items.Dequeue()) : 1;
            List<Term> children = [];
            do
            {
                if (ReadPart(parent, nested) is { } terms)
                    children.AddRange(terms);
                else
                    weight = 0;
            }
            while (items.Peek().Text is not ("|" or ")" or "]" or ";" or "=" or ""));
            alternatives.Add(new HandWrittenRule(parent, [.. children], weight));
        }
        while (Take("|") is not null);
        double total = alternatives.Sum(rule => rule.Weight!.Value);
        return alternatives.ConvertAll(rule => rule with { Weight = total > 0 ? rule.Weight / total : 0 });
    }

    /// <summary>The terms of an item, or null for one that nothing matches.</summary>
    private Term[]? ReadPart(Term parent, int nested)
    {
        var place = items.Peek().Place;
        bool isOptional = items.Peek().Text == "[", isRepeated = false;
        var terms = ReadItem(parent, nested);
        while (items.Peek().Text is "*" or "+")
            (isOptional, isRepeated) = (items.Dequeue().Text == "*" || isOptional, true);
        if (terms is null or [] || !(isOptional || isRepeated))
            return isOptional ? [] : terms;
        var repeat = !isRepeated ? Repeat.Optional : isOptional ? Repeat.Any : Repeat.Some;
        return [rules.AsOne(parent, terms, place) with { Repeat = repeat }];
    }

    private Term[]? ReadItem(Term parent, int nested)
    {
        if (items.Peek().Text is "" or ['/', ..] or ['|' or ')' or ']' or '}' or ';' or '=' or '*' or '+' or '<' or '>'])
            throw Unexpected("a word, a <rule>, ( or [");
        var (text, place) = items.Dequeue();
        switch (text)
        {
            case "<NULL>":
                return [];
            case "<VOID>":
                return null;
            case ['<', ..]:
                return [(defined.Contains(text) ? null : rules.Class(text, place)) ?? Symbol((text, place))];
            case "(" or "[" when nested == RuleList.MostNested:
                throw new SyntaxException(place, $"groups nest more than {nested} deep: give this one a rule of its own");
            case "(" or "[":
                var group = rules.Group(parent, place);
                var alternatives = ReadAlternatives(group, nested + 1).FindAll(rule => rule.Weight > 0);
                Expect(text == "(" ? ")" : "]", $"the bracket that closes the {text} of line {place.Line}");
                if (alternatives.Count < 2)
                    return alternatives.FirstOrDefault()?.Children;
                alternatives.ForEach(rules.Add);
                return [group];
            default:
                return RuleList.Words(text[0] == '"' ? Regex.Replace(text[1..^1], @"\\(.)", "$1") : text, place);
        }
    }

    /// <summary>A name may be qualified by the grammar's own. It loses the marks that no symbol has.</summary>
    private Term Symbol((string Text, Place Place) item)
    {
        string name = item.Text[1..^1];
        if (!defined.Contains(item.Text) && name.LastIndexOf('.') is > 0 and var dot
            && $".{grammarName}".EndsWith($".{name[..dot]}", StringComparison.Ordinal) && dot + 1 < name.Length)
        {
            name = name[(dot + 1)..];
        }

        return new(WordForm.Compose(Regex.Replace(name, @"^['%]|\[", "_")), IsSymbol: true, item.Place);
    }

    private static double Weight((string Text, Place Place) item) =>
        double.TryParse(item.Text.Trim('/', ' ', 'f', 'F'), NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
            && weight is 0 or (>= 1e-20 and <= 1e20)
            ? weight
            : throw new SyntaxException(item.Place, $"{Quote(item.Text)} is not a weight: write a number, such as /2.5/");

    private Place? Take(string text) => items.Peek().Text == text ? items.Dequeue().Place : null;

    private void Expect(string text, string wanted) => _ = Take(text) ?? throw Unexpected(wanted);

    private SyntaxException Unexpected(string wanted) => new(
        items.Peek().Place,
        $"{(items.Count > 1 ? $"{Quote(items.Peek().Text)} cannot stand here" : "the file ends")}: expected {wanted}");
}
