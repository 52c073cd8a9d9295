using CompiledHhmm.Training.Runs;
using Spectre.Console;

namespace CompiledHhmm.Cli.Terminals;

/// <summary>
/// Shows long work on standard error: a bar for each stage on a terminal, and a line for each quarter in a log.
/// </summary>
internal static class ProgressDisplay
{
    public static T Run<T>(Terminal terminal, Func<Action<TrainingProgress>, T> work) =>
        terminal.IsErrorRedirected ? Log(terminal.Error, work) : Bars(terminal.Error, work);

    private static T Log<T>(TextWriter log, Func<Action<TrainingProgress>, T> work)
    {
        (string Stage, int Quarters) last = default;
        return work(progress =>
        {
            var now = (progress.Stage, Quarters: (int)(4 * progress.Done));
            if (now != last && now.Quarters > 0)
                log.WriteLine($"{progress.Stage}: {25 * now.Quarters}%");
            last = now;
        });
    }

    private static T Bars<T>(TextWriter screen, Func<Action<TrainingProgress>, T> work) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(screen), Interactive = InteractionSupport.Yes })
            .Progress()
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .Start(context =>
            {
                ProgressTask? bar = null;
                return work(progress =>
                {
                    if (bar?.Description != progress.Stage)
                        bar = context.AddTask(progress.Stage, maxValue: 1);
                    bar.Value = progress.Done;
                });
            });
}
