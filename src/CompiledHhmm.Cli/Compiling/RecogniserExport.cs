using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Exporting;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>Writes a hand-written grammar for a speech recogniser, into a folder or else to standard output.</summary>
internal sealed class RecogniserExport(string path, OutputFolder? folder, Terminal terminal)
{
    public const string Fst = "fst", Jsgf = "jsgf";

    public void Write(CommandPlan? plan, string format, string name)
    {
        try
        {
            if (plan is null)
                throw new InputException(path, 0, "is a trained model: only a hand-written grammar can go to a recogniser");
            if (format == Fst)
                WriteFst(RecogniserGrammar.Fst(plan, terminal.Cancellation), name);
            else
                WriteJsgf(plan, name);
        }
        catch (ModelException fault)
        {
            throw new InputException(path, 0, fault.Message);
        }
    }

    private void WriteFst(FstWriter writer, string name)
    {
        Put($"{name}.fst.txt", writer.Write);
        if (folder is not null)
            Put($"{name}.words.txt", writer.WriteSymbols);
    }

    private void WriteJsgf(CommandPlan plan, string name)
    {
        using var text = new StringWriter();
        string[] lost = RecogniserGrammar.WriteJsgf(plan, name, text, terminal.Cancellation);
        if (folder?.PathOf($"{name}.jsgf") is { } target && Path.GetFullPath(target) == Path.GetFullPath(path))
            throw new InputException(path, 0, "would be written over: give another --output or --name");
        if (lost.Length > 0)
            terminal.Warn($"{path}: a recogniser cannot hear {string.Join(" or ", lost)}, so rules with that are left out");
        Put($"{name}.jsgf", file => file.Write(text));
    }

    private void Put(string name, Action<TextWriter> write)
    {
        if (folder is null)
            write(terminal.Out);
        else
            terminal.Out.WriteLine(folder.Put(name, write));
    }
}
