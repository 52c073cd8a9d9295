"""Draws the spoken commands of docs/speech.md from a grammar: python3 commands.py GRAMMAR COUNT SEED

It knows only what grammars/commands.pcfg uses: one rule to a line, quoted words, and weights in brackets. Nothing that it
draws is left out. A speaker cannot say digits, so <number> becomes the words of a number, and <word> becomes a name.
"""
import random
import re
import sys

path, count, seed = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
draw = random.Random(seed)
rules = {
    "<number>": [(["Digit"], None), (["Teen"], None), (["Tens"], None), (["Tens", "Digit"], None)],
    "<word>": [([f"'{name}'"], None) for name in ("anna", "david", "home", "maria", "peter", "work")],
}
with open(path, encoding="utf-8") as lines:
    for line in lines:
        if line.startswith("%start"):
            start = line.split()[1]
        elif match := re.match(r"(\w+)\s*->(.*)", line):
            for choice in match[2].split("|"):
                weight = re.search(r"\[(.*)\]", choice)
                symbols = re.findall(r"'[^']*'|<\w+>|[A-Z]\w*", choice)
                rules.setdefault(match[1], []).append((symbols, weight and float(weight[1])))


def expand(symbol):
    if symbol.startswith("'"):
        return symbol.strip("'")
    choices, weights = zip(*rules[symbol])
    rest = (1 - sum(filter(None, weights))) / max(weights.count(None), 1)
    return " ".join(map(expand, draw.choices(choices, [weight or rest for weight in weights])[0]))


for _ in range(count):
    print(expand(start))
