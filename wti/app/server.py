"""Puts the app together, and serves it on this machine only."""

import os
import secrets
import socket
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response

from wti.app.files.remembered import folder_with_grants
from wti.app.guard import LOOPBACK, Guard
from wti.app.routes.context import Context, answer
from wti.app.routes.matching import matching_routes
from wti.app.routes.opening import opening_routes
from wti.app.routes.page import page_routes
from wti.app.routes.project import project_routes
from wti.app.routes.results import result_routes
from wti.app.routes.running import running_routes
from wti.app.routes.sources import source_routes
from wti.app.run.desk import Desk
from wti.app.screens.options import offered_packs
from wti.base.text import Lang, Text
from wti.errors import WtiError
from wti.inventory.sources.files import NO_SUCH_PATH
from wti.packs.finding import RULES_FOLDER

WATCH_SECONDS = 0.4

_NO_PORT = Text(
    "Port {port} cannot be used ({why}). Leave out --port to get a free one.",
    "Poort {port} is niet te gebruiken ({why}). Laat --port weg om een vrije te krijgen.",
)


@contextmanager
def serving(path: Path, port: int = 0, rules: str = "grass", lang: Lang | None = None) -> Iterator[str]:
    """Serves a folder, or a project or inventory in it, and gives the address. Port 0 is any free one."""
    if not path.exists():
        raise WtiError(NO_SUCH_PATH.format(path=path))
    packs, desk, key = offered_packs(rules), Desk(lang or "en"), secrets.token_urlsafe(24)
    path = Path(os.path.abspath(path))  # noqa: PTH100 (a drive letter stays as it is)
    folder = folder_with_grants(path if path.is_dir() and path.suffix != ".gdb" else path.parent)
    # `python run.py app` starts in the folder of wti itself, which holds nothing of the user's.
    chosen = None if path.resolve() == RULES_FOLDER.parent else folder
    with (
        _listening(port) as listener,
        tempfile.TemporaryDirectory(prefix="wti-demo-", ignore_cleanup_errors=True) as scratch,
    ):
        port = listener.getsockname()[1]
        context = Context(chosen, desk, packs, Path(scratch).resolve())
        app = Guard(_application(context, key), port, key)
        # No access log: every address holds the key.
        config = uvicorn.Config(
            app,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            access_log=False,
            log_level="error",
            timeout_graceful_shutdown=2,
        )
        server = uvicorn.Server(config)
        closing = threading.Event()
        threads = [
            threading.Thread(target=server.run, args=([listener],), daemon=True),
            threading.Thread(target=_keep_watching, args=(desk, closing), daemon=True),
        ]
        if path != folder.root:
            context.open(folder, path, rules)
        for thread in threads:
            thread.start()
        try:
            yield f"http://{LOOPBACK}:{port}/?key={key}" + (f"&lang={lang}" if lang else "")
        finally:
            server.should_exit = True
            closing.set()
            for thread in threads:
                thread.join()
            desk.stop()


def _listening(port: int) -> socket.socket:
    listener = socket.socket()
    # On Windows, reuse would let another program take the port over. Elsewhere it allows a quick restart.
    if sys.platform == "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((LOOPBACK, port))
        listener.listen()
    except (OSError, OverflowError) as error:
        listener.close()
        raise WtiError(_NO_PORT.format(port=port, why=getattr(error, "strerror", error))) from error
    return listener


def _application(context: Context, key: str) -> FastAPI:
    # FastAPI's documentation pages would load scripts from a network, and its telemetry report to one.
    app = FastAPI(openapi_url=None, redirect_slashes=False, telemetry={"auto_configure": False})
    app.include_router(page_routes(key))
    for routes in (
        opening_routes,
        matching_routes,
        project_routes,
        source_routes,
        running_routes,
        result_routes,
    ):
        app.include_router(routes(context), prefix="/api")

    @app.exception_handler(WtiError)
    def refuse(request: Request, error: WtiError) -> Response:
        return answer({"error": error.text}, "nl" if request.query_params.get("lang") == "nl" else "en", 400)

    return app


def _keep_watching(desk: Desk, closing: threading.Event) -> None:
    while not closing.wait(WATCH_SECONDS):
        desk.watch()
