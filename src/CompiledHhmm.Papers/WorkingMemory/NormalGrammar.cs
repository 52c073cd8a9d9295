using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>A hand-written grammar in Chomsky normal form, below the rule <c>T → start T</c> for a run of sentences.</summary>
internal sealed class NormalGrammar
{
    /// <summary>Every recall passes over all rules, and all of them share the units of one vector.</summary>
    public const int MostRules = 200;

    /// <exception cref="InputException">The model is a trained one, or too large.</exception>
    public NormalGrammar(Model model, string file)
    {
        if (model.RuleProbabilities is null)
            throw new InputException(file, 0, "is a trained model, and the working memory needs a hand-written grammar");
        if (model.Grammars is not [var grammar] || model.Rules.Count(rule => !rule.IsUnary) > MostRules)
            throw TooLarge();

        // A unary rule of a model stands for all chains between its ends. Its parent takes over what its child derives.
        var weighted = model.Rules.Select((rule, index) => (Rule: rule, Weight: (double)grammar.Rules[index][0, 0])).ToList();
        var above = weighted.Where(each => each.Rule.IsUnary)
            .ToLookup(each => each.Rule.Right, each => (each.Rule.Parent, each.Weight));

        Labels = [.. model.Categories.Select(category => category.Label), "T"];
        Rules =
        [
            (new Rule(Top, Model.Root, Top), 1),
            .. from each in weighted
               where !each.Rule.IsUnary
               from top in Tops(each.Rule.Parent, each.Weight)
               select (each.Rule with { Parent = top.Category }, top.Weight),
        ];
        if (Rules.Count - 1 > MostRules)
            throw TooLarge();

        Words = (
            from word in model.Lexicon.Forms.Zip(model.Lexicon.Entries)
            from entry in word.Second
            from top in Tops(model.Lexicon.ProfileTags[entry.Profile], entry.Weight)
            select (Form: word.First, top)).ToLookup(each => each.Form, each => each.top, StringComparer.OrdinalIgnoreCase);

        IEnumerable<(int Category, double Weight)> Tops(int category, double weight) =>
            above[category].Select(chain => (chain.Parent, chain.Weight * weight)).Prepend((category, weight));

        InputException TooLarge() => new(file, 0, $"has more than {MostRules} binary rules, the most for the working memory");
    }

    public IReadOnlyList<string> Labels { get; }

    /// <summary>The category T, which is awaited between sentences.</summary>
    public int Top => Labels.Count - 1;

    public IReadOnlyList<(Rule Rule, double Weight)> Rules { get; }

    /// <summary>For each word, its categories with <c>P(category → word)</c>.</summary>
    public ILookup<string, (int Category, double Weight)> Words { get; }
}
