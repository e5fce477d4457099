"""terminal.py CUE COMMAND...: runs COMMAND on a terminal, and types Ctrl-C once it shows CUE.

Prints the screen, and exits with the status that a shell would report.
"""

import contextlib
import os
import pty
import signal
import sys


def main(cue: bytes, command: list[str]) -> int:
    # The copy is inherited, so whoever reads our stderr waits for all that COMMAND has started.
    os.set_inheritable(os.dup(2), True)
    child, terminal = pty.fork()
    if child == 0:
        # A job in the background inherits an ignored SIGINT.
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        os.execv(command[0], command)
    screen = b""
    # Linux reports the end of a terminal as an error.
    with contextlib.suppress(OSError):
        while more := os.read(terminal, 4096):
            if cue in screen + more and cue not in screen:
                os.write(terminal, b"\x03")
            screen += more
    sys.stdout.buffer.write(screen)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return status if status >= 0 else 128 - status


sys.exit(main(sys.argv[1].encode(), sys.argv[2:]))
