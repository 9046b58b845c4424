"""The entry point may also be called by a script, which then goes on."""

import subprocess
import sys

SCRIPT = """
import atexit, sys
from techfile.cli import program
atexit.register(print, "handler")
sys.argv[1:] = ["--version"]
print("status", program())
sys.exit(7)
"""


def test_a_script_that_calls_it_keeps_its_output_status_and_handlers():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.splitlines()[-2:]) == (7, ["status 0", "handler"])
