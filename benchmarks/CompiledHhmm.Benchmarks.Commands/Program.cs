using System.Diagnostics;
using System.Globalization;
using CompiledHhmm.Benchmarks.Commands;
using CompiledHhmm.Grammars;

// Times TryParse beside a generated regular expression and Pidgin, and a compiled Parse beside a loaded one.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Language[] languages = [new Home(), new Queries(), new Blocks()];
string[] ways = ["TryParse", "regex, match only", "regex, with captures", "Pidgin"];
if (args is ["first", var number, var name])
{
    var language = languages[number[0] - '0'];
    var (read, text) = (Way(language, name), language.Texts[1]);
    long start = Stopwatch.GetTimestamp();
    object? result = read(text);
    Console.WriteLine(result is null ? double.NaN : Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    return;
}

Console.WriteLine("| Grammar | Way | ns a sentence | Times TryParse | Bytes | First call, ms |\n|---|---|--:|--:|--:|--:|");
foreach (var (index, language) in languages.Index())
{
    string[] texts = language.Texts;
    if (ways.Any(way => texts.Any(text => Way(language, way)(text) is null != (text == texts[^1]))))
        throw new InvalidOperationException($"The parsers of '{language.Name}' disagree.");
    var loaded = GrammarLoader.Load(Path.Combine(AppContext.BaseDirectory, $"{language.Name}.pcfg"));
    var typed = Timing.Compare(texts, [.. ways.Select(way => Way(language, way))]);
    var trees = Timing.Compare(texts[..^1], [text => language.Compiled.Parse(text), text => loaded.Parse(text)]);
    double[] first = Timing.FirstCalls([.. ways.Select(way => (string[])["first", $"{index}", way])]);
    foreach (var (row, way) in ways.Concat(["Parse, compiled", "Parse, loaded"]).Index())
    {
        var (time, bytes) = row < ways.Length ? typed[row] : trees[row - ways.Length];
        string start = row < ways.Length ? $"{first[row]:F1}" : "";
        Console.WriteLine($"| {language.Name} | {way} | {time:F0} | {time / typed[0].Nanoseconds:F2} | {bytes:F0} | {start} |");
    }
}

static Func<string, object?> Way(Language language, string name) =>
    name == "TryParse" ? language.TryParse
    : name == "regex, match only" ? language.Match
    : name == "regex, with captures" ? language.Captures
    : language.Pidgin;
