namespace CompiledHhmm.Contract;

/// <summary>The open class whose members are the names in a world.</summary>
internal static class WorldName
{
    /// <summary>No author's symbol starts with a bracket.</summary>
    public const string Symbol = "<name>";
}
