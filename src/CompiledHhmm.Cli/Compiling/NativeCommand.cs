using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Parsing;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>What a native executable does: <c>hhmm parse</c> for one parser, with one line for each result.</summary>
internal sealed class NativeCommand : RootCommand
{
    private readonly Argument<string[]> files = new("FILE") { Description = "Text files. Without any, standard input is read." };
    private readonly Option<bool> lines = new("--lines") { Description = "Each line is one sentence of raw text." };
    private readonly Option<bool> tokenized = new("--tokenized") { Description = "Each line is one sentence of tokens." };
    private readonly RangedOption threads = new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once.", 1);

    private readonly Option<string> preset = new Option<string>("--preset")
    {
        Description = "The trade between speed and accuracy.",
        DefaultValueFactory = _ => "balanced",
    }.AcceptOnlyFromAmong(ModelCard.PresetNames);

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write trees.",
        DefaultValueFactory = _ => "tree",
    }.AcceptOnlyFromAmong("tree", "json");

    private readonly Parser parser;
    private readonly Terminal terminal;

    public NativeCommand(Parser parser, Terminal terminal)
        : base("Parse text, and write one line for each sentence. With --lines or --tokenized, that is one for each line.")
    {
        (this.parser, this.terminal) = (parser, terminal);
        Add(files);
        foreach (var option in (Option[])[lines, tokenized, format, preset, threads])
            Add(option);
        Validators.Add(result =>
        {
            if (result.GetValue(lines) && result.GetValue(tokenized))
                result.AddError("Give either --lines or --tokenized, not both.");
            if (result.GetValue(files)?.FirstOrDefault(file => file is ['-', _, ..] && !File.Exists(file)) is { } unknown)
                result.AddError($"Unrecognized option '{unknown}'.");
        });
        SetAction(Run);
    }

    private int Run(ParseResult call)
    {
        var search = parser.Search(Enum.Parse<Preset>(call.GetValue(preset)!, ignoreCase: true));
        bool isJson = call.GetValue(format) == "json";
        int exitCode = ExitCode.Success;
        new OrderedWork<InputSentence, (InputSentence, Parse, string)>(
            (call.GetValue(files) is [_, ..] paths ? paths : ["-"]).SelectMany(path => Read(path, call)),
            sentence =>
            {
                var parse = parser.Parse(sentence.Tokens, search);
                return (sentence, parse, Render(parse, sentence.Tokens is [], isJson));
            },
            Write).Run(call.GetValue(threads) ?? 1);
        return exitCode;

        void Write((InputSentence Sentence, Parse Parse, string Text) result)
        {
            var (sentence, parse, text) = result;
            terminal.Out.WriteLine(text);
            terminal.FlushIfAwaited(sentence.Source);
            if (sentence.Tokens is [] || !parse.IsFallback)
                return;
            string cause = parse.Failure is null
                ? "has no whole parse, so its tree joins pieces"
                : $"is outside the grammar: {parse.Failure}";
            terminal.Warn($"{sentence.Source}: sentence {sentence.Number} {cause}");
            exitCode = parse.Failure is null ? exitCode : ExitCode.Failure;
        }
    }

    private IEnumerable<InputSentence> Read(string path, ParseResult call)
    {
        string name = path == "-" ? Terminal.InputName : path;
        using var reader = path == "-" ? TextInput.Open(terminal.Input, name) : TextInput.Open(path);
        var sentences =
            call.GetValue(tokenized) ? TextInput.Lines(reader, name).Select(line => Tokenizer.SplitAtWhiteSpace(line.Text))
            : call.GetValue(lines) ? TextInput.Lines(reader, name).Select(line => Tokenizer.Tokenize(line.Text))
            : SentenceSplitter.Split(reader);
        long number = 0;
        foreach (var tokens in sentences)
            yield return new InputSentence(tokens, name, ++number);
    }

    private static string Render(Parse parse, bool isBlank, bool isJson) => (isJson, isBlank, parse.Failure) switch
    {
        (true, false, { } failure) => JsonFormat.Write(parse.Tree, failure),
        (true, _, _) => JsonFormat.Write(parse.Tree, parse.IsFallback && !isBlank, null),
        (_, true, _) => "",
        (_, _, null) => PennFormat.Write(parse.Tree),
        _ => "(())",
    };
}
