"""Who may talk to the app: only a page of its own, at its own address, that has the key."""

import secrets
from dataclasses import dataclass

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from wti.base.text import Text
from wti.report.html.base_map import BASE_MAP_SOURCE

LOOPBACK = "127.0.0.1"

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    f"img-src data: {BASE_MAP_SOURCE}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_REFUSED = Text(
    "Open the whole address that wti printed when it started. Its key is new each time.",
    "Open het hele adres dat wti bij het starten toonde. De sleutel erin is elke keer nieuw.",
)


@dataclass(frozen=True)
class Guard:
    """ASGI middleware. The Host check stops DNS rebinding, and the Origin check cross-site requests.

    The key travels in every address and never in a cookie, which other ports of this machine would get too.
    """

    app: ASGIApp
    port: int
    key: str

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = PlainTextResponse(f"{_REFUSED.en}\n{_REFUSED.nl}\n", 403)
        await (self.app if self._admits(scope) else refusal)(scope, receive, send_with_headers)

    def _admits(self, scope: Scope) -> bool:
        headers, key = Headers(scope=scope), QueryParams(scope["query_string"]).get("key", "")
        hosts = headers.getlist("host")
        return (
            hosts in ([f"{LOOPBACK}:{self.port}"], [f"localhost:{self.port}"])
            and headers.getlist("origin") in ([], [f"http://{hosts[0]}"])
            and secrets.compare_digest(key.encode(errors="replace"), self.key.encode())
        )
