using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Bounding;

/// <summary>Refuses a model that is small as a file, but that would fill the memory or the compiler once spelled out.</summary>
internal static class Expansion
{
    public const int MaxGrammars = 256, MaxLabels = 8192, MaxLabelCharacters = 8_000_000;

    public static void Check(Model model)
    {
        ModelLimits.CheckStates(model.Grammars[0].States, model.Rules);
        ModelLimits.Check(model.Grammars.Count, MaxGrammars, "latent grammars");

        var labels = model.Categories.Select(category => category.Label).ToList();
        int characters = labels.Concat(model.Rules.Select(rule => rule.Via)).Sum(text => text.Length);
        ModelLimits.Check(characters, MaxLabelCharacters, "characters in labels");
        ModelLimits.Check(labels.Union(model.Rules.SelectMany(rule => rule.ViaLabels)).Count(), MaxLabels, "labels");
    }

    /// <summary>The number of rules that the first grammar has over states.</summary>
    public static int Weights(Model model) => model.Grammars[0].Rules.Sum(rule => rule.Codes.Length);
}
