"""A policy together with the schema that reads its tables."""

import copy
import copyreg
import hashlib
import os
import threading
from collections.abc import Sequence

import numpy as np
import pandas as pd

from logitbandit._checks import as_seed, whole_number
from logitbandit._policies import Policy
from logitbandit._types import Indices
from logitbandit.logs._choosing import Chooser
from logitbandit.logs._effects.table import effects_table
from logitbandit.logs._messages import chunks, counted, report
from logitbandit.logs._policy import feed, report_pressure
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._storage import (
    locked,
    read_model,
    schema_from_bytes,
    schema_to_bytes,
    write_model,
)
from logitbandit.logs._tables import Source, Table, read_table

_REMEMBERED_LOGS = 1000
_TELLING_ROWS = 50  # fewer rows than this may be equal by chance
_UPDATING = threading.RLock()  # shared, so that a model stays picklable


class Model:
    """Chooses among the rows of tables. Make one with `fit` or `load`."""

    def __init__(self, _schema: Schema, _policy: Policy, _digests: Sequence[str] = ()) -> None:
        self._schema, self._policy, self._digests = _schema, _policy, list(_digests)

    @property
    def policy(self) -> Policy:
        """The policy as it stands. `update` may replace it."""
        return self._policy

    @property
    def features(self) -> list[str]:
        """The columns that the model uses, those of the item first."""
        return [feature.name for feature in self._schema.encoder.features]

    def __repr__(self) -> str:
        policy = self._policy
        return (
            f"{type(policy).__name__} model of {self._schema.outcomes.column!r}: "
            f"{counted(policy.n_observations, 'row')}, {counted(len(self.features), 'feature')}, "
            f"{policy.dim * policy.outcomes:,} parameters, norm bound {policy.norm_bound:.4g}"
        )

    def choose(
        self,
        candidates: Source,
        *,
        top: int = 1,
        request: str | None = None,
        items: Source | None = None,
        seed: int | None = None,
        progress: bool = False,
    ) -> pd.DataFrame:
        """Return the chosen rows, with their rank, estimate, lower, upper and propensity.

        If `candidates` has no item column, each row is a request and every known item (or every
        row of `items`) is a candidate for it. Choosing does not change the model.

        Args:
            top: How many rows to choose for each request.
            request: The column that groups rows into requests; by default one such as
                `request_id`, and without one all rows form a single request.
            items: A table of items, for those that are new or have changed.
            seed: Makes the draws repeatable. Leave it out when serving.
        """
        top = whole_number("top", top, 1, 2**62)
        generator = np.random.default_rng(as_seed(seed))
        chooser = Chooser(self._schema, self._policy, top, generator, progress)
        return chooser.choose(self._table(candidates, "candidates"), request, items)

    def predict(self, rows: Source, *, items: Source | None = None) -> "pd.Series[float]":
        """Return the expected reward of each row, at the estimate."""
        table, schema = self._table(rows, "rows"), self._knowing(items)
        values = schema.read(table).values
        expected = np.empty(len(values))
        for part in chunks(len(values), schema.encoder.chunk_rows, "predicting", "row", False):
            expected[part] = self._policy.predict(schema.encoder.encode(values[part]))
        return pd.Series(
            schema.outcomes.in_user_units(expected), table.frame.index, name="estimate"
        )

    def effects(self, *, progress: bool = False) -> pd.DataFrame:
        """Return each feature's effect on the log-odds of each outcome, with its interval."""
        return effects_table(self._schema, self._policy, progress)

    def update(self, log: Source, *, items: Source | None = None, progress: bool = False) -> int:
        """Learn from every row of `log`, or on an error from none. Return how many it had."""
        table = self._table(log, "log")
        with _UPDATING:
            schema = self._knowing(items)
            outcomes = schema.outcomes.read(table)
            rows = schema.read(table)
            if len(table) >= _TELLING_ROWS and outcomes.all():
                report(
                    f"{table.name} has no row where nothing happened; clicks sent ahead of their "
                    "non-clicks bias the model, so send whole time windows"
                )
            if self._has_learnt(rows, outcomes):
                report(f"{table.name} equals a log learnt before, so its rows now count twice")
            self._learn(schema.knowing(rows.shown), rows, outcomes, progress)
        return len(table)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write one file, atomically. It waits for any `update` of that file to finish."""
        with locked(path), _UPDATING:
            write_model(path, self._schema, self._policy, self._digests)

    def _table(self, source: Source, argument: str) -> Table:
        return read_table(source, argument, self._schema.column_names)

    def _knowing(self, items: Source | None) -> Schema:
        schema = self._schema
        return schema if items is None else schema.knowing(schema.read_catalogue(items))

    def _has_learnt(self, rows: Rows, outcomes: Indices) -> bool:
        return len(outcomes) >= _TELLING_ROWS and _digest(rows, outcomes) in self._digests

    def _learn(self, schema: Schema, rows: Rows, outcomes: Indices, progress: bool) -> None:
        # One chunk is all or nothing by itself; several go to a copy, in case of an interrupt.
        single = len(outcomes) <= schema.encoder.chunk_rows
        policy = self._policy if single else copy.deepcopy(self._policy)
        feed(policy, schema.encoder, rows.values, outcomes, progress)
        policy._prepare()
        self._schema, self._policy = schema, policy
        if len(outcomes) >= _TELLING_ROWS:
            self._digests = [*self._digests, _digest(rows, outcomes)][-_REMEMBERED_LOGS:]
        report_pressure(policy)

    @classmethod
    def _unpickle_schema(cls, content: bytes) -> Schema:
        """Pickles name this method, so it must keep its name."""
        return schema_from_bytes(content)


# A model pickles like any object, and its schema goes through the stored format.
copyreg.pickle(Schema, lambda schema: (Model._unpickle_schema, (schema_to_bytes(schema),)))


def load(path: str | os.PathLike[str]) -> Model:
    """Open a file written by `Model.save` or by the `fit` command."""
    return Model(*read_model(path))


def update(
    path: str | os.PathLike[str],
    log: Source,
    *,
    items: Source | None = None,
    progress: bool = False,
) -> int:
    """`Model.update` on a saved model, under a lock, so that updates at once lose no rows."""
    with locked(path):
        model = load(path)
        added = model.update(log, items=items, progress=progress)
        write_model(path, model._schema, model._policy, model._digests)
    return added


def _digest(rows: Rows, outcomes: Indices) -> str:
    digest = hashlib.sha256(np.ascontiguousarray(rows.values, "<f8").data)
    digest.update(np.ascontiguousarray(outcomes, "<i8").data)
    return digest.hexdigest()[:16]
