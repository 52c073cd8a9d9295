namespace CompiledHhmm.Semantics.Scope.Words;

/// <summary>
/// The quantifiers of English. They are found in the string, since a treebank brackets "fewer than two" in several ways.
/// </summary>
internal static class Determiners
{
    private static readonly string[][] Bounds = [.. ((string[])
    [
        "no more than", "no fewer than", "no less than", "more than", "fewer than", "less than", "at least", "at most", "up to",
        "exactly", "precisely", "only", "just", "about", "around", "approximately", "roughly", "nearly", "almost", "over",
    ]).Select(bound => bound.Split(' '))];

    private static readonly HashSet<string> Numerals = [.. """
        zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen
        nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion dozen
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>The longest quantifier that starts at a word.</summary>
    public static Determiner? At(Syntax syntax, int first)
    {
        // In "walk around two lakes" the word is a preposition.
        var bound = Array.Find(Bounds, words => words.SequenceEqual(Enumerable.Range(first, words.Length).Select(syntax.Form))
            && !(words is [_] && syntax.IsPreposition(first)));
        return bound is not null && Plain(syntax, first + bound.Length) is { Kind: not (Kind.Definite or Kind.A) } bounded
            ? bounded with { First = first, Name = null, Noun = null }
            : Plain(syntax, first);
    }

    public static bool IsNumeral(string form) =>
        form.Split('-').All(Numerals.Contains)
        || (form is [>= '0' and <= '9', ..] && form.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ','));

    private static Determiner? Plain(Syntax syntax, int first)
    {
        string form = syntax.Form(first), next = syntax.Form(first + 1);
        return (form, next) switch
        {
            ("no", "one") => new(Kind.No, first, first + 1) { Name = "No", Noun = "Person" },
            ("a", "few") => new(Kind.Several, first, first + 1),
            ("a", "hundred" or "thousand" or "million" or "billion" or "dozen") => Counted(Kind.Number, first + 1),
            ("all", "the") => Counted(Kind.All, first + 2),
            ("all", _) => Counted(Kind.All, first + 1),
            ("the" or "these" or "those", _) => Counted(Kind.Definite, first + 1),
            _ when IsNumeral(form) => Counted(form is "one" or "1" && !IsNumeral(next) ? Kind.One : Kind.Number, first),
            ("an", _) => new(Kind.A, first, first) { Name = "A" },
            ("none", _) => new(Kind.No, first, first) { Name = "No" },
            _ when KindOf(form) is { } kind => new(kind, first, first),
            _ => Compound(form, first),
        };

        Determiner Counted(Kind kind, int end)
        {
            while (IsNumeral(syntax.Form(end)) || IsInnerHyphen(end))
                end++;
            return new(kind, first, end - 1);
        }

        bool IsInnerHyphen(int word) =>
            syntax.Form(word) == "-" && Numerals.Contains(syntax.Form(word - 1)) && Numerals.Contains(syntax.Form(word + 1));
    }

    private static Kind? KindOf(string form) => form switch
    {
        "a" or "another" => Kind.A,
        "some" => Kind.Some,
        "several" or "many" or "few" => Kind.Several,
        "most" => Kind.Most,
        "each" => Kind.Each,
        "every" => Kind.Every,
        "both" => Kind.All,
        "any" or "either" => Kind.Any,
        "no" or "neither" => Kind.No,
        _ => null,
    };

    /// <summary>"Everything", "somebody" and their like hold both a quantifier and its noun.</summary>
    private static Determiner? Compound(string form, int word) => (
        from noun in (string[])["thing", "body", "one", "where"]
        where form.EndsWith(noun, StringComparison.Ordinal)
        let kind = KindOf(form[..^noun.Length])
        where kind is Kind.Every or Kind.Some or Kind.Any or Kind.No
        select new Determiner(kind.Value, word, word)
        {
            Name = $"{kind}",
            Noun = noun switch { "thing" => "Thing", "where" => "Place", _ => "Person" },
        }).FirstOrDefault();
}
