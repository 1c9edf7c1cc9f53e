"""Pick the best rows of each request in a table of candidates."""

import difflib
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._policies import Policy
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Numeric
from logitbandit.logs._groups import grouped
from logitbandit.logs._inference import roles
from logitbandit.logs._messages import counting, listing, quoted, report
from logitbandit.logs._schema import Catalogue, Schema
from logitbandit.logs._tables import Source, Table
from logitbandit.logs._tables.cells import TRUTH, as_written, name_key


@dataclass(frozen=True)
class Chooser:
    schema: Schema
    policy: Policy
    top: int
    generator: np.random.Generator
    progress: bool

    def choose(self, table: Table, request: str | None, items: Source | None) -> pd.DataFrame:
        schema = self.schema
        if not len(table):
            raise ValueError(f"{table.name} has no rows; give at least one candidate")
        on_offer = schema.catalogue if items is None else schema.read_catalogue(items)
        if schema.item is None or schema.item in table:
            return self._among_rows(table, request, schema.knowing(on_offer))
        _refuse_misspelling(table, [schema.item], schema)
        if request is not None:
            table[request]  # every row is a request here, but a wrong name is still an error
        return self._among_items(table, on_offer)

    def _among_rows(self, table: Table, request: str | None, schema: Schema) -> pd.DataFrame:
        """Each row is a candidate of some request."""
        encoder, typical = schema.encoder, _stand_in_context(table, schema)
        rows = schema.read_items(table) if typical else schema.read(table)

        def arms_of(members: Indices) -> Floats:
            own = encoder.expand(rows.values[members])
            return encoder.assemble(own + [np.tile(block, (len(members), 1)) for block in typical])

        request = request or roles.find_request(table)
        if request is None and schema.item and len(rows.shown.names) < len(table):
            report(
                f"{table.name} repeats items, and all its rows compete as one request; "
                "if it holds several, put the column that tells them apart in the `request` option"
            )
        groups = _requests(table, request)
        chosen, results = [], []
        for number in counting(len(groups), "choosing", "request", self.progress):
            picks, result = self._pick(arms_of(groups[number]))
            chosen.append(groups[number][picks])
            results.append(result)
        return _with_results(self._echo(table, np.concatenate(chosen)), table, results)

    def _among_items(self, table: Table, on_offer: Catalogue) -> pd.DataFrame:
        """Each row is a request, for which every item on offer is a candidate."""
        contexts = self.schema.read_context(table)
        names, results = [], []
        for row in counting(len(table), "choosing", "request", self.progress):
            picks, result = self._pick(
                self.schema.encoder.encode(on_offer.crossed(contexts[[row]]))
            )
            names += [on_offer.names[pick] for pick in picks]
            results.append(result)
        frame = self._echo(table, np.repeat(np.arange(len(table)), len(results[0])))
        frame[self.schema.item] = names
        return _with_results(frame, table, results)

    def _echo(self, table: Table, rows: Indices) -> pd.DataFrame:
        """These rows, with features such as 1.234,5 respelt so that they can come back as a log."""
        frame = table.frame.iloc[rows].copy()
        for feature in self.schema.encoder.features:
            if isinstance(feature, Numeric) and feature.name in table:
                column = table[feature.name]
                label = frame.columns[table.names.index(column.name)]
                if any(isinstance(cell, str) for cell in frame[label]):
                    frame[label] = list(map(_respelt, frame[label], column.numbers()[rows]))
        return frame

    def _pick(self, arms: Floats) -> tuple[list[int], Floats]:
        """Draw from the policy's own probabilities, so that the logged one is exactly right.

        The draw is ours: a model file is only read, and its generator would repeat itself.
        """
        picks: list[int] = []
        left, propensities = np.arange(len(arms)), []
        for _ in range(min(self.top, len(arms))):
            probabilities = self.policy.choice_probabilities(arms[left])
            drawn = self.generator.choice(len(left), p=probabilities)
            # Below the first place this is a conditional probability, and no use for weighting.
            propensities.append(np.nan if picks else probabilities[drawn])
            picks.append(int(left[drawn]))
            left = np.delete(left, drawn)
        expected = np.column_stack(
            [self.policy.predict(arms[picks]), self.policy.interval(arms[picks])]
        )
        ranks = np.arange(1, len(picks) + 1)
        return picks, np.column_stack(
            [ranks, self.schema.outcomes.in_user_units(expected), propensities]
        )


def _stand_in_context(table: Table, schema: Schema) -> list[Floats]:
    """The average context's blocks if the table lists items alone, else none."""
    context = [feature.name for feature in schema.encoder.of_context]
    if not schema.item or not context or any(name in table for name in context):
        return []
    _refuse_misspelling(table, context, schema)
    report(f"{table.name} has none of {listing(context)}, so the context is the average one")
    return schema.typical_blocks[schema.encoder.item_features :]


def _respelt(cell: object, number: float) -> Any:
    return cell if np.isnan(number) or as_written(cell).lower() in TRUTH else as_written(number)


def _requests(table: Table, request: str | None) -> list[Indices]:
    """The rows of each request, in order of first appearance."""
    if request is None:
        return [np.arange(len(table))]
    codes, labels = table[request].labels
    if "" in labels:
        raise table[request].fault(
            codes == labels.index(""), "so its request is unknown; fill it in"
        )
    return grouped(codes)


def _refuse_misspelling(table: Table, absent: list[str], schema: Schema) -> None:
    """An absent column changes what the table means, so a near miss must not pass for one."""
    known = set(map(name_key, schema.column_names))
    strangers = {name_key(name): name for name in table.names if name_key(name) not in known}
    for name in absent:
        close = difflib.get_close_matches(name_key(name), strangers, n=1, cutoff=0.8)
        close += [
            key
            for key in strangers
            if f"{key}_id" == name_key(name) or key == f"{name_key(name)}_id"
        ]
        if close:
            raise ValueError(
                f"{table.name} has no column {quoted(name)} but has {quoted(strangers[close[0]])}; "
                "rename it, or remove it if it is something else"
            )


def _with_results(frame: pd.DataFrame, table: Table, results: list[Floats]) -> pd.DataFrame:
    for name, values in zip(roles.CHOICE_COLUMNS, np.vstack(results).T, strict=True):
        free = name
        while free in table:
            free = f"model_{free}"
        frame[free] = values.astype(int) if name == "rank" else values
    return frame
