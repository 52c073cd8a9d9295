using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Words;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Reads one meaning by recursive descent. From loose to tight, the operators are or, and, not, +.</summary>
internal sealed class MeaningReader
{
    private const int MostNested = 50;

    private static readonly Dictionary<string, MeaningOp> BuiltIn = new[]
    {
        MeaningOp.The, MeaningOp.Those, MeaningOp.Some, MeaningOp.Every, MeaningOp.No, MeaningOp.Most, MeaningOp.Exactly,
        MeaningOp.AtLeast, MeaningOp.AtMost, MeaningOp.Among, MeaningOp.Count, MeaningOp.Is,
    }.ToDictionary(op => op.ToString().ToLowerInvariant());

    private readonly Queue<(string Text, Place Place)> items;

    /// <summary>The first term of each item of the rule. Words in one pair of quotes are one item.</summary>
    private readonly int[] children;
    private bool hasHole;
    private int nested;

    private MeaningReader(Lexeme meaning, Term[] terms)
    {
        items = MeaningLexer.Split(meaning);
        children = [.. Enumerable.Range(0, terms.Length).Where(term => term == 0 || terms[term].Place != terms[term - 1].Place)];
    }

    /// <summary>The meaning of a rule with some terms, or null after noting its fault.</summary>
    public static Formula? Read(Lexeme meaning, Term[] terms, GrammarNotes notes)
    {
        try
        {
            var reader = new MeaningReader(meaning, terms);
            var body = reader.Pronoun() ?? reader.Either();
            if (reader.items.Count > 1)
                throw reader.Unexpected("'and', 'or', '+' or '}'");
            return reader.hasHole ? new Formula(MeaningOp.Function, meaning.Place, "_", body) : body;
        }
        catch (SyntaxException fault)
        {
            notes.Error(ModelFault.MeaningSyntax, fault.Place, fault.Message);
            return null;
        }
    }

    /// <summary>A pronoun is resolved from the place of its rule in the sentence, so it is a whole meaning.</summary>
    private Formula? Pronoun() => items.Count == 2 && items.Peek().Text is var text and ("$it" or "$them")
        ? new(text == "$it" ? MeaningOp.It : MeaningOp.Them, items.Dequeue().Place, text)
        : null;

    private Formula Either() => Chain("or", MeaningOp.Or, () => Chain("and", MeaningOp.And, Negation));

    private Formula Negation()
    {
        if (++nested > MostNested)
            throw new SyntaxException(items.Peek().Place, $"the meaning nests more than {MostNested} deep: split the rule");
        var formula = Take("not") is { } not ? new(MeaningOp.Not, not, "not", Negation()) : Chain("+", MeaningOp.Plus, Atom);
        nested--;
        return formula;
    }

    private Formula Chain(string mark, MeaningOp op, Func<Formula> operand)
    {
        var formula = operand();
        while (Take(mark) is { } place)
            formula = new(op, place, mark, formula, operand());
        return formula;
    }

    private Formula Atom()
    {
        var (text, place) = items.Peek();
        if (text is "and" or "or" or "not" || (text is [var mark] && !char.IsLetterOrDigit(mark) && !"(_~".Contains(text)))
            throw Unexpected("a property, a relation, a quantifier, $1, a number or a quoted text");
        items.Dequeue();
        return text switch
        {
            "(" => Closed(Either(), "')'"),
            "_" => Hole(place),
            "~" => new(MeaningOp.Converse, place, Name("a relation, as in ~on($2)"), Arguments()),
            "do" => new(MeaningOp.Do, place, Name("the name of an action, as in do open($2)"), Arguments()),
            "true" or "false" => new(MeaningOp.Truth, place, text) { Number = text == "true" ? 1 : 0 },
            "anything" => new(MeaningOp.Anything, place, text),
            "$it" or "$them" => throw new SyntaxException(
                place, $"{text} must be the whole meaning of an alternative, as in Thing -> '{text[1..]}' {{ {text} }}"),
            ['$', ..] => Child(text, place),
            ['\'' or '"' or '‘' or '“', ..] => new(MeaningOp.Text, place, WordForm.Compose(text[1..^1])),
            ['-' or (>= '0' and <= '9'), ..] => Number(text, place),
            _ when BuiltIn.TryGetValue(text, out var op) => new(op, place, text, Arguments()),
            _ => Named(WordForm.Compose(text), place, Arguments()),
        };
    }

    private static Formula Named(string name, Place place, Formula[] arguments) =>
        new(arguments is [] ? MeaningOp.Property : MeaningOp.Relation, place, name, arguments);

    private static Formula Number(string text, Place place) => text.Length <= 20
        ? new(MeaningOp.Number, place, text) { Number = double.Parse(text, CultureInfo.InvariantCulture) }
        : throw new SyntaxException(place, "this number has more than 20 characters: round it");

    /// <summary>Outside a list of arguments, a phrase that fills the hole stands for its things.</summary>
    private Formula Hole(Place place)
    {
        hasHole = true;
        return new(MeaningOp.Among, place, "_", new Formula(MeaningOp.Hole, place, "_"));
    }

    private Formula Child(string text, Place place)
    {
        if (!int.TryParse(text[1..], out int number) || number < 1 || number > children.Length)
        {
            throw new SyntaxException(place, $"there is no {Quote(text)}: this alternative's items are $1 to ${children.Length}, "
                + "and all that stands in one pair of quotes is one item");
        }

        var child = new Formula(MeaningOp.Child, place, text) { Number = children[number - 1] };
        return Arguments() is [_, ..] arguments ? new(MeaningOp.Apply, place, text, [child, .. arguments]) : child;
    }

    private Formula[] Arguments()
    {
        if (Take("(") is null)
            return [];
        List<Formula> arguments = [Either()];
        while (Take(",") is not null)
            arguments.Add(Either());
        return Closed<Formula[]>(
            [.. arguments.Select(each => each is { Op: MeaningOp.Among, Text: "_" } ? each.Operands[0] : each)], "',' or ')'");
    }

    private string Name(string wanted) => items.Peek().Text is var text && char.IsLetter(text[0]) && text != "and"
        ? WordForm.Compose(items.Dequeue().Text)
        : throw Unexpected(wanted);

    private T Closed<T>(T inside, string wanted) => Take(")") is null ? throw Unexpected(wanted) : inside;

    private Place? Take(string text) => items.Peek().Text == text ? items.Dequeue().Place : null;

    private SyntaxException Unexpected(string wanted) =>
        new(items.Peek().Place, $"{Quote(items.Peek().Text)} cannot stand here in a meaning: expected {wanted}");
}
