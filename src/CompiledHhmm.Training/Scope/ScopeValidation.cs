using CompiledHhmm.Semantics.Scope.Ranking;

namespace CompiledHhmm.Training.Scope;

/// <summary>Cross-validates the ranker, with and without each kind of evidence.</summary>
internal static class ScopeValidation
{
    public const int Folds = 10;

    /// <summary>How many sentences each system gets right. One whose operators it does not find counts as wrong.</summary>
    public static IEnumerable<(string System, int Right)> Run(List<ScopeExample> examples, CancellationToken cancellation)
    {
        int[] order = [.. Enumerable.Range(0, examples.Count)];
        new Random(1).Shuffle(order);
        var dealt = examples.Index().ToLookup(each => $"{order[each.Index] % Folds}", each => each.Item);

        // Sentences of one template share their classes of quantifier, so these folds keep each template out of its training.
        var byTemplate = examples.ToLookup(example =>
            example.Pair is var (first, second, _) ? $"{Features.ClassOf(first.Kind)} {Features.ClassOf(second.Kind)}" : "");
        yield return ("surface order", examples.Count(example => example.IsSurface));
        yield return ("head words alone", Right(dealt, "order:", "word:heads"));
        yield return ("quantifiers alone", Right(dealt, "order:", "quantifier:"));
        yield return ("all evidence", Right(dealt, ""));
        yield return ("all evidence, on unseen pairs of classes", Right(byTemplate, ""));

        int Right(ILookup<string, ScopeExample> folds, params string[] groups) => folds.Sum(held =>
        {
            var ranker = RankerTrainer.Train(
                folds.Where(fold => fold.Key != held.Key).SelectMany(fold => fold),
                feature => groups.Any(group => feature.StartsWith(group, StringComparison.Ordinal)),
                cancellation);
            return held.Count(example => example.IsRight(ranker));
        });
    }
}
