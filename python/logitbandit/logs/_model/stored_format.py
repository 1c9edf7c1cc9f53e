"""A model as the header and arrays of a file, and back, with every entry checked.

The header:
    policy     a policy's header (see _policies/saving.py); its arrays have the prefix "policy."
    encoder    `features`, as below; `item_features`, how many of the first describe the item;
               `pairs`, the interactions, as positions in `features` with the larger first;
               `intercept_weight`, `pair_weight`, and `terms`, as below
    curves     whether an attribute that changes is to get a departure
    timeline   null if the model is never to follow time. Else `is_dated`, false for numbers of no
               known unit and null before any times; the finest `step` to which they were given;
               and `untimed`, null or the first, the middle and the last time of the rows that the
               policy learnt before it followed time, and so has at the middle one
    outcomes   `column`, and the `labels` and `rewards` of outcomes 0 to K. The policy's rewards are
               rewards[k] - rewards[0], or just 1 if there are two outcomes. With `are_amounts` the
               column holds amounts, and outcome 1 is one above 0
    item       the item column's name, or null
    catalogue  the names of the known items
    retired    those that are not offered
    roles      under each role's name its column, or null, as an absent one counts; `wait` in
               seconds; `first_position`, 0 or 1; the `declined` columns, which get no role unasked;
               whether any weights were `sampled`; and `steered`, whether any log may have been
               adaptively collected; `late`, whether it guesses a `reward_time` and corrects rows
    awaited    only after a log with reward times: the `clock`, the latest end of such a log in
               seconds, and `fed`, whether rewards have come without the rows that have none
    traffic    `batch_size` or null, `fitted_rows`, and the `update_rows` of the last nine updates
    digests    short hashes of the last 1,000 logs learnt; those of version 2 start with "2:"
    history    false, and only there in a pickle of a model that was loaded without its history

An arm is `intercept_weight`, then each feature's block, each pair's and each term's, all divided by
the Euclidean norm of `intercept_weight` and the reaches. A feature has a `type` and a `name`:
    categorical  `levels`, of which updates appended the last `added`. An indicator for each level
                 and one for "other"; reach 1. Under AdaptiveUCB, an attribute that nothing
                 described when the item was learnt has the first level
    numeric      `low`, `high`, `centre`, `scale`, `flags_missing`, `deviation`. (The value clipped
                 to low..high - centre) / scale, or 0 if missing, and with `flags_missing` an
                 indicator of that. Its reach is the largest length that it can have
    tag          `tag`, `separator`, `share`. 1 or 0; reach 1
    component    `index`, `length`, `separator`, `low`, `high`, `centre`, `scale`. As a numeric one,
                 without the indicator. The tags or components of one column stand together
    slot         `width`; only the last feature. An indicator for each slot after the first; reach 0
A pair's block is `pair_weight` times the row-major outer product of its two blocks, without their
"other" and missing indicators. Its reach is `pair_weight` times the product of theirs.
A term is a function of the feature at `source`, or if that is null of the time in seconds, less the
item's entry in any `origins`. It has a `name`, a prior `weight`, no reach, and a column for each
node, or with `by_item` for each node and item. data/basis.hpp has the entries of each `type`:
    curve        `knots`, `root`, `period`, `grain`; the `blank` for an unknown value, which for a
                 time is the latest; and `shares`, its block in the average row
    departure    `scale`, and the `largest` that it can be
    walk         `span`, and `epochs`: each one's first and last time, impressions and events
AdaptiveUCB's `groups` number the intercept, the table's columns, their crosses and the terms.

The arrays:
    catalogue    (items, item_features): a number, or NaN if missing; or a position in `levels`,
                 their count for "other", or NaN if nothing describes the item
    worth        (items, 2), only with a `value` or a `cost`: those two, or NaN if not known
    typical      the features' blocks, averaged over the fitted impressions; a slot's is 0
    seen         (impressions, 2), only with event ids: the top 52 bits of the id's 8-byte BLAKE2b,
                 read little-endian; then 21 bits of the item's hash, 21 of the context's, and 10
                 for the outcome
    cells        (up to 4,096, 3), only with items: a sorted 52-bit hash of an item and a context,
                 its impressions, and those in which something happened. They are the 2,048 lowest
                 hashes, and the 2,048 lowest with an event
    timed_cells  the same with the time in the hash, only with times
    delays       (2, 1024), with `awaited`: the rewards seen, by their delay and by the greatest age
                 at which their row was seen. Bin j starts at 2^(j / 32) - 1 seconds
    pending      (rows, 8 + values), with `awaited`: the rows whose weight may yet change. Each has
                 its two numbers of `seen` when first learnt, or -1 for an id that it lacks; its
                 outcome now; its time; the greatest age at which it was seen; its impressions; what
                 each counts for in the policy; what it counts for in `delays`; and its values, as
                 in `catalogue`, for all features, and then its time if the model has any
    user_scores  (entries, 3), only with users: a group of them, a place in the coefficients (then
                 in those of any amounts), and the sum of residual x arm there. A user's group is
                 the 8-byte BLAKE2b of the id's `label_key`, read little-endian, modulo 256
    user_sizes   (257,), with them: each group's impressions, and then those learnt without a user
    epochs, births, residuals
                 only while the test for drift goes on: as those of a walk; each item's first time,
                 or NaN; and (24 periods of each series, 2 K, and 2 more for amounts): see
                 _model/drifting.py

A file lists `seen`, `pending` and the rows of an AdaptiveUCB as its history; see _archive.py.
Before version 3 there is no `late` or `are_amounts`, which count as false.
Version 1 lacks `added`, `deviation`, `traffic`, `roles` and `retired`, which count as 0 or empty.
Versions 1 and 2 lack `terms`, `curves` and `timeline`, so their models stay straight and still.
A pickle holds all but `policy` and `digests` as the kind "schema", and pickles those two beside it.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_array

from logitbandit._checks import MAX_SPARSE_PARAMETERS, MAX_WEIGHT
from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._policies.loading import POLICY_PREFIX, policy_arrays, restore_policy
from logitbandit._policies.saving import AMOUNTS_PREFIX, ROW_ARRAYS, WITHOUT_HISTORY, export_policy
from logitbandit._roles import ROLES
from logitbandit._types import Arrays, Floats
from logitbandit.logs._features import (
    Categorical,
    Component,
    Encoder,
    Feature,
    Numeric,
    Slot,
    Tag,
)
from logitbandit.logs._impressions import MOST_SLOTS, Delays, Outcomes, Roles
from logitbandit.logs._model.awaiting import NUMBERS, Awaited, Pending
from logitbandit.logs._model.clusters import GROUPS, Clusters
from logitbandit.logs._model.ledger import Ledger
from logitbandit.logs._model.seen import Seen
from logitbandit.logs._model.sketches import SKETCHES, is_sketch
from logitbandit.logs._model.state import State, Traffic
from logitbandit.logs._model.stored_entries import (
    as_count,
    as_labels,
    as_number,
    as_texts,
    of_type,
    require,
)
from logitbandit.logs._model.stored_terms import export_terms, export_timeline, with_terms
from logitbandit.logs._options import LARGEST_BATCH
from logitbandit.logs._schema import Catalogue, Schema
from logitbandit.logs._table import LARGEST, name_key

_MOST_SCALES = 1e9  # in a range, which as fitted has a few
_LOG_RATIO = 100  # no effect multiplies an amount by e to this power


class Stored(NamedTuple):
    """All of a state but its policy and its digests."""

    schema: Schema
    traffic: Traffic = Traffic()
    ledger: Ledger = Ledger()
    awaited: Awaited = Awaited()
    clusters: Clusters | None = None
    has_history: bool = True

    def with_policy(self, policy: Policy, digests: Iterable[str]) -> State:
        ledger = replace(self.ledger, digests=(*digests,))
        return State(self.schema, policy, self.traffic, ledger, *self[3:]).in_use()


def export_model(state: State) -> tuple[dict[str, Any], Arrays]:
    policy_header, of_policy = export_policy(state.policy)
    header, arrays = export_schema(state)
    prefixed = {POLICY_PREFIX + name: array for name, array in of_policy.items()}
    return {"policy": policy_header, **header, "digests": state.ledger.digests}, prefixed | arrays


def history_of(state: State) -> list[str]:
    """The names of the arrays that grow with the rows learnt, and that no choice needs."""
    rows = ROW_ARRAYS if isinstance(state.policy, AdaptiveUCB) else ()
    prefixes = POLICY_PREFIX, POLICY_PREFIX + AMOUNTS_PREFIX
    return ["seen", "pending", *(prefix + name for prefix in prefixes for name in rows)]


def parse_model(header: dict[str, Any], arrays: Arrays, history: bool = True) -> State:
    """Without `history` the arrays may lack it. An earlier format's has been read all the same."""
    stored = parse_schema(header if history else header | {"history": False}, arrays)
    of_policy = policy_arrays(arrays)
    for prefix in () if history else ("", AMOUNTS_PREFIX):
        if f"{prefix}draws" in of_policy:  # else they are drawn from the rows
            of_policy[prefix + WITHOUT_HISTORY] = np.ones((1, 1))
    policy = restore_policy(of_type(header["policy"], dict), of_policy)
    if not history and isinstance(policy, AdaptiveUCB):
        policy._drop_history()
    require(
        policy.dim == stored.schema.encoder.dim
        and list(policy.rewards) == stored.schema.outcomes.policy_rewards
        and (
            isinstance(policy, AdaptiveUCB)
            or not (stored.schema.timeline or stored.schema.has_money)
        )
        and stored.schema.has_amounts == (Amounts.of(policy) is not None),
        "its policy does not match its columns",
    )
    require((policy.arm_norm_bound or 1) >= 1 - 1e-9, "its policy cannot take its rows")
    of_amounts = np.abs(arrays.get(f"{POLICY_PREFIX}amounts.mean", 0)).max(initial=0)
    require(of_amounts <= _LOG_RATIO * stored.schema.encoder.divisor, "its amounts are damaged")
    return stored.with_policy(policy, as_texts(header["digests"]))


def export_schema(state: State) -> tuple[dict[str, Any], Arrays]:
    schema, ledger = state.schema, state.ledger
    encoder = asdict(replace(schema.encoder, terms=())) | {"terms": export_terms(schema.encoder)}
    timeline, of_test = export_timeline(schema.timeline)
    del encoder["has_identity"]
    for entry, feature in zip(encoder["features"], schema.encoder.features, strict=True):
        entry["type"] = type(feature).__name__.lower()
    header = {
        "encoder": encoder,
        "outcomes": asdict(schema.outcomes),
        "item": schema.item,
        "catalogue": schema.catalogue.names,
        "traffic": asdict(state.traffic),
        "roles": _export_roles(schema.roles),
        "retired": schema.retired,
        "curves": schema.curves,
        "timeline": timeline,
    }
    if not state.has_history:
        header["history"] = False
    arrays = {"catalogue": schema.catalogue.values, "typical": schema.typical}
    arrays |= {**ledger.sketches, **of_test}
    if schema.catalogue.worth is not None:
        arrays["worth"] = schema.catalogue.worth
    if (awaited := state.awaited).clock is not None:
        header["awaited"] = {"clock": awaited.clock, "fed": awaited.is_fed}
        arrays |= {"delays": awaited.delays.counts, "pending": awaited.pending.table()}
    if (clusters := state.clusters) is not None:
        entries = clusters.scores.tocoo()
        scores = np.column_stack([entries.row, entries.col, entries.data])
        arrays |= {"user_scores": scores, "user_sizes": clusters.sizes}
    return header, arrays | ({} if ledger.seen is None else {"seen": ledger.seen.table()})


def _export_roles(roles: Roles) -> dict[str, Any]:
    return {role.name: roles[role] for role in ROLES} | {
        "wait": roles.wait,
        "first_position": roles.first_position,
        "declined": roles.declined,
        "sampled": roles.sampled,
        "steered": roles.adaptive,
        "late": roles.late,
    }


def _feature(entry: Any) -> Feature:
    name = of_type(entry["name"], str)
    if entry["type"] == "categorical":
        require(entry["levels"], f"{name!r} has no categories")
        levels = as_labels(entry["levels"])
        return Categorical(name, levels, as_count(entry.get("added", 0), 0, len(levels) - 1))
    if entry["type"] == "slot":
        return Slot(name, as_count(entry["width"], 1, MOST_SLOTS))
    if entry["type"] == "tag":
        require(0 < (share := as_number(entry["share"])) < 2, f"{name!r} has an impossible share")
        return Tag(name, of_type(entry["tag"], str), _separator(entry), share)
    require(entry["type"] in ("numeric", "component"), f"{name!r} has an unknown type")
    low, centre, high, scale = (as_number(entry[key]) for key in ("low", "centre", "high", "scale"))
    require(
        low <= centre <= high and scale > 0 and high - low <= _MOST_SCALES * scale,
        f"{name!r} has an impossible range",
    )
    if entry["type"] == "numeric":
        flags, deviation = (
            of_type(entry["flags_missing"], bool),
            as_number(entry.get("deviation", 0)),
        )
        require(deviation >= 0, f"{name!r} has an impossible range")
        return Numeric(name, low, high, centre, scale, flags, deviation)
    length = as_count(entry["length"], 1, MAX_SPARSE_PARAMETERS)
    index = as_count(entry["index"], 0, length - 1)
    return Component(name, index, length, _separator(entry), low, high, centre, scale)


def _separator(entry: Any) -> str:
    require(len(of_type(entry["separator"], str)) == 1, "a separator is not one character")
    return str(entry["separator"])


def _is_one_column(features: Sequence[Feature]) -> bool:
    """Only tags and components share a name, and they stand together."""
    first = features[0]
    alike = {(type(each), each.name, getattr(each, "length", 0)) for each in features}
    return len(alike) == 1 and (len(features) == 1 or isinstance(first, Tag | Component))


def _encoder(entry: Any) -> Encoder:
    features = tuple(map(_feature, of_type(entry["features"], list)))
    pairs = tuple((of_type(a, int), of_type(b, int)) for a, b in of_type(entry["pairs"], list))
    weights = as_number(entry["intercept_weight"]), as_number(entry["pair_weight"])
    encoder = Encoder(features, of_type(entry["item_features"], int), pairs, *weights)
    require(
        features
        and 0 <= encoder.item_features <= len(features)
        and all(0 <= low < high < len(features) for high, low in pairs)
        and all(high >= encoder.item_features for high, _ in pairs)
        and all(
            _is_one_column(features[span.start : span.stop]) for span in encoder.columns.values()
        )
        and not any(isinstance(each, Slot) for each in (*features[:-1], *encoder.of_item))
        and all(features[high] is not encoder.slot for high, _ in pairs)
        and len(set(pairs)) == len(pairs)
        and min(weights) > 0
        and math.isfinite(encoder.divisor),
        "its encoder is inconsistent",
    )
    return encoder


def _outcomes(entry: Any) -> Outcomes:
    labels, rewards = as_labels(entry["labels"]), tuple(map(as_number, entry["rewards"]))
    ordered = len(rewards) > 2 or (len(rewards) == 2 and rewards[0] < rewards[1])
    require(ordered and len(labels) == len(rewards), "its outcomes are inconsistent")
    are_amounts = of_type(entry.get("are_amounts", False), bool)
    return Outcomes(of_type(entry["column"], str), labels, rewards, are_amounts)


def _traffic(entry: Any) -> Traffic:
    given = entry["batch_size"]
    return Traffic(
        None if given is None else as_count(given, 1, LARGEST_BATCH),
        as_count(entry["fitted_rows"], 0, LARGEST_BATCH),
        tuple(as_count(rows, 1, LARGEST_BATCH) for rows in of_type(entry["update_rows"], list)),
    )


def _roles(entry: Any) -> Roles:
    named = {role: of_type(entry, dict).get(role.name) for role in ROLES}
    wait, first = entry["wait"], entry["first_position"]
    require(wait is None or as_number(wait) >= 0, "its wait is negative")
    return Roles(
        {role: of_type(name, str) for role, name in named.items() if name is not None},
        wait=wait,
        first_position=None if first is None else as_count(first, 0, 1),
        declined=as_texts(entry["declined"]),
        sampled=of_type(entry.get("sampled", False), bool),
        adaptive=of_type(entry.get("steered", False), bool),
        late=of_type(entry.get("late", False), bool),
    )


def _can_hold(feature: Feature, values: Floats) -> bool:
    if isinstance(feature, Categorical):
        return bool(np.isin(values[~np.isnan(values)], np.arange(feature.width)).all())
    if isinstance(feature, Tag | Slot):
        return not ((values < 0) | (values > feature.width)).any()
    return not ((values < feature.low) | (values > feature.high)).any()


def _awaited(entry: Any, arrays: Arrays, schema: Schema) -> Awaited:
    counts, table, features = arrays["delays"], arrays["pending"], schema.encoder.features
    require(
        counts.shape == Delays().counts.shape and ((counts >= 0) & (counts <= LARGEST)).all(),
        "its delays are damaged",
    )
    require(table.ndim == 2 and table.shape[1] >= NUMBERS, "its pending rows are damaged")
    rows = Pending.of_table(table)
    require(
        np.isfinite(table[:, :NUMBERS]).all()
        and (not len(rows) or rows.values.shape[1] >= len(features))
        and all(map(_can_hold, features, rows.values.T))
        and np.isin(rows.outcomes, np.arange(len(schema.outcomes.labels))).all()
        and np.min([rows.ages, rows.sizes, rows.weights, 1 - rows.weights, rows.draws], initial=0)
        >= 0,
        "its pending rows are damaged",
    )
    return Awaited(Delays(counts), rows, as_number(entry["clock"]), of_type(entry["fed"], bool))


def _clusters(arrays: Arrays, schema: Schema) -> Clusters:
    entries, sizes = arrays["user_scores"], arrays["user_sizes"]
    shape = GROUPS, (schema.outcomes.count + schema.has_amounts) * schema.encoder.dim
    require(
        entries.shape[1:] == (3,)
        and (np.abs(entries) <= MAX_WEIGHT**2).all()
        and ((entries[:, :2] >= 0) & (entries[:, :2] < shape)).all()
        and sizes.shape == (GROUPS + 1,)
        and ((sizes >= 0) & (sizes <= LARGEST)).all(),
        "its sums by user are damaged",
    )
    places: Any = tuple(entries[:, :2].astype(np.intp).T)
    return Clusters.of(schema.encoder, csr_array((entries[:, 2], places), shape), sizes)


def parse_schema(header: dict[str, Any], arrays: Arrays) -> Stored:
    encoder = _encoder(header["encoder"])
    item = None if header["item"] is None else of_type(header["item"], str)
    names, values = as_labels(header["catalogue"]), arrays["catalogue"]
    require(
        values.shape == (len(names), encoder.item_features)
        and (names if item is not None else not names and not encoder.item_features)
        and all(map(_can_hold, encoder.features, values.T))
        and all(name.strip() for name in names)
        and all(name_key(each.name) != name_key(item) for each in encoder.of_context if item),
        "its catalogue is inconsistent",
    )
    outcomes = _outcomes(header["outcomes"])
    traffic = _traffic(header["traffic"]) if "traffic" in header else Traffic()  # not in version 1
    roles = _roles(header["roles"]) if "roles" in header else Roles(late=False)
    retired = as_labels(header.get("retired", []))
    has_history = of_type(header.get("history", True), bool)
    seen = arrays.get("seen") if has_history else None
    require(not retired or set(retired) < set(names), "its retired items are inconsistent")
    require(
        seen is None or (seen.shape[1:] == (2,) and (seen >= 0).all()), "its events are damaged"
    )
    sketches = {name: arrays[name] for name in SKETCHES if name in arrays}
    require(
        all(np.isfinite(each).all() and is_sketch(each) for each in sketches.values()),
        "its sample of rows is damaged",
    )
    worth = arrays.get("worth")
    require(
        worth is None
        or (worth.shape == (len(names), 2) and not ((worth < 0) | (worth > LARGEST)).any()),
        "its values and costs are damaged",
    )
    catalogue, typical = Catalogue(names, values, worth), arrays["typical"]
    schema = Schema(encoder, outcomes, item, catalogue, typical, roles, retired)
    require(schema.identity is None or not np.isnan(values[:, 0]).any(), "an item has no effect")
    if item in schema.worth_columns:  # as when prices are tested
        require(all(any(map(str.isdigit, name)) for name in names), "its items are not amounts")
    require(
        schema.typical.shape == (sum(feature.width for feature in encoder.features),)
        and all(
            np.abs(block).max() <= feature.largest_norm * (1 + 1e-9)
            for feature, block in zip(encoder.features, schema.typical_blocks, strict=True)
        ),
        "its average row is inconsistent",
    )
    schema = with_terms(schema, header, arrays)
    awaits = has_history and "awaited" in header
    awaited = _awaited(header["awaited"], arrays, schema) if awaits else Awaited()
    clusters = _clusters(arrays, schema) if "user_sizes" in arrays else None
    ledger = Ledger((), None if seen is None else Seen.of(seen), sketches)
    return Stored(schema, traffic, ledger, awaited, clusters, has_history)
