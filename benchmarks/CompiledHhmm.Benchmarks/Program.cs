using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CompiledHhmm.Benchmarks;
using CompiledHhmm.Tests.Support;

if (!File.Exists(Corpora.PathOf(Workloads.EnglishTokens)))
{
    Console.Error.WriteLine(
        $"Skipped: the benchmarks need '{Workloads.EnglishTokens}'. Set HHMM_DATA to the folder that holds it.");
    return;
}

if (args is ["operations"])
{
    OperationCount.Report(Console.Out);
    return;
}

if (args is ["beams"])
{
    BeamSweep.Report(Console.Out);
    return;
}

if (args is ["server"])
{
    ServerMemory.Report(Corpora.PathOf(Workloads.EnglishTokens), Console.Out);
    return;
}

// In this process, since a separate one for each case would compile the English parser each time.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(7);
BenchmarkSwitcher.FromAssembly(typeof(Workloads).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
