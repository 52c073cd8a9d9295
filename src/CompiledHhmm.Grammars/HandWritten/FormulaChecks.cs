using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using static CompiledHhmm.Grammars.Files.GrammarNotes;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Works out the kinds of one rule's meaning, and refuses an operator whose operands do not suit it.</summary>
/// <param name="children">The rule's terms.</param>
/// <param name="kindsOf">The kinds of a term.</param>
/// <param name="refuse">Is told of each fault.</param>
internal sealed class FormulaChecks(Term[] children, Func<Term, Kinds> kindsOf, Action<Place, string> refuse)
{
    public Kinds Of(Formula formula) => formula.Op switch
    {
        MeaningOp.Silent => Kinds.Silent,
        MeaningOp.Child => Child(formula),
        MeaningOp.Hole or MeaningOp.Property or MeaningOp.Anything => Kinds.Set,
        MeaningOp.It or MeaningOp.Them => Kinds.Phrase,
        MeaningOp.Number => Kinds.Number,
        MeaningOp.Text => Kinds.Text,
        MeaningOp.Truth => Kinds.Truth,
        MeaningOp.Function => Operand(formula, 0, Kinds.Values).ToFunction(),
        MeaningOp.Apply => Call(formula, Kinds.Unknown, Kinds.Functions, Kinds.Things) | Child(formula.Operands[0]).Result(),
        MeaningOp.Relation or MeaningOp.Converse or MeaningOp.Among => Call(formula, Kinds.Set, Kinds.Things),
        MeaningOp.And => Joined(formula, Kinds.Things | Kinds.Truth | Kinds.Action),
        MeaningOp.Or => Joined(formula, Kinds.Things | Kinds.Truth),
        MeaningOp.Not => Operand(formula, 0, Kinds.Things | Kinds.Truth),
        MeaningOp.Plus => Call(formula, Kinds.Number, Kinds.Number, Kinds.Number),
        MeaningOp.Count => Call(formula, Kinds.Number, Kinds.Set),
        MeaningOp.Is => Call(formula, Kinds.Truth, Kinds.Things, Kinds.Set),
        MeaningOp.Do => Call(formula, Kinds.Action, [.. formula.Operands.Select(_ => Kinds.Values)]),
        MeaningOp.Exactly or MeaningOp.AtLeast or MeaningOp.AtMost => Call(formula, Kinds.Phrase, Kinds.Number, Kinds.Set),
        _ => Call(formula, Kinds.Phrase, Kinds.Set),
    };

    private Kinds Child(Formula formula)
    {
        var term = children[(int)formula.Number];
        return kindsOf(term) != Kinds.Silent
            ? kindsOf(term) & ~Kinds.Silent
            : Refuse(formula, $"{formula.Text} is {Quote(term.Text)}, which has no meaning: "
                + (term.IsSymbol ? "give its rules one, or count again" : "count again, from $1 for the first item"));
    }

    private Kinds Call(Formula call, Kinds result, params Kinds[] parameters)
    {
        if (call.Operands.Length != parameters.Length)
        {
            var written = parameters.Skip(call.Op == MeaningOp.Apply ? 1 : 0).Select(kinds => kinds.Describe());
            Refuse(call, $"{Quote(call.Text)} takes, in brackets, {string.Join(", and then ", written)}"
                + (call.Operands is [] && parameters.Length == 1 ? $": to leave that open, write {call.Text}(_)" : ""));
            return result;
        }

        for (int index = 0; index < parameters.Length; index++)
            Operand(call, index, parameters[index]);
        return result;
    }

    /// <summary>Both sides are of one kind, except that <c>and</c> with a set narrows a phrase.</summary>
    private Kinds Joined(Formula formula, Kinds allowed)
    {
        var (left, right) = (Operand(formula, 0, allowed), Operand(formula, 1, allowed));
        if (left.IsSeveral() || right.IsSeveral())
        {
            return Refuse(formula, $"one side of {Quote(formula.Text)} is {(left.IsSeveral() ? left : right).Describe()}, "
                + "by different rules: give them one kind, as the(...) turns a set into a phrase");
        }

        return left == Kinds.Unknown || right == Kinds.Unknown ? Kinds.Unknown
            : left == right ? left
            : formula.Op == MeaningOp.And && (left | right) == Kinds.Things ? Kinds.Phrase
            : Refuse(formula, $"{Quote(formula.Text)} cannot join {left.Describe()} to {right.Describe()}: give them one kind");
    }

    private Kinds Operand(Formula formula, int index, Kinds allowed)
    {
        var kinds = Of(formula.Operands[index]);
        var wrong = kinds & ~allowed;
        return wrong == Kinds.Unknown ? kinds : Refuse(formula.Operands[index],
            $"{Quote(formula.Text)} needs {allowed.Describe()} here, but this is {wrong.Describe()}"
            + (wrong == Kinds.Phrase && allowed == Kinds.Set ? ": among(...) gives a phrase's things" : ""));
    }

    private Kinds Refuse(Formula formula, string cause)
    {
        refuse(formula.Place, cause);
        return Kinds.Unknown;
    }
}
