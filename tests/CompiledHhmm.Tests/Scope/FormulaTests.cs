using System.Text.RegularExpressions;
using CompiledHhmm.English;
using CompiledHhmm.Semantics.Scope;
using static CompiledHhmm.Tests.Scope.Derivations;

namespace CompiledHhmm.Tests.Scope;

/// <summary>The examples of Schuler and Wheeler 2014, and one sentence for each further construction.</summary>
public sealed partial class FormulaTests
{
    private const string EveryLine = "Every (λd_L Some (λe_L Line e_L d_L))";
    private const string TwoNumbers = "Two (λd_N Some (λe_N Number e_N d_N)) (λd'_N Some (λe_C Contain e_C d'_L d'_N))";

    [Fact]
    public void The_formula_of_section_3_comes_from_raw_text() =>
        Assert.Equal($"({EveryLine} (λd'_L {TwoNumbers}))", Best("Every line contains two numbers.").Formula);

    [Fact]
    public void Figure_2b_holds_figure_2a_with_a_conjunct_beside_it() => Assert.Equal(
        $"({EveryLine} (λd'_L A (λd_S Some (λe_S Space e_S d_S)) (λd'_S Some (λe_B BeginWith e_B d'_L d'_S)) ∧ {TwoNumbers}))",
        Best("Every line begins with a space and contains two numbers.").Formula);

    [Theory]
    [InlineData("Everything is open.", "(Every (λd_T Thing d_T) (λd'_T Open d'_T))")]
    [InlineData("Everything open is finished.", "(Every (λd_T Thing d_T ∧ Open d_T) (λd'_T Finish _ d'_T))")]
    [InlineData("lines containing numbers",
        "(Some (λd_L Line d_L ∧ Some (λd_N Number d_N) (λd'_N Contain d_L d'_N)) (λd'_L True))")]
    [InlineData("every line containing two numbers",
        "(Every (λd_L Line d_L ∧ Two (λd_N Number d_N) (λd'_N Contain d_L d'_N)) (λd'_L True))")]
    [InlineData("Print every line that starts with a number.",
        "(Every (λd_L Line d_L ∧ A (λd_N Number d_N) (λd'_N StartWith d_L d'_N)) (λd'_L Print _ d'_L))")]
    public void Modifiers_constrain_the_restrictor_and_predicates_the_nuclear_scope(string text, string formula) =>
        Assert.Equal(formula, WithoutEvents(Best(text)));

    [Theory]
    [InlineData("No line begins with fewer than one space and contains fewer than two numbers.",
        "(No (λd_L Line d_L) (λd'_L FewerThanOne (λd_S Space d_S) (λd'_S BeginWith d'_L d'_S)"
        + " ∧ FewerThanTwo (λd_N Number d_N) (λd'_N Contain d'_L d'_N)))")]
    [InlineData("Every line begins with at least one space or contains at least two numbers.",
        "(Every (λd_L Line d_L) (λd'_L (AtLeastOne (λd_S Space d_S) (λd'_S BeginWith d'_L d'_S)"
        + " ∨ AtLeastTwo (λd_N Number d_N) (λd'_N Contain d'_L d'_N))))")]
    [InlineData("Kim believes that every line contains two numbers.",
        "(Some (λe_B Believe e_B Kim (Every (λd_L Line d_L) (λd'_L Two (λd_N Number d_N) (λd'_N Contain d'_L d'_N)))))")]
    [InlineData("Kim didn't read every book.", "(Not (Every (λd_B Book d_B) (λd'_B Read Kim d'_B)))")]
    [InlineData("Not every child left.", "(Not (Every (λd_C Child d_C) (λd'_C Leave d'_C)))")]
    [InlineData("Many people don't vote.", "(Many (λd_P People d_P) (λd'_P Not (Vote d'_P)))")]
    [InlineData("You must not go.", "(Some (λe_M Must e_M You (Not (Go You))))")]
    [InlineData("You cannot go.", "(Not (Some (λe_C Can e_C You (Go You))))")]
    [InlineData("Neither John nor Mary left.", "((λs Not (s John ∨ s Mary)) (λd'_J Leave d'_J))")]
    [InlineData("The dog was adopted by James.", "(The (λd_D Dog d_D) (λd'_D Adopt James d'_D))")]
    [InlineData("They like each other.", "(Like They EachOther)")]
    [InlineData("Every boy's dog is small.",
        "(Every (λd_B Boy d_B) (λd'_B The (λd_D Dog d_D ∧ Of d_D d'_B) (λd'_D Small d'_D)))")]
    [InlineData("There is a computer in every office.",
        "(Every (λd_O Office d_O) (λd'_O A (λd_C Computer d_C ∧ In d_C d'_O) (λd'_C Be _ d'_C)))")]
    public void Plain_sentences_get_their_formulas(string text, string formula) =>
        Assert.Equal(formula, WithoutEvents(Best(text)));

    [Fact]
    public void A_quantifier_of_several_words_is_one_operator()
    {
        var scoping = Scopings(
            "(V (N (A-aN (R-aA More) (A-aN (R-aA than) (A-aN two))) (N (N-aN perl) (N scripts))) (V-aN work))").Single();

        Assert.Equal("(MoreThanTwo (λd_S Perl d_S ∧ Script d_S) (λd'_S Work d'_S))", WithoutEvents(scoping));
        Assert.Equal("More than two", Order(scoping));
    }

    [Theory]
    [InlineData("Five cars each have three passengers.", "Five > each > three")]
    [InlineData("Eight students read two books each.", "Eight > each > two")]
    [InlineData("No child wears all four colours.", "No > all four")]
    public void Each_and_all_float_only_where_no_noun_follows(string text, string order) =>
        Assert.Equal(order, Order(Best(text)));

    [Fact]
    public void A_shared_no_denies_both_disjuncts() => Assert.Equal(
        "((λs (No (λd_M Man d_M) s ∧ No (λd_W Woman d_W) s)) (λd'_M Leave d'_M))",
        WithoutEvents(Scopings(Clause($"(N (D no) {Join("N-aD", "(N-aD man)", "or", "(N-aD woman)")})", "(V-aN left)"))[0]));

    [Fact]
    public void Words_that_look_like_notation_are_quoted() => Assert.Equal(
        """(A (λd_X Some (λe_X "∧" e_X d_X)) (λd'_X Some (λe_X2 "\"d_x" e_X2 d'_X)))""",
        Scopings(Clause(Noun("a", "∧"), "(V-aN \"d_X)"))[0].Formula);

    private static Scoping Best(string text) => ScopeGraph.Of(EnglishGcg.Parser.Parse(text).Tree).Scopings().Single();

    private static string WithoutEvents(Scoping scoping) => SimpleEvent().Replace(scoping.Formula, "$2$3");

    [GeneratedRegex(@"Some \(λ(e_\w+) (\w+) \1([^()]*)\)")]
    private static partial Regex SimpleEvent();
}
