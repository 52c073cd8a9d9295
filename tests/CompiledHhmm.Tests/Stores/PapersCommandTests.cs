using System.Globalization;
using CompiledHhmm.Cli.Commands;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Stores;

public sealed class PapersCommandTests : IDisposable
{
    private const string Short = "( (S (NP-SBJ (D the) (N dog)) (VP (V sees) (NP (D the) (N cat)) (NP (-NONE- *))) (. .)) )\n";

    private static readonly string Long = Short.Replace("(. .)", string.Concat(Enumerable.Repeat("(, ,) ", 40)) + "(. .)");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_WSJ_s_sections_lengths_and_punctuation_are_those_of_the_papers()
    {
        for (int section = 0; section <= 24; section++)
        {
            folder.Write($"{section:00}/wsj_{section:00}01.mrg", section switch
            {
                < 2 => "(not read",
                22 => string.Concat(Enumerable.Repeat(Short, 400)),
                23 => Short + Long + Short,
                24 => Short,
                _ => Short + "( (S (NP-SBJ (D the) (N cat)) (VP (V sleeps)) (. .)) )",
            });
        }

        string[] rows = Run("--cycles", "0");

        Assert.Contains("total 40 100.00% 40 100.00%", rows);
        Assert.Contains("counted 3 2000 100.0 82.1 400 0 22, no punctuation", rows);
        Assert.Contains("plain 4 - 100.0 80.1 393 0 22, first 393, up to 40 words", rows);
        Assert.Contains("counted 4 2000 100.0 83.5 2 0 23, up to 40 words", rows);
        Assert.Contains("counted 4 2000 100.0 77.7 4 0 23+24, up to 120 words, no punctuation", rows);
        Assert.Contains(rows, row => row.StartsWith("latent 4 5000 ", StringComparison.Ordinal) && row.Contains(" 87.8 3 "));
    }

    [Fact]
    public void A_treebank_that_lacks_a_part_is_told_which()
    {
        folder.Write("train/a.mrg", Short);
        Assert.Contains("has no folder 'dev'", Assert.Throws<InputException>(() => Run()).Message);
    }

    private string[] Run(params string[] options)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var output = new StringWriter();
        var command = new PapersCommand(new Terminal(Stream.Null, output, TextWriter.Null));
        command.Parse([folder.Root, "--threads", "1", .. options]).Invoke(new() { EnableDefaultExceptionHandler = false });
        return [.. output.ToString().Split('\n')
            .Select(row => string.Join(' ', row.Trim().Split(' ').Where(cell => cell != "")))];
    }
}
