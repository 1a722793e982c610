"""Where the work runs: in this process, in others on this machine, or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Protocol

from bridgerate import extras
from bridgerate.errors import AnalysisError, InputError
from bridgerate.studies.batch.rows import Row, Task, work

Pending = Future[list[list[Row]]]


class Pool(Protocol):
    @property
    def size(self) -> int:
        """How many pieces of work it can do at once."""

    def submit(self, tasks: Sequence[Task]) -> Pending: ...

    def recover(self, error: BaseException) -> None:
        """Be ready for work again after this failure, or raise AnalysisError."""

    def close(self) -> None: ...


def open_pool(jobs: int | None, scheduler: str | None) -> Pool:
    """The pool to work in: by default, a process for each core that this one may use."""
    if scheduler:
        return _Cluster(scheduler)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return _InProcess() if jobs == 1 else _Processes(jobs or cores or 1)


class _InProcess:
    size = 1

    def submit(self, tasks: Sequence[Task]) -> Pending:
        done: Pending = Future()
        done.set_result(work(tasks))
        return done

    def recover(self, error: BaseException) -> None:
        raise error

    def close(self) -> None:
        """There is nothing to stop."""


class _Processes:
    def __init__(self, size: int) -> None:
        self.size = size
        self._executor = self._start()

    def _start(self) -> ProcessPoolExecutor:
        self._others = set(multiprocessing.active_children())
        return ProcessPoolExecutor(self.size, multiprocessing.get_context("spawn"), _serve)

    def submit(self, tasks: Sequence[Task]) -> Pending:
        try:
            return self._executor.submit(work, tasks)
        except (BrokenProcessPool, OSError) as error:
            failed: Pending = Future()
            failed.set_exception(error)
            return failed

    def recover(self, error: BaseException) -> None:
        self.close()
        self._executor = self._start()

    def close(self) -> None:
        for worker in set(multiprocessing.active_children()) - self._others:
            worker.terminate()
        self._executor.shutdown(cancel_futures=True)


def _serve() -> None:
    """Set up a worker, which leaves Ctrl-C to its parent and does not outlive it."""

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(200_000)  # little here is cyclic garbage
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow_parent, daemon=True).start()


class _Cluster:
    def __init__(self, address: str) -> None:
        extras.require("cluster", "--scheduler")
        from distributed import Client

        try:
            self._client = Client(address, timeout=10, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
        try:
            self._client.wait_for_workers(1, timeout=30)
        except TimeoutError:
            self._client.close()
            raise InputError(f"the Dask scheduler at {address} has no workers") from None
        self.size = sum(self._client.nthreads().values())
        self._executor = self._client.get_executor(pure=False)

    def submit(self, tasks: Sequence[Task]) -> Pending:
        self._require_scheduler()
        pending: Pending = self._executor.submit(work, tasks)
        return pending

    def recover(self, error: BaseException) -> None:
        """The scheduler itself gives a dead worker's tasks to the others."""
        self._require_scheduler()
        if isinstance(error, ImportError):
            raise AnalysisError(f"the workers need this version of bridgerate installed: {error}")

    def _require_scheduler(self) -> None:
        if self._client.status != "running":
            raise AnalysisError("the Dask scheduler was lost; --resume keeps the finished work")

    def close(self) -> None:
        self._client.close()
