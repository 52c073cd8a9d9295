using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Training.Pronouns;

/// <summary>Trains the factorial HMM: first the observation model, and then the choice of operations.</summary>
internal static class PronounTrainer
{
    private const float LeastWeight = 0.02f;

    /// <summary>A document that marks every entity counts for more, since only it tells what "it" refers to.</summary>
    private const float CompleteWeight = 2;

    public static PronounModel Train(LabelledDocument[] documents, NounClasses classes, CancellationToken cancellation = default)
    {
        var model = SortTrainer.Train(documents, classes, cancellation);
        var trainer = new LogLinearTrainer(rate: 0.1f, decay: 6);
        foreach (var document in documents)
        {
            cancellation.ThrowIfCancellationRequested();
            Gather(document, document.Found, new(model), trainer);
            if (document.IsComplete)
                Gather(document, document.Marked, new(model) { BindsAll = true }, trainer);
        }

        var weights = trainer.Train(cancellation).Where(each => Math.Abs(each.Value) >= LeastWeight);
        return model with { Weights = weights.ToDictionary() };
    }

    /// <summary>Follows the corpus's own way through the hidden states, and makes an example of each step.</summary>
    private static void Gather(LabelledDocument document, LabelledMention[] mentions, Discourse search, LogLinearTrainer trainer)
    {
        var (model, hypothesis) = (search.Model, Hypothesis.Start);
        Dictionary<Entity, string?> truth = [];
        var anaphors = document.Anaphors.Select(pronoun => pronoun.Head).ToHashSet();
        foreach (var labelled in mentions)
        {
            var (mention, entity) = (model.Observe(labelled.Mention), labelled.Gold?.Entity);
            var operations = search.Operations(hypothesis, mention);

            // Where a corpus leaves some entities out, an unmarked mention may be new or refer to any unmarked one.
            bool isOpen = entity is null && !document.IsComplete, mayRefer = entity is not null || isOpen;
            bool[] isRight = [.. operations.Select(each => mayRefer && each.Old is { } old && truth[old] == entity)];

            // A pronoun whose antecedent is out of reach is not new, and teaches nothing.
            bool isAnaphor = anaphors.Contains(mention.Head);
            if (operations[0].Old is null)
                isRight[0] = isOpen || !(isAnaphor || isRight.Contains(true));
            if (!isOpen)
                trainer.Add(operations.Select(each => each.Features), isRight, document.IsComplete ? CompleteWeight : 1);

            // As "new" is never wrong there, it is left out, or it would be learnt as the usual case.
            if (isOpen && mention.IsPronoun)
                trainer.Add(operations.Skip(1).Select(each => each.Features), isRight[1..]);

            var chosen = operations.ElementAtOrDefault(Array.IndexOf(isRight, true));
            hypothesis = hypothesis.After(mention, chosen?.Old, 0, model.Prior);
            truth[hypothesis.Buffer[0]] = entity;
        }
    }
}
