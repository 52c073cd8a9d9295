using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Architecture;

/// <summary>One type's use of another, each with the namespace that its folder stands for.</summary>
internal sealed record Use(string From, string To, IType User, IType Used)
{
    public override string ToString() => $"{User.FullName} uses {Used.FullName}";
}

/// <summary>The uses among the types of all projects under <c>src</c>, read from their assemblies.</summary>
internal static partial class Dependencies
{
    private static readonly string Source = Path.Combine(Corpora.Checkout, "src");

    /// <summary>A released public type keeps its namespace wherever its file lies, so types count by folder.</summary>
    private static readonly Dictionary<string, string> Folders = (
        from file in Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories)
        let text = File.ReadAllText(file)
        let folder = Path.GetRelativePath(Source, Path.GetDirectoryName(file)!).Replace(Path.DirectorySeparatorChar, '.')
        from type in Declaration().Matches(text)
        select (Name: $"{Namespace().Match(text).Groups[1]}.{type.Groups[1]}", folder))
        .DistinctBy(type => type.Name).ToDictionary();

    public static Use[] All { get; } =
    [
        .. from user in Load().Types
           from dependency in user.Dependencies
           from used in dependency.TargetGenericArguments.Select(each => each.Type).Append(dependency.Target)
           where used is not GenericParameter
           let use = new Use(FolderOf(user), FolderOf(used), user, used)
           where use.From != "" && use.To != "" && use.From != use.To
           select use,
    ];

    private static ArchUnitNET.Domain.Architecture Load() => new ArchLoader().LoadAssemblies(
    [
        .. Directory.EnumerateDirectories(Source).Select(Path.GetFileName)
            .Select(name => System.Reflection.Assembly.Load(name == "CompiledHhmm.Cli" ? "hhmm" : name!)),
    ]).Build();

    /// <summary>A nested type counts with its outermost one. That of another library or of the compiler has no folder.</summary>
    private static string FolderOf(IType type) => Folders.GetValueOrDefault(type.FullName.Split('+', '/', '`')[0], "");

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*(?:class|struct|interface|enum|record) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
