"""Record what the installed release promises: its interface, files and pickles, with their answers.

    PYTHONPATH=tests python -m releases.record

Run it once, on the commit that is released. Never replace a record.
"""

import json
import pickle
import warnings

import logitbandit as lb
from fixtures.make import write_all
from logitbandit import logs
from releases.interface import describe, public_names
from releases.samples import FIXTURES, answers, samples


def write_entries(path, entries):
    lines = [f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in entries.items()]
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def main():
    warnings.simplefilter("ignore", logs.LogWarning)
    folder = FIXTURES / "releases" / lb.__version__
    folder.mkdir(parents=True)
    write_entries(folder / "interface.json", describe())
    by_reference = {name: value for name, value in public_names().items() if callable(value)}
    (folder / "names.pickle").write_bytes(pickle.dumps(by_reference))
    write_all(folder / "files")
    recorded = {}
    for name, sample in samples(folder / "files").items():
        name = name.replace(" ", "-")
        (folder / f"{name}.pickle").write_bytes(pickle.dumps(sample))
        recorded[name] = answers(sample)
    write_entries(folder / "answers.json", recorded)


if __name__ == "__main__":
    main()
