using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Training.Categorial;

/// <summary>Spells categories for the trainer, which would take all after a hyphen for function tags.</summary>
internal static class TrainingLabels
{
    private const string SubjectGap = "^";

    public static Tree Escape(Tree tree) => tree.Fold<Tree>((node, children) => node.With(Escape(node.Label), [.. children]));

    /// <summary>
    /// Also sets apart the phrases whose gap is a subject. "Who" expects such a gap and "what" seldom does, but
    /// it crosses a clause too rarely for latent states to learn to carry that.
    /// </summary>
    public static Tree Refine(Tree tree) => tree.Fold<Tree>((node, children) =>
    {
        Tree[] below = [.. children];
        bool lacksSubject = Category.Parse(node.Label) is { Operator: Operator.Gap } category
            && (below.Any(child => child.Label.EndsWith(SubjectGap, StringComparison.Ordinal))
                || (node.Children is [var only] && only.Label == $"{category.Result}-aN"));
        return node.With(Escape(node.Label) + (lacksSubject ? SubjectGap : ""), below);
    });

    public static string Restore(string labels) => labels.Replace('_', '-').Replace(SubjectGap, "");

    private static string Escape(string label) => Category.IsMarkTag(label) ? label : label.Replace('-', '_');
}
