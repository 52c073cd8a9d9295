using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Estimation;

/// <summary>Lays a model's grammars over another corpus, so that EM can go on from them.</summary>
internal sealed class GrammarImport
{
    private const int Absent = -1;

    /// <summary>Keeps every training tree possible, and gives a new rule the same weight in all states.</summary>
    private const float Floor = 1e-9f;

    private readonly TrainingCorpus corpus;

    /// <summary>For each category, rule and profile of the corpus, the model's.</summary>
    private readonly int[] categories, rules, profiles;

    public GrammarImport(Model model, TrainingCorpus corpus)
    {
        this.corpus = corpus;
        var known = Names(model.Categories, model.Lexicon).Index().ToLookup(name => name.Item, name => name.Index);
        categories = [.. Names(corpus.Categories, corpus.Vocabulary.Lexicon).Select(name => known[name].FirstOrDefault(Absent))];

        var knownRules = model.Rules.Index().ToDictionary(rule => rule.Item, rule => rule.Index);
        rules = [.. corpus.Rules.Select(rule => !rule.IsUnary && categories[rule.Left] == Absent
            ? Absent
            : knownRules.GetValueOrDefault(
                new(categories[rule.Parent], rule.IsUnary ? Rule.None : categories[rule.Left], categories[rule.Right], rule.Via),
                Absent))];

        var knownProfiles = model.Lexicon.Forms
            .Zip(model.Lexicon.Entries, (form, entries) => entries.Select(entry => (Form: form, entry.Profile)))
            .SelectMany(entries => entries)
            .ToDictionary(entry => (entry.Form, model.Lexicon.ProfileTags[entry.Profile]), entry => entry.Profile);
        profiles = [.. corpus.Vocabulary.Profiles.Select(profile =>
            knownProfiles.GetValueOrDefault((profile.Form, categories[profile.Tag]), Absent))];
    }

    /// <summary>The weights of a grammar. What it has never seen favours no state.</summary>
    public Tally Weights(LatentGrammar grammar)
    {
        int[] states = [.. categories.Select(category => category == Absent ? 1 : grammar.States[category])];
        RuleWeights?[] known =
            [.. rules.Select(rule => rule == Absent || grammar.Rules[rule].Pairs is [] ? null : grammar.Rules[rule])];
        var weights =
            new Tally(corpus, states, [.. corpus.Rules.Zip(known, (rule, rows) => rows?.Pairs ?? AllPairs(rule, states))]);
        foreach (var (index, rule) in corpus.Rules.Index())
        {
            for (int row = 0; row < weights.Pairs[index].Length; row++)
            {
                for (int state = 0; state < states[rule.Parent]; state++)
                    weights.Rows(index)[row][state] = (known[index]?[row, state] ?? 0) + Floor;
            }
        }

        foreach (var (index, profile) in corpus.Vocabulary.Profiles.Index())
        {
            for (int state = 0; state < states[profile.Tag]; state++)
            {
                weights.Profile(index)[state] =
                    profiles[index] != Absent ? WeightCode.Values[grammar.Profiles[profiles[index]][state]] + Floor
                    : profile.Parent != Node.None ? weights.Profile(profile.Parent)[state]
                    : 1;
            }
        }

        foreach (var (tag, category) in categories.Index())
        {
            for (int cell = 0; cell < Casings.Count * states[tag]; cell++)
            {
                weights.Casing(tag, (Casing)(cell / states[tag]))[cell % states[tag]] =
                    category == Absent ? 1 : grammar.Casings[category][cell] + Floor;
            }
        }

        return weights;
    }

    private static StatePair[] AllPairs(Rule rule, int[] states) => StateMap.Sorted(
        from left in Enumerable.Range(0, rule.IsUnary ? 1 : states[rule.Left])
        from right in Enumerable.Range(0, states[rule.Right])
        select new StatePair((byte)left, (byte)right));

    /// <summary>One label may name both a tag and a phrase, and the root's label is only a convention.</summary>
    private static IEnumerable<(Category?, bool IsTag)> Names(IReadOnlyList<Category> categories, Lexicon lexicon)
    {
        HashSet<int> tags = [.. lexicon.ProfileTags];
        return categories.Select((category, index) => (index == Model.Root ? null : category, tags.Contains(index)));
    }
}
