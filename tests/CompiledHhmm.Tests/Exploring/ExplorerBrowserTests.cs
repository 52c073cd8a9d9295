using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CompiledHhmm.Tests.Exploring;

public sealed class ExplorerBrowserTests : IDisposable
{
    private const string Selected = "[aria-selected=true]";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public Task Keys_step_through_words_and_sentences() => Browse(Pets("The dog barked. Cats sleep."), async page =>
    {
        foreach (var (key, word) in ((string, string)[])[
            ("ArrowLeft", "The"), ("ArrowRight", "dog"), ("End", "."),
            ("ArrowRight", "Cats"), ("ArrowLeft", "."), ("Home", "The"),
            ("ArrowDown", "Cats"), ("ArrowRight", "sleep"), ("ArrowUp", "The")])
        {
            await page.Keyboard.PressAsync(key);
            await Expect(page.Locator(Selected)).ToHaveTextAsync(word);
        }

        // Past the list of sentences and the two buttons, the focus is on the words and then follows them.
        foreach (string key in (string[])["Tab", "Tab", "Tab", "Tab", "ArrowRight"])
            await page.Keyboard.PressAsync(key);
        await Expect(page.Locator(":focus")).ToHaveTextAsync("dog");
        await Expect(page.Locator("#partial .word")).ToHaveTextAsync(["The", "dog"]);
        await Expect(page.Locator("#final .word")).ToHaveTextAsync(["The", "dog", "barked", "."]);
    });

    [BrowserFact]
    public async Task A_garden_path_opens_where_it_turns_and_its_labels_are_explained()
    {
        using var grammar = GardenPath.Grammar();
        await Browse(["--text", GardenPath.Sentence, "--grammar", grammar.Model], async page =>
        {
            await Expect(page.Locator(Selected)).ToHaveTextAsync("fell");
            await page.Keyboard.PressAsync("ArrowLeft");
            await Expect(page.Locator("#caption")).ToContainTextAsync("S/.: a clause that still needs final punctuation.");
            await Expect(page.Locator("#signs li").Last).ToHaveTextAsync("S/REST is a clause that still needs REST.");
            await Expect(page.Locator("#final title").First).ToHaveTextAsync("NNS: a plural noun");
            await Expect(page.Locator("#verdict")).ToHaveTextAsync(new Regex("^The parse turns at “fell”"));
            await Expect(page.Locator("#words .turn")).ToHaveTextAsync("fell");
            await Expect(page.Locator("#partial .revised :is(.tag, .phrase)")).ToHaveTextAsync(["VBD", "VP", "REST"]);
        });
    }

    [BrowserFact]
    public Task A_link_opens_at_its_word_and_a_refusal_says_why() => Browse(Pets("Cats sleep. The dog sleep."), async page =>
    {
        await page.GotoAsync($"{page.Url}#2.3");
        await page.ReloadAsync();

        await Expect(page.Locator($"{Selected}.passed")).ToHaveTextAsync("sleep");
        await Expect(page.Locator("#verdict")).ToContainTextAsync("word 3, 'sleep', does not fit");
        await Expect(page.Locator("#final")).ToBeHiddenAsync();
    });

    [BrowserFact]
    public Task Markup_stays_text_and_a_narrow_dark_screen_holds_the_page()
    {
        string[] words = ["</script>", "<!--", "<b>bold</b>", "&amp;", "{{page.js}}", .. Enumerable.Repeat("buffalo", 12)];
        return Browse(["--tokenized", "--text", string.Join(' ', words)], async page =>
        {
            await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
            string light = await page.EvaluateAsync<string>("getComputedStyle(document.body).backgroundColor");
            await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
            await page.SetViewportSizeAsync(width: 375, height: 700);
            await page.Keyboard.PressAsync("End");

            await Expect(page.Locator("[role=tab]")).ToHaveTextAsync(words);
            await Expect(page.Locator("body")).Not.ToHaveCSSAsync("background-color", light);
            await Expect(page.Locator(Selected)).ToBeInViewportAsync(new() { Ratio = 0.99f });
            Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 1, 375);
        });
    }

    private string[] Pets(string text) =>
        ["--text", text, "--grammar", folder.Write("pets.pcfg", "S -> 'the dog barked .' | 'cats sleep .'")];

    private Task Browse(string[] args, Func<IPage, Task> test)
    {
        string file = folder.PathOf("page.html");
        Assert.Equal(0, Hhmm.Run(["explore", "-o", file, .. args]).ExitCode);
        return Chromium.With(new Uri(file), test);
    }
}
