let explorer, shownTree;

// Draws the JSON of an answer, either part of which may be null.
function draw(tree, words, app) {
  if (words) {
    explorer ??= new Explorer(byId("explorer"));
    explorer.show(JSON.parse(words), { usual: Infinity, predict: at => JSON.parse(app.invokeMethod("Predict", at)) });
  }
  shownTree = JSON.parse(tree);
  drawShownTree();
}

function drawShownTree() {
  if (shownTree)
    drawTree(byId("tree"), shownTree);
}

// Lines and columns count from 1, and column 0 stands for the whole line.
function selectPlace(area, line, column, length) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, Math.max(0, column - 1));
  area.focus({ preventScroll: true });
  area.setSelectionRange(start, start + (column > 0 ? length : lines[line - 1]?.length ?? 0));
  byId("lines").children[line - 1]?.scrollIntoView({ block: "nearest" });
}

addEventListener("resize", drawShownTree);
addEventListener("unhandledrejection", () => byId("starting")?.replaceChildren("The page could not start. Try reloading it."));
Blazor.start({ loadBootResource: (type, name, url) => name.startsWith("CompiledHhmm.English.") ? download(url) : undefined });
