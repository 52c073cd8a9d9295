using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Scoring;

/// <summary>Compares a prediction with its gold tree, as EVALB (Sekine and Collins) does.</summary>
internal sealed class SentenceScorer(ScoringRules rules)
{
    /// <param name="gold">The gold tree, with or without traces and function tags.</param>
    /// <param name="predicted">One tree, the fragments of a partial parse, or nothing if the parser failed.</param>
    public SentenceScore Score(Tree gold, IEnumerable<Tree> predicted)
    {
        var (wanted, found) = (Bracketing.Of(gold), Bracketing.Of(predicted));
        int length = wanted.Words.Count(word => !rules.TagsWithoutLength.Contains(word.Tag));
        (wanted, found) = rules.DeletesByGoldTags ? (wanted.Plain(), found.Plain()) : PruneEach(wanted, found);

        bool IsDeleted(int word) => rules.DeletesByGoldTags && rules.DeletedTags.Contains(wanted.Words[word].Tag);
        var scored = Prune(wanted, IsDeleted);
        var score = new SentenceScore(length, scored.Words.Count, scored.Brackets.Count);
        if (found.Words.Count == 0)
            return score with { Status = SentenceStatus.Skipped, Cause = "no tree was predicted" };
        if (found.Words.Count != wanted.Words.Count)
            return Error(score, $"{wanted.Words.Count} gold words but {found.Words.Count} predicted");
        return Compare(score, scored, Prune(found, IsDeleted));
    }

    /// <summary>Deletes each tree's words by its own tags. If the lengths then differ, quotes may be put back.</summary>
    private (Bracketing Wanted, Bracketing Found) PruneEach(Bracketing wanted, Bracketing found)
    {
        var (gold, predicted) = (new Deletions(wanted.Words, rules), new Deletions(found.Words, rules));
        if (gold.Kept != predicted.Kept && predicted.Kept > 0)
            Deletions.Reconcile(gold, predicted);
        return (wanted.WithoutWords(gold.Contains), found.WithoutWords(predicted.Contains));
    }

    private Bracketing Prune(Bracketing sentence, Func<int, bool> isDeleted) =>
        (sentence with { Brackets = [.. sentence.Brackets.Where(bracket => !rules.DeletesPhrase(bracket.Label))] })
            .WithoutWords(isDeleted);

    private SentenceScore Compare(SentenceScore score, Bracketing wanted, Bracketing found)
    {
        int correctTags = 0;
        foreach (var (gold, predicted) in wanted.Words.Zip(found.Words))
        {
            if (rules.ComparesWords && !rules.SameWord(gold.Text, predicted.Text))
                return Error(score, $"the gold word '{gold.Text}' is '{predicted.Text}' in the prediction");
            correctTags += rules.SameLabel(gold.Tag, predicted.Tag) ? 1 : 0;
        }

        return score with
        {
            Predicted = found.Brackets.Count,
            Matched = CountMatches(wanted, found),
            Crossing = CountCrossing(wanted, found),
            CorrectTags = correctTags,
        };
    }

    private int CountMatches(Bracketing wanted, Bracketing found)
    {
        var unclaimed = found.Brackets
            .GroupBy(bracket => (bracket.Start, bracket.End), bracket => bracket.Label)
            .ToDictionary(span => span.Key, span => span.ToList());

        int matches = 0;
        foreach (var (label, start, end) in wanted.Brackets)
        {
            if (unclaimed.TryGetValue((start, end), out var labels)
                && labels.FindIndex(other => !rules.IsLabelled || rules.SameLabel(label, other)) is >= 0 and int index)
            {
                labels.RemoveAt(index);
                matches++;
            }
        }

        return matches;
    }

    /// <summary>A bracket that crosses any gold one crosses the innermost around its start, or that around its end.</summary>
    private static int CountCrossing(Bracketing wanted, Bracketing found)
    {
        var around = new Bracket[wanted.Words.Count + 1];
        foreach (var gold in wanted.Brackets.Reverse())
            around.AsSpan((gold.Start + 1)..gold.End).Fill(gold);
        return found.Brackets.Count(bracket => bracket.Crosses(around[bracket.Start]) || bracket.Crosses(around[bracket.End]));
    }

    private static SentenceScore Error(SentenceScore score, string cause) =>
        score with { Status = SentenceStatus.Error, Cause = DisplayText.Printable(cause) };
}
