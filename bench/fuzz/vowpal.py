"""Vowpal Wabbit's text, with one line an example or several."""

import random
import zlib
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from logitbandit import _thresholds, logs

SUFFIX = ".vw"
TOKENS = [
    *(bytes([byte]) for byte in b"|:=' \t\r\n\0\xe9-.,[\"01"),
    *(
        b"\n\n",
        b"\r\n",
        b"\xef\xbb\xbf",
        b"\xc2\xa0",
        b"\xc2\xb2",
        b"shared ",
        b"ccb ",
        b"0:-1:0.5 ",
    ),
    *(
        b":nan",
        b":inf",
        b":1e999",
        b":1e-320",
        b" id=",
        b" reward:",
        b"|action ",
        b" sample_weight",
    ),
    *(b" position=", b" weight:", b" time:", b" count:", b" eligible=", b"[1,2]", b"|features "),
]


def seeds() -> Iterator[bytes]:
    rng = random.Random(0)

    def label(action: int) -> str:
        return f"{action}:{-rng.randrange(2)}:0.5"

    def context() -> str:
        words = " ".join(rng.sample(["new", "mobile", "café", "hour=7", "os:mac"], 2))
        return f"|user {words} age:{rng.randrange(60)} |page:0.5 :1 :{rng.random():.1f} top"

    yield "".join(f"{label(1 + k % 2)} | device={'ab'[k % 3 % 2]}\n" for k in range(20)).encode()
    yield "".join(f"{label(1 + k % 2)} {3 + k % 3} 'e{k} {context()}\n" for k in range(16)).encode()
    for actions in (
        ["a|item price:3", "b|item price:5 sale", "c|item id=c"],
        ["|a topic=news", "|a topic=sport", "|a topic=food"],
        ["| x:1 y:0.5", "| x:2", "| y:1"],
    ):
        examples = []
        for _ in range(10):
            chosen, other = rng.sample(actions, 2)
            shared = [f"shared {context()}"] * ("x:1" not in actions[0])
            examples.append("\n".join([*shared, *rng.sample([f"{label(0)} {chosen}", other], 2)]))
        yield "\n\n".join(examples).encode()


def read(path: Path) -> None:
    """A third of the inputs are cut into blocks, as a large file is, and some are evaluated."""
    luck = zlib.crc32(path.read_bytes())
    with mock.patch.object(
        _thresholds, "BLOCK_BYTES", _thresholds.BLOCK_BYTES if luck % 3 else 256
    ):
        model = logs.fit(path, reward="reward")
        if luck % 4 == 0:
            model.choose(path, visitors=True)
            logs.evaluate(path, model)
