using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Loading;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Importing;

/// <summary>A damaged grammar gives either a parser that works or an error with a line.</summary>
public sealed class GrammarFuzzTests
{
    private static readonly int Rounds = Seeded.Fuzz(300);

    private static readonly string[] Insertions =
    [
        "", " ", "\n", "'", "\"", "|", "->", "[", "]", "[0]", "[1e19]", "<word>", "<number>", "\\", "%start N\n", "#", "\0",
        "\uD800", "S", "NP", "_", "_255", "9", "E-40", "@", "UNK", "-", ",", "(", ")", "?", "*", "+", ":", ";", "<", "/", "{",
    ];

    private static readonly Gen<(int Place, int Cut, string Text)[]> Edits =
        Gen.Select(Gen.Int[0, 10_000], Gen.Int[0, 3], Gen.Int[0, Insertions.Length - 1].Select(index => Insertions[index]))
            .Array[1, 4];

    [Fact]
    public void Hand_written_grammars()
    {
        string text = File.ReadAllText(Pcfg.Example("studio"));
        Edits.ForAll(Rounds, edits => Check("g.pcfg", _ => Damage(text, edits)));
    }

    [Theory]
    [InlineData("g.pcfg", "%skip 'um'\n%class <who>\nS -> a:('the' | N)? N+ <who>* <time>?\nN -> 'studio' <text> | '' | 'book'")]
    [InlineData("g.gram", "#JSGF V1.0;\ngrammar g;\npublic <S> = [the] (/2/ <N>+ | \"a b\" {t})*; // c\n<N> = book | <NULL>;")]
    public void Groups_and_jsgf(string path, string text) => Edits.ForAll(Rounds, edits => Check(path, _ => Damage(text, edits)));

    [Theory]
    [InlineData("g.grammar"), InlineData("g.lexicon")]
    public void Berkeley_exports(string damaged) => Edits.ForAll(Rounds, edits => Check("g.grammar", path =>
        Damage(path == "g.grammar" ? BerkeleyTests.Rules : BerkeleyTests.Words, path == damaged ? edits : [])));

    private static string Damage(string text, (int Place, int Cut, string Text)[] edits) => edits.Aggregate(text, (each, edit) =>
    {
        int place = edit.Place % (each.Length - edit.Cut);
        return each.Remove(place, edit.Cut).Insert(place, edit.Text);
    });

    private static void Check(string path, Func<string, string> read)
    {
        var (plan, notes) = GrammarFile.Read(path, name => new StringReader(read(name)), depth: null);

        Assert.Equal(plan is null, notes.Any(note => note.Severity == Severity.Error));
        Assert.All(notes, note => Assert.True(note.Place.Line > 0));
        if (plan is null)
            return;
        var parser = GrammarLoader.Load(plan);
        Assert.All((string[])["the studio bought the book", "Cats chase mice ."], sentence =>
            Assert.Equal(sentence, parser.ParseWords(sentence.Split()).Tree.Text));
    }
}
