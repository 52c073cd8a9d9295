using System.CommandLine;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli.Commands;

/// <summary>
/// <c>hhmm completion</c>: a script with which a shell asks the tool for completions, so it never goes stale.
/// Where the tool has none, the shell completes files.
/// </summary>
internal sealed class CompletionCommand : Command
{
    /// <summary>Readline replaces only what follows the last equals sign, unless its user has changed that.</summary>
    private const string Bash = """
        _hhmm() {
          local word
          COMPREPLY=()
          while IFS= read -r word; do
            [[ $COMP_WORDBREAKS == *=* ]] && word=${word#*=}
            COMPREPLY+=("$word")
          done < <("${COMP_WORDS[0]}" completion bash --line "${COMP_LINE:0:COMP_POINT}" 2>/dev/null)
        }
        complete -o default -F _hhmm hhmm
        """;

    private const string Zsh = """
        _hhmm() {
          local -a found
          found=(${(f)"$("${words[1]}" completion zsh --line "${words[1,CURRENT-1]} $PREFIX" 2>/dev/null)"})
          compadd -a found || { compset -P '--*='; _files }
        }
        (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
        compdef _hhmm hhmm
        """;

    private const string Fish = """
        complete -c hhmm -a '(hhmm completion fish --line (commandline -cp | string collect) 2>/dev/null)'
        """;

    public CompletionCommand(Terminal terminal)
        : base("completion", "Print a script for tab completion. Load it with: source <(hhmm completion bash)")
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell." }.AcceptOnlyFromAmong("bash", "zsh", "fish");
        var line = new Option<string>("--line") { Hidden = true };
        Add(shell);
        Add(line);
        SetAction(call =>
        {
            var lines = call.GetValue(line) is { } typed
                ? Complete(call.RootCommandResult.Command, typed)
                : [call.GetRequiredValue(shell) switch { "fish" => Fish, "zsh" => Zsh, _ => Bash }];
            foreach (string each in lines)
                terminal.Out.WriteLine(each);
        });
    }

    /// <summary>The whole words that may stand for the last word of a command line. Options are offered after a dash.</summary>
    private static IEnumerable<string> Complete(Command root, string typed)
    {
        string arguments = typed.TrimStart().Split(' ', 2) is [_, var rest] ? rest : "";
        string word = arguments[(arguments.LastIndexOf(' ') + 1)..];
        string option = word is ['-', ..] ? word[..(word.IndexOf('=') + 1)] : "", start = word[option.Length..];
        string line = arguments[..^word.Length] + option.Replace('=', ' ') + start;
        return root.Parse(line, new ParserConfiguration { ResponseFileTokenReplacer = null }).GetCompletions(line.Length)
            .Select(item => item.Label)
            .Where(label => label.StartsWith(start, StringComparison.Ordinal))
            .Where(label => start is ['-', ..] || label[0] is not ('-' or '/'))
            .Select(label => option + label);
    }
}
