using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Benchmarks;

/// <summary>Shows what the width of the beam does to the trees and to surprisal, on MASC dev.</summary>
internal static class BeamSweep
{
    private static readonly float[] Beams = [3e-2f, 1e-2f, 3e-3f, 1e-3f, 3e-4f, 1e-4f];

    public static void Report(TextWriter output)
    {
        var parser = Workloads.English.Generated;
        Tree[] gold = [.. Treebank.Read([Corpora.PathOf("masc/dev.gold")]).Select(entry => entry.Tree)];
        var accurate = parser.Search(Preset.Accurate);
        double[] reference = Surprisals(parser.ReadingBeam(default) / 100);

        output.WriteLine("| Beam | F1, one grammar | F1, all grammars | F1, and networks | Surprisal's error, bits |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (float beam in Beams)
        {
            var search = accurate with { Beam = beam, GuideBeam = 0 };
            double one = F1(search with { Grammars = 1, Spans = 0, Guide = 0 }), all = F1(search with { Spans = 0, Guide = 0 });
            output.WriteLine($"| {beam:0.####} | {one:F1} | {all:F1} | {F1(search):F1} | {Error(beam):F3} |");
        }

        float usual = parser.ReadingBeam(default);
        output.WriteLine($"\nThe default for measures is {usual}: {Error(usual):F3} bits.");

        double F1(Contract.SearchSettings search) =>
            BracketScore.Of(gold.Select(tree => (tree, (Tree?)parser.Parse([.. tree.Tokens], search).Tree))).F1;

        double Error(float beam) => Surprisals(beam).Zip(reference, (near, exact) => Math.Abs(near - exact)).Average();

        double[] Surprisals(float beam) => [.. gold.SelectMany(tree =>
        {
            var state = new ParserState(parser, accurate, beam);
            return tree.Tokens.Select(token => (state = state.Advance(token)).Surprisal);
        })];
    }
}
