"""A policy together with the schema that reads its tables."""

import copy
import copyreg
import os
import threading
from collections.abc import Sequence
from dataclasses import replace
from typing import Self

import numpy as np
import pandas as pd

from logitbandit._checks import as_seed, whole_number
from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._types import Indices
from logitbandit.logs import _digests as digests
from logitbandit.logs._choosing import Chooser
from logitbandit.logs._effects.table import effects_table
from logitbandit.logs._growth import grown
from logitbandit.logs._late_attributes import relearnt, report_late
from logitbandit.logs._limits import Limits
from logitbandit.logs._messages import chunks, counted, report
from logitbandit.logs._policy import fed, laid_out, report_pressure, rows_per_call
from logitbandit.logs._schema import Rows, Schema
from logitbandit.logs._storage import (
    locked,
    read_model,
    schema_from_bytes,
    schema_to_bytes,
    write_model,
)
from logitbandit.logs._tables import Source, read_table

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

    def __copy__(self) -> Self:
        """A snapshot: were the policy shared, only some later updates would reach it."""
        with _UPDATING:
            twin = object.__new__(type(self))
            vars(twin).update(vars(self), _policy=copy.deepcopy(self._policy))
        return twin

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
        schema, policy = self._parts()
        table = read_table(candidates, "candidates", schema.column_names)
        return Chooser(schema, policy, top, generator, progress).choose(table, request, items)

    def predict(self, rows: Source, *, items: Source | None = None) -> "pd.Series[float]":
        """Return the expected reward of each row, at the estimate."""
        schema, policy = self._parts()
        table, encoder = read_table(rows, "rows", schema.column_names), schema.encoder
        read = schema.described_by(items).read(table)
        report_late(schema, read.shown)
        values = read.values
        expected = np.empty(len(values))
        for part in chunks(len(values), rows_per_call(policy, encoder), "predicting", "row", False):
            expected[part] = policy.predict(encoder.encode(values[part]))
        return pd.Series(
            schema.outcomes.in_user_units(expected), table.frame.index, name="estimate"
        )

    def effects(self, *, progress: bool = False) -> pd.DataFrame:
        """Return each feature's effect on the log-odds of each outcome, with its interval."""
        return effects_table(*self._parts(), progress)

    def update(self, log: Source, *, items: Source | None = None, progress: bool = False) -> int:
        """Learn from every row of `log`, or on an error from none. Return how many it had.

        New items and categories get effects of their own, which start from the prior.
        """
        table = read_table(log, "log", self._schema.column_names)
        with _UPDATING:
            old, policy = self._parts()
            listed = None if items is None else old.items_table(items)
            outcomes = old.outcomes.read(table)
            limits = Limits(isinstance(policy, AdaptiveUCB), policy.outcomes)
            wider = grown(old, table, listed, limits)
            schema, rows = wider.read_to_learn(table, listed, limits.sparse)
            if len(table) >= digests.TELLING_ROWS and outcomes.all():
                report(
                    f"{table.name} has no row where nothing happened; clicks sent ahead of their "
                    "non-clicks bias the model, so send whole time windows"
                )
            if self._has_learnt(schema, rows, outcomes):
                report(f"{table.name} equals a log learnt before, so its rows now count twice")
            table.release()
            if schema.encoder.dim > policy.dim:
                policy = laid_out(policy, old.encoder, schema)
            policy = relearnt(policy, wider, schema.catalogue)
            schema = replace(schema, traffic=schema.traffic.after_update(len(outcomes)))
            self._learn(schema, policy, rows, outcomes, progress)
        return len(outcomes)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write one file, atomically. It waits for any `update` of that file to finish."""
        with locked(path), _UPDATING:
            write_model(path, self._schema, self._policy, self._digests)

    def _parts(self) -> tuple[Schema, Policy]:
        """A schema and a policy that belong together, even while another thread updates."""
        attributes = vars(self).copy()
        return attributes["_schema"], attributes["_policy"]

    def _has_learnt(self, schema: Schema, rows: Rows, outcomes: Indices) -> bool:
        return digests.holds(self._digests, schema.encoder, rows.values, outcomes)

    def _learn(
        self, schema: Schema, policy: Policy, rows: Rows, outcomes: Indices, progress: bool
    ) -> None:
        learnt = digests.remembering(self._digests, rows.values, outcomes)
        policy = fed(policy, schema.encoder, rows.values, outcomes, progress)
        vars(self).update(_schema=schema, _policy=policy, _digests=learnt)  # in one step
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
