namespace CompiledHhmm.Contract;

/// <summary>
/// What is left of a typed word without its capitals, its accents, and the apostrophes and hyphens within it.
/// A table of letters takes the place of Unicode normalisation, which does nothing under invariant globalisation.
/// </summary>
internal static class WordKey
{
    private const string Accented =
        "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿāăąćĉċčďđēĕėęěĝğġģĥĩīĭįİıĵķĺļľłńņňōŏőŕŗřśŝşšţťũūŭůűųŵŷźżžơưǎǐǒǔǖǘǚǜǟǡǣǧǩ"
        + "ǫǭǯǰǵǹǻǽǿȁȃȅȇȉȋȍȏȑȓȕȗșțȟȧȩȫȭȯȱȳΐάέήίΰςϊϋόύώйѐёѓїќѝўѷӂӑӓӗӛӝӟӣӥӧӫӭӯӱӳӵӹḁḃḅḇḉḋḍḏḑḓḕḗḙḛḝḟḡḣḥḧḩḫḭḯḱḳḵḷḹḻḽ"
        + "ḿṁṃṅṇṉṋṍṏṑṓṕṗṙṛṝṟṡṣṥṧṩṫṭṯṱṳṵṷṹṻṽṿẁẃẅẇẉẋẍẏẑẓẕẖẗẘẙẛạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹ";

    private const string Plain =
        "aaaaaaceeeeiiiinoooooouuuuyyaaaccccddeeeeegggghiiiiiijkllllnnnooorrrssssttuuuuuuwyzzzouaiouuuuuaaægk"
        + "ooʒjgnaæøaaeeiioorruusthaeooooyιαεηιυσιυουωиеегікиуѵжааеәжзииоөэууучыabbbcdddddeeeeefghhhhhiikkkllll"
        + "mmmnnnnoooopprrrrsssssttttuuuuuvvwwwwwxxyzzzhtwyſaaaaaaaaaaaaeeeeeeeeiioooooooooooouuuuuuuyyyy";

    public static string Of(string word)
    {
        char[] key = new char[word.Length];
        return new string(key, 0, Write(word.AsSpan(), key));
    }

    /// <summary>Writes a word's key, which is never longer than the word, and returns its length.</summary>
    public static int Write(ReadOnlySpan<char> word, Span<char> key)
    {
        int length = 0;
        for (int at = 0; at < word.Length; at++)
        {
            char c = word[at], before = length > 0 ? key[length - 1] : ' ', after = at + 1 < word.Length ? word[at + 1] : ' ';
            bool isDropped = c is (>= '\u0300' and <= '\u036F') or '\u00AD' ? length > 0
                : IsApostrophe(c) ? char.IsLetter(before)
                : IsHyphen(c) && char.IsLetterOrDigit(before) && char.IsLetterOrDigit(after)
                    && !(char.IsDigit(before) && char.IsDigit(after));
            if (!isDropped)
                key[length++] = IsApostrophe(c) ? '\'' : IsHyphen(c) ? '-' : Letter(c);
        }

        return length;
    }

    public static bool IsApostrophe(char c) => c is '\'' or '’' or '‘' or '`' or '´' or 'ʼ';

    public static bool IsHyphen(char c) => c is '-' or '\u2010' or '\u2011';

    private static char Letter(char c)
    {
        if (c < '\u0080')
            return c is >= 'A' and <= 'Z' ? (char)(c | ' ') : c;
        c = char.ToLowerInvariant(c);
        return Accented.IndexOf(c) is >= 0 and var index ? Plain[index] : c;
    }
}
