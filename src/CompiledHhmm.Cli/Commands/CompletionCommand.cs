using System.CommandLine;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm completion</c>: a script with which a shell asks the tool for completions, so it never goes stale.</summary>
internal sealed class CompletionCommand : Command
{
    /// <summary>The tool is asked only where a command, an option or its value may stand. The shell completes files.</summary>
    private const string Bash = """
        _hhmm() {
          local line=${COMP_LINE:0:COMP_POINT} word=${COMP_WORDS[COMP_CWORD]} option
          line=${line#*[[:space:]]}
          COMPREPLY=()
          while IFS= read -r option; do
            [[ $option == "$word"* && ( $word == -* || $option != [-/]* ) ]] && COMPREPLY+=("$option")
          done < <("${COMP_WORDS[0]}" "[suggest:${#line}]" "$line" 2>/dev/null)
        }
        complete -o default -F _hhmm hhmm
        """;

    private const string Fish = """
        function __hhmm_complete
            set -l line (commandline -cp | string replace -r '^\S+\s' '')
            hhmm "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null | string match -v '/*'
        end
        complete -c hhmm -a '(__hhmm_complete)'
        """;

    public CompletionCommand(Terminal terminal)
        : base("completion", "Print a script for tab completion. Load it with: source <(hhmm completion bash)")
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell." }.AcceptOnlyFromAmong("bash", "zsh", "fish");
        Add(shell);
        SetAction(call => terminal.Out.WriteLine(call.GetRequiredValue(shell) switch
        {
            "fish" => Fish,
            "zsh" => "autoload -U +X compinit bashcompinit && compinit && bashcompinit\n" + Bash,
            _ => Bash,
        }));
    }
}
