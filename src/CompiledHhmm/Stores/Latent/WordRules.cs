using CompiledHhmm.Words;

namespace CompiledHhmm.Stores.Latent;

/// <summary>One word as a complete sign, summed over its tags, their states and the unary rules over them.</summary>
internal sealed class WordRules
{
    public WordRules(SymbolRules rules, Emission[] emissions)
    {
        Whole = new SymbolWeight[rules.Symbols.Count];
        foreach (var (tag, weights) in emissions)
        {
            for (int state = 0; state < rules.Symbols.States(tag); state++)
            {
                foreach (var top in rules.Tops(rules.Symbols[tag, state]))
                    Whole[top.Symbol].Add(top.Symbol, top.Weight * Weight.Of(weights[state]), top.Unary);
            }
        }

        Branchings = rules.Mix(Whole.Where(top => top.Weight.Sum > 0));
    }

    /// <summary>For each symbol, the ways in which the word is all of it.</summary>
    public SymbolWeight[] Whole { get; }

    public Branchings Branchings { get; }

    /// <summary>Keeps the rules of recent words, up to about 60 MB.</summary>
    internal sealed class Cache(SymbolRules rules)
    {
        private const int MostChoices = 3_000_000;

        private readonly Dictionary<Word, WordRules> known = [];
        private int choices;

        public WordRules Of(ReadWord word)
        {
            if (known.TryGetValue(word.Word, out var found))
                return found;
            if (choices > MostChoices)
            {
                known.Clear();
                choices = 0;
            }

            found = known[word.Word] = new WordRules(rules, word.Emissions);
            choices += found.Branchings.Count + 2 * found.Whole.Length;
            return found;
        }
    }
}
