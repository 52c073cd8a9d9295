using CompiledHhmm.Contract;

namespace CompiledHhmm.Training.Runs;

/// <summary>The presets of a model that has no held-out trees. In <c>balanced</c>, a network stands in for grammars.</summary>
internal static class DefaultPresets
{
    public static SearchSettings[] For(int grammars, bool spans = false, bool guide = false) => guide
        ?
        [
            new(Beam: 2e-3f, Forest: 3e-2f, Grammars: 1, GuideBeam: 3e-2f, Guide: 1.5f),
            new(Beam: 1e-3f, Forest: 2e-3f, Math.Min(grammars, 2), GuideBeam: 2e-3f, Guide: 1.5f),
            new(Beam: 3e-4f, Forest: 1e-3f, grammars, Spans: spans ? 1 : 0, Guide: 1),
        ]
        :
        [
            new(Beam: 2e-3f, Forest: 5e-3f, Math.Min(grammars, 4)),
            new(Beam: 1e-3f, Forest: 3e-3f, Math.Min(grammars, spans ? 2 : 8), Spans: spans ? 1 : 0),
            new(Beam: 2e-4f, Forest: 5e-4f, grammars, Spans: spans ? 1 : 0),
        ];
}
