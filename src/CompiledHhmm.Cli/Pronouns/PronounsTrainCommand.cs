using System.CommandLine;
using System.Text;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Training.Pronouns;
using CompiledHhmm.Training.Pronouns.Corpora;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Cli.Pronouns;

/// <summary><c>hhmm pronouns train</c>: corpora with coreference in, a pronoun model out.</summary>
internal sealed class PronounsTrainCommand : Command
{
    private readonly Argument<string[]> corpora = new("CORPUS")
    {
        Description = "Files or folders: CoNLL-U with Entity= marks as in GUM, LitBank's .ann files, or MASC's -coRef.xml files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "MODEL",
        Description = "The model file to write.",
        Required = true,
    };

    private readonly Option<string> dictionaries = new("--dictionaries")
    {
        HelpName = "FOLDER",
        Description = "WordNet's nouns and the US census's first names, in place of the English model's classes of words.",
    };

    private readonly DecodingOptions decoding = new();
    private readonly Terminal terminal;

    public PronounsTrainCommand(Terminal terminal)
        : base("train", "Learn a pronoun model from documents whose coreference is marked.")
    {
        this.terminal = terminal;
        Add(corpora);
        Add(output);
        Add(dictionaries);
        decoding.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var (paths, file) = (call.GetRequiredValue(corpora), call.GetRequiredValue(output));
        OutputPath.Check(file, "model file");
        if (paths.SelectMany(CoreferenceCorpus.FilesUsed).Any(each => OutputPath.IsSameFile(file, each)))
            throw new InputException(file, 0, "is among the corpus's files: write the model elsewhere");
        var classes = call.GetValue(dictionaries) is { } folder ? Dictionaries.Read(folder) : ModelFile.English.Classes;
        var (parser, preset) = (decoding.Parser(call), decoding.Preset(call));

        // Every file is read before any is parsed, so that a fault shows at once.
        var documents = CoreferenceCorpus.Read(paths).ToList()
            .ConvertAll(document => LabelledDocument.Of(document, parser, preset, classes, terminal.Cancellation));
        int pronouns = documents.Sum(document => document.Anaphors.Count());
        if (pronouns == 0)
            throw new InputException(string.Join(", ", paths), 0, "holds no pronoun with an antecedent");
        var model = PronounTrainer.Train([.. documents], classes, terminal.Cancellation);
        AtomicFile.Write(file, stream => stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', ModelFile.Lines(model)) + "\n")));
        terminal.Error.WriteLine(
            $"Wrote {file}: {Wording.Count(documents.Count, "document")}, {Wording.Count(pronouns, "pronoun")}.");
    }
}
