using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Packaging;

/// <summary>A test that links a native executable, and says that it was skipped without a linker.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LinkerFactAttribute : FactAttribute
{
    public LinkerFactAttribute() =>
        Skip = Programs.Exists("clang") || Programs.Exists("gcc") ? null : "Needs clang or gcc on PATH.";
}

/// <summary>A test that clones the checkout, and says that it was skipped if that cannot be done.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class GitFactAttribute : FactAttribute
{
    public GitFactAttribute() => Skip = Programs.Exists("git") && Path.Exists(Path.Combine(Corpora.Checkout, ".git"))
        ? null
        : "Needs git on PATH, and a checkout that is a repository.";
}

/// <summary>A test that runs other programs, and says that it was skipped without one of them.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(params string[] names)
    {
        Names = names;
        Skip = names.All(Programs.Exists) ? null : $"Needs {string.Join(" and ", names)} on PATH.";
    }

    public string[] Names { get; }
}
