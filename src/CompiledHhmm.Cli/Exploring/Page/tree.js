const ROW = 36, ABOVE = 14, BELOW = 5, TOP = 18, WORD_DROP = 22, SMALLEST_SCALE = 0.7;

// The nodes come laid out, children first. This gives each its children, and the span of words that it covers.
function unpack(tree) {
  const orphans = [];
  let end = 0;
  return tree.nodes.map(([label, x, row, childCount, word]) => {
    const children = orphans.splice(orphans.length - childCount), start = children[0]?.start ?? end;
    end += word === null ? 0 : 1;
    orphans.push({ label, x, y: TOP + ROW * row, word, children, start, end });
    return orphans.at(-1);
  });
}

const brackets = node => `(${node.label} ${node.word ?? node.children.map(brackets).join(" ")})`;

// A node is revised later unless the final parse has one with its label that starts with it and is at least as long.
function drawTree(target, tree, finalTree) {
  const nodes = unpack(tree), finalNodes = unpack(finalTree ?? tree);
  const lasts = node => node.start === node.end
    || finalNodes.some(({ label, start, end }) => label === node.label && start === node.start && end >= node.end);
  const wordY = Math.max(...nodes.map(node => node.y)) + WORD_DROP;

  // A wide tree shrinks a little, and then scrolls.
  const width = tree.width + 16, height = wordY + 8;
  const scale = Math.min(1, Math.max(SMALLEST_SCALE, target.parentElement.clientWidth / width));
  fill(
    target,
    { viewBox: `-8 0 ${width} ${height}`, width: Math.floor(scale * width), height: scale * height, "aria-label": brackets(nodes.at(-1)) },
    nodes.map(node => svg("g", lasts(node) ? {} : { class: "revised" }, ...shapes(node, wordY))));
}

function* shapes({ label, x, y, word, children }, wordY) {
  for (const child of children)
    yield svg("line", { x1: x, y1: y + BELOW, x2: child.x, y2: child.y - ABOVE });
  if (word !== null) {
    if (label === "" || wordY - y > ROW)
      yield svg("line", { class: "guide", x1: x, y1: label === "" ? y - ABOVE : y + BELOW, x2: x, y2: wordY - ABOVE });
    yield svg("text", { class: "word", x, y: wordY }, word);
  } else if (children.length === 0) {
    const width = 8 * label.length + 18;
    yield svg("rect", { class: "awaited", x: x - width / 2, y: y - ABOVE, width, height: 20, rx: 6 });
  }
  yield svg("text", { class: word === null ? "phrase" : "tag", x, y }, label);
  if (explainLabel(label) !== label)
    yield svg("title", {}, `${label}: ${explainLabel(label)}`);
}
