namespace CompiledHhmm.Tests.Faults;

/// <summary>A test that needs signals, named pipes or <c>/dev/full</c>, and says that it was skipped without them.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
