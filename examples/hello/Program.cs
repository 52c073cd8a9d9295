using CompiledHhmm.English;

// Draws each sentence of the arguments, or else of standard input.
using var text = args.Length > 0 ? new StringReader(string.Join(' ', args)) : Console.In;
Console.OutputEncoding = new System.Text.UTF8Encoding();
foreach (var parse in EnglishParser.Instance.ParseStream(text))
    Console.WriteLine(parse.Tree.ToDrawing());
