"""The worker processes, as the server sees them: it starts them, lends them and ends them."""

import asyncio
import os
import shutil
import sys
import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from starlette.types import Message

from keelrule.web.work.frames import FINISHED, framed, next_frame


class Worker:
    def __init__(self, process: asyncio.subprocess.Process, folder: str) -> None:
        assert process.stdin and process.stdout
        self._process, self._folder = process, folder
        self._requests, self._replies = process.stdin, process.stdout
        self.is_busy = False

    @classmethod
    async def started(cls, settings: bytes) -> Worker:
        # With a folder of its own, a worker that is killed leaves no temporary file behind.
        folder = tempfile.mkdtemp(prefix="keelrule-")
        own = {"PYTHONPATH": os.pathsep.join(sys.path), "TMPDIR": folder}
        process = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-m", "keelrule.web.work.worker"),
            stdin=asyncio.subprocess.PIPE,
            stdout=asyncio.subprocess.PIPE,
            env={"OPENBLAS_NUM_THREADS": "1", **os.environ, **own},
            start_new_session=True,  # so that Ctrl+C reaches only the server
        )
        worker = cls(process, folder)
        worker._requests.write(settings)
        return worker

    @property
    def is_alive(self) -> bool:
        return self._process.returncode is None

    def send(self, message: Message) -> None:
        self.is_busy |= message["type"] == "http"
        self._requests.write(framed(message))

    async def replies(self) -> AsyncIterator[Message]:
        """Raises `EOFError` if the process ends before the request is finished."""
        while (message := await next_frame(self._replies))["type"] != FINISHED:
            yield message
        self.is_busy = False

    async def end(self) -> None:
        with suppress(ProcessLookupError):
            self._process.kill()
        await self._process.communicate()
        shutil.rmtree(self._folder, ignore_errors=True)


class Pool:
    """One worker is kept ready. The others start when they are first needed."""

    def __init__(self, size: int, settings: object) -> None:
        self._settings, self._turns = framed(settings), asyncio.Semaphore(size)
        self._idle: list[Worker] = []
        self._workers: set[Worker] = set()
        self._is_open = False

    async def open(self) -> None:
        self._is_open = True
        self._idle.append(await self._started())

    async def close(self) -> None:
        self._is_open = False
        for worker in list(self._workers):
            await self._end(worker)

    async def wait_for_turn(self) -> None:
        await self._turns.acquire()

    def give_up_turn(self) -> None:
        self._turns.release()

    @asynccontextmanager
    async def worker(self) -> AsyncIterator[Worker]:
        """For a caller whose turn has come. A worker that is left busy is killed and replaced."""
        while self._idle and not self._idle[-1].is_alive:
            await self._end(self._idle.pop())
        # The one used last, since it remembers the calculations of the last requests.
        worker = self._idle.pop() if self._idle else await self._started()
        try:
            yield worker
        finally:
            if not worker.is_busy:
                self._idle.append(worker)
            else:
                await self._end(worker)
                if self._is_open and not self._idle:
                    self._idle.insert(0, await self._started())

    async def _started(self) -> Worker:
        worker = await Worker.started(self._settings)
        self._workers.add(worker)
        return worker

    async def _end(self, worker: Worker) -> None:
        if worker in self._workers:
            self._workers.remove(worker)
            await worker.end()
