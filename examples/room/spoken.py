"""The spoken commands of docs/worlds.md.

python3 spoken.py draw WORLD tune|test COUNT     writes distinct commands, each with a tab and the action that it intends
python3 spoken.py score COMMANDS RESULTS...      counts the results of `hhmm interpret --format json` that miss that action

A speaker picks a device at random, and adds true facts at random until only that device fits. Nothing here runs the
interpreter or the recogniser, so no command is chosen for what they make of it. A checksum keeps the two sets apart.
"""
import json
import os
import random
import sys
import zlib

NOUNS = "lamp fan radio heater speaker window door table desk shelf sofa bed".split()
ADJECTIVES = "red blue green white black big small".split()
TENS = "ten twenty thirty forty fifty sixty seventy eighty ninety".split()


class Description:
    """A noun with adjectives and places. Each place has a description of its own."""

    def __init__(self, entity):
        self.entity, self.adjectives, self.places = entity, [], {}
        properties = world[entity]["properties"]
        self.noun = next((noun for noun in NOUNS if noun in properties), entity)

    def fits(self):
        return {name for name, entity in world.items()
                if {self.noun, *self.adjectives} <= set(entity["properties"])
                and all(place.fits() & set(relations(name).get(relation, [])) for relation, place in self.places.items())}

    def add_fact(self, depth=0):
        """Returns false if there is nothing more to tell."""
        facts = [word for word in ADJECTIVES if word in world[self.entity]["properties"] and word not in self.adjectives]
        facts += relations(self.entity) if depth < 2 else []
        for fact in draw.sample(facts, len(facts)):
            if fact in ADJECTIVES:
                self.adjectives.append(fact)
            elif fact not in self.places:
                self.places[fact] = Description(draw.choice(relations(self.entity)[fact]))
            elif not self.places[fact].add_fact(depth + 1):
                continue
            return True
        return False

    def say(self, ending=""):
        before = sorted(self.adjectives, key=lambda word: word not in ("big", "small"))
        after = []
        for relation, place in self.places.items():
            if relation == "in" and draw.random() < 0.4:
                before.append(place.noun)
            else:
                after.append(f"{relation} {place.say()}")
        return " ".join(["the", *before, self.noun + ending, *after]).replace("-", " ")


def relations(name):
    return world[name].get("relations", {})


def refer(kind):
    entity = draw.choice([name for name in world if kind in world[name]["properties"]])
    description, style = Description(entity), draw.random()
    if style < 0.15:
        description.add_fact()
        return "all " + description.say("s"), description.fits()
    if style < 0.45 and "names" in world[entity]:
        name = world[entity]["names"][0]
        return (f"the {name}" if name.islower() else name.lower()), {entity}

    # People often say more than is needed.
    while (description.fits() != {entity} or draw.random() < 0.25) and description.add_fact():
        pass
    return description.say(), {entity}


def command():
    action, kind = draw.choice([("switch", "device")] * 6 + [("open", "opening"), ("close", "opening"), ("dim", "lamp")])
    words, entities = refer(kind)
    if draw.random() < 0.1:
        more, others = refer(kind)
        words, entities = f"{words} and {more}", entities | others
    arguments = [{"entities": [name for name in world if name in entities]}]
    if action == "switch":
        verb, state = draw.choice(["turn", "turn", "switch"]), draw.choice(["on", "off"])
        words = draw.choice([f"{verb} {state} {words}", f"{verb} {state} {words}", f"{verb} {words} {state}"])
        arguments.append(state == "on")
    elif action == "dim":
        level = draw.randrange(len(TENS))
        words = f"dim {words} to {TENS[level]} percent"
        arguments.append(10 * level + 10)
    else:
        words = f"{action} {words}"
    return words, {"action": action, "arguments": arguments}


def score(intended, path):
    with open(path, encoding="utf-8") as lines:
        results = [json.loads(line) for line in lines]
    assert len(results) == len(intended), f"{path} lacks some results"
    kinds = ["right", "right but asked", "wrong action", "guessed", "ambiguous", "denotes-nothing", "outside-grammar"]
    counts = dict.fromkeys(kinds, 0)
    for result, action in zip(results, intended):
        # An ambiguous result or a guess is right if its first reading is, so a tie is not held against either side.
        if result.get("meaning", result.get("readings", [None])[0]) == action:
            counts["right"] += 1
            counts["right but asked"] += result["outcome"] != "meant"
        else:
            counts["wrong action" if result["outcome"] == "meant" else result["outcome"]] += 1
    print(f"{os.path.basename(path)}: {len(results) - counts['right']} of {len(results)} wrong", counts)


if sys.argv[1:2] == ["draw"] and len(sys.argv) == 5:
    with open(sys.argv[2], encoding="utf-8") as file:
        world = {entity["id"]: entity for entity in json.load(file)["entities"]}
    draw, commands = random.Random(sys.argv[3]), {}
    while len(commands) < int(sys.argv[4]):
        text, meaning = command()
        if (zlib.crc32(text.encode()) % 3 == 0) == (sys.argv[3] == "tune"):
            commands.setdefault(text, meaning)
    print("\n".join(f"{text}\t{json.dumps(meaning)}" for text, meaning in commands.items()))
elif sys.argv[1:2] == ["score"] and len(sys.argv) > 3:
    with open(sys.argv[2], encoding="utf-8") as file:
        actions = [json.loads(line.split("\t")[1]) for line in file]
    for results_path in sys.argv[3:]:
        score(actions, results_path)
else:
    sys.exit(__doc__)
