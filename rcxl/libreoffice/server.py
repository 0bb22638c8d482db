"""Opens the pipe that Calc names, then answers its calls until Calc closes it."""

import os
import socket
import sys
from pathlib import Path

_PATIENCE = 60  # seconds to wait for Calc to connect


def main(pipe: str) -> None:
    """Leave a server running, and exit as soon as Calc can connect to it."""
    # To LibreOffice a named pipe is a Unix socket in this place.
    folder = "/tmp" if os.access("/tmp", os.W_OK) else "/var/tmp"
    address = Path(folder, f"OSL_PIPE_{os.getuid()}_{pipe}")
    os.closerange(3, 1024)  # LibreOffice's files must close when it does
    os.umask(0o077)
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(address))
        listener.listen(1)
        if os.fork():
            os._exit(0)
        nowhere = os.open(os.devnull, os.O_RDWR)
        for standard in range(3):
            os.dup2(nowhere, standard)
        listener.settimeout(_PATIENCE)
        try:
            connection, _ = listener.accept()
        finally:
            address.unlink()

    from rcxl.libreoffice.calls import serve  # numpy must load after the fork

    connection.settimeout(None)
    with connection, connection.makefile("rb") as requests:
        serve(requests, connection.sendall)


if __name__ == "__main__":
    main(sys.argv[1])
