using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>One choice of scope within a rule's meaning, and what evaluating it showed.</summary>
/// <param name="site">Which of the quantifiers that could be raised is raised, from 1. With 0 all stay in place.</param>
/// <param name="isExact">Whether a quantifier is raised however many things it has.</param>
internal sealed class Raising(int site, bool isExact)
{
    /// <summary>
    /// "Every" takes inverse scope so readily that it is a rival in a question. A counting quantifier, or any in an action, is
    /// behind by more than a rival may be, and so wins only where the surface reading does not suit the world.
    /// </summary>
    private static readonly double Ready = Math.Log(2), Reluctant = Math.Log(10);

    /// <summary>The number of quantifiers that could have been raised.</summary>
    public int Sites { get; private set; }

    /// <summary>The log weight that the reading loses.</summary>
    public double Cost { get; private set; }

    /// <summary>Whether a raised quantifier met something that it cannot outscope, so that there is no such reading.</summary>
    public bool IsBlocked { get; private set; }

    /// <summary>Whether a quantifier had too many things to be raised.</summary>
    public bool IsPruned { get; private set; }

    /// <summary>Whether a quantifier that could have been raised gave an empty set in its place.</summary>
    public bool IsVacuous { get; private set; }

    /// <summary>What bears a relation to a phrase. Only a quantifier that distributes over its things can be raised.</summary>
    public Value Relate(Relation relation, Quantified phrase)
    {
        bool distributes = !phrase.IsEmpty
            && phrase.Op is not (MeaningOp.Some or MeaningOp.No or MeaningOp.The or MeaningOp.Those);
        bool canRise = distributes && (isExact || phrase.Restrictor.Count <= Limits.RaisedThings);
        IsPruned |= distributes && !canRise;
        if (canRise && ++Sites == site)
        {
            Cost += phrase.Op == MeaningOp.Every ? Ready : Reluctant;
            return Raised.From(phrase, relation);
        }

        var image = relation.Image(phrase);
        IsVacuous |= canRise && image.IsEmpty;
        return image;
    }

    /// <summary>Notes what came of applying an operator to a raised phrase.</summary>
    public Value Passed(MeaningOp op, Value? result)
    {
        IsBlocked |= result is null;
        Cost += op == MeaningOp.Do ? Reluctant - Ready : 0;
        return result ?? Nothing.Instance;
    }
}
