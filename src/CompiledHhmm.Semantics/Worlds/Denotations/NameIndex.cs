using CompiledHhmm.Text;
using CompiledHhmm.Typing;
using CompiledHhmm.Words;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>A name, and how many characters of its key have been read.</summary>
internal readonly record struct NamePlace(int Name, int Offset);

/// <summary>
/// The names in a scene. They are scanned and not sorted: a scan takes microseconds, and a world that changes would pay
/// milliseconds for an index in every sentence.
/// </summary>
internal sealed class NameIndex(EntitySet all)
{
    private readonly List<(string Key, string Spelt, int Entity)> names = new(all.Count);

    public int Count => names.Count;

    public IEnumerable<string> Words => names.SelectMany(name => name.Key.Split(' '));

    public IEnumerable<string> Spellings => names.Select(name => name.Spelt).Distinct();

    /// <summary>Most names are where they were in the <paramref name="earlier"/> scene, and have their keys already.</summary>
    public void Add(int entity, string name, NameIndex? earlier)
    {
        string key = Count < earlier?.Count && earlier.names[Count].Spelt == name ? earlier.names[Count].Key : NameKey.Of(name);
        names.Add((key, name, entity));
    }

    /// <summary>The places that a token leads to, from some places or else from the start of every name.</summary>
    public List<NamePlace> Read(string token, List<NamePlace>? places = null)
    {
        // Punctuation may stand anywhere within a name.
        string piece = NameKey.Of(token).Replace(" ", "", StringComparison.Ordinal);
        if (piece == "")
            return places?.FindAll(IsUnfinished) ?? [];
        List<NamePlace> found = [];
        for (int index = 0; index < (places?.Count ?? Count); index++)
        {
            var place = places?[index] ?? new(index, 0);
            string key = names[place.Name].Key;
            int at = place.Offset, matched = 0;
            for (; matched < piece.Length && at < key.Length && (key[at] == ' ' || key[at] == piece[matched]); at++)
                matched += key[at] == ' ' ? 0 : 1;
            if (matched == piece.Length && EndsToken(key, at))
                found.Add(place with { Offset = at });
        }

        return found;
    }

    /// <summary>
    /// The entities whose names end at some places. If any of those is spelt as the tokens are, no others count.
    /// </summary>
    public EntitySet Bearers(List<NamePlace> places, Token[] tokens)
    {
        var ended = places.FindAll(place => !IsUnfinished(place));
        string typed = ended.Count > 1 ? Fold(string.Concat(tokens)) : "";
        var exact = typed == "" ? [] : ended.FindAll(place => Fold(names[place.Name].Spelt) == typed);
        return Entities(exact is [] ? ended : exact);

        static string Fold(string name) => WordForm.Of(string.Concat(name.Split())).Form;
    }

    /// <summary>The entities whose names go on from some places.</summary>
    public EntitySet Unfinished(List<NamePlace> places) => Entities(places.Where(IsUnfinished));

    public bool IsUnfinished(NamePlace place) => place.Offset < names[place.Name].Key.Length;

    public string RestOf(NamePlace place) => names[place.Name].Key[place.Offset..].TrimStart();

    private EntitySet Entities(IEnumerable<NamePlace> places) => all.With(places.Select(place => names[place.Name].Entity));

    /// <summary>The tokeniser also splits a word before its clitics, as in "Anna's", "don't" and "gonna".</summary>
    private static bool EndsToken(string key, int end)
    {
        int start = key.LastIndexOf(' ', end - 1) + 1;
        var word = key.AsSpan(start, Characters.OrAll(key.AsSpan(start).IndexOf(' '), key.AsSpan(start)));
        return word[(end - start)..] is "" or "s" or "n" || Clitics.StemLength(word) == end - start;
    }
}
