"""Trades once against the server at the given address, and asks for its page, a rule and the API's description."""

import json
import sys
import urllib.request

OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def ask(path: str, body: dict[str, object] | None = None) -> str:
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(f"{sys.argv[1]}/{path}", data, {"Content-Type": "application/json"})
    with OPENER.open(request, timeout=60) as response:
        return str(response.read().decode())


order = {"product": "FGBL", "expiry": "2026-12", "price": "128.45", "quantity": 5}
ask("api/orders", {**order, "id": "ask", "side": "sell"})
assert json.loads(ask("api/orders", {**order, "id": "bid", "side": "buy"}))["status"] == "filled"
assert json.loads(ask("api/products/FGBL/expiries?on=2026-10-14"))[0]["last_trading_day"] == "2026-12-08"
assert "<title>" in ask("")
assert "/api/orders" in json.loads(ask("openapi/v1.json"))["paths"]
print("The installed server trades and answers.")
