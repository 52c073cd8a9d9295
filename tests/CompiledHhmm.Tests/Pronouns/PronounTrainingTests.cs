using CompiledHhmm.English;
using CompiledHhmm.Semantics.Pronouns;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Pronouns;
using CompiledHhmm.Training.Pronouns.Corpora;

namespace CompiledHhmm.Tests.Pronouns;

public sealed class PronounTrainingTests
{
    private static readonly string Fixture =
        Path.Combine(Corpora.Checkout, "tests/CompiledHhmm.Tests/Pronouns/version-1.pronouns");

    [Theory]
    [InlineData(1, "Alice")]
    [InlineData(2, "Helen")]
    public void A_model_learns_whichever_antecedent_its_corpus_prefers(int entity, string expected)
    {
        using var folder = new TempFolder();
        string corpus = folder.Write("a.conllu", string.Concat(Enumerable.Repeat(Conllu(entity), 20)));
        string other = folder.Write("b.conllu", Conllu(3 - entity)), model = folder.PathOf("my.pronouns");

        Assert.Contains("20 documents, 20 pronouns", Hhmm.Run("pronouns", "train", corpus, "-o", model).Error);
        Assert.Contains($"She [{expected}]", Hhmm.Run("pronouns", "--model", model, "--text", "Alice met Helen. She left.").Out);
        Assert.Contains("all\t1\t0.0\t", Hhmm.Run("pronouns", "eval", other, "--model", model).Out);
        Assert.Contains("all\t21\t95.2\t", Hhmm.Run("pronouns", "eval", folder.Root, "--model", model).Out);
        Assert.Contains("is among the corpus's files", Hhmm.Run("pronouns", "train", folder.Root, "-o", corpus).Error);
    }

    [Fact]
    public void The_three_formats_give_the_same_chain()
    {
        using var folder = new TempFolder();
        folder.Write("a.conllu", Conllu(1));
        folder.Write("b.txt", "Mary met Susan .\nShe left .\n");
        folder.Write("b.ann", """
            MENTION|T1|0|0|0|0|Mary|PER|PROP
            MENTION|T2|1|0|1|0|She|PER|PRON
            COREF|T1|Mary-0
            COREF|T2|Mary-0
            """.Replace('|', '\t'));
        folder.Write("b-coRef.xml", """
            <cesAna>
              <struct type="Person" from="0" to="4"><feat name="id" value="1"/></struct>
              <struct type="PRN" from="17" to="20"><feat name="id" value="2"/><feat name="matches" value="[1,]"/></struct>
            </cesAna>
            """);

        Assert.Equal(
            Enumerable.Repeat("2 sentences: 0-4 17-20", 3),
            CoreferenceCorpus.Read([folder.Root]).Select(document => $"{document.Sentences.Length} sentences: " + string.Join(
                ' ', document.Mentions.GroupBy(each => each.Entity).First().Select(each => $"{each.Start}-{each.End}"))));
    }

    [Fact]
    public void A_log_linear_choice_comes_out_at_the_share_of_its_examples()
    {
        var trainer = new LogLinearTrainer(rate: 0.1f, decay: 0);
        for (int example = 0; example < 2000; example++)
            trainer.Add([["one"], ["two"]], [example % 4 > 0, example % 4 == 0]);
        var weights = trainer.Train(default);

        Assert.Equal(Math.Log(3), weights["one"] - weights["two"], 0.1);
    }

    [Fact]
    public void A_file_of_version_1_is_read_and_written_as_it_was()
    {
        var resolver = PronounResolver.Load(EnglishParser.Instance, Fixture);

        Assert.Equal("She [John]", $"{Assert.Single(resolver.Resolve("Mary met John. She left."))}");
        Assert.Equal(File.ReadAllLines(Fixture), Locales.In("de-DE", () => ModelFile.Lines(ModelFile.Load(Fixture)).ToArray()));
    }

    [Theory]
    [InlineData("pronouns 1", "pronouns 2", 0, "another version")]
    [InlineData("hhmm-", "", 0, "not a pronoun model")]
    [InlineData("end\n", "", 0, "truncated")]
    [InlineData("end\n", "end\nend\n", 9, "goes on after its end")]
    [InlineData("prior\t0.2", "prior\t0", 2, "above 0")]
    [InlineData("\t-1", "\t-1,5", 4, "'-1,5' is not a number")]
    [InlineData("\t-1", "\tNaN", 4, "'NaN' is not a number")]
    [InlineData("she\t0\t", "she\t", 6, "expected 7 numbers")]
    [InlineData("class\t", "class ", 7, "with tabs between")]
    public void A_damaged_model_gets_its_line_and_cause(string old, string changed, int line, string cause)
    {
        using var folder = new TempFolder();
        string file = folder.Write("bad.pronouns", File.ReadAllText(Fixture).Replace(old, changed, StringComparison.Ordinal));
        var fault = Assert.Throws<InputException>(() => ModelFile.Load(file));

        Assert.Equal(line, fault.Line);
        Assert.Contains(cause, fault.Cause);
    }

    private static string Conllu(int entity) => $"""
        # newdoc
        1|Mary|_|_|_|_|_|_|_|Entity=(1-person-new)
        2|met|_|_|_|_|_|_|_|_
        3|Susan|_|_|_|_|_|_|_|Entity=(2-person-new)
        4|.|_|_|_|_|_|_|_|_

        1|She|_|_|_|_|_|_|_|Entity=({entity}-person-giv)
        2|left|_|_|_|_|_|_|_|_
        3|.|_|_|_|_|_|_|_|_


        """.Replace('|', '\t');
}
