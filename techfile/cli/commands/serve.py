"""`techfile serve` starts the local server and opens its page."""

from contextlib import suppress
from typing import Annotated

import typer

from techfile.cli.messages import say
from techfile.cli.options import Date, Rules
from techfile.domain.translation import tr, translatable


def serve_command(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help=translatable("0 takes any that is free."))
    ] = 8765,
    no_browser: Annotated[bool, typer.Option("--no-browser", help=translatable("Only print the address."))] = False,
    date: Date = None,
    rules: Rules = None,
) -> None:
    with suppress(KeyboardInterrupt):
        import threading
        import webbrowser

        from techfile.web.packs import Packs
        from techfile.web.server import listen, serve

        packs = Packs(date, rules or ())
        packs.rules(next(iter(packs.subjects)))  # so that a wrong date or pack is reported now
        with listen(port) as listener:
            address = "http://{}:{}/".format(*listener.getsockname())
            say(tr("techfile is at {address} until you press Ctrl-C.", address=address))
            if not no_browser:
                # Some browsers do not return until they are closed.
                threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
            serve(listener, packs)
