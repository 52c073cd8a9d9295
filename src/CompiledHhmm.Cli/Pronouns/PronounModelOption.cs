using System.CommandLine;
using CompiledHhmm.Semantics.Pronouns.Fhmm;

namespace CompiledHhmm.Cli.Pronouns;

/// <summary>The option that names a pronoun model.</summary>
internal sealed class PronounModelOption
{
    private readonly Option<string> model = new("--model")
    {
        HelpName = "FILE",
        Description = "A model from `hhmm pronouns train`, in place of the English one.",
    };

    public void AddTo(Command command) => command.Add(model);

    public PronounModel Read(ParseResult call) => call.GetValue(model) is { } path ? ModelFile.Load(path) : ModelFile.English;
}
