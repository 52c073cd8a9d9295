using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Runs of words that act as one function word, such as <c>because of</c>. Trees bracket them in many ways.</summary>
internal static class FixedExpressions
{
    /// <summary>Attaches the later words of an expression that begins here. The first then stands for them all.</summary>
    public static void Join(Word word)
    {
        if (word.Head is not null || word.Tag.IsPunctuation() || RoleOf(word) == Unknown)
            return;
        word.Attach(word.Next, Relation.Fixed);
        if (word.Form == "as" && RoleOf(word) == CC)
            word.Attach(word.Next.Next, Relation.Fixed);
    }

    /// <summary>The tag that the expression would have as one word.</summary>
    public static Label RoleOf(Word word) => (word.Form, word.Next.Form) switch
    {
        ("as", "well") => word.Next.Next.Form == "as" ? CC : RB,
        ("rather", "than") => CC,
        ("because" or "instead" or "as", "of") or ("according" or "due" or "prior", "to") or ("such", "as") => IN,
        ("so", "that") when word.Next.Tag == IN => IN,
        ("in", "order") when word.Next.Next.Form is "to" or "for" or "that" => IN,
        ("in", "case") when word.Next.Next.Form is not "of" => IN,
        ("of", "course") => RB,
        ("kind" or "sort", "of") when word.Tag == RB => RB,
        ("more" or "less" or "fewer", "than") or ("up", "to") when word.Next.Next.Tag is CD or Currency && word.Tag != RP => RB,
        _ => Unknown,
    };
}
