using System.Text.Json.Serialization;
using CompiledHhmm;
using CompiledHhmm.English;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(ServiceJson.Default));

// A parse takes time in proportion to its text, so this bounds the work of one request.
builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = 100_000);

// One parser serves all requests at once. ASP.NET cancels the token when a client hangs up.
var parser = EnglishParser.Instance;
var app = builder.Build();

app.MapGet("/parse", (string text, CancellationToken cancellation) => parser.Parse(text, cancellation: cancellation));

app.MapPost("/sentences", (Article article, CancellationToken cancellation) =>
    parser.ParseText(article.Text, cancellation: cancellation).ToArray());

app.MapGet("/phrases", (string text, CancellationToken cancellation) =>
    parser.Parse(text, cancellation: cancellation).Tree.Find(EnglishParser.Category.NP)
        .Select(phrase => new Phrase(phrase.Text, phrase.Start, phrase.End)).ToArray());

app.MapGet("/next", (string text, CancellationToken cancellation) =>
    parser.Tokenize(text).Aggregate(parser.Begin(), (state, token) => state.Advance(token.Text, cancellation))
        .Predict(5).Select(next => next.Text).ToArray());

app.MapGet("/tree.svg", (string text, CancellationToken cancellation) =>
    Results.Text(parser.Parse(text, cancellation: cancellation).Tree.ToSvg(), "image/svg+xml"));

app.Run();

internal sealed record Article(string Text)
{
    public string Text { get; } = Text ?? "";
}

internal sealed record Phrase(string Text, long Start, long End);

[JsonSerializable(typeof(Article)), JsonSerializable(typeof(Parse[]))]
[JsonSerializable(typeof(Phrase[])), JsonSerializable(typeof(string[]))]
internal sealed partial class ServiceJson : JsonSerializerContext;
