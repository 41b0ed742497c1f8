"""Times the benchmark plant in dry weather, as it is and with each tank cut into ten."""

import copy
import shutil
import xml.etree.ElementTree as xml

from product import ROOT, WORK, example, leaven

PIECES = 10


def divided(source, target):
    """Each tank becomes a row of smaller ones. The last keeps its name, so the streams out of it stay as they are."""
    tree = xml.parse(source)
    design = tree.getroot()
    for tank in [unit for unit in design.findall("unit") if unit.get("name").startswith("tank")]:
        names = [f"{tank.get('name')}_{piece}" for piece in range(1, PIECES)] + [tank.get("name")]
        reactor = tank.find("reactor")
        volume, unit = reactor.get("volume").split()
        reactor.set("volume", f"{float(volume) / PIECES} {unit}")
        for stream in design.findall(f"stream[@to='{names[-1]}']"):
            stream.set("to", names[0])
        for name, following in zip(names, names[1:]):
            design.append(copy.deepcopy(tank))
            design[-1].set("name", name)
            xml.SubElement(design, "stream", {"from": name, "to": following})
    tree.write(target, encoding="UTF-8")


def warm(file, runs):
    """The time of each further run of a sweep on one thread, with its steady start."""
    def sweep(count):
        return leaven("sweep", file, "--vary", f"downtime=1 h..2 h:{count}", "--jobs", "1", options="-Xmx256m")

    return (sweep(2 * runs) - sweep(runs)) / runs


def run():
    shutil.copytree(ROOT / "examples/data", WORK / "data", dirs_exist_ok=True)
    divided(example("bsm1-dry"), WORK / "fifty-tanks.leaven")
    five, fifty = warm(example("bsm1-dry"), 10), warm(WORK / "fifty-tanks.leaven", 2)
    print(f"In 256 MB, bsm1-dry takes {five:.2f} s a run once warm. Ten times the tanks take {fifty / five:.1f} times as long.")
