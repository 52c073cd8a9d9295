using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>A word's place in the surface tree, which CoNLL-U keeps beside the deep edges.</summary>
/// <param name="Head">The position of the word that it depends on, or -1.</param>
/// <param name="Relation">The kind of rule that attached it.</param>
internal readonly record struct Attachment(int Head, string Relation)
{
    public static Attachment Of(int head, Rule rule, Category dependent) => new(head, rule switch
    {
        _ when dependent.IsMark => "punct",
        Rule.InitialArgument or Rule.FinalArgument or Rule.Inversion => "arg",
        Rule.PronounFiller or Rule.TopicFiller => "filler",
        Rule.AntecedentFiller or Rule.Relative => "rel",
        Rule.Conjunction => "cc",
        Rule.Coordination => "conj",
        _ => "mod",
    });
}
