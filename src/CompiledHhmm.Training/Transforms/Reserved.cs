namespace CompiledHhmm.Training.Transforms;

/// <summary>The characters that the transforms reserve. A treebank's own are escaped as in a URL, so none is mistaken.</summary>
internal static class Reserved
{
    /// <summary>Starts the label of a node that binarisation adds.</summary>
    public const char Hidden = '@';

    /// <summary>Stands between the active and the awaited category of an incomplete sign.</summary>
    public const char Slash = '/';

    public static string Escape(string label) => label.Replace("%", "%25").Replace("@", "%40").Replace("/", "%2F");

    public static string Unescape(string label) => label.Replace("%2F", "/").Replace("%40", "@").Replace("%25", "%");
}
