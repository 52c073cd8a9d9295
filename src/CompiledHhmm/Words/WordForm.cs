using CompiledHhmm.Contract;

namespace CompiledHhmm.Words;

/// <summary>Folds the spellings of a word into the one form that the lexicon lists.</summary>
internal static class WordForm
{
    public static (string Form, Casing Casing) Of(string word)
    {
        string spelling = Standardise(word);
        char[] form = new char[spelling.Length];
        var casing = Fold(spelling, form);
        return (new string(form), casing);
    }

    /// <summary>Undoes a treebank's escapes, picks one spelling for each mark, and composes accents.</summary>
    public static string Standardise(string word) => word switch
    {
        "-LRB-" => "(",
        "-RRB-" => ")",
        "-LSB-" => "[",
        "-RSB-" => "]",
        "-LCB-" => "{",
        "-RCB-" => "}",

        // MASC's escape for a slash.
        "$$" => "/",
        "``" => "“",
        "''" => "”",
        "`" => "‘",
        "…" => "...",
        "—" or "–" => "--",
        _ => Compose(word),
    };

    /// <summary>Joins accents to their letters. Models list a word as it is written if it has a surrogate or beyond.</summary>
    public static string Compose(string word)
    {
        char highest = '\0';
        foreach (char c in word)
            highest = c > highest ? c : highest;
        return highest is < '\u0300' or >= '\uD800' ? word : NormalForm.Compose(word);
    }

    /// <summary>Writes the word in small letters, and tells how it was capitalised.</summary>
    public static Casing Fold(string spelling, Span<char> form)
    {
        int capitals = 0, cased = 0;
        for (int i = 0; i < form.Length; i++)
        {
            char c = spelling[i];
            form[i] = c == '’' && form.Length > 1 ? '\'' : char.IsWhiteSpace(c) ? '_' : char.ToLowerInvariant(c);
            if (HasCapital(form[i]))
            {
                cased++;
                capitals += form[i] != c ? 1 : 0;
            }
        }

        return cased == 0 ? Casing.None
            : capitals == 0 ? Casing.Lower
            : cased == 1 ? Casing.LoneCapital
            : capitals == cased ? Casing.Upper
            : Casing.Mixed;
    }

    /// <summary>The usual spelling of a form in a casing.</summary>
    public static string Spell(ReadOnlySpan<char> form, Casing casing)
    {
        char[] word = form.ToArray();
        bool raisesAll = casing is Casing.Upper or Casing.LoneCapital;
        for (int i = 0, capitals = 0; i < word.Length; i++)
        {
            if (HasCapital(word[i]) && (raisesAll || (casing == Casing.Mixed && capitals++ == 0)))
                word[i] = char.ToUpperInvariant(word[i]);
        }

        return new string(word);
    }

    /// <summary>A spelling to try when the treebank never used this one: treebanks differ in their quotes.</summary>
    public static string? Substitute(ReadOnlySpan<char> form) => form switch
    {
        "“" or "”" or "„" or "«" or "»" => "\"",
        "\"" => "”",
        "‘" or "’" => "'",

        // A treebank escapes the brackets inside a word too, and one older than emoji has only ":)" for a face.
        ['\uD83D', >= '\uDE00' and <= '\uDE44'] => ":-rrb-",
        [_, _, ..] when form.IndexOfAny('(', ')') >= 0 => form.ToString().Replace("(", "-lrb-").Replace(")", "-rrb-"),

        _ when IsTypeset(form) => form.ToString().Replace("\u00AD", "")
            .Replace("ﬀ", "ff").Replace("ﬁ", "fi").Replace("ﬂ", "fl").Replace("ﬃ", "ffi").Replace("ﬄ", "ffl"),
        _ => null,
    };

    /// <summary>
    /// Soft hyphens and ligatures come with text that is copied from a typeset page. A model may have met such a spelling in
    /// its own raw text, but knows the plain one better.
    /// </summary>
    public static bool IsTypeset(ReadOnlySpan<char> form) => form.Length > 1 && form.IndexOfAny("\u00ADﬀﬁﬂﬃﬄ".AsSpan()) >= 0;

    public static bool HasCapital(char c) => char.ToUpperInvariant(c) != c;
}
