"""Which columns become features, and whether each describes the item or the context."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from logitbandit import _thresholds
from logitbandit._roles import POSITION, PROPENSITY, TIME, USER
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Categorical, Encoder, Feature, Limits, Numeric, Slot, Tag
from logitbandit.logs._impressions import WORTH, Impressions, is_field_of
from logitbandit.logs._messages import listing, quoted, report, show_columns, suggestion
from logitbandit.logs._options import Options
from logitbandit.logs._schema import screening
from logitbandit.logs._schema.schema import item_labels
from logitbandit.logs._table import Column, Table, is_function, name_key, positions

_MOST_TAGS, _LEAST_TAGS = 200, 32


class LeakScreen:
    """Gives the reason why a column cannot be known before the choice. This one never finds any."""

    def of_attribute(self, column: Column, codes: Indices) -> str | None:
        """`codes` has the cell for each row of the log, or -1."""
        return None

    def of_context(self, column: Column, numeric: bool) -> str | None:
        return None

    def of_tags(self, column: Column, tags: Floats) -> str | None:
        """`tags` has a column of 0 and 1 for each."""
        return None


class Selection:
    """Sorts the columns into item features, context features and those left out."""

    def __init__(
        self,
        log: Impressions,
        items: Table | None,
        item: str | None,
        reward: str,
        options: Options,
        limits: Limits,
        leaks: LeakScreen,
    ) -> None:
        self.log, self.items, self.item, self.slots = log.table, items, item, log.slots
        self.options, self.limits, self.leaks = options, limits, leaks
        self.position = log.roles[POSITION]
        self.holds_counts = log.roles.hold_counts
        self.automatic = options.features is None
        self.named = self._keys("features")
        self.excluded = self._keys("exclude")
        self.categorical = self._keys("categorical")
        self.tagged = self._keys("tags")
        self.left_out: dict[str, list[str]] = defaultdict(list)
        if name_key(reward) in self.named:
            raise ValueError(f"features holds the reward {quoted(reward)}; take it out")
        # A time may be a feature as well, if it is named as one.
        roles = {role: name_key(name) for role, name in log.roles.columns.items()}
        if roles.get(TIME) in self.named | self.categorical:
            del roles[TIME]
        crossed = {name_key(name) for pair in options.interactions or () for name in pair}
        for role in USER, PROPENSITY, *WORTH:  # and so may these
            if roles.get(role) in self.named | crossed:
                del roles[role]
        self.time = roles.pop(TIME, None)
        self.barred = self.excluded | {name_key(reward), name_key(item or ""), *roles.values()}

    def _keys(self, option: str) -> set[str]:
        known = [
            *self.log.names,
            *self.log.ignored,
            *(() if self.items is None else self.items.names),
        ]
        given = getattr(self.options, option)
        names = [] if given is None else list(given)
        keys = set(map(name_key, known))
        found = set()
        for name in names:
            key = name_key(name)  # that of a nested column stands for its fields
            own = {key} & keys or {other for other in keys if other.startswith(f"{key}.")}
            found |= own
            if not own:
                hint = suggestion(str(name), known)
                raise ValueError(f"{option} names {name!r}, which is not a column; {hint}")
        return found

    def encoder(self) -> Encoder:
        of_item: list[Feature] = [*self._identity()]
        context: list[Feature] = []
        for name, reason in self.log.ignored.items():
            if reason is not None:
                self.left_out[reason].append(name)
        for name in self._wanted(self.log):
            if features := self._features(self.log[name]):
                (of_item if self._follows_item(self.log[name]) else context).extend(features)
        if self.items is not None:
            names = [name for name in self._wanted(self.items) if name not in self.log]
            of_item += [each for name in names for each in self._features(self.items[name])]
        if self.position is not None and self.slots is not None and self.slots.any():
            context.append(Slot(self.position, int(self.slots.max())))
        self._report_left_out()
        if not of_item and not context:
            raise ValueError(
                f"{self.log.name} has no column to learn from; set the `item` or `features` option"
            )
        return Encoder((*of_item, *context), len(of_item))

    def unrecurring(self) -> dict[str, str]:
        """The log's ids, times and propensities, which set rows apart but are no features."""
        crossed = {name_key(name) for pair in self.options.interactions or () for name in pair}
        found = {}
        for name in self._wanted(self.log):
            why = self._features_or_reason(self.log[name])
            if why in screening.UNRECURRING and name_key(name) not in crossed:
                where = f" in the first {len(self.log):,} rows" if why == screening.SELDOM else ""
                found[name] = f"{why}{where}"
        return found

    def screen(self) -> None:
        """Has the leak screen judge each column of the log that can be read."""
        for name in self._wanted(self.log):
            with suppress(ValueError):
                self._features_or_reason(self.log[name])

    def _report_left_out(self) -> None:
        if self.limits.sparse and self.options.follows_time:  # the time is then of use
            for why, names in list(self.left_out.items()):
                names[:] = [name for name in names if name_key(name) != self.time]
                if not names:
                    del self.left_out[why]
        # The table of columns has a row for the log's time already.
        rows = {
            f"left out: {why}": others
            for why, names in self.left_out.items()
            if (others := [name for name in names if name_key(name) != self.time])
        }
        if self.left_out and not show_columns(rows):
            reasons = "; ".join(f"{listing(names)} ({why})" for why, names in self.left_out.items())
            remedy = "; to use a column anyway, list it in the `features` option"
            report(f"left out {reasons}{remedy if self.left_out.keys() - {'constant'} else ''}")

    def _wanted(self, table: Table) -> list[str]:
        names = [name for name in table.names if name_key(name) not in self.barred]
        names = [name for name in names if name not in table.ignored]
        return [name for name in names if self.automatic or name_key(name) in self.named]

    def _identity(self) -> list[Categorical]:
        """The item's own effect. Listed items get one too, to be learnt when they are shown."""
        if self.item is None or name_key(self.item) in self.excluded:
            return []
        asked = self.options.item is not None or name_key(self.item) in self.named
        if not (self.automatic or asked):
            return []
        item_labels(self.log[self.item])
        most = self.limits.levels(of_item=True)
        levels = Categorical.fit(self.log[self.item], most).levels
        if self.items is not None:
            listed = sorted(self.items[self.item].labels[1])
            shown = self.log[self.item].labels[1]
            found = positions(listed, shown)
            if (found < 0).all():
                raise ValueError(
                    f"no item of {self.log.name} ({listing(shown)}) is in {self.items.name} "
                    f"({listing(listed)}); spell them alike in both"
                )
            if unshown := [name for name, at in zip(listed, found, strict=True) if at < 0]:
                report(
                    f"{self.items.name} lists {listing(unshown)}, never shown in {self.log.name}; "
                    "the model may choose them, to explore"
                )
            levels += tuple(unshown)
        return [Categorical(self.item, levels[:most])]

    def _follows_item(self, column: Column) -> bool:
        """Whether each item always has the same cell, over enough repeats to mean something."""
        if self.item is None:
            return False
        items, names = self.log[self.item].labels
        if (self.items is not None and column.name in self.items) or (
            column.name in self.log.parts_of(self.item)
        ):
            return True
        if is_field_of(self.item, column.name):
            return True
        impressions = self.log.row_weights.sum() if self.holds_counts else self.log.count()
        return impressions >= len(names) + 10 and all(
            is_function(column.codes[rows], items[rows], len(names))
            for rows in (slice(_thresholds.GLANCE_FOR_ATTRIBUTES), slice(None))
        )

    def _features(self, column: Column) -> Sequence[Feature]:
        found = self._features_or_reason(column)
        if not isinstance(found, str) and found:
            return found
        self.left_out[found if isinstance(found, str) else "constant"].append(column.name)
        return []

    def _features_or_reason(self, column: Column) -> Sequence[Feature] | str:
        key, most = name_key(column.name), self.limits.levels(of_item=False)
        if key == self.time:
            return screening.TIMESTAMP
        if key in self.tagged:
            return screening.named_tags(column, self._most_tags)
        if key in self.categorical:
            return [] if self._is_constant(column, False) else [Categorical.fit(column, most)]
        if self.automatic and (reason := screening.unfit_name(column.table, column.name)):
            return reason
        parts = self._parts(column, screening.STRONG_MARKS)
        numeric = parts is None and screening.holds_numbers(column)
        if parts is None and not numeric:
            parts = self._parts(column, screening.WEAK_MARKS)
        if parts is not None:
            return self._leak_in(parts, column) or (parts if len(column.distinct) > 1 else [])
        if self._is_constant(column, numeric):
            return []
        reason = self._unfit_cells(column, numeric) if self.automatic else None
        if reason == screening.COUNTER and self.holds_counts:
            # Among counts it numbers groups, each of which has many impressions.
            reason, numeric = screening.unfit_labels(column, self.limits.sparse), False
        return reason or [
            Numeric.fit(column, self.options.curves) if numeric else Categorical.fit(column, most)
        ]

    def _is_constant(self, column: Column, numeric: bool) -> bool:
        return screening.is_constant(column, numeric)

    def _parts(self, column: Column, marks: str) -> Sequence[Feature] | None:
        if column.declared_categorical:
            return None
        return screening.find_parts(column, marks, self._most_tags)

    def _leak_in(self, parts: Sequence[Feature], column: Column) -> str | None:
        tags = [part for part in parts if isinstance(part, Tag)]
        if not (tags and self.automatic and column.table is self.log):
            return None
        return self.leaks.of_tags(column, Tag.read_all(tags, column))

    @property
    def _most_tags(self) -> int:
        room = min(_MOST_TAGS, max(_LEAST_TAGS, _thresholds.TAG_NUMBERS // len(self.log)))
        return min(room, self.limits.levels(of_item=False))

    def _unfit_cells(self, column: Column, numeric: bool) -> str | None:
        if column.table is self.items or self._follows_item(column):
            codes, items = column.table[self.item or ""].labels
            if not numeric:
                return screening.ANOTHER_NAME if len(column.labels[1]) == len(items) else None
            if column.table is self.log:
                return self.leaks.of_attribute(column, column.codes)
            shown, names = self.log[self.item or ""].labels
            rows = np.append(np.argsort(codes), -1)[positions(names, items)][shown]
            return self.leaks.of_attribute(column, np.where(rows < 0, -1, column.codes[rows]))
        if reason := self.leaks.of_context(column, numeric):
            return reason
        if numeric:
            return screening.unfit_numbers(column)
        return screening.unfit_labels(column, self.limits.sparse)
