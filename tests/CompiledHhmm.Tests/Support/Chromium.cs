using CompiledHhmm.Tests.Packaging;
using Microsoft.Playwright;

namespace CompiledHhmm.Tests.Support;

/// <summary>Drives the machine's own Chromium with Playwright, so that no test downloads a browser.</summary>
internal static class Chromium
{
    public static string? Executable { get; } = ((string[])["chromium", "chromium-browser", "google-chrome"])
        .Select(Programs.Find).FirstOrDefault(path => path is not null);

    /// <summary>Runs a test on a page once it has loaded. An exception that the page's scripts do not catch fails it.</summary>
    public static async Task With(Uri address, Func<IPage, Task> test)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args = ["--disable-gpu", "--disable-quic"],
        });
        var page = await browser.NewPageAsync();
        List<string> faults = [];
        page.PageError += (_, fault) => faults.Add(fault);

        await page.GotoAsync(address.AbsoluteUri);
        await test(page);
        Assert.Empty(faults);
    }
}

/// <summary>A test that needs a browser, and says that it was skipped without one.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.Executable is null ? "Needs chromium on PATH." : null;
}
