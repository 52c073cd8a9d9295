using System.Diagnostics;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

[Collection(nameof(PackedCheckout))]
public sealed class SampleAppTests(PackedCheckout packed)
{
    [Fact]
    public void The_room_builds_from_one_package_and_obeys_sentences_without_its_grammar_file()
    {
        var (feed, example) = (packed.Feed, Path.Combine(Corpora.Checkout, "examples/room"));
        feed.Project(
            "Room",
            "<OutputType>Exe</OutputType><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>",
            feed.Reference("CompiledHhmm.Semantics"));
        foreach (string file in Directory.GetFiles(example, "*.cs").Append(Room.GrammarFile))
            File.Copy(file, feed.Folder.PathOf($"Room/{Path.GetFileName(file)}"));
        feed.Dotnet("build", "Room", "-warnaserror", "-o", "Room/bin");
        File.Delete(feed.Folder.PathOf("Room/room.pcfg"));

        // The sample's page shows a conversation, in which the user's lines start with a prompt.
        var conversation = File.ReadAllText(Path.Combine(example, "README.md")).ReplaceLineEndings("\n").Split("```")
            .Single(block => block.StartsWith("text\n", StringComparison.Ordinal)).Split('\n')[1..^1]
            .ToLookup(line => line[0] == '>');
        string answers = Programs.Run(
            new ProcessStartInfo(feed.Folder.PathOf("Room/bin/Room")),
            string.Join('\n', conversation[true].Select(line => line[2..])));

        Assert.Equal(conversation[false], answers.TrimEnd().Split('\n'));
    }
}
