using CompiledHhmm.Cli.Options;

namespace CompiledHhmm.Cli.Parsing;

/// <summary>Cuts the input's sentences further, where the model ends one. The ends that the input marks stay.</summary>
internal static class Segmentation
{
    public static IEnumerable<InputSentence> Apply(
        IEnumerable<InputSentence> written, Parser parser, float beam, CancellationToken cancellation)
    {
        long number = 0;
        foreach (var stretch in written)
        {
            number = stretch.Number == 1 ? 0 : number;
            foreach (var tokens in Segmenter.Split(parser, stretch.Tokens, beam, cancellation))
                yield return stretch with { Tokens = tokens, Number = ++number };
        }
    }
}
