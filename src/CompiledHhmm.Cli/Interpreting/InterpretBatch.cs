using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Interpreting;

/// <summary>The candidates after a word.</summary>
internal sealed record TraceStep(string Word, IReadOnlyList<string> Candidates);

/// <summary>Interprets one input after another, and writes each result as it comes.</summary>
internal sealed class InterpretBatch(Func<Interpreter<string>> interpreters, AbsentNames absent, Terminal terminal)
{
    public bool WritesJson { get; init; }

    public bool Traces { get; init; }

    public bool IsTokenized { get; init; }

    /// <summary>Whether any input was faulty or outside the grammar. An ambiguity is an answer, not a failure.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>The lines of one file are a conversation, so a pronoun may refer to the sentence before.</summary>
    public void Read(IEnumerable<Line> lines)
    {
        Interpretation<string>? previous = null;
        foreach (var line in lines)
        {
            var sentences = IsTokenized ? [Tokenizer.SplitAtWhiteSpace(line.Text)] : SentenceSplitter.Split(line.Text);
            foreach (var tokens in sentences.Where(tokens => tokens.Length > 0))
                previous = Answer(line.File, line.Number, name: null, interpreter => Read(interpreter.After(previous), tokens));
        }
    }

    public void Hear(string file, IEnumerable<Lattice> lattices, RescoringWeights weights)
    {
        foreach (var lattice in lattices)
        {
            Answer(file, 0, lattice.Name,
                interpreter => (interpreter.InterpretLattice(lattice, weights, terminal.Cancellation), null));
        }
    }

    public void Refuse(InputException fault)
    {
        HasFailed = true;
        terminal.Error.WriteLine($"hhmm: {fault.Message}");
    }

    private (Interpretation<string>, List<TraceStep>?) Read(Interpreter<string> interpreter, Token[] tokens)
    {
        var state = interpreter.Begin();
        List<TraceStep>? steps = Traces ? [] : null;
        foreach (var token in interpreter.Rejoin(tokens))
        {
            state = state.Advance([token], terminal.Cancellation);
            steps?.Add(new(token.Text, state.Candidates));
        }

        return (state.Finish(terminal.Cancellation), steps);
    }

    private Interpretation<string>? Answer(
        string file, int line, string? name, Func<Interpreter<string>, (Interpretation<string>, List<TraceStep>?)> work)
    {
        var interpreter = interpreters();
        Interpretation<string>? result = null;
        try
        {
            (result, var steps) = work(interpreter);
            HasFailed |= result.Outcome == Outcome.OutsideGrammar;
            terminal.Out.WriteLine(WritesJson ? InterpretationJson.Write(result, name, steps) : Describe(result, name, steps));
            if (result.Outcome == Outcome.DenotesNothing)
                absent.Warn();

            // Most readings of a lattice are of no interest, so pruning them is no news.
            if (result.IsPruned && name is null)
                terminal.Warn($"{file}:{line}: there were too many readings to keep them all; --exact keeps them");
        }
        catch (InputException fault)
        {
            Refuse(new InputException(file, line, name is null ? fault.Cause : $"{name}: {fault.Cause}"));
        }

        terminal.EndResult(file);
        return result;
    }

    private static string Describe(Interpretation<string> result, string? name, List<TraceStep>? steps)
    {
        var lines = (steps ?? [])
            .Select(step => DisplayText.Printable(string.Join(' ', [$"  {step.Word}:", .. step.Candidates])));
        return string.Join('\n', lines.Append(name is null ? $"{result}" : $"{DisplayText.Printable(name)}\t{result}"));
    }
}
