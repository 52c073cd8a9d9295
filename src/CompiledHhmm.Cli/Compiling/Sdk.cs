using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>Runs a build with the .NET SDK.</summary>
internal static class Sdk
{
    private const string Name = "the .NET SDK";
    private const int MostLines = 12;

    /// <summary>The build takes nothing from the folders above it, and leaves no server running.</summary>
    private static readonly string[] Settings =
    [
        "--configuration", "Release", "--disable-build-servers", "--verbosity", "quiet", "-nologo", "-noAutoResponse",
        "-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false", "-p:ImportDirectoryPackagesProps=false",
    ];

    public static void Run(string folder, string[] arguments, CancellationToken cancellation)
    {
        using var process = Start(new ProcessStartInfo(Executable(), [.. arguments, .. Settings])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
        {
            var error = process.StandardError.ReadToEndAsync(CancellationToken.None);
            string log = $"{process.StandardOutput.ReadToEnd()}\n{error.Result}";
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            if (process.ExitCode != 0)
                throw new InputException(Name, 0, $"the build failed:\n{Gist(log, folder)}");
        }
    }

    /// <summary>The <c>dotnet</c> that runs this tool, if it has an SDK, or else the one on the path.</summary>
    private static string Executable()
    {
        string root = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        string own = Path.Combine(root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return File.Exists(own) && Directory.Exists(Path.Combine(root, "sdk")) ? own : "dotnet";
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(Name, 0, "compiling needs it, version 10 or later, and 'dotnet' was not found on the path");
        }
    }

    /// <summary>A log's first errors, or else its first lines, without the throwaway project's path.</summary>
    private static string Gist(string log, string folder)
    {
        string project = Path.Combine(folder, "Parser.csproj");
        var lines = log.Replace($" [{project}]", "").Replace($"{project} : ", "")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var errors = Array.FindAll(lines, line => line.Contains("error ", StringComparison.Ordinal));
        return string.Join('\n', (errors.Length > 0 ? errors : lines).Distinct().Take(MostLines));
    }
}
