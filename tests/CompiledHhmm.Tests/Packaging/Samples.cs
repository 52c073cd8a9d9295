namespace CompiledHhmm.Tests.Packaging;

/// <summary>Two grammars and an English sentence, with the trees that every way of shipping them must give.</summary>
internal static class Samples
{
    public const string Lights = "Command -> 'turn' State 'the' Device\nState -> 'on' | 'off'\nDevice -> 'lamp' | 'fan'\n";
    public const string Order = "turn on the lamp", OrderTree = "(Command turn (State on) the (Device lamp))";

    public const string Sums = "Sum -> <number> | Sum 'plus' <number>\n";
    public const string Sum = "1 plus 2", SumTree = "(Sum (Sum 1) plus 2)";

    public const string Sentence = "The studio bought the rights.";
    public const string SentenceTree = "(ROOT (S (NP (DT The) (NN studio)) (VP (VBD bought) (NP (DT the) (NNS rights))) (. .)))";
}
