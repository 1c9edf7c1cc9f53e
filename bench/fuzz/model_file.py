"""Stored models and policies. What loads must also predict, and choose.

A change to a file's own bytes would only meet its checksum. So an input is a few lines: the first
picks one of the tests' files, and each other seeds a change to its JSON, its arrays or its bytes.
"""

import copy
import hashlib
import json
import math
import random
import struct
import warnings
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

import logitbandit as lb
from logitbandit import _archive, logs

SUFFIX = ".lb"
TOKENS = [b"\n"]
FIXTURES = Path(__file__).resolve().parents[2] / "tests" / "fixtures"
MOST_CHANGES = 3
NUMBERS = [0, 1, -1, 2, 3, 0.5, -0.5, 1000, 2**20, 2**31, 2**53, 1e-9, 1e9, 1e150, 1e-300, 1e308]
NUMBERS += [-1e308, 5e-324, math.inf, -math.inf, math.nan]
VALUES = [*NUMBERS, 2**63, 10**400, None, True, False, "", "a", "\ud83d", [], [[]], [0], {}]


@cache
def files() -> list[Path]:
    """A model stands five times, as there are more bare policies."""
    paths = sorted(FIXTURES.rglob("*.lb"))
    return [path for path in paths for _ in range(5 if stored(path)[0] == "model" else 1)]


@cache
def stored(path: Path) -> _archive.Archive:
    return _archive.read_archive(path)


def seeds() -> Iterator[bytes]:
    return (b"%d\n" % number for number in range(300))


def pack(content: bytes) -> bytes:
    first, *changes = content.split(b"\n")
    kind, header, arrays = copy.deepcopy(stored(random.Random(first).choice(files())))
    rngs = [random.Random(first + change) for change in changes[-MOST_CHANGES:]]
    of_bytes = []
    for rng in rngs:
        if (draw := rng.random()) < 0.05:
            of_bytes.append(rng)
        elif draw < 0.55 or not arrays:
            change_json(header, rng)
        else:
            change_array(arrays, rng)
    listing = [{"name": name, "shape": array.shape} for name, array in arrays.items()]
    text = json.dumps({"kind": kind, "header": header, "arrays": listing}).encode()
    prefix = b"\x89logitbandit\r\n\x1a\n" + struct.pack("<II", _archive.VERSION, len(text))
    body = bytearray(b"".join([prefix, text, *(array.tobytes() for array in arrays.values())]))
    for rng in of_bytes:
        body[rng.randrange(rng.choice([len(prefix + text), len(body)]))] ^= 1 << rng.randrange(8)
    return bytes(body + hashlib.sha256(body).digest())


def places(node: Any, rng: random.Random) -> Iterator[tuple[Any, Any]]:
    """Each entry's holder and key. Of a long list, only a few."""
    keys = list(node) if isinstance(node, dict) else range(len(node))
    for key in keys if isinstance(node, dict) else rng.sample(keys, min(len(keys), 4)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from places(node[key], rng)


def change_json(header: dict[str, Any], rng: random.Random) -> None:
    entries = list(places(header, rng))
    (holder, key), draw = rng.choice(entries), rng.random()
    old = holder[key]
    if draw < 0.1:
        del holder[key]
    elif draw < 0.2 and isinstance(holder, list):
        holder.insert(key, copy.deepcopy(old))
    elif draw < 0.5:
        alike = [each[at] for each, at in entries if type(each[at]) is type(old)]
        holder[key] = copy.deepcopy(rng.choice(alike))
    elif draw < 0.8 and type(old) in (int, float) and abs(old) < 1e308:
        holder[key] = rng.choice([old + 1, old - 1, -old, old * 1000, rng.choice(NUMBERS)])
    else:
        holder[key] = copy.deepcopy(rng.choice(VALUES))


def change_array(arrays: dict[str, np.ndarray], rng: random.Random) -> None:
    name, draw = rng.choice(list(arrays)), rng.random()
    array = np.atleast_1d(arrays[name])
    if draw < 0.05:
        del arrays[name]
    elif draw < 0.25 or not array.size:
        others = [array.T, array.ravel(), array[None], array[:0], array[1:], array[..., 1:]]
        others += [array[::-1], array.repeat(2, 0), np.zeros(()), rng.choice([*arrays.values()])]
        arrays[name] = rng.choice(others).copy()
    elif draw < 0.35:
        with np.errstate(all="ignore"):
            arrays[name] = array * rng.choice(NUMBERS)
    else:
        place = rng.randrange(rng.choice([array.size, min(array.size, 16)]))
        old = float(array.flat[place])
        array.flat[place] = rng.choice([old + 1, old - 1, -old, *rng.sample(NUMBERS, 4)])


def read(path: Path) -> None:
    warnings.simplefilter("ignore", lb.ConvergenceWarning)
    warnings.simplefilter("ignore", lb.ModelMismatchWarning)
    if b'"kind": "model"' in path.read_bytes()[:64]:
        results = use_model(logs.load(path))
    else:
        policy = lb.load(path)
        guarded = getattr(policy, "policy", policy)
        length = min(1, *(each.arm_norm_bound or 1 for each in (policy, guarded)))
        arms = np.eye(min(policy.dim, 3), policy.dim) * length / 2
        results = [policy.predict(arms)]
        if not (isinstance(policy, lb.baselines.HOMER) and policy.strict):  # it keeps its own arms
            results.append(policy.select(arms))
    assert all(np.isfinite(result).all() for result in results), "a result is not a number"


def use_model(model: logs.Model) -> list[Any]:
    """On rows that are made from its own columns, whatever those have become."""
    schema = model._state.schema
    rows: list[dict[str, object]] = [{}, {}]
    for feature in schema.encoder.of_context:
        if hasattr(feature, "low") and not hasattr(feature, "length"):
            cells = feature.low, feature.high
        else:
            cells = getattr(feature, "levels", [None])[0], None
        for row, cell in zip(rows, cells, strict=True):
            row[feature.name] = cell
    results = []
    if schema.item is not None:
        results += [model.choose(rows, seed=0).iloc[:, -4], model.decide(rows[0], seed=0)[1:]]
        rows = [row | {schema.item: schema.catalogue.names[0]} for row in rows]
    return [*results, model.predict(rows)]
