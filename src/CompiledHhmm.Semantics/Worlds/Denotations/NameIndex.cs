using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>A name, and how many of its characters have been read.</summary>
internal readonly record struct NamePlace(int Name, int Offset);

/// <summary>
/// The names in a scene. They are scanned and not sorted: a scan takes microseconds, and a world that changes would pay
/// milliseconds for an index in every sentence.
/// </summary>
internal sealed class NameIndex(EntitySet all)
{
    private readonly List<(string Folded, string Spelt, int Entity)> names = new(all.Count);

    public int Count => names.Count;

    public IEnumerable<string> Words => names.SelectMany(name => name.Folded.Split(' '));

    /// <summary>Most names are where they were in the <paramref name="earlier"/> scene, and need no folding.</summary>
    public void Add(int entity, string name, NameIndex? earlier)
    {
        string folded = Count < earlier?.Count && earlier.names[Count].Spelt == name
            ? earlier.names[Count].Folded
            : string.Join(' ', Tokenizer.SplitAtWhiteSpace(name).Select(word => WordForm.Of(word.Text).Form));
        names.Add((folded, name, entity));
    }

    /// <summary>The places that a token leads to, from some places or else from the start of every name.</summary>
    public List<NamePlace> Read(string token, List<NamePlace>? places = null)
    {
        string piece = WordForm.Of(token).Form;
        List<NamePlace> found = [];
        for (int index = 0; index < (places?.Count ?? Count); index++)
        {
            var place = places?[index] ?? new(index, 0);
            var rest = Rest(place);
            if (rest.StartsWith(piece) && EndsToken(rest, piece.Length))
                found.Add(place with { Offset = names[place.Name].Folded.Length - rest.Length + piece.Length });
        }

        return found;
    }

    /// <summary>The entities whose names end at some places, or with <paramref name="unfinished"/> go on from them.</summary>
    public EntitySet Entities(List<NamePlace> places, bool unfinished = false) =>
        all.With(places.Where(place => IsUnfinished(place) == unfinished).Select(place => names[place.Name].Entity));

    public bool IsUnfinished(NamePlace place) => place.Offset < names[place.Name].Folded.Length;

    public string NextWord(NamePlace place) => FirstWord(Rest(place)).ToString();

    private ReadOnlySpan<char> Rest(NamePlace place) => names[place.Name].Folded.AsSpan(place.Offset).TrimStart(' ');

    /// <summary>The tokeniser splits a word at its marks, as in "Jean-Luc", and before its clitics.</summary>
    private static bool EndsToken(ReadOnlySpan<char> text, int end) =>
        end == text.Length || !char.IsLetterOrDigit(text[end]) || !char.IsLetterOrDigit(text[end - 1])
        || Clitics.StemLength(FirstWord(text)) == end;

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> text) => text[..Characters.OrAll(text.IndexOf(' '), text)];
}
