using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Training.Pronouns.Corpora;

namespace CompiledHhmm.Training.Pronouns;

/// <summary>Learns the gender and the type of a mention from its cues. An entity's gender is that of its pronouns.</summary>
internal static class SortTrainer
{
    /// <summary>A cue from fewer documents, such as the name of one book's hero, would only be learnt by heart.</summary>
    private const int LeastDocuments = 3;
    private const float LeastWeight = 0.15f;

    /// <summary>A model without the weights of operations.</summary>
    public static PronounModel Train(LabelledDocument[] documents, NounClasses classes, CancellationToken cancellation)
    {
        var features = documents
            .SelectMany(document => document.Found.Concat(document.Marked).SelectMany(each => each.Mention.Cues).Distinct())
            .CountBy(cue => cue).Where(cue => cue.Value >= Math.Min(LeastDocuments, documents.Length))
            .ToDictionary(cue => cue.Key, cue => FeaturesOf(cue.Key));
        var trainer = new LogLinearTrainer(rate: 0.5f, decay: 2);
        foreach (var (mention, sorts) in documents.SelectMany(Examples))
        {
            string[][] known = [.. mention.Cues.Select(features.GetValueOrDefault).OfType<string[]>()];
            trainer.Add(
                AnnotatedDocument.AnySort.Select(sort => known.Select(names => new Feature(names[(int)sort]))),
                Array.ConvertAll(AnnotatedDocument.AnySort, sorts.Contains));
        }

        var weights = trainer.Train(cancellation);
        var cues = features.Select(cue => (cue.Key, Weights: Array.ConvertAll(cue.Value, weights.GetValueOrDefault)))
            .Where(cue => cue.Weights.Max(Math.Abs) >= LeastWeight).ToDictionary();
        var model = new PronounModel(classes, [], cues, new Dictionary<string, float>());
        var seen = documents.SelectMany(document => document.Found).Select(each => model.Observe(each.Mention).Sorts).ToList();
        var shares = AnnotatedDocument.AnySort.Select(sort => seen.Average(each => each[(int)sort]));
        return model with { Prior = [.. shares.Select(share => MathF.Round(share, 4))] };
    }

    /// <summary>A cue that tells nothing of gender has one weight for both men and women.</summary>
    private static string[] FeaturesOf(string cue) => Array.ConvertAll(
        AnnotatedDocument.AnySort, sort => $"{(sort == Sort.Woman && !Cues.TellsGender(cue) ? Sort.Man : sort)} {cue}");

    /// <summary>A noun counts once for each of its entities, however often it is repeated.</summary>
    private static IEnumerable<(Mention, Sort[])> Examples(LabelledDocument document)
    {
        var genders = document.Marked.Where(each => each.Mention.Kind == Kind.HeOrShe)
            .GroupBy(each => each.Gold!.Entity, each => GenderOf(each.Mention))
            .ToDictionary(entity => entity.Key, entity => entity.CountBy(gender => gender).MaxBy(gender => gender.Value).Key);
        return (document.IsComplete ? document.Marked : document.Found)
            .DistinctBy(each =>
                (each.Gold?.Entity, each.Mention.Key, each.Mention.IsPronoun ? each.Mention.Governor : $"{each.Mention}"))
            .Select(each => (each.Mention, each switch
            {
                { Mention.Kind: Kind.HeOrShe } => [GenderOf(each.Mention)],
                { Gold: null } => document.Unmarked,
                { Gold: var gold } => genders.TryGetValue(gold.Entity, out var gender) ? [gender] : gold.Sorts,
            }));
    }

    private static Sort GenderOf(Mention pronoun) => pronoun.Cues is [Cues.Masculine] ? Sort.Man : Sort.Woman;
}
