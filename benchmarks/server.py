"""One classification by a warm server, against the same by the command line."""

import http.client
import json
import re
import statistics
import subprocess
import sys
import time

TECHFILE = [sys.executable, "-m", "techfile"]
ITEM = {"kind": "vessel", "ps": "40", "volume": "1.58", "fluid": "water", "ts_max": "200"}
_REQUESTS = 10  # in each round


def _request(port: int) -> float:
    """The whole of it, from connecting to the last byte of the chart."""
    start = time.perf_counter()
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request("POST", "/api/ped", json.dumps({"inputs": ITEM}), {"content-type": "application/json"})
    reply = connection.getresponse()
    body = reply.read()
    seconds = time.perf_counter() - start
    connection.close()
    if reply.status != 200:
        raise SystemExit(f"The server refused the item: {body.decode()}")
    return seconds


def _command() -> float:
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in ITEM.items()]
    start = time.perf_counter()
    subprocess.run([*TECHFILE, "ped", *flags], stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def measure_server(rounds: int = 7) -> tuple[float, float]:
    """The median seconds of a request and of the command. They take turns, and the first round only warms them."""
    with subprocess.Popen(
        [*TECHFILE, "serve", "--port=0", "--no-browser"], stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            said = server.stderr.readline()
            if not (address := re.search(r"127\.0\.0\.1:(\d+)", said)):
                raise SystemExit(f"The server did not start: {said}")
            times = [([_request(int(address[1])) for _ in range(_REQUESTS)], _command()) for _ in range(rounds + 1)]
        finally:
            server.terminate()
    requests = [seconds for own, _ in times[1:] for seconds in own]
    return statistics.median(requests), statistics.median(seconds for _, seconds in times[1:])
