"""Vowpal Wabbit and bayesianbandits in the made-up shops, tuned for each world.

Both cross the item with the visitor's columns. Where age, the hour or the item's age matters, they
are also offered features made for it, which `logs` is not. shop_settings.json holds what
`--tune` chose.
"""

import json
import sys
from collections.abc import Callable
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import vowpalwabbit
from bayesianbandits import BayesianGLM, LaplaceApproximator, StabilizedForgetting
from scipy import sparse

from shop_worlds import START, Choices, Columns, Player, draw

SETTINGS = Path(__file__).with_name("shop_settings.json")
EXTRAS = {  # the first is where the search starts
    "curves": ("age bands", "age"),
    "lines": ("age",),
    "season": ("none", "hour"),
    "dayparts": ("hour", "none"),
    "news": ("item age", "none"),
}

Setting = dict[str, Any]

_SQUARECB = "--squarecb --gamma_exponent 0 --gamma_scale {}".format
_CONSTANT = "--power_t 0 -l {}".format
_RULES = [{"quantile": quantile} for quantile in (None, 0.68, 0.9, 0.98)]
FIRST: dict[str, Setting] = {
    "vowpalwabbit": {"explore": _SQUARECB(1000), "loss": "logistic", "rate": _CONSTANT(0.1)},
    "bayesianbandits": {"decay": 0.97, "quantile": None, "cross": 0.1},
}
STAGES: dict[str, list[list[Setting]]] = {  # of changes to the best setting so far
    "vowpalwabbit": [
        [{"explore": _SQUARECB(scale)} for scale in (100, 300, 3000)],
        [{"rate": rate} for rate in (*map(_CONSTANT, (0.01, 0.03, 0.3)), "-l 0.5", "-l 2")],
        [{"explore": way} for way in (_SQUARECB(300), "--squarecb --gamma_scale 3")],
        [
            {"explore": way, "loss": loss, "rate": _CONSTANT(rate)}
            for way, loss, rate in (
                (_SQUARECB(10000), "squared", 0.003),
                (_SQUARECB(30000), "squared", 0.01),
                ("--epsilon 0.05", "logistic", 0.003),
            )
        ],
    ],
    "bayesianbandits": [
        _RULES,
        [{"decay": decay} for decay in (1.0, 0.99, 0.93, 0.85)],
        _RULES,
        [{"cross": cross} for cross in (0.03, 0.3)],
    ],
}


class Features:
    """Numbers for visitors and items. They are coarse, so that equal rows can share their work."""

    def __init__(self, extra: str) -> None:
        self._extra = extra
        self._born: dict[str, float] = {}

    def of_visitors(self, visitors: Columns) -> tuple[np.ndarray, np.ndarray]:
        """The distinct rows, and which of them each visitor has."""
        value = np.zeros(len(visitors["device"]), int)
        if self._extra == "age":
            value = visitors["age"].round().astype(int)
        elif self._extra == "age bands":
            value = np.digitize(visitors["age"], np.arange(27, 72, 9))
        elif self._extra == "hour":
            value = pd.DatetimeIndex(visitors["time"]).hour.to_numpy()
        codes, kinds = np.unique(2 * value + (visitors["device"] == "phone"), return_inverse=True)
        value, columns = codes // 2, [2.0 * (codes % 2) - 1]
        if self._extra == "age":
            columns.append((value - 45) / 15)
        elif self._extra == "age bands":
            columns += [2.0 * (value == band) for band in range(6)]
        elif self._extra == "hour":
            columns += [wave(2 * np.pi * value / 24) for wave in (np.sin, np.cos)]
        return np.column_stack(columns), kinds

    def of_items(self, visitors: Columns, items: list[str]) -> np.ndarray:
        """Days since each was first seen, to the hour, if that is offered."""
        if self._extra != "item age":
            return np.zeros(len(items))
        now = (visitors["time"][0] - START) / pd.Timedelta("1h")
        return np.round([now - self._born.setdefault(item, now) for item in items]) / 24


class VowpalWabbit:
    """`--cb_explore_adf`, where `--power_t 0` keeps the learning rate constant.

    Its default update, MTR, regresses on the shown item alone. So only that item is passed to
    `learn`, which is far quicker and merely rescales the learning rate.
    """

    def __init__(self, seed: int, extra: str, explore: str, loss: str, rate: str) -> None:
        self._model = vowpalwabbit.Workspace(
            f"--cb_explore_adf -q ui --loss_function {loss} --quiet {explore} {rate}"
        )
        self._parse = lru_cache(2**14)(self._model.parse)
        self._features = Features(extra)
        self._rng = np.random.default_rng([seed, 2])
        self._miss = int(loss == "logistic")  # its cost; a click's is -1
        self._weighs = "squarecb" not in explore  # SquareCB regresses without importance weights
        self._propensities: np.ndarray | None = None

    def choose(self, visitors: Columns, items: list[str]) -> Choices:
        rows, kinds = self._features.of_visitors(visitors)
        actions = "\n".join(self._actions(visitors, items))
        chances = np.array([self._model.predict(f"{each}\n{actions}") for each in _shared(rows)])
        chances /= chances.sum(axis=1, keepdims=True)
        picks = np.empty(len(kinds), int)
        for kind, own in enumerate(chances):
            picks[kinds == kind] = self._rng.choice(len(items), np.sum(kinds == kind), p=own)
        self._propensities = chances[kinds, picks]
        return Choices(picks)

    def learn(self, log: Columns) -> None:
        rows, kinds = self._features.of_visitors(log)
        picks, items = pd.factorize(log["item"])
        shared, actions = _shared(rows), self._actions(log, items.tolist())
        chances = np.full(len(picks), 1 / len(items) if self._weighs else 1.0)
        if self._weighs and self._propensities is not None:
            chances = self._propensities
        columns = kinds, picks, np.where(log["click"], -1, self._miss), chances
        events = list(zip(*(column.tolist() for column in columns), strict=True))
        parsed = {
            (kind, pick, cost, chance): self._parse(
                f"{shared[kind]}\n0:{cost}:{chance:.4g} {actions[pick]}"
            )
            for kind, pick, cost, chance in set(events)
        }
        for event in events:
            self._model.learn_multi(parsed[event])

    def _actions(self, visitors: Columns, items: list[str]) -> list[str]:
        ages = self._features.of_items(visitors, items)
        return [f"|i {item} |a days:{age:.3f}" for item, age in zip(items, ages, strict=True)]


def _shared(rows: np.ndarray) -> list[str]:
    return [
        "shared |u " + " ".join(f"x{place}:{x:.3f}" for place, x in enumerate(row) if x)
        for row in rows
    ]


class BayesianBandits:
    """One `BayesianGLM` for all items, with stabilised decay on a schedule, as its guide advises.

    Its prior has one precision, so the columns are scaled to their prior standard deviations.
    `quantile` is that of its UCB, or None for Thompson sampling.
    """

    SHARED, ITEM = 3.0, 0.4
    MOST_DRAWS = 500  # beyond that, visitors share them

    def __init__(
        self, seed: int, items: int, extra: str, decay: float, quantile: float | None, cross: float
    ) -> None:
        self._model = BayesianGLM(
            approximator=LaplaceApproximator(n_iter=100),  # five steps are too few for a batch
            sparse=items > 100,
            random_state=np.random.default_rng([seed, 2]),
        )
        self._features, self._items = Features(extra), items
        self._forgetting, self._quantile, self._cross = StabilizedForgetting(decay), quantile, cross

    def choose(self, visitors: Columns, items: list[str]) -> Choices:
        rows, kinds = self._features.of_visitors(visitors)
        pairs = np.divmod(np.arange(len(rows) * len(items)), len(items))
        design = self._design(visitors, rows, items, *pairs)
        shape = -1, len(rows), len(items)
        draws = self._model.sample(design, self.MOST_DRAWS).reshape(shape)
        if self._quantile is None:
            picks = draws.argmax(axis=2)[np.arange(len(kinds)) % len(draws), kinds]
        else:
            picks = np.quantile(draws, self._quantile, axis=0).argmax(axis=1)[kinds]
        shown, places = np.unique(kinds * len(items) + picks, return_inverse=True)
        lower, upper = np.quantile(draws.reshape(len(draws), -1)[:, shown], [0.025, 0.975], axis=0)
        return Choices(picks, (lower[places], upper[places]))

    def learn(self, log: Columns) -> None:
        rows, kinds = self._features.of_visitors(log)
        picks, items = pd.factorize(log["item"])
        pairs, places = np.unique(kinds * len(items) + picks, return_inverse=True)
        design = self._design(log, rows, items.tolist(), *np.divmod(pairs, len(items)))
        trials = np.bincount(places).astype(float)
        self._model.partial_fit(design, np.bincount(places, log["click"]) / trials, trials)
        self._model.decay(self._forgetting)

    def _design(
        self, log: Columns, rows: np.ndarray, items: list[str], kinds: np.ndarray, picks: np.ndarray
    ) -> Any:
        """A constant, the item's age and the context; then a block for each item."""
        ones, context = np.ones(len(kinds)), rows[kinds]
        ages = self._features.of_items(log, items)[picks]
        shared = np.column_stack([self.SHARED * ones, self.SHARED * ages, self.ITEM * context])
        own = np.column_stack([self.ITEM * ones, self._cross * context])
        numbers = np.array([int(item.removeprefix("item")) for item in items])[picks]
        first, width = shared.shape[1], own.shape[1]
        places = np.hstack(
            [
                np.tile(np.arange(first), (len(kinds), 1)),
                first + width * numbers[:, None] + np.arange(width),
            ]
        )
        starts = np.arange(len(kinds) + 1) * (first + width)
        design = sparse.csr_array(
            (np.hstack([shared, own]).ravel(), places.ravel(), starts),
            shape=(len(kinds), first + width * self._items),
        )
        return design.tocsc() if self._model.sparse else design.toarray()


def start(peer: str, world: str, setting: Setting) -> Callable[[int], Player]:
    if peer == "vowpalwabbit":
        return partial(VowpalWabbit, **setting)
    return partial(BayesianBandits, items=draw(world, 0).logits.shape[1], **setting)


def tuned(peer: str, world: str) -> Callable[[int], Player]:
    try:
        return start(peer, world, _stored()[peer][world])
    except KeyError:
        sys.exit(f"{peer} has no setting for {world}; search one with --tune")


def tune(peer: str, world: str, regret: Callable[[Setting], float]) -> None:
    """Searches one stage after another, each from the best setting so far, and stores the last."""
    extras = EXTRAS.get(world, ("none",))
    best = FIRST[peer] | {"extra": extras[0]}
    for changes in *STAGES[peer], [{"extra": extra} for extra in extras[1:]]:
        best = min([best, *(best | change for change in changes)], key=regret)
    stored = _stored()
    stored.setdefault(peer, {})[world] = best
    SETTINGS.write_text(json.dumps(stored, indent=2, sort_keys=True) + "\n")


def _stored() -> dict[str, dict[str, Setting]]:
    return json.loads(SETTINGS.read_text()) if SETTINGS.exists() else {}
