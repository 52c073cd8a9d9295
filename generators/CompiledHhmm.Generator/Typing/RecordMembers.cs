using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Generator.Typing;

/// <summary>
/// Finds the members of a record. Parts with one name and type fill one member. A part without a name goes by that of its
/// symbol, and the parts of a group without a name belong to the rule around it.
/// </summary>
internal sealed class RecordMembers(SyntaxModel model, SyntaxType type)
{
    private static readonly string[] Reserved =
        ["Clone", "Deconstruct", "EqualityContract", "PrintMembers", .. NameScope.ObjectMembers];

    private readonly Dictionary<(string Name, string? Type, int Ordinal), Member> members = [];

    /// <summary>The symbols that are repeated somewhere without a name. All their uses go into one list.</summary>
    private readonly HashSet<string> listed = [];

    public void Find()
    {
        foreach (var rule in type.Rules)
            FindListed(rule, isRepeated: false);
        var alternatives = Array.ConvertAll(type.Rules, rule => Count(rule, []));
        foreach (var pair in Either(alternatives))
            pair.Key.Occurrences = pair.Value;

        NameScope names = new([type.Name, .. Reserved]), locals = new("derivation", "isPresent");
        foreach (var member in type.Members.OrderBy(member => member.Part.Name is null))
        {
            string name = Identifiers.Pascal(member.Part.Name ?? member.Part.Text);
            if (member is { IsList: true, Part.Name: null })
                name += name[^1] == 's' ? "List" : "s";
            member.Name = names.Add(name == type.Name ? "Inner" + name : name);
            member.Local = Identifiers.Escape(locals.Add(Identifiers.Camel(member.Name)));
        }

        bool areAlike = alternatives.Select((filled, index) => (Members: NamesOf(filled.Keys), Words: WordsOf(type.Rules[index])))
            .Distinct().GroupBy(each => each.Members).Any(alike => alike.Count() > 1);

        // A record whose only member has its own type would have two copy constructors.
        if (areAlike || (type.Members is [{ IsList: false } only] && only.ItemType == type.Name))
            type.Alternative = names.Add("Alternative");
    }

    private static Dictionary<Member, Occurrences> Either(Dictionary<Member, Occurrences>[] alternatives) =>
        alternatives.SelectMany(each => each).GroupBy(pair => pair.Key, pair => pair.Value).ToDictionary(
            uses => uses.Key,
            uses => uses.Aggregate(uses.Count() < alternatives.Length ? default : uses.First(), (one, other) => one.Or(other)));

    private static string NamesOf(IEnumerable<Member> filled) =>
        string.Join(" ", filled.Select(member => member.Name).OrderBy(name => name, StringComparer.Ordinal));

    private string WordsOf(HandWrittenRule rule) => string.Join(" ", rule.Children
        .Where(child => child.IsWord || IsInline(child)).Select(model.Text.Part).OrderBy(text => text, StringComparer.Ordinal));

    private static bool IsInline(Term term) => term is { IsHidden: true, Name: null };

    private void FindListed(HandWrittenRule rule, bool isRepeated)
    {
        foreach (var child in rule.Children)
        {
            if (IsInline(child))
                Array.ForEach(model.RulesOf(child), inner => FindListed(inner, isRepeated || child.IsRepeated));
            else if (child is { Name: null, IsWord: false } && (isRepeated || child.IsRepeated))
                listed.Add(child.Text);
        }
    }

    /// <param name="rule">An alternative.</param>
    /// <param name="before">The symbols without a name that have come before it, once for each use.</param>
    private Dictionary<Member, Occurrences> Count(HandWrittenRule rule, List<string> before)
    {
        Dictionary<Member, Occurrences> counts = [];
        for (int index = 0; index < rule.Children.Length; index++)
        {
            var child = rule.Children[index];
            if (child is { IsWord: true, Name: null })
                continue;
            var found = IsInline(child) ? CountGroup(child, before) : new() { [MemberFor(rule, index, before)] = new(1, 1) };
            foreach (var pair in found)
                counts[pair.Key] = pair.Value.Within(child).Plus(counts.TryGetValue(pair.Key, out var sum) ? sum : default);
        }

        return counts;
    }

    private Dictionary<Member, Occurrences> CountGroup(Term group, List<string> before)
    {
        var alternatives = model.RulesOf(group).Select(rule => (Rule: rule, Own: before.ToList()))
            .Select(each => (Counts: Count(each.Rule, each.Own), After: each.Own)).ToList();

        // After a group, each symbol has come as often as in the alternative that has most of it.
        string[] after = [.. alternatives.SelectMany(each => each.After.GroupBy(symbol => symbol))
            .GroupBy(uses => uses.Key).SelectMany(rivals => rivals.OrderByDescending(uses => uses.Count()).First())];
        before.Clear();
        before.AddRange(after);
        return Either([.. alternatives.Select(each => each.Counts)]);
    }

    private Member MemberFor(HandWrittenRule rule, int index, List<string> before)
    {
        var part = rule.Children[index];
        if (part.Name is null && !listed.Contains(part.Text))
            before.Add(part.Text);
        string? value = model.ValueOf(part);
        var key = part.Name is null ? (part.Text, value, before.Count(symbol => symbol == part.Text)) : (part.Name, value, -1);
        if (!members.TryGetValue(key, out var member))
            type.Members.Add(members[key] = member = new Member(part, value));
        model.Fill(rule, index, member);
        return member;
    }
}
