using CompiledHhmm.Contract;
using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>What a clause was about, and so what a pronoun after it may refer to.</summary>
/// <param name="Things">The entities.</param>
/// <param name="IsClear">Whether all of them were meant. Otherwise they are only candidates.</param>
internal sealed record Topic(EntitySet Things, bool IsClear)
{
    /// <summary>
    /// An action is about its arguments, and a question about what it counts or asks of. The things that only help to describe
    /// those, as the table does in "the lamp on the table", are left out.
    /// </summary>
    public static Topic? Of(Constituent clause, Evaluator evaluator)
    {
        Value[] mentioned = [.. Mentioned(clause, evaluator)];
        return EntitySet.Of(mentioned) is { } things ? new(things, mentioned.All(each => each.Doubt is null)) : null;
    }

    /// <summary>What a pronoun denotes: the topic of the clause before it, in this sentence or else in the last.</summary>
    public static Value Resolve(Item pronoun, Setting setting)
    {
        var topic = Before(pronoun, setting) ?? setting.Topic ?? new(setting.Scene.All, IsClear: false);
        bool isAll = pronoun.Rule.Meaning.Op == MeaningOp.Them && topic.IsClear;
        return Quantified.Of(isAll ? MeaningOp.Those : MeaningOp.The, 0, topic.Things);
    }

    /// <summary>
    /// A pronoun with several candidates that is part of a description. There <c>the</c> would pass for <c>some</c>, and "the
    /// lamps in it" for those in any of the rooms.
    /// </summary>
    public static Constituent? UnclearPronoun(Constituent sentence) => sentence.Descendants()
        .Where(each => each.Value is EntitySet)
        .SelectMany(description => description.Descendants())
        .FirstOrDefault(each => each is
        {
            Derivation.Rule.Meaning.Op: MeaningOp.It or MeaningOp.Them,
            Value: Quantified { Op: MeaningOp.The, Restrictor.Count: > 1 },
        });

    private static IEnumerable<Value> Mentioned(Constituent phrase, Evaluator evaluator) => phrase switch
    {
        { Value.Things: not null } => [Choice.Make(phrase.Value)],
        { Derivation: { Rule.Meaning: { Op: MeaningOp.Count or MeaningOp.Is } question } item } =>
            [Choice.Make(evaluator.Evaluate(question.Operands[0], item.Values()))],
        _ => phrase.Children.Where(child => child.Value is not EntitySet).SelectMany(child => Mentioned(child, evaluator)),
    };

    /// <summary>Climbs the best store above a pronoun, to the nearest sign with a finished clause as a child.</summary>
    private static Topic? Before(Item pronoun, Setting setting)
    {
        for (var item = Above(pronoun, setting.Grammar); item is not null; item = Above(item, setting.Grammar))
        {
            var clauses = item.Children().Where(child => child.Value is Compound { Op: MeaningOp.Do } or Literal(bool));
            if (clauses.Select(clause => Of(clause, setting.Evaluator)).LastOrDefault(topic => topic is not null) is { } found)
                return found;
        }

        return null;
    }

    /// <summary>The best item that awaits a phrase of which another item is a left corner.</summary>
    private static Item? Above(Item item, MeaningGrammar grammar)
    {
        HashSet<int> ancestors = [item.Rule.Parent];
        for (Stack<int> pending = new(ancestors); pending.TryPop(out int symbol);)
        {
            foreach (var rule in grammar.Starting[symbol].Where(rule => ancestors.Add(rule.Parent)))
                pending.Push(rule.Parent);
        }

        return ancestors.SelectMany(symbol => item.Origin.Waiting[symbol]).Select(each => each.Item).MaxBy(each => each.Forward);
    }
}
