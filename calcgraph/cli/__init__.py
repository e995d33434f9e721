"""The command line. Exit 0 for success, 1 for a failed expectation or check, 2 for bad input."""

import gc


def main() -> None:
    # Starting up makes many objects and no garbage, so looking for it then is a tenth of a run.
    gc.disable()
    from calcgraph.cli.app import run_command

    gc.freeze()
    gc.set_threshold(200_000)
    gc.enable()
    try:
        run_command()
    finally:
        gc.freeze()
