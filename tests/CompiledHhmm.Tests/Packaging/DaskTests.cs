using System.Diagnostics;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Packaging;

[Collection(nameof(PackedCheckout))]
public sealed class DaskTests(PackedCheckout packed)
{
    /// <summary>Debian's packages serve its own Python, whichever other comes first on the path.</summary>
    private const string Python = "/usr/bin/python3";

    [DaskFact]
    public void A_cluster_that_loses_a_worker_writes_what_a_single_run_does()
    {
        string check = Path.Combine(Corpora.Checkout, "examples", "dask", "check_cluster.py");
        string verdict = Programs.Run(Python, "-B", check, packed.NativeEnglish, "--tokenized");

        Assert.Equal("The output equals a single run's.\n", verdict);
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class DaskFactAttribute : FactAttribute
    {
        public DaskFactAttribute() => Skip = new LinkerFactAttribute().Skip ?? (HasDask() ? null : "Needs python3-distributed.");

        private static bool HasDask()
        {
            if (!File.Exists(Python))
                return false;
            using var probe = Process.Start(Python, ["-c", "import importlib.util as u; exit(not u.find_spec('distributed'))"]);
            probe.WaitForExit();
            return probe.ExitCode == 0;
        }
    }
}
