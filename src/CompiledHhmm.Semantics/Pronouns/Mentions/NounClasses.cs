namespace CompiledHhmm.Semantics.Pronouns.Mentions;

/// <summary>
/// The coarse class of a noun or a name, as dictionaries give it. A name is listed in capitals, and a common noun in small
/// letters. What a class says about gender and type is left for the model to learn.
/// </summary>
internal sealed class NounClasses(IReadOnlyDictionary<string, string> classes)
{
    public const string Unknown = "?", Male = "male", Female = "female";

    public IReadOnlyDictionary<string, string> All => classes;

    public string OfNoun(string lemma) => classes.GetValueOrDefault(lemma.ToLowerInvariant(), Unknown);

    public string OfName(string name) => classes.GetValueOrDefault(name.ToUpperInvariant(), Unknown);
}
