using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Packaging;
using static CompiledHhmm.Tests.Packaging.Samples;

namespace CompiledHhmm.Tests.Docs;

public sealed class ServiceExampleTests
{
    private static readonly JsonSerializerOptions Deep = new() { MaxDepth = 1000 };

    [Fact]
    public async Task The_service_answers_without_reflection_or_ICU()
    {
        var start = Programs.Example("Service", "--urls", "http://127.0.0.1:0");
        start.RedirectStandardOutput = true;
        using var service = Process.Start(start)!;
        try
        {
            using var handler = new HttpClientHandler { UseProxy = false };
            using var client = new HttpClient(handler);
            client.BaseAddress = await Address(service).WaitAsync(TimeSpan.FromMinutes(5));
            await Ask(client);
        }
        finally
        {
            service.Kill();
        }
    }

    private static async Task Ask(HttpClient client)
    {
        Assert.Equal(SentenceTree, $"{await client.GetFromJsonAsync<Parse>($"parse?text={Sentence}")}");
        Assert.Empty((await client.GetFromJsonAsync<Parse>("parse?text="))!.Tree.Tokens);
        Assert.Equal("""[{"text":"We","start":0,"end":2}]""", await client.GetStringAsync("phrases?text=We left."));
        Assert.StartsWith("<svg", await client.GetStringAsync("tree.svg?text=We left."));
        Assert.Equal(
            EnglishParser.Instance.Begin().Advance("We").Advance("did").Advance("n't").Predict(5).Select(next => next.Text),
            await client.GetFromJsonAsync<string[]>("next?text=We didn't"));
        Assert.Equal(await Bits("The caf\u00E9 closed."), await Bits("The cafe\u0301 closed."));

        // The tree is far deeper than the 64 levels at which the serialiser suspects a cycle.
        string deep = string.Concat(Enumerable.Repeat("I think that ", 40)) + "it works.";
        using var answer = await client.PostAsJsonAsync("sentences", new { text = $"{deep} Yes." });
        var parses = await answer.Content.ReadFromJsonAsync<Parse[]>(Deep);
        Assert.Equal([deep, "Yes."], parses!.Select(parse => parse.Tree.Text));
        Assert.InRange(parses![0].Tree.Height(), 65, 1000);

        async Task<double> Bits(string text) =>
            (double)JsonNode.Parse(await client.GetStringAsync($"parse?text={text}"))!["logProbability"]!;
    }

    private static async Task<Uri> Address(Process service)
    {
        while (await service.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split("Now listening on: ") is not [_, var address])
                continue;
            _ = service.StandardOutput.ReadToEndAsync();
            return new Uri(address);
        }

        throw new InvalidOperationException("The service did not start.");
    }
}
