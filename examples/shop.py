"""A shop that learns which item to show to whom. It needs `pip install flask waitress`.

GET /decide?device=mobile&member=no answers with an item and an event id; POST /click/EVENT_ID
says that it was clicked. The folder holds shop.db, with every impression, and shop.lb, the model.

With --sell it chooses for profit, not clicks, and POST /order/EVENT_ID?amount=39.90 gives the total
that an impression has sold.
"""

import argparse
import logging
import sqlite3
import threading
import time
import uuid
from contextlib import closing
from pathlib import Path
from typing import Any

import flask
import waitress

from logitbandit import logs

ITEMS = ["boots", "hat", "scarf"]
MARGINS = [{"item": x, "margin": share} for x, share in zip(ITEMS, (0.3, 0.5, 0.4), strict=True)]
LARGEST_ORDER = 1e6
SAMPLES = [{"device": "desktop", "member": "yes"}, {"device": "mobile", "member": "no"}]
# An impression is open to clicks, then closed, then learnt.
SCHEMA = """
    pragma journal_mode = wal;
    create table if not exists impressions (
        event_id text primary key, time real, device text, member text, item text,
        propensity real, click integer default 0, state text default 'open');
    create index if not exists by_state on impressions (state, time);
"""


class Shop:
    def __init__(self, folder: Path, sells: bool = False) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.database, self.path = folder / "shop.db", folder / "shop.lb"
        with closing(sqlite3.connect(self.database)) as connection:
            connection.executescript(SCHEMA)
        if not self.sql("select 1 from pragma_table_info('impressions') where name = 'revenue'"):
            self.sql("alter table impressions add column revenue real default 0")
        if not self.path.exists():
            # The floor keeps every item in the log, so that other policies can be judged on it.
            money: dict[str, Any] = (
                {"reward": "revenue", "amount": "revenue", "value": "margin"} if sells else {}
            )
            items = MARGINS if sells else ITEMS
            logs.start(items, context=SAMPLES, epsilon=0.05, **money).save(self.path)
        self.model = logs.load(self.path)
        if sells != ("amount" in self.model.item_rates(intervals="anytime")):
            raise SystemExit(
                f"{folder} was begun with{'out' * sells} --sell; give another --folder"
            )

    def sql(self, statement: str, *values: object) -> list[dict[str, Any]]:
        with closing(sqlite3.connect(self.database, timeout=30)) as connection, connection:
            connection.row_factory = sqlite3.Row
            return [dict(row) for row in connection.execute(statement, values)]

    def decide(self) -> dict[str, Any]:
        # Updates give every new value an effect, so let through only those that you know.
        given = {name: flask.request.args.get(name) for name in SAMPLES[0]}
        visitor = {k: v if any(v == own[k] for own in SAMPLES) else None for k, v in given.items()}
        decision, event = self.model.decide(visitor), uuid.uuid4().hex
        cells = event, time.time(), *visitor.values(), decision.item, decision.propensity
        self.sql("insert into impressions values (?, ?, ?, ?, ?, ?, 0, 'open', 0)", *cells)
        return {"event_id": event, **decision._asdict()}

    def click(self, event: str) -> tuple[str, int]:
        return self.record(event, "click", 1)

    def order(self, event: str) -> tuple[str, int]:
        # One amount that the model refuses would hold up every later update.
        if not 0 < (amount := flask.request.args.get("amount", 0.0, float)) <= LARGEST_ORDER:
            return f"give an amount above 0 and up to {LARGEST_ORDER:.0f}\n", 400
        return self.record(event, "revenue", amount)

    def record(self, event: str, column: str, value: float) -> tuple[str, int]:
        change = f"update impressions set {column} = ? where event_id = ? and state = 'open'"
        if self.sql(f"{change} returning event_id", value, event):
            return "", 204
        return "no such impression, or its window has closed\n", 404

    def learn(self, wait: float) -> None:
        """It may be killed anywhere: closed rows are sent again, and known event ids skipped."""
        mature = time.time() - wait
        self.sql(
            "update impressions set state = 'closed' where state = 'open' and time < ?", mature
        )
        if rows := self.sql("select * from impressions where state = 'closed' order by time"):
            logs.update(self.path, rows, event="event_id")
            self.sql("update impressions set state = 'learnt' where state = 'closed'")
        self.model = logs.load(self.path)  # with what others did to it, such as retiring an item

    def keep_learning(self, wait: float, every: float) -> None:
        while True:
            try:
                self.learn(wait)
            except Exception:
                logging.exception("the update failed, and will be tried again")
            time.sleep(every)


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--folder", type=Path, default=Path("shop"))
    options.add_argument("--host", default="127.0.0.1")
    options.add_argument("--port", type=int, default=8000)
    options.add_argument("--wait", type=float, default=600, help="seconds that a click may take")
    options.add_argument("--every", type=float, default=60, help="seconds between updates")
    options.add_argument("--sell", action="store_true", help="learn from orders, not clicks")
    given = options.parse_args()

    shop, app = Shop(given.folder, given.sell), flask.Flask(__name__)
    app.add_url_rule("/decide", view_func=shop.decide)
    app.add_url_rule("/click/<event>", view_func=shop.click, methods=["POST"])
    app.add_url_rule("/order/<event>", view_func=shop.order, methods=["POST"])
    server = waitress.create_server(app, host=given.host, port=given.port)
    threading.Thread(target=shop.keep_learning, args=(given.wait, given.every), daemon=True).start()
    print(f"serving on http://{server.effective_host}:{server.effective_port}", flush=True)
    server.run()


if __name__ == "__main__":
    main()
