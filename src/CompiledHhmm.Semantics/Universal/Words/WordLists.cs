namespace CompiledHhmm.Semantics.Universal.Words;

/// <summary>The small classes of English words that decide between relations where a tree's labels do not.</summary>
internal static class WordLists
{
    public static bool IsMonth(this Word word) => word.Tag.IsNoun() && word.Form.AsSpan().TrimEnd('.') is
        "january" or "february" or "march" or "april" or "may" or "june" or "july" or "august" or "september" or "october"
        or "november" or "december" or "jan" or "feb" or "mar" or "apr" or "jun" or "jul" or "aug" or "sep" or "sept" or "oct"
        or "nov" or "dec";

    /// <summary>Whether a noun phrase with this head names a time, and so is an adverbial rather than an argument.</summary>
    public static bool IsDate(this Word word) => word.IsMonth() || word.Form is
        "today" or "tomorrow" or "yesterday" or "tonight" or "monday" or "tuesday" or "wednesday" or "thursday" or "friday"
        or "saturday" or "sunday";

    public static bool IsPeriod(this Word word) => word.Lemma is
        "time" or "moment" or "second" or "minute" or "hour" or "day" or "week" or "weekend" or "month" or "year" or "decade"
        or "century" or "morning" or "afternoon" or "evening" or "night" or "spring" or "summer" or "autumn" or "fall"
        or "winter" or "season" or "semester" or "while";

    public static bool IsTitle(this Word word) => word.Form.AsSpan().TrimEnd('.') is
        "mr" or "mrs" or "ms" or "miss" or "dr" or "doctor" or "prof" or "professor" or "sir" or "lord" or "lady" or "king"
        or "queen" or "prince" or "princess" or "president" or "senator" or "sen" or "rep" or "governor" or "gov" or "mayor"
        or "minister" or "secretary" or "judge" or "general" or "gen" or "colonel" or "col" or "captain" or "capt" or "lt"
        or "sgt" or "rev" or "pope" or "saint" or "uncle" or "aunt" or "chairman";

    /// <summary>Whether the verb's noun phrase describes its subject, as in <c>became king</c>.</summary>
    public static bool IsLinking(this Word verb) => verb.Lemma is
        "become" or "remain" or "seem" or "appear" or "sound" or "look";

    /// <summary>Whether the verb's second noun phrase describes its first, as in <c>called him a liar</c>.</summary>
    public static bool IsNaming(this Word verb) => verb.Lemma is
        "call" or "name" or "consider" or "make" or "elect" or "appoint" or "declare" or "dub" or "label" or "title" or "deem";

    /// <summary>Whether the verb's object is the one addressed, as in <c>told him to go</c>.</summary>
    public static bool TakesAddressee(this Word verb) => verb.Lemma is
        "tell" or "ask" or "advise" or "assure" or "convince" or "persuade" or "inform" or "notify" or "remind" or "warn"
        or "teach" or "urge" or "instruct" or "promise" or "allow" or "permit";

    /// <summary>Whether the verb can have a recipient before its object, as in <c>gave him books</c>.</summary>
    public static bool TakesRecipient(this Word verb) => verb.TakesAddressee() || verb.Lemma is
        "give" or "send" or "show" or "offer" or "bring" or "buy" or "sell" or "get" or "pay" or "owe" or "lend" or "loan"
        or "hand" or "pass" or "throw" or "grant" or "award" or "deny" or "cost" or "charge" or "save" or "spare" or "wish"
        or "write" or "read" or "mail" or "email" or "e-mail" or "fax" or "feed" or "serve" or "cook" or "bake" or "build"
        or "find" or "leave" or "do" or "take" or "provide" or "cause" or "earn" or "win" or "drop" or "quote" or "guarantee";

    /// <summary>Whether the adjective's subject is that of its infinitive, as in <c>able to swim</c>.</summary>
    public static bool SharesSubject(this Word adjective) => adjective.Form is
        "able" or "unable" or "likely" or "unlikely" or "ready" or "willing" or "unwilling" or "reluctant" or "eager" or "keen"
        or "anxious" or "apt" or "about" or "sure" or "certain" or "bound" or "due" or "afraid" or "prone" or "liable"
        || adjective.Form.EndsWith("ed", StringComparison.Ordinal);

    /// <summary>Whether the adjective's subject is the object of its infinitive, as in <c>easy to read</c>.</summary>
    public static bool IsTough(this Word adjective) =>
        adjective.Lemma is "easy" or "hard" or "difficult" or "tough" or "impossible" or "simple" or "fun";

    /// <summary>Whether an infinitive after the verb's object is its argument, and not a purpose.</summary>
    public static bool ControlsObject(this Word verb) => verb.TakesAddressee() || verb.Lemma is
        "want" or "like" or "expect" or "force" or "encourage" or "invite" or "order" or "require" or "enable" or "cause"
        or "help" or "get" or "lead" or "compel" or "authorize" or "prompt" or "inspire" or "beg" or "forbid" or "keep";

    /// <summary>Whether an infinitive straight after the verb is its argument, even where the verb is passive.</summary>
    public static bool Raises(this Word verb) => verb.ControlsObject() || verb.Lemma is
        "suppose" or "say" or "believe" or "think" or "know" or "consider" or "find" or "report" or "mean" or "intend"
        or "schedule" or "set" or "bind" or "make" or "prepare" or "oblige" or "determine";

    /// <summary>Whether an infinitive straight after the verb gives a purpose, as in <c>stopped to rest</c>.</summary>
    public static bool TakesPurpose(this Word verb) =>
        verb.Lemma is "come" or "work" or "stop" or "call" or "write" or "pay" or "do" or "meet" or "leave" or "return"
        || (verb.Lemma is "go" && verb.Tag != Label.VBG);

    /// <summary>Whether the verb can follow what it reports, as in <c>It rained, she said</c>.</summary>
    public static bool Reports(this Word verb) => verb.Lemma is
        "say" or "ask" or "add" or "write" or "reply" or "answer" or "explain" or "note" or "report" or "think" or "tell"
        or "argue" or "claim" or "insist" or "admit" or "warn" or "recall" or "continue" or "conclude" or "declare" or "state"
        or "announce" or "observe" or "remark" or "suggest" or "cry" or "shout" or "whisper" or "mutter" or "exclaim";

    /// <summary>Whether a wh-clause after the word is an indirect question.</summary>
    public static bool TakesQuestion(this Word word) => word.Lemma is
        "know" or "ask" or "wonder" or "see" or "tell" or "understand" or "explain" or "decide" or "determine" or "learn"
        or "remember" or "forget" or "guess" or "imagine" or "check" or "care" or "matter" or "show" or "describe" or "discuss"
        or "realize" or "figure" or "doubt" or "sure" or "out" or "idea";

    /// <summary>Whether a that-clause after the noun gives its content, as in <c>the fact that it rained</c>.</summary>
    public static bool TakesClause(this Word noun) => noun.Lemma is
        "fact" or "idea" or "belief" or "claim" or "hope" or "fear" or "doubt" or "evidence" or "proof" or "sign" or "news"
        or "notion" or "feeling" or "impression" or "possibility" or "chance" or "assumption" or "conclusion" or "indication";

    public static bool IsIndefinitePronoun(string form) => form is
        "someone" or "somebody" or "something" or "anyone" or "anybody" or "anything" or "everyone" or "everybody"
        or "everything" or "nobody" or "nothing" or "none";
}
