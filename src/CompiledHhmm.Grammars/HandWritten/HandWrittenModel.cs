using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>
/// Makes a hand-written grammar a model with one state to a category. Long rules branch to the right through hidden
/// categories, and a word among symbols gets a hidden tag. Both weigh 1, so every tree keeps its probability.
/// </summary>
internal sealed class HandWrittenModel
{
    private readonly List<Category> categories = [];
    private readonly Dictionary<(string Text, bool IsSymbol), int> named = [];
    private readonly Dictionary<(int Left, int Right), int> tails = [];
    private readonly Dictionary<Rule, double> rules = [];
    private readonly HandWrittenLexicon lexicon = new();

    private HandWrittenModel(HandWrittenGrammar grammar)
    {
        CategoryOf(grammar.Start);
        foreach (var (parent, children, weight) in grammar.Rules)
        {
            int top = CategoryOf(parent);
            if (children is [{ IsSymbol: false } word])
                lexicon.Add(top, word.Text, weight!.Value);
            else
                Add(new Rule(top, children.Length == 1 ? Rule.None : CategoryOf(children[0]), Tail(children)), weight!.Value);
        }
    }

    /// <exception cref="ModelException">The grammar is too large.</exception>
    public static Model Of(HandWrittenGrammar plain, ModelCard card) => new HandWrittenModel(plain).ToModel(card);

    /// <summary>A model without rules, for a grammar that only the chart can read.</summary>
    public static Model WordsAndLabels(HandWrittenGrammar grammar, ModelCard card)
    {
        var words = grammar.Rules.SelectMany(rule => rule.Children).Where(child => child.IsWord).Select(word => word.Text);
        string[] forms = [OpenClass.Word, OpenClass.Number, .. words.Distinct()];
        var labels = grammar.Rules.Where(rule => !rule.Parent.IsHidden).Select(rule => rule.Parent.Text)
            .Prepend(grammar.Start.Text);
        var lexicon = new Lexicon(forms, Array.ConvertAll(forms, _ => Array.Empty<LexicalEntry>()), []);
        return new Model(card, [.. labels.Distinct().Select(label => new Category(label, IsHidden: false))], [], lexicon, [])
        {
            RuleProbabilities = new Dictionary<Rule, float>(),
        };
    }

    private Model ToModel(ModelCard card)
    {
        var unary = rules.Where(rule => rule.Key.IsUnary).Select(rule => (rule.Key.Parent, rule.Key.Right, rule.Value));
        var all = rules.Where(rule => !rule.Key.IsUnary).Select(rule => (Rule: rule.Key, Weight: rule.Value, Own: rule.Value));
        int[] states = [.. categories.Select(_ => 1)];
        ModelLimits.CheckStates(states, rules.Keys);

        // Chains that differ only in hidden categories are one rule.
        var chains = UnaryChains.Close([.. unary], categories.Count).Select(Collapse).GroupBy(chain => chain.Rule)
            .Select(alike => (Rule: alike.Key, Weight: alike.Sum(chain => chain.Weight), Own: alike.Max(chain => chain.Own)));
        var closed = all.Concat(chains).ToList();
        ModelLimits.Check(closed.Count, ModelLimits.Rules, "rules");

        var words = lexicon.ToLexicon();
        var grammar = new LatentGrammar(
            states,
            [.. closed.Select(rule => new RuleWeights([new(0, 0)], [(float)rule.Weight], [byte.MaxValue]))],
            [.. words.ProfileTags.Select(_ => new[] { byte.MaxValue })],
            [.. categories.Select(_ => HandWrittenLexicon.CasingFactors)]);
        return new Model(card, categories, [.. closed.Select(rule => rule.Rule)], words, [grammar])
        {
            RuleProbabilities = closed.ToDictionary(rule => rule.Rule, rule => (float)rule.Own),
        };
    }

    private (Rule Rule, double Weight, double Own) Collapse(Chain chain)
    {
        var within = chain.Path.Skip(1).Take(chain.Path.Length - 2).Select(category => categories[category])
            .Where(category => !category.IsHidden).Select(category => category.Label);
        return (new Rule(chain.Path[0], Rule.None, chain.Path[^1], string.Join(" ", within)), chain.Weight, chain.Own);
    }

    /// <summary>The category of all children but the first. Rules that end alike share it.</summary>
    private int Tail(Term[] children)
    {
        int right = CategoryOf(children[^1]);
        for (int index = children.Length - 2; index >= 1; index--)
        {
            var pair = (Left: CategoryOf(children[index]), Right: right);
            if (!tails.TryGetValue(pair, out right))
            {
                string rest = index == children.Length - 2 ? categories[pair.Right].Label : "...";
                right = tails[pair] = AddCategory($"{categories[pair.Left].Label}+{rest}", isHidden: true);
                Add(new Rule(right, pair.Left, pair.Right), 1);
            }
        }

        return right;
    }

    private int CategoryOf(Term term)
    {
        if (named.TryGetValue((term.Text, term.IsSymbol), out int category))
            return category;
        string name = term.IsSymbol ? term.Text : OpenClass.NameOf(term.Text) ?? $"'{term.Text}'";
        category = named[(term.Text, term.IsSymbol)] = AddCategory(name, isHidden: !term.IsSymbol || term.IsHidden);
        if (!term.IsSymbol)
            lexicon.Add(category, term.Text, 1);
        return category;
    }

    private int AddCategory(string name, bool isHidden)
    {
        ModelLimits.Check(categories.Count + 1, ModelLimits.Categories, "symbols, words among symbols and ends of long rules");
        categories.Add(new Category(name, isHidden));
        return categories.Count - 1;
    }

    private void Add(Rule rule, double weight) => rules[rule] = weight + (rules.TryGetValue(rule, out double sum) ? sum : 0);
}
