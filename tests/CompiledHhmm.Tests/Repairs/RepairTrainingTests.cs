using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Repairs;

namespace CompiledHhmm.Tests.Repairs;

public sealed class RepairTrainingTests
{
    private static readonly Tree Repaired = Penn.Tree("""
        (S (NP (PRP We)) (VP (VBD flew) (EDITED (PP (IN to) (NP-UNF (DT the)))) (, ,) (INTJ (UH uh))
          (PRN (S (NP (PRP I)) (VP (VBP mean)))) (PP (IN to) (NP (NNP Denver)))) (. .))
        """);

    [Fact]
    public void The_grammar_sees_only_fluent_words()
    {
        Assert.Equal("we flew i mean to denver", string.Join(' ', FluentTree.Of(Repaired)!.Tokens));
        Assert.Null(FluentTree.Of(Penn.Tree("(S (NP (PRP We)) (VP-UNF (VBD were)))")));
    }

    [Fact]
    public void A_tree_gives_its_repair_with_the_editing_term()
    {
        var transcript = AnnotatedSentence.Of(Repaired);
        Assert.All([transcript, transcript.Recognised()], one => Assert.Equal([new Repair(2, 4, 6)], one.Repairs(one.Hear())));
    }

    [Fact]
    public void Scores_count_words_and_not_punctuation()
    {
        // "flew to" is found and "to the" is edited; the filled pause goes too.
        var score = EditScore.Of(AnnotatedSentence.Of(Repaired), _ => [new Repair(1, 3, 3)]);
        Assert.Equal(new EditScore(Words: 9, Edited: 2, Found: 2, Correct: 1, Removed: 3, Lost: 0), score);
        Assert.Equal(50, score.F);
    }

    [Fact]
    public void A_negation_or_number_that_is_wrongly_removed_counts_as_lost()
    {
        var sentence = AnnotatedSentence.Of(Penn.Tree("(S (RB Not) (CD 2) (NNS days) (RB ago))"));
        Assert.Equal(2, EditScore.Of(sentence, _ => [new Repair(0, 3, 3)]).Lost);
    }

    [Fact]
    public void A_made_repair_leaves_the_sentence_that_it_was_made_in()
    {
        var tree = Penn.Tree("(S (NP (DT The) (NN crew)) (VP (VBD flew) (PP (IN to) (NP (DT the) (NN town)))) (. .))");
        var maker = new RepairMaker([tree, Repaired], new Random(1));
        var made = Enumerable.Range(0, 50)
            .SelectMany(_ => (AnnotatedSentence[])[maker.FalseStart(tree)!, maker.Repetition(tree)!, maker.Correction(tree)!])
            .ToArray();
        Assert.All(made, transcript =>
        {
            Assert.Single(transcript.Repairs(transcript.Hear()));
            var fluent = transcript.Tokens.Where(token => token is { Reparandum: null, IsAside: false });
            Assert.Equal(tree.Tokens.Select(token => token.Text), fluent.Select(token => token.Text));
        });
        Assert.Null(maker.FalseStart(Repaired));
    }

    [Fact]
    public void Every_tree_is_tested_once_and_never_where_it_is_trained_on()
    {
        Tree[] trees = [.. Enumerable.Range(0, 333).Select(number => Penn.Tree($"(S (CD {number}))"))];
        var corpus = new SpeechCorpus("test", trees[..300], trees[300..]);
        var folds = Enumerable.Range(0, 5).Select(fold => corpus.Split(fold, 5)).ToArray();
        Assert.All(folds, fold => Assert.Equal(trees.Except(fold.Test.Trees), fold.Training.Trees));
        Assert.Equal(trees, folds.SelectMany(fold => fold.Test.Trees).OrderBy(tree => Array.IndexOf(trees, tree)));
    }

    [Fact]
    public void A_sentence_that_is_left_out_adds_nothing_to_the_counts()
    {
        var counts = new Collocations(new byte[Collocations.Slots]);
        counts.Add([7, 8, 7, 8]);
        counts.Add([7, 8, 9]);
        var without = counts.Without([7, 8, 7, 8]);
        Assert.Equal([3, 1, 1, 0, 1], [counts[7, 8], without[7, 8], counts[8, 7, 8], without[8, 7, 8], without[7, 8, 9]]);
    }

    [Fact]
    public void An_invisible_token_does_not_move_the_repair()
    {
        var sentence = AnnotatedSentence.Of(Penn.Tree("(S (SYM \u200B) (EDITED (PRP I)) (PRP I) (VBD left))"));

        Assert.Equal([new Repair(0, 1, 1)], sentence.Repairs(sentence.Hear()));
    }
}
