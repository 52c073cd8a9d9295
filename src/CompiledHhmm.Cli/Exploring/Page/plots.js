const LABEL_ROOM = 16, BAR_WIDTH = 26;

function drawSurprisal(target, words, column) {
  plot(target, "Surprisal", words, word => word.surprisal, column, 70, ({ x, y }, index, yOf) => {
    const bar = (top, part) => svg("rect", {
      class: `bar ${part} ${words[index].isTurn ? "decoy" : "other"}`,
      x: x - BAR_WIDTH / 2, y: top, width: BAR_WIDTH, height: yOf(0) - top, rx: 2,
    });
    return words[index].isPassedOver ? [] : [bar(y, "whole"), bar(yOf(words[index].syntacticSurprisal), "syntactic")];
  });
}

function drawTrend(target, name, words, valueOf, column) {
  plot(target, name, words, valueOf, column, 42, ({ x, y }, index, yOf) => [
    svg("path", { class: "trend", d: index > 0 ? `M${x - column},${yOf(valueOf(words[index - 1]))} L${x},${y}` : "" }),
    svg("circle", { class: "dot", cx: x, cy: y, r: 3 }),
  ]);
}

// Scales one value a word from zero to the greatest, and writes each above its mark.
function plot(target, name, words, valueOf, column, height, marks) {
  const values = words.map(valueOf), greatest = Math.max(1, ...values), floor = height - 4;
  const yOf = value => floor - (floor - LABEL_ROOM) * value / greatest;
  const written = values.map(value => value?.toFixed(1) ?? "none");
  const spoken = words.map((word, index) => `${word.text} ${written[index]}`).join(", ");
  fill(target, { width: words.length * column, height, "aria-label": `${name}: ${spoken}` }, values.flatMap((value, index) => {
    const point = { x: (index + 0.5) * column, y: yOf(value) };
    return [...marks(point, index, yOf), svg("text", { x: point.x, y: point.y - 6 }, written[index])];
  }));
}
