using System.Text.Json;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Suites;

/// <summary>Reads SyntaxGym's JSON files, and checks that every item has the regions that the predictions name.</summary>
internal sealed class SuiteReader(JsonSource json)
{
    private const int MaxPredictions = 1000;

    public static bool IsSuite(string file) =>
        file.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        || file.EndsWith(".json.gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>The suite in a file, or those below a folder.</summary>
    public static List<Suite> ReadAll(string path) => Treebank.Files(path).Where(IsSuite).Select(Read).ToList() is [_, ..] suites
        ? suites
        : throw new InputException(path, 0, "holds no SyntaxGym suite (.json); to score trees, name the predicted ones too");

    private static Suite Read(string path)
    {
        using var json = new JsonSource(path);
        string name = Path.GetFileName(path);
        return new SuiteReader(json).ReadSuite(name[..name.LastIndexOf(".json", StringComparison.OrdinalIgnoreCase)]);
    }

    private Suite ReadSuite(string name)
    {
        if (json.Find(json.Root, "meta") is { } meta && json.Find(meta, "metric") is { } metric
            && json.Text(meta, "metric") != "sum")
        {
            throw json.Fault(metric, $"the metric is {metric.GetRawText()}, but only \"sum\" can be scored");
        }

        var listed = json.List(json.Root, "predictions");
        if (listed.Length > MaxPredictions)
            throw json.Fault(listed[MaxPredictions], $"the suite has more than {MaxPredictions} predictions; split it up");

        var predictions = Array.ConvertAll(listed, ReadPrediction);
        RegionName[] needed = [.. predictions.SelectMany(prediction => prediction.Regions).Distinct()];
        return new Suite(name, predictions, Array.ConvertAll(json.List(json.Root, "items"), item => ReadItem(item, needed)));
    }

    private Formula ReadPrediction(JsonElement prediction)
    {
        try
        {
            bool isBare = prediction.ValueKind == JsonValueKind.String;
            return FormulaParser.Parse(isBare ? json.Text(prediction) : json.Text(prediction, "formula"));
        }
        catch (FormatException fault)
        {
            throw json.Fault(json.Find(prediction, "formula") ?? prediction, $"the formula is faulty: {fault.Message}");
        }
    }

    private Item ReadItem(JsonElement item, RegionName[] needed)
    {
        var conditions = Array.ConvertAll(json.List(item, "conditions"), ReadCondition);
        HashSet<RegionName> present = [];
        foreach (var name in conditions.SelectMany(condition => condition.RegionNames))
        {
            if (!present.Add(name))
                throw json.Fault(item, $"the item has {name} twice");
        }

        return needed.Except(present).ToList() is [var missing, ..]
            ? throw json.Fault(item, $"the item lacks {missing}, which a prediction names")
            : new Item(conditions);
    }

    private Condition ReadCondition(JsonElement condition) => new(
        json.Text(condition, "condition_name"),
        [.. json.List(condition, "regions").Select(ReadRegion).OrderBy(region => region.Number)]);

    private Region ReadRegion(JsonElement region) => new(json.Integer(region, "region_number"), json.Text(region, "content"));
}
