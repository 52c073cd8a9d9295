using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Documents;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options of a command that reads web pages, Markdown and subtitles as well as plain text.</summary>
/// <param name="offersLines">Whether the command takes <c>--lines</c>.</param>
internal sealed class DocumentOptions(bool offersLines = false) : TextOptions(offersLines)
{
    private readonly Option<string> format = new Option<string>("--input-format")
    {
        Description = "The markup of the input, of which only the prose is read. By default a file's extension tells.",
    }.AcceptOnlyFromAmong("text", "html", "markdown", "srt", "vtt");

    private readonly Option<string[]> abbreviations = new("--abbreviations")
    {
        HelpName = "WORDS",
        Description = "Further words that keep their full stop, with commas between them.",
    };

    public override void AddTo(Command command)
    {
        base.AddTo(command);
        command.Add(format);
        command.Add(abbreviations);
        command.Validators.Add(result =>
        {
            if (result.GetResult(format) is { Tokens: [{ Value: not "text" }] }
                && ((string[])["--lines", "--tokenized", "--table"]).FirstOrDefault(IsGiven) is { } other)
            {
                result.AddError($"{other} takes plain text, so it does not go with --input-format.");
            }

            var words = Words(result.GetResult(abbreviations)?.Tokens.Select(token => token.Value));
            if (words.FirstOrDefault(word => !Abbreviations.CanBeOne(word)) is { } wrong)
                result.AddError($"--abbreviations takes single words, such as approx.,dept., and not {Excerpt.Quoted(wrong)}.");

            bool IsGiven(string name) => result.GetResult(name) is OptionResult { Implicit: false };
        });
    }

    public override TextRules Rules(ParseResult call, Parser? parser)
    {
        var usual = base.Rules(call, parser);
        return usual with { Abbreviations = usual.Abbreviations.With(Words(call.GetValue(abbreviations))) };
    }

    protected override IEnumerable<Token[]> Split(
        ParseResult call, Terminal terminal, TextReader reader, string name, TextRules rules)
    {
        var markup = call.GetValue(format) switch
        {
            null => Document.FormatOf(name),
            "html" => DocumentFormat.Html,
            "markdown" => DocumentFormat.Markdown,
            "srt" or "vtt" => DocumentFormat.Subtitles,
            _ => DocumentFormat.Text,
        };
        return markup == DocumentFormat.Text
            ? base.Split(call, terminal, reader, name, rules)
            : ProseOf(Document.Read(reader, markup, name), terminal, rules);
    }

    private static IEnumerable<Token[]> ProseOf(Document document, Terminal terminal, TextRules rules)
    {
        foreach (string warning in document.Warnings)
            terminal.Warn(warning);
        return document.Sentences(rules);
    }

    private static IEnumerable<string> Words(IEnumerable<string>? lists) =>
        (lists ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
}
