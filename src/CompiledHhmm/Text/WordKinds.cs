namespace CompiledHhmm.Text;

/// <summary>The closed classes of English words that tell where a sentence starts and ends.</summary>
internal static class WordKinds
{
    private const string SubjectWords = "he it she there they we you the this these those my our your if please here however";

    private static readonly WordSet Subjects = new(SubjectWords);

    private static readonly WordSet FirstWords = new(SubjectWords + """
         a after all also although an and as at because before but by do for her his how i in its
        many meanwhile most no now on one since so some that their then thus to what when where while who why with yes yet
        are can could did does has have is should was were would
        """);

    private static readonly WordSet Linking = new("""
        a an the and or but nor than as that because of in on at to for from by with about into is are was were has have had
        """);

    private static readonly WordSet Saying = new("""
        said says asked asks answered replied added called cried demanded exclaimed muttered screamed shouted whispered yelled
        """);

    private static readonly WordSet Numbered = new("""
        act appendix article book chapter class division figure grade level line number page part phase room section
        stage step table title type version volume war
        """);

    private static readonly WordSet Calendar = new("""
        monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun
        january february march april may june july august september october november december
        jan feb mar apr jun jul aug sep sept oct nov dec eastern central mountain pacific greenwich
        """);

    /// <summary>Whether a word often comes first in a sentence, in whatever capitals.</summary>
    public static bool IsCommonFirst(ReadOnlySpan<char> word) => FirstWords.Contains(word);

    /// <summary>Whether a word is a common first word, capitalised as it would be only at the start of a sentence.</summary>
    public static bool IsOpener(ReadOnlySpan<char> word) => IsCapitalised(word) && FirstWords.Contains(word);

    /// <summary>Whether a word is an opener that starts a clause, and is seldom inside a name as "With" and "One" are.</summary>
    public static bool OpensClause(ReadOnlySpan<char> word) => IsCapitalised(word) && Subjects.Contains(word);

    /// <summary>Whether a word has a capital and no more, and is no opener.</summary>
    public static bool IsName(ReadOnlySpan<char> word) => IsCapitalised(word) && !FirstWords.Contains(word);

    /// <summary>Whether a word joins what is before it to what follows, and so seldom starts or ends a sentence.</summary>
    public static bool IsLinking(ReadOnlySpan<char> word) => Linking.Contains(word);

    public static bool IsVerbOfSaying(ReadOnlySpan<char> word) => Saying.Contains(word);

    /// <summary>Whether a word is often followed by its number, as in "Figure 1", "Part I" and "May 2".</summary>
    public static bool TakesNumber(ReadOnlySpan<char> word) => Numbered.Contains(word) || Calendar.Contains(word);

    /// <summary>Whether a word may go on from a time of day: a day, a month or a time zone.</summary>
    public static bool ExtendsTime(ReadOnlySpan<char> word) =>
        Calendar.Contains(word) || (word.Length > 1 && !word.ContainsAnyExceptInRange('A', 'Z'));

    public static bool IsCapitalised(ReadOnlySpan<char> word) =>
        !word.IsEmpty && char.IsUpper(word[0]) && (word.Length == 1 || char.IsLower(word[1]));

    public static bool IsLowerCase(ReadOnlySpan<char> word) => !word.IsEmpty && char.IsLower(word[0]);
}
