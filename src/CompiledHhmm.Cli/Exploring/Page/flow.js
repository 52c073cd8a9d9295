const FLOW_HEIGHT = 170, STORE_WIDTH = 12, STORE_GAP = 2, THINNEST = 1, THINNEST_WINNER = 3;

// One stack of stores for each word, and a ribbon to each store from the one that it came from.
function drawFlow(target, words, column) {
  const stacks = [];
  for (const [index, word] of words.entries())
    stacks.push(stack(word, (index + 0.5) * column, stacks.at(-1) ?? []));
  const boxes = stacks.flat();
  fill(target, { width: words.length * column, height: FLOW_HEIGHT }, [
    ...boxes.flatMap(ribbons),
    ...boxes.map(box => svg(
      "g", {},
      svg("title", {}, `${nameOf(box.store)} (${percent(box.store.probability)}): ${explainStore(box.store)}`),
      svg("rect", { class: `store ${box.tone}`, x: box.x - STORE_WIDTH / 2, y: box.y, width: STORE_WIDTH, height: box.height, rx: 2 }),
      ...labels(box, column))),
  ]);
}

// The winner lies on top, and the others in the order of their parents, so that few ribbons cross.
function stack(word, x, before) {
  const box = (store, tone, share) => ({
    store, x, tone, share, children: [],
    parent: before.find(other => tone === "winner" ? other.tone === tone : other.rank === store.parent),
  });
  const boxes = word.stores.map((store, rank) => ({ ...box(store, toneOf(word, store), store.probability), rank }));
  if (word.hidesWinner)
    boxes.push(box(winnerOf(word), "winner", 0));
  const place = box => box.tone === "winner" ? -1 : box.parent?.y ?? FLOW_HEIGHT;
  boxes.sort((one, other) => place(one) - place(other));

  const room = FLOW_HEIGHT - boxes.length * (STORE_GAP + THINNEST) - THINNEST_WINNER;
  let y = 0;
  for (const box of boxes) {
    Object.assign(box, { y, height: room * box.share + (box.tone === "winner" ? THINNEST_WINNER : THINNEST) });
    box.parent?.children.push(box);
    y += box.height + STORE_GAP;
  }
  return boxes;
}

// A store is divided among its children in proportion to their heights.
function ribbons(parent) {
  const total = parent.children.reduce((sum, child) => sum + child.height, 0);
  let top = parent.y;
  return parent.children.map(child => {
    const left = parent.x + STORE_WIDTH / 2, right = child.x - STORE_WIDTH / 2, middle = (left + right) / 2;
    const bottom = top + parent.height * child.height / total, foot = child.y + child.height;
    const d = `M${left},${top} C${middle},${top} ${middle},${child.y} ${right},${child.y}`
      + ` V${foot} C${middle},${foot} ${middle},${bottom} ${left},${bottom} Z`;
    top = bottom;
    return svg("path", { class: `ribbon ${child.tone}`, d });
  });
}

// A store is named, one sign a line, where there is room.
function labels({ store, x, y, height }, column) {
  const lines = store.signs.length ? store.signs : [nameOf(store)], lineHeight = 13, letterWidth = 6.6;
  if (height < lineHeight * lines.length + 6 || lines.some(line => line.length * letterWidth > column))
    return [];
  return lines.map((line, index) => svg("text", { x, y: y + height / 2 + lineHeight * (index - lines.length / 2) + 10 }, line));
}
