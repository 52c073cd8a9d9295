using System.Text.RegularExpressions;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CompiledHhmm.Tests.Playground;

/// <summary>These need the published site, which is not in the solution. HHMM_PLAYGROUND names its <c>wwwroot</c>.</summary>
public sealed class PlaygroundBrowserTests
{
    // Only so that a page that hangs fails its test.
    private const float Patience = 120_000;

    private static readonly string? Site = Environment.GetEnvironmentVariable("HHMM_PLAYGROUND");

    [SiteFact]
    public Task A_grammar_is_edited_and_a_sentence_completed_on_a_narrow_screen() => Browse(async page =>
    {
        await page.SetViewportSizeAsync(width: 360, height: 700);
        await Expect(page.Locator("[aria-selected=true]")).ToHaveTextAsync("fell");

        await Type(page, "#grammar", "S -> 'wash' Thng\nThing -> '<b>cups</b>' | 'pans'");
        await page.ClickAsync("#notes .Error button");
        await Expect(page.Locator("#lines span.Error")).ToHaveTextAsync("Thng");
        await Expect(page.Locator("#stale")).ToBeVisibleAsync();

        // The click has selected the fault, so typing replaces it.
        await page.Keyboard.TypeAsync("Thing");
        await Type(page, "#sentence", "wash ");
        await Expect(page.Locator("#completions button")).ToHaveTextAsync(["<b>cups</b>", "pans"]);
        await page.ClickAsync("#completions >> text=pans");
        await Settled(page);

        await Expect(page.Locator("#sentence")).ToBeFocusedAsync();
        await Expect(page.Locator("#tree .word")).ToHaveTextAsync(["wash", "pans"]);
        await page.ClickAsync("#back");
        await Expect(page.Locator("#caption")).ToContainTextAsync("S/Thing: an unfinished S that needs Thing");
        await Expect(page.Locator("#next .winner")).ToHaveTextAsync("pans50%", new() { Timeout = Patience });
        Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 1, 360);
    });

    [SiteFact]
    public Task English_comes_only_on_request_and_parses_as_it_does_natively() => Browse(async page =>
    {
        const string Sentence = "The studio bought the rights.";
        var assembly = new Regex(@"CompiledHhmm\.English");
        Assert.DoesNotMatch(assembly, await page.EvaluateAsync<string>("JSON.stringify(performance.getEntries())"));

        await page.RouteAsync(assembly, route => route.AbortAsync());
        await page.ClickAsync("#examples >> text=English");
        await page.ClickAsync("#load");
        await page.WaitForSelectorAsync("#english .Error");
        await page.UnrouteAllAsync();

        await page.FillAsync("#sentence", Sentence);
        await page.ClickAsync("#load");
        await page.WaitForFunctionAsync("document.getElementById('download')?.value > 0");
        await page.WaitForSelectorAsync("#outcome.Accepted");
        await Expect(page.Locator("#tree")).ToHaveAttributeAsync("aria-label", $"{EnglishParser.Instance.Parse(Sentence)}");
    });

    private static async Task Type(IPage page, string box, string text)
    {
        await page.FillAsync(box, text);
        await Settled(page);
    }

    private static Task<IElementHandle?> Settled(IPage page) => page.WaitForSelectorAsync("main:not(.busy)");

    private static async Task Browse(Func<IPage, Task> test)
    {
        using var server = new FileServer(Path.Combine(Corpora.Checkout, Site!));
        await Chromium.With(server.Address, async page =>
        {
            page.SetDefaultTimeout(Patience);
            await Settled(page);
            await test(page);
            await Expect(page.Locator("#blazor-error-ui")).ToBeHiddenAsync();
        });
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class SiteFactAttribute : FactAttribute
    {
        public SiteFactAttribute() => Skip = Site is null || Chromium.Executable is null
            ? "Needs chromium on PATH, and HHMM_PLAYGROUND as examples/playground/README.md says."
            : null;
    }
}
