using System.Diagnostics;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Packaging;

/// <summary>
/// A folder feed outside the checkout, and room beside it for the projects that use it. Its packages have a version that no
/// others have, and unpack into a cache of its own, so nothing left by an earlier run can stand in for them.
/// </summary>
internal sealed class Feed : IDisposable
{
    private static readonly string UsualCache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
        ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");

    private readonly Lazy<string> tool;

    public Feed()
    {
        tool = new(InstallTool);
        Folder.Write("nuget.config", """
            <configuration><packageSources><add key="folder" value="feed" /></packageSources></configuration>
            """);
    }

    public TempFolder Folder { get; } = new();

    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    /// <summary>The installed <c>hhmm</c>.</summary>
    public string Tool => tool.Value;

    public void Pack(string checkout, params string[] arguments) => Programs.Run(new ProcessStartInfo(
        "dotnet", ["pack", .. arguments, "-o", Folder.PathOf("feed"), $"-p:PackageVersion={Version}"])
    { WorkingDirectory = checkout });

    public string PackageFile(string id) => Folder.PathOf($"feed/{id}.{Version}.nupkg");

    public string Reference(string id) => $"""<PackageReference Include="{id}" Version="{Version}" />""";

    public void Project(string name, string properties, string items, string framework = "net10.0") =>
        Folder.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>{framework}</TargetFramework>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);

    /// <summary>Builds a program, and returns what it prints.</summary>
    public string BuildAndRun(string name, params string[] options)
    {
        Dotnet(["build", name, "-warnaserror", "-o", $"{name}/bin", .. options]);
        return Programs.Run(new ProcessStartInfo(Folder.PathOf($"{name}/bin/{name}")) { WorkingDirectory = Folder.Root });
    }

    /// <summary>Others' packages are still read from the usual cache, to save fetching them again.</summary>
    public ProcessStartInfo Command(params string[] arguments) => new("dotnet", arguments)
    {
        WorkingDirectory = Folder.Root,
        Environment = { ["NUGET_PACKAGES"] = Folder.PathOf("cache"), ["NUGET_FALLBACK_PACKAGES"] = UsualCache },
    };

    public string Dotnet(params string[] arguments) => Programs.Run(Command(arguments));

    public void Dispose()
    {
        // Git marks its objects read-only, which stops their removal on Windows.
        foreach (var file in new DirectoryInfo(Folder.Root).EnumerateFiles("*", SearchOption.AllDirectories))
            file.IsReadOnly = false;
        Folder.Dispose();
    }

    private string InstallTool()
    {
        Dotnet("tool", "install", "CompiledHhmm.Cli", "--version", Version, "--source", "feed", "--tool-path", "tool");
        return Folder.PathOf("tool/hhmm");
    }
}
