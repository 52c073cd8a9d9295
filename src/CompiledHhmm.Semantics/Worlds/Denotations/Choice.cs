using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>Turns a phrase into the entities to act on. Only here must "the lamp" be a single lamp.</summary>
internal static class Choice
{
    public static Value Make(Value value) => value switch
    {
        { IsEmpty: true } => Nothing.Instance,
        Raised raised => Gather(Array.ConvertAll(raised.Instances, Make)),
        Compound { Op: MeaningOp.And } list => FromAll(list.Parts),
        Quantified or Compound { Op: MeaningOp.Or or MeaningOp.Not } => FromAll([value]),
        _ => value,
    };

    /// <summary>A denial takes its things away from the rest: "every lamp and not the red one".</summary>
    private static Value FromAll(Value[] phrases)
    {
        var denied = EntitySet.Of(phrases.Where(IsDenial));
        return Gather([.. phrases.Where(phrase => !IsDenial(phrase)).Select(phrase =>
            From(phrase, denied is null ? phrase.Things! : phrase.Things!.Except(denied)))]);
    }

    private static Value Gather(Value[] chosen) => chosen is [] || Array.Exists(chosen, each => each.IsEmpty)
        ? Nothing.Instance
        : Array.Find(chosen, each => each is Unclear) ?? EntitySet.Of(chosen)!;

    private static Value From(Value phrase, EntitySet things)
    {
        if (phrase is not Quantified { Op: not MeaningOp.The } quantified)
            return things.Count > 1 ? new Unclear(things) : things;

        // The speaker leaves the choice open, so the first in the world will do.
        quantified = quantified with { Restrictor = things };
        double wanted = quantified.Op == MeaningOp.AtMost ? quantified.Bound : Math.Ceiling(quantified.Range.Least);
        int count = (int)Math.Clamp(wanted, 0, things.Count);
        return !quantified.Accepts(count) ? Nothing.Instance : things.With(things.Members.Take(count));
    }

    private static bool IsDenial(Value phrase) => phrase is Quantified { Op: MeaningOp.No } or Compound { Op: MeaningOp.Not };
}
