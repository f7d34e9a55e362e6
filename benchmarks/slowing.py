"""A slower CPU, for every process that this one has started.

Chromium's own throttling leaves workers alone, and would not reach a kernel. So the processes are
stopped and continued many times a second, as cpulimit does.
"""

import os
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Event, Thread

import psutil

RUNNING = 0.005  # seconds at a time
LOOK_EVERY = 50  # turns, for new processes


def slowed_processes() -> list[int]:
    """The ids of all but Playwright's own driver."""
    found = []
    for process in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            if "run-driver" not in process.cmdline():
                found.append(process.pid)
    return found


def send(sign: signal.Signals, processes: list[int]) -> None:
    for process in processes:
        with suppress(ProcessLookupError):
            os.kill(process, sign)


def take_turns(times: int, done: Event) -> None:
    """Each pause is in proportion to the time that they have really run."""
    while not done.is_set():
        resumed = time.perf_counter()
        processes = slowed_processes()
        for _ in range(LOOK_EVERY):
            time.sleep(RUNNING)
            send(signal.SIGSTOP, processes)
            time.sleep((times - 1) * (time.perf_counter() - resumed))
            resumed = time.perf_counter()
            send(signal.SIGCONT, processes)


@contextmanager
def slower(times: int) -> Iterator[None]:
    done = Event()
    thread = Thread(target=take_turns, args=(times, done))
    if times > 1:
        thread.start()
    try:
        yield
    finally:
        done.set()
        if times > 1:
            thread.join()
