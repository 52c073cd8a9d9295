namespace CompiledHhmm.Cli.Help;

/// <summary>The calls that the help shows, without <c>hhmm</c>.</summary>
internal static class Examples
{
    public static readonly string[] All =
    [
        "parse --text \"The studio bought the publisher's rights.\"",
        "parse article.txt --format json --threads 4",
        "parse --grammar commands.pcfg --lines orders.txt",
        "find \"NP < (PP=place <# in)\" article.txt",
        "find \"@VP < (VBN $+ @PP)\" --trees treebank/ --count",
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
        "compile commands.pcfg --to jsgf -o speech",
        "clean --text \"I want a flight to Boston, uh, I mean, to Denver.\"",
        "clean train switchboard/ -o mine.hhmm",
        "clean cross-validate switchboard/",
        "rescore lattices/ --references said.txt --tune",
        "rescore order.slf --grammar commands.pcfg",
        "score --text \"The studio bought the rights.\"",
        "score --tokenized test.txt --arpa trigram.arpa --tune held-out.txt",
        "pronouns --text \"Maria wrote a book, and she sold it.\"",
        "pronouns story.txt --format json",
        "pronouns eval gap-development.tsv",
        "pronouns train corpus/ -o mine.pronouns",
        "deps --text \"I saw the person who officials say stole millions.\"",
        "deps train treebank/ --min-count 10 -o mine.hhmm",
        "deps eval held-out/",
        "expressions --text \"She picked the box up.\"",
        "expressions article.txt --lexicon mine.txt --format json",
        "expressions eval streusle.conllulex",
        "interpret --grammar room.pcfg --world room.json --text \"turn on the lamp on the table\"",
        "scope --text \"Every child climbed a tree.\"",
        "scope --lines sentences.txt --format json",
        "scope eval sentences.tsv",
        "scope train sentences.tsv -o mine.scope",
        "papers treebank_3/parsed/mrg/wsj",
        "papers working-memory",
        "papers vector-semantics masc/ --longest 20",
        "papers mctag",
        "completion bash",
    ];

    public static IEnumerable<string> First => [All[0], Of("measures").First(), "train --help"];

    public static IEnumerable<string> Of(string command) =>
        All.Where(example => example.StartsWith($"{command} ", StringComparison.Ordinal));
}
