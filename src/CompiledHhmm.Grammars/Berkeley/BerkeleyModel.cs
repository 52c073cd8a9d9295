using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Berkeley;

/// <summary>Makes a model of the Berkeley parser's text export.</summary>
internal static class BerkeleyModel
{
    private const int DefaultDepth = 4;

    /// <summary>
    /// Where a treebank has a label both as a tag and as a phrase, the export writes the two alike, each with a whole
    /// distribution. Such phrases are slips of annotation, so they get this small share.
    /// </summary>
    private const float TagAsPhrase = 1e-3f;

    private static readonly SearchSettings[] Presets = [new(2e-3f, 5e-3f, 1), new(3e-4f, 1e-3f, 1), new(3e-5f, 1e-4f, 1)];

    /// <summary>The model, or null if the notes have an error.</summary>
    public static Model? Read(string rulesPath, string lexiconPath, Func<string, TextReader> open, GrammarNotes notes)
    {
        var reader = new BerkeleyReader(open, notes);
        var (lines, words) = (reader.Rules(rulesPath), reader.Words(lexiconPath));
        if (notes.HasErrors)
            return null;

        // The export has closed its unary rules, and so lists each state as rewriting to itself.
        lines.RemoveAll(line => line.Left is null && line.Parent == line.Right);
        var categories = new BerkeleyCategories(lines, words);
        var chains = new ChainFinder(lines);
        HashSet<string> tags = [.. words.Select(word => word.Tag)];
        var rules = lines
            .GroupBy(line => new Rule(
                categories.Of(line.Parent),
                line.Left is { } left ? categories.Of(left) : Rule.None,
                categories.Of(line.Right),
                line.Left is null ? chains.Via(line) : ""))
            .ToList();
        ModelLimits.Check(rules.Count, ModelLimits.Rules, "rules");
        ModelLimits.CheckStates(categories.States, rules.Select(rule => rule.Key));

        var lexicon = new BerkeleyLexicon(words, categories);
        var grammar = new LatentGrammar(
            categories.States,
            [.. rules.Select(rule => Weights(
                rule, categories.States[rule.Key.Parent], tags.Contains(rule.First().Parent.Label) ? TagAsPhrase : 1))],
            lexicon.Profiles,
            lexicon.Casings);
        var card = new ModelCard(FilePath.NameOf(rulesPath), "exported by the Berkeley parser", "", DefaultDepth, Presets);
        return new Model(card, categories.All, [.. rules.Select(rule => rule.Key)], lexicon.Lexicon, [grammar]);
    }

    private static RuleWeights Weights(IEnumerable<BerkeleyRule> lines, int parentStates, float share)
    {
        var rows = lines.GroupBy(line => (Left: Lane(line.Left ?? default), Right: Lane(line.Right)))
            .OrderBy(row => row.Key).ToList();
        float[] weights = new float[rows.Count * parentStates];
        for (int row = 0; row < rows.Count; row++)
        {
            foreach (var line in rows[row])
                weights[row * parentStates + Lane(line.Parent)] += share * line.Weight;
        }

        StatePair[] pairs = [.. rows.Select(row => new StatePair(row.Key.Left, row.Key.Right))];
        return RuleWeights.Quantise(pairs, parentStates, (row, parent) => weights[row * parentStates + parent]);

        static byte Lane(Substate substate) => (byte)(substate.State % Model.MaxStates);
    }

    /// <summary>A closed rule does not name the states within it, but its weight is the product along the best path.</summary>
    private sealed class ChainFinder(List<BerkeleyRule> lines)
    {
        private const int Longest = 8;

        private readonly ILookup<Substate, BerkeleyRule> byParent =
            lines.Where(line => line.Left is null).ToLookup(line => line.Parent);

        private readonly ILookup<(Substate, Substate), float> weights =
            lines.Where(line => line.Left is null).ToLookup(line => (line.Parent, line.Right), line => line.Weight);

        public string Via(BerkeleyRule rule)
        {
            List<string> labels = [];
            for (var (top, weight) = (rule.Parent, rule.Weight); labels.Count < Longest;)
            {
                // Of the states on the path, the first is the one that is reached with the most weight.
                var first = byParent[top]
                    .Where(step => weights[(step.Right, rule.Right)]
                        .Any(rest => Math.Abs(step.Weight * rest / weight - 1) < 1e-6))
                    .OrderByDescending(step => step.Weight).FirstOrDefault();
                if (first.Weight == 0)
                    break;
                labels.Add(first.Right.Label);
                (top, weight) = (first.Right, weights[(first.Right, rule.Right)].First());
            }

            return string.Join(" ", labels.Where(label => !BerkeleyCategories.IsHidden(label)));
        }
    }
}
