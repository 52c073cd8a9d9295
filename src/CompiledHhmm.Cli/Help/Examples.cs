namespace CompiledHhmm.Cli.Help;

/// <summary>The calls that the help shows, without <c>hhmm</c>.</summary>
internal static class Examples
{
    public static readonly string[] All =
    [
        "parse --text \"The studio bought the publisher's rights.\"",
        "parse article.txt --format json --threads 4",
        "parse --grammar commands.pcfg --lines orders.txt",
        "measures --text \"The horse raced past the barn fell.\"",
        "measures --table stimuli.csv --column word",
        "predict --text \"She put the book on\"",
        "explore --text \"The horse raced past the barn fell.\" -o horse.html",
        "train treebank/ -o mine.hhmm --dev held-out.mrg",
        "train greynir/ -o icelandic.hhmm --drop META,lemma,exp --shorten _",
        "eval gold.mrg predicted.mrg --summary",
        "inspect mine.hhmm",
        "inspect treebank/",
        "transform trees.mrg --to right-corner",
        "transform corners.mrg --undo",
        "compile commands.pcfg -o lib",
        "compile --native -o bin",
        "score --text \"The studio bought the rights.\"",
        "score --tokenized test.txt --arpa trigram.arpa --tune held-out.txt",
        "completion bash",
    ];

    public static IEnumerable<string> First => [All[0], Of("measures").First(), "train --help"];

    public static IEnumerable<string> Of(string command) =>
        All.Where(example => example.StartsWith($"{command} ", StringComparison.Ordinal));
}
