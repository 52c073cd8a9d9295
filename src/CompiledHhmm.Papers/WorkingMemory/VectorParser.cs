namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>
/// The left-corner parser of Schuler (2014, section 4). Its whole working memory is one vector, the token of the lowest
/// awaited category. The rest of the store is recalled from it, and all analyses are superposed.
/// </summary>
internal sealed class VectorParser
{
    private readonly EncodedGrammar grammar;
    private readonly Func<double[]> newToken;
    private readonly bool usesNewToken;

    /// <summary>
    /// <c>A</c> recalls a sign's active token from its awaited one, <c>B</c> the awaited token above an active one, and
    /// <c>C</c> the category of any token.
    /// </summary>
    private readonly AssociativeMemory actives, aboves, types;

    private double[] awaited;

    /// <summary>Begins with the sign T/T.</summary>
    public VectorParser(EncodedGrammar grammar, Func<double[]> newToken, bool usesNewToken)
    {
        (this.grammar, this.newToken, this.usesNewToken) = (grammar, newToken, usesNewToken);
        double[] active = newToken();
        awaited = newToken();
        (actives, aboves, types) = (new(active.Length), new(active.Length), new(active.Length));
        actives.Add(active, awaited);
        types.Add(grammar.Top, active);
        types.Add(grammar.Top, awaited);
    }

    /// <summary>For each category, its cosine with the one that is awaited.</summary>
    public double[] Awaited => grammar.Cosines(types.Recall(awaited));

    public void Read(string word) => awaited = Join(Fork(word));

    /// <summary>Returns the complete token <c>a″</c>.</summary>
    private double[] Fork(string word)
    {
        double[] unforked = newToken(), forked = newToken();
        double[] tags = grammar.Preterminals(word), awaitedType = types.Recall(awaited), active = actives.Recall(awaited);
        double[] noFork = tags.Intersect(awaitedType), fork = tags.Intersect(grammar.LeftDescendants(awaitedType));

        aboves.Add(aboves.Recall(active), unforked);
        aboves.Add(awaited, forked);
        types.Add(types.Recall(active).Intersect(grammar.RightAncestors(noFork)), unforked);
        types.Add(fork, forked);
        return Mix(usesNewToken ? unforked : active, noFork, forked, fork);
    }

    /// <summary>Returns the new awaited token <c>b″</c>.</summary>
    private double[] Join(double[] complete)
    {
        double[] unjoined = newToken(), next = newToken();
        double[] above = aboves.Recall(complete), aboveType = types.Recall(above);
        double[] rules = grammar.Lefts.Recall(types.Recall(complete));
        double[] join = rules.Intersect(grammar.Parents.Recall(aboveType));
        double[] noJoin = rules.Intersect(grammar.Parents.Recall(grammar.LeftDescendants(aboveType)));

        actives.Add(Mix(actives.Recall(above), join, unjoined, noJoin), next);
        aboves.Add(above, unjoined);
        types.Add(grammar.Parents.RecallCue(noJoin), unjoined);
        types.Add(grammar.Rights.RecallCue(join.Plus(noJoin)).Unit(), next);
        return next;
    }

    /// <summary>Superposes two tokens, each weighted by the length of the evidence for it.</summary>
    private static double[] Mix(double[] first, double[] forFirst, double[] second, double[] forSecond) =>
        first.Times(forFirst.Norm()).Plus(second.Times(forSecond.Norm())).Unit();
}
