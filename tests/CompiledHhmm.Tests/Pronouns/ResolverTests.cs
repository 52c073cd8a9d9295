using System.Globalization;
using CompiledHhmm.English;
using CompiledHhmm.Semantics.Pronouns;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Semantics.Pronouns.Mentions;
using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Pronouns;

namespace CompiledHhmm.Tests.Pronouns;

public sealed class ResolverTests
{
    private static readonly PronounResolver Resolver = new(EnglishParser.Instance);

    [Fact]
    public void Mentions_are_noun_phrases_in_the_order_of_their_heads()
    {
        var sentence = UniversalSentence.Of(Tree.FromPenn("""
            (ROOT (S (PP (IN In) (NP (PRP$ her) (NN youth))) (, ,) (NP (NNP Ada) (NNP King))
              (VP (VBD gave) (NP (PRP me)) (NP (NP (DT a) (NN tea) (NN cup)) (CC and) (NP (NNS books)))) (. .)))
            """));
        var finder = new MentionFinder(sentence, default, ModelFile.English.Classes);

        Assert.Equal(
            [
                "youth: Definite Singular obl", "Ada King: Name Singular subj", "her: HeOrShe Singular poss",
                "tea cup: Indefinite Singular obj", "books: Bare Plural conj", "cup and books: Coordination Plural obj",
            ],
            finder.Find().Select(finder.Describe).Select(each => $"{each}: {each.Kind} {each.Number} {each.Role}"));
    }

    [Theory]
    [InlineData("John", "Peter", "him", "John")]
    [InlineData("John", "Peter", "himself", "Peter")]
    [InlineData("Mary", "Susan", "her", "Mary")]
    [InlineData("Mary", "Susan", "herself", "Susan")]
    public void A_reflexive_is_bound_in_its_clause_and_a_plain_pronoun_is_not(string one, string two, string word, string bound)
    {
        var tree = Tree.FromPenn(
            $"(ROOT (S (NP (NNP {one})) (VP (VBD said) (SBAR (S (NP (NNP {two})) (VP (VBD hurt) (NP (PRP {word}))))))))");

        Assert.Equal(bound, Assert.Single(Resolver.ResolveTrees([tree])).Antecedent?.Text);
    }

    [Theory]
    [InlineData("Maria wrote a book, and she sold it.", "she [Maria]|it [book]")]
    [InlineData("The king met the queen. She smiled at him.", "She [queen]|him [king]")]
    [InlineData("The queen met the king. She smiled at him.", "She [queen]|him [king]")]
    [InlineData("Robert and Linda bought a house. They painted it.", "They [Robert and Linda]|it [house]")]
    [InlineData("Peter left. In his youth, Robert Burns wrote songs.", "his [Robert Burns]")]
    [InlineData("It is raining.", "It")]
    [InlineData("I told you about our plans.", "")]
    public void Plain_documents_are_resolved_from_raw_text(string document, string expected) =>
        Assert.Equal(expected, string.Join('|', Resolver.Resolve(document)));

    [Fact]
    public void An_entity_gathers_its_names_and_pronouns_before_and_after()
    {
        var pronouns = Resolver.Resolve("Mary Shelley wrote a novel. She was young. Shelley kept her notes.");

        Assert.Equal(["Shelley 5", "Shelley 43", "her 56"], pronouns[0].Mentions.Select(head => $"{head} {head.Start}"));
    }

    [Fact]
    public void A_state_can_be_continued_in_two_ways_and_answers_within_a_sentence()
    {
        var state = Read(Resolver.Begin(), "Mary met John .").EndSentence();
        var (one, two) = (Read(state, "She"), Read(state, "He"));

        Assert.Equal("She [Mary]", $"{Assert.Single(one.Pronouns)}");
        Assert.Equal("He [John]", $"{Assert.Single(two.Pronouns)}");
        Assert.Empty(state.Pronouns);
    }

    [Fact]
    public void Word_by_word_ends_where_the_whole_text_does()
    {
        string[] sentences = ["The pilot who flew the plane lost her map .", "It was in a bag , and she found it ."];
        var state = Resolver.Begin();
        foreach (string sentence in sentences)
        {
            foreach (string word in sentence.Split(' '))
            {
                state = state.Advance(word);
                Assert.All(state.Pronouns, pronoun => Assert.DoesNotContain(pronoun.Token, pronoun.Mentions));
            }

            state = state.EndSentence().EndSentence();
        }

        Assert.Equal(4, state.Pronouns.Count);
        Assert.Equal(Spell(Resolver.Resolve(string.Join(' ', sentences))), Spell(state.Pronouns));

        static IEnumerable<string> Spell(IEnumerable<Pronoun> pronouns) =>
            pronouns.Select(each => $"{each} {each.Token.Start} {string.Join(' ', each.Mentions.Select(head => head.Start))}");
    }

    [CorpusFact("gap")]
    public void The_start_of_gap_scores_far_above_the_nearer_name()
    {
        var score = new GapScore(text => Resolver.Resolve(text));
        score.Add(TextInput.Lines(Corpora.PathOf("gap/gap-development.tsv")).Take(201));

        Assert.InRange(double.Parse(score.Report().Last().Split('\t')[^1], CultureInfo.InvariantCulture), 58, 100);
    }

    private static PronounState Read(PronounState state, string words) =>
        words.Split(' ').Aggregate(state, (before, word) => before.Advance(word));
}
