"""Pick the best rows of each request in a table of candidates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from logitbandit._roles import AMOUNT, ELIGIBLE, POSITION, PROPENSITY
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Numeric
from logitbandit.logs._impressions import (
    CHOICE_COLUMNS,
    ItemLists,
    find_request,
    is_field_of,
    is_propensity,
    is_written_by_choose,
    read_eligible,
    read_worth,
)
from logitbandit.logs._messages import chunks, collecting_remarks, listing, quoted, report
from logitbandit.logs._model.candidates import (
    Candidates,
    CrossedCandidates,
    ListedCandidates,
    OverriddenCandidates,
    RestrictedCandidates,
)
from logitbandit.logs._model.scorers import Scorer, draw_places
from logitbandit.logs._model.state import Traffic
from logitbandit.logs._schema import (
    Catalogue,
    Items,
    Schema,
    item_labels,
    items_on_offer,
    near_miss,
    report_late,
    unretired,
)
from logitbandit.logs._table import (
    JOINER,
    TRUTH,
    Column,
    Table,
    as_written,
    label_parts,
    name_key,
    row_codes,
)


@dataclass(frozen=True)
class Chooser:
    schema: Schema
    scorer: Scorer
    traffic: Traffic
    top: int
    generator: np.random.Generator
    progress: bool

    def choose(self, table: Table, request: str | None, items: Items | None) -> pd.DataFrame:
        schema = self.schema
        if not len(table):
            raise ValueError(f"{table.name} has no rows; give at least one candidate")
        if schema.item is None or schema.item in table:
            return self._among_rows(self._unretired(table), request, schema.described_by(items))
        _refuse_misspelling(table, [schema.item], schema)
        if request is not None:
            table[request]  # every row is a request here, but a wrong name is still an error
        on_offer = self.scorer.on_offer if items is None else items_on_offer(schema, items)
        if (eligible := _eligible(table, schema)) is None:
            return self._among_items(table, on_offer)
        column, lists, codes = eligible
        if items is None and (new := lists.strangers(schema.catalogue.names)):
            on_offer = on_offer.merged(listed_items(schema, new, column))
        lists = lists.among(on_offer.names)
        if not (sizes := lists.sizes[codes]).all():
            raise column.fault(sizes == 0, "which has no item on offer; list one, or drop the row")
        return self._among_items(table, on_offer, (lists, codes))

    def _unretired(self, table: Table) -> Table:
        if not self.schema.retired:
            return table
        codes, names = item_labels(table[self.schema.item or ""])
        kept = unretired(self.schema, names, table.name)
        return table if kept.all() else table.select(np.flatnonzero(kept[codes]))

    def _among_rows(self, table: Table, request: str | None, schema: Schema) -> pd.DataFrame:
        """Each row is a candidate of some request."""
        averaged = _lacks_context(table, schema)
        rows = schema.read_items(table) if averaged else schema.read(table)
        report_late(self.schema, rows.shown)
        timed = rows.values if averaged else schema.at_own_times(rows.values, table)

        def arms_of(members: Indices) -> csr_array:
            values = timed[members]
            return schema.in_average_context(values) if averaged else schema.encoder.encode(values)

        request = find_request(table) if request is None else request
        if request is None and schema.item and len(rows.shown.names) < len(table):
            report(
                f"{table.name} repeats items, and all its rows compete as one request; "
                "if it holds several, put the column that tells them apart in the `request` "
                "option, and if each row is a visitor, set `visitors`"
            )
        codes = _requests(table, request)
        self.scorer.check_candidates(self.schema.catalogue.values, rows.values, codes)
        candidates = ListedCandidates(codes, arms_of, averaged, schema.worth_of(rows))
        requests, picks, results = self._pick(candidates)
        chosen = candidates.rows(requests, picks)
        return table.frame_of(self._echo(table, chosen) | _named(results, table), chosen)

    def _among_items(
        self, table: Table, on_offer: Catalogue, eligible: tuple[ItemLists, Indices] | None = None
    ) -> pd.DataFrame:
        """Each row is a request, for which every `eligible` item on offer is a candidate."""
        schema = self.schema
        contexts = schema.at_own_times(schema.read_context(table), table)
        own = read_worth(table, schema.roles)
        # What every request gives need not be known of the items.
        needed = np.where(np.isnan(own).any(axis=0), on_offer.known_worth, 0)
        worth = schema.worth_of(replace(on_offer, worth=needed))
        crossed = CrossedCandidates(schema.encoder, on_offer.values, contexts, worth)
        candidates: Candidates = crossed
        offered = on_offer.values
        given = [name for name in schema.attribute_columns if name in table]
        if given or not np.isnan(own).all():
            places = [j for name in given for j in schema.encoder.columns[name]]
            attributes = np.hstack(
                [own[:, :0], *(schema.read_column(table, name) for name in given)]
            )
            candidates = OverriddenCandidates(crossed, places, attributes, own)
            # If the least and the greatest leave every item as it is known, so do all.
            offered = np.tile(offered, (2, 1))
            ends = np.stack([attributes.min(axis=0), attributes.max(axis=0)])
            offered[:, places] = ends.repeat(len(on_offer.values), axis=0)
        self.scorer.check_candidates(schema.catalogue.values, offered)
        restricted = eligible and RestrictedCandidates(candidates, *eligible)
        requests, picks, results = self._pick(restricted or candidates)
        picks = restricted.items(requests, picks) if restricted else picks
        columns = self._echo(table, requests)
        for name, labels in _item_columns(schema.item or "", on_offer.names).items():
            if name not in table:
                columns[name] = [labels[pick] for pick in picks.tolist()]
        return table.frame_of(columns | _named(results, table), requests)

    def _echo(self, table: Table, rows: Indices) -> dict[Any, Any]:
        """These rows, with features such as 1.234,5 respelt so that they can come back as a log."""
        columns: dict[Any, Any] = table.take(rows)
        for feature in self.schema.encoder.features:
            if isinstance(feature, Numeric) and feature.name in table:
                column = table[feature.name]
                cells = columns[label := list(columns)[table.names.index(column.name)]]
                if cells.dtype.kind not in "iufb" and any(isinstance(cell, str) for cell in cells):
                    columns[label] = list(map(_respelt, cells, column.numbers()[rows]))
        return columns

    def _pick(self, candidates: Candidates) -> tuple[Indices, Indices, Floats]:
        """The request, the candidate and the result columns of each choice."""
        batch_size = self.traffic.expected(len(candidates.sizes))
        places, chances = draw_places(
            self.scorer, candidates, self.top, batch_size, self.generator, self.progress
        )
        requests, ranks = np.nonzero(places >= 0)
        picks = places[requests, ranks]
        estimates, worth = (
            self._estimates(candidates, requests, picks),
            candidates.worth(requests, picks),
        )
        expected = self.schema.earnings(estimates.T, worth).T
        # Below the first place the probability is a conditional one, and no use for weighting.
        propensities = np.where(ranks == 0, chances[requests], np.nan)
        return requests, picks, np.column_stack([ranks + 1, expected, propensities])

    def _estimates(self, candidates: Candidates, requests: Indices, picks: Indices) -> Floats:
        """Each choice's expected reward and its bounds. Equal choices are worked out once."""
        codes = row_codes(np.column_stack([candidates.kinds[requests], picks]))
        distinct = np.unique(codes, return_index=True)[1]
        found, scorer = np.empty((len(distinct), 3)), self.scorer
        size = scorer.arms_per_call(candidates)
        for part in chunks(len(found), size, "bounding", "choice", self.progress):
            arms = candidates.arms(requests[distinct[part]], picks[distinct[part]])
            found[part] = np.column_stack([scorer.predict(arms), scorer.interval(arms)])
        return found[codes]


def _eligible(table: Table, schema: Schema) -> tuple[Column, ItemLists, Indices] | None:
    """Each request's candidates. A model fitted without any takes them under the role's name."""
    name, known = schema.roles[ELIGIBLE] or ELIGIBLE.name, schema.catalogue.names
    if name not in table or table[name].name not in schema.free_columns(table):
        return None
    lists, codes = read_eligible(table[name], known)
    has_lists = lists.sizes.max() > 1 and len(lists.strangers(known)) < len(lists.names)
    return (table[name], lists, codes) if has_lists or schema.roles[ELIGIBLE] else None


def listed_items(schema: Schema, names: list[str], column: Column) -> Catalogue:
    """Candidates of which a table gives only the names."""
    unknown = [names[at] for at in np.flatnonzero(schema.catalogue.places_of(names) < 0)]
    if unknown:
        report(
            f"{column.table.name}: {quoted(column.name)} lists {listing(unknown)}, of which the "
            "model knows nothing, so they count as new items with no attributes"
        )
    with collecting_remarks():  # which would speak of a table of items
        return schema.read_catalogue(names)


def _item_columns(item: str, names: Sequence[str]) -> dict[str, Sequence[str]]:
    """The items' names, after their parts if several columns make them up."""
    columns = item.split(JOINER)
    parts = list(map(label_parts, names)) if len(columns) > 1 else []
    if not parts or any(len(own) != len(columns) for own in parts):
        return {item: names}
    return {**dict(zip(columns, zip(*parts, strict=True), strict=True)), item: names}


def as_visitors(log: Table, schema: Schema) -> Table:
    """Without the item shown and what came of it, which would pass for those of the new choice."""
    if schema.item is None:
        raise ValueError("visitors needs a model with an item column; fit with the `item` option")
    past = [
        schema.item,
        schema.outcomes.column,
        *(schema.roles[role] or "" for role in (POSITION, AMOUNT, PROPENSITY)),
    ]
    if schema.item in log:
        past += [*log.parts_of(schema.item), *schema.attribute_columns, *schema.worth_columns]
        past += [name for name in log.names if is_field_of(schema.item, name)]
    past += [name for name in log.names if is_propensity(name) or is_written_by_choose(log, name)]
    gone = set(map(name_key, past)) - set(map(name_key, schema.context_columns))
    kept = [place for place, name in enumerate(log.names) if name_key(name) not in gone]
    visitors = Table(log.frame.iloc[:, kept], log.name, log.decimal, log.delimiter)
    visitors.nested = log.nested
    return visitors


def _lacks_context(table: Table, schema: Schema) -> bool:
    """Whether the table lists items alone, though the model has a context."""
    context = schema.context_columns
    if not schema.item or not context or any(name in table for name in context):
        return False
    _refuse_misspelling(table, context, schema)
    report(f"{table.name} has none of {listing(context)}, so the context is the average one")
    return True


def _respelt(cell: object, number: float) -> Any:
    return cell if np.isnan(number) or as_written(cell).lower() in TRUTH else as_written(number)


def _requests(table: Table, request: str | None) -> Indices:
    """Each row's request, numbered in order of first appearance."""
    if request is None:
        return np.zeros(len(table), dtype=np.intp)
    codes, labels = table[request].labels
    if "" in labels:
        raise table[request].fault(
            codes == labels.index(""), "so its request is unknown; fill it in"
        )
    return codes


def _refuse_misspelling(table: Table, absent: list[str], schema: Schema) -> None:
    """An absent column changes what the table means, so a near miss must not pass for one."""
    if miss := near_miss(table, absent, schema.column_names):
        raise ValueError(
            f"{table.name} has no column {quoted(miss[0])} but has {quoted(miss[1])}; "
            "rename it, or remove it if it is something else"
        )


def _named(results: Floats, table: Table) -> dict[str, Any]:
    columns = {}
    for name, values in zip(CHOICE_COLUMNS, results.T, strict=True):
        free = name
        while free in table:
            free = f"model_{free}"
        columns[free] = values.astype(int) if name == "rank" else values
    return columns
