using CompiledHhmm.Semantics.Scope;
using CompiledHhmm.Tests.Support;
using CsCheck;
using static CompiledHhmm.Tests.Scope.Derivations;

namespace CompiledHhmm.Tests.Scope;

public sealed class ScopingTests
{
    private static readonly string[] Determiners = ["every", "a", "no", "some", "each", "any", "most", "several", "many", "few"];

    /// <summary>Binding allows the binary trees on a chain of n noun phrases, and not all n! orders.</summary>
    [Theory]
    [InlineData(2, 2), InlineData(3, 5), InlineData(4, 14), InlineData(5, 42), InlineData(7, 429)]
    public void A_chain_of_noun_phrases_has_a_Catalan_number_of_scopings(int quantifiers, int count) =>
        Assert.Equal(count, Scopings(Chain(quantifiers)).Select(each => each.Formula).Distinct().Count());

    [Fact]
    public void The_arguments_of_one_verb_take_every_order() => Assert.Equal(
        ["a > every > no", "a > no > every", "every > a > no", "every > no > a", "no > a > every", "no > every > a"],
        Scopings(Clause(Noun("a", "cook"), $"(V-aN (V-aN-bN (V-aN-bN-bN gave) {Noun("every", "cat")}) {Noun("no", "fish")})"))
            .Select(Order).Order(StringComparer.Ordinal));

    [Fact]
    public void A_quantifier_stays_within_a_relative_clause() => Assert.Equal(
        ["a > every"],
        Scopings(Clause(Relative(Noun("a", "dog"), Verb("bit", Noun("every", "cat"))), "(V-aN left)")).Select(Order));

    [Fact]
    public void Every_scoping_of_a_random_sentence_binds_its_variables_and_the_best_come_first()
    {
        int ambiguous = 0;
        Gen.Int.ForAll(80, seed =>
        {
            string derivation = new Speaker(new Random(seed)).Sentence(2);
            var (all, best) = (Scopings(derivation), Scopings(derivation, count: 3));
            int quantifiers = Penn.Tree(derivation).Find("D").Count();

            Assert.All(all, scoping => Assert.Equal(
                (derivation, false, "", quantifiers),
                (derivation, scoping.IsPartial, Unbound(scoping), scoping.Operators.Count)));
            Assert.Equal(all.Count, all.Select(each => each.Formula).Distinct().Count());
            Assert.Equal(all.Select(each => each.Probability).OrderDescending().Take(3), best.Select(each => each.Probability));
            if (all.Count < 1000)
                Assert.Equal(1, all.Sum(each => each.Probability), 9);
            ambiguous += all.Count > 3 ? 1 : 0;
        });

        Assert.InRange(ambiguous, 15, 75);
    }

    [Fact]
    public void Many_operators_are_scoped_greedily_and_say_so()
    {
        var scoping = Scopings(Chain(60), count: 1).Single();

        Assert.Equal((true, false, 60, ""), (scoping.IsPruned, scoping.IsPartial, scoping.Operators.Count, Unbound(scoping)));
        Assert.False(Scopings(Chain(8), count: 1)[0].IsPruned);
        Assert.Throws<ArgumentException>(() => Scopings(Chain(90)));
    }

    [Fact]
    public void A_tree_in_pieces_is_partial() => Assert.True(Scopings($"(ROOT {Noun("a", "dog")} (V-aN left))")[0].IsPartial);

    private static string Chain(int quantifiers)
    {
        string[] nouns = [.. Enumerable.Range(0, quantifiers).Select(n => Noun(Determiners[n % Determiners.Length], "part"))];
        return Clause(nouns[0], Verb("has", nouns[1..^1].Aggregate(nouns[^1], (inner, noun) => Of(noun, inner))));
    }

    /// <summary>The variables of a formula that no lambda around them binds.</summary>
    private static string Unbound(Scoping scoping)
    {
        Stack<string> brackets = [];
        string unbound = "";
        foreach (string token in scoping.Formula.Replace("(", " (").Replace(")", " ) ").Split(' '))
        {
            if (token is ['(', ..])
                brackets.Push(token);
            else if (token == ")")
                brackets.Pop();
            else if (token.IndexOf('_') > 0 && !brackets.Contains($"(λ{token}"))
                unbound += token;
        }

        return unbound + string.Concat(brackets);
    }

    private sealed class Speaker(Random random)
    {
        public string Sentence(int depth) => Clause(NounPhrase(depth - 1), Predicate(depth));

        private string NounPhrase(int depth) => (depth <= 0 ? random.Next(3) : random.Next(6)) switch
        {
            0 => "(N Kim)",
            3 => Of(Simple(), NounPhrase(depth - 1)),
            4 => Relative(Simple(), Predicate(depth - 1)),
            5 => Join("N", Simple(), Pick("and", "or"), NounPhrase(depth - 1)),
            _ => Simple(),
        };

        private string Predicate(int depth) => (depth <= 0 ? random.Next(3) : random.Next(5)) switch
        {
            0 => With("starts", NounPhrase(depth)),
            3 => Join("V-aN", Predicate(depth - 1), Pick("and", "or"), Predicate(depth - 1)),
            4 => $"(V-aN (V-aN-bV says) {Sentence(depth - 1)})",
            _ => Verb("sees", NounPhrase(depth)),
        };

        private string Simple() => Noun(Pick(Determiners), Pick("cat", "cook", "dog"));

        private string Pick(params string[] words) => words[random.Next(words.Length)];
    }
}
