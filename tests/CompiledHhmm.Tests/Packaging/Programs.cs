using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CompiledHhmm.Tests.Packaging;

/// <summary>Runs other programs.</summary>
internal static class Programs
{
    // Only so that a program that hangs fails its test.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    public static bool Exists(string name) => Find(name) is not null;

    public static string? Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)).FirstOrDefault(File.Exists);

    /// <summary>A program under <c>examples</c>, which is built beside the tests.</summary>
    public static ProcessStartInfo Example(string name, params string[] arguments)
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Name;
        return new("dotnet", [Path.Combine(AppContext.BaseDirectory, "../..", name, configuration, $"{name}.dll"), .. arguments]);
    }

    public static string Run(string program, params string[] arguments) => Run(new ProcessStartInfo(program, arguments));

    /// <summary>The output of a program that must end with this exit code.</summary>
    public static string Run(ProcessStartInfo start, string input = "", int exitCode = 0)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Assert.True(
            process.ExitCode == exitCode,
            $"{start.FileName} {string.Join(' ', start.ArgumentList)}\n{output.Result}{error.Result}");
        return output.Result.ReplaceLineEndings("\n");
    }
}
