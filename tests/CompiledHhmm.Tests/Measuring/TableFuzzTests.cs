using CompiledHhmm.Cli.Stimuli;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Tests.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Tests.Measuring;

public class TableFuzzTests
{
    private static readonly string[] Pieces =
        [",", ";", "\t", "\"", "\"\"", "\n", "\r", " ", "\u00A0", "text", "Text", "\uFFFE", "."];

    [Fact]
    public void A_damaged_table_is_refused_or_gives_each_token_to_the_row_that_holds_it()
    {
        byte[] whole = "A title\nid,text,rt\n1,\"Well, \"\"go\"\"\",1.5\n,\"on\nnow.\",2\n2,Mr. Lee's café\n"u8.ToArray();
        int read = 0, rounds = Seeded.Fuzz(1000);
        Assert.All(Enumerable.Range(0, rounds), seed =>
        {
            var fault = Record.Exception(() => Check(Mutations.Of(whole, seed, Pieces), seed));
            read += fault is null ? 1 : 0;
            Assert.True(fault is null or InputException, fault?.ToString());
        });
        Assert.InRange(read, rounds / 10, rounds - rounds / 10);
    }

    private static void Check(byte[] bytes, int seed)
    {
        using var reader = TextInput.Open(new MemoryStream(bytes), "in");
        var table = TableReader.Read(reader, "in", "text", _ => { });
        Assert.All(table.Rows, row => Assert.Equal(table.Header.Cells.Length, row.Cells.Length));

        string[] texts = table.Column("text"), found = new string[texts.Length];
        var stimuli = new StimulusList(table, "text", seed % 2 == 0 ? [] : ["id"]);
        foreach (var sentence in stimuli.Sentences(seed % 4 < 2, TextRules.Default, _ => { }))
        {
            foreach (var (token, row) in sentence.Tokens.Zip(sentence.Rows))
                found[row] += token.Text;
        }

        Assert.Equal(texts.Select(Unspaced), found.Select(Unspaced));
    }

    private static string Unspaced(string? text) => string.Concat((text ?? "").Where(c => !Characters.IsBlank(c)));
}
