#!/usr/bin/python3
"""A whole CCN radio, from ccn.proto and docs/protocol.md alone.

It is the simple kind: it stops for good when its lease or its connection ends.
Put your hardware into `go_on_air` and `fall_silent`. docs/sdr.md says how to run it.
"""

import argparse
import signal
import socket
import sys
import time
from typing import Any

from ccn.v1 import ccn_pb2 as ccn  # type: ignore

MAX_FRAME_BYTES = 1 << 20
# The share of the lease that is used. The rest is the transmitter's time to stop.
LEASE_USED = 0.9
POLL_S = 0.02


def go_on_air(low_hz: int, high_hz: int) -> None:
    print(f"on the air from {low_hz} to {high_hz} Hz", flush=True)


def fall_silent() -> None:
    print("silent", flush=True)


class Link:
    """Numbered envelopes, each after its length as a varint."""

    def __init__(self, host: str, port: int) -> None:
        self._socket = socket.create_connection((host, port), timeout=10)
        # No call may block for long, since one loop also watches the lease.
        self._socket.settimeout(POLL_S)
        self._unread = b""
        self._sent = 0
        self._received = 0

    def send(self, **body: Any) -> int:
        self._sent += 1
        frame = ccn.RadioMessage(sequence=self._sent, **body).SerializeToString()
        length, prefix = len(frame), b""
        while length > 0x7F:
            length, prefix = length >> 7, prefix + bytes([length & 0x7F | 0x80])
        self._socket.sendall(prefix + bytes([length]) + frame)
        return self._sent

    def receive(self) -> Any:
        """The next message, or an empty one if none is complete yet."""
        length = 0
        for index, byte in enumerate(self._unread[:4]):
            length |= (byte & 0x7F) << 7 * index
            if length > MAX_FRAME_BYTES or index == 3:
                raise ConnectionError("a frame is too long")
            if byte < 0x80:
                start, end = index + 1, index + 1 + length
                if end > len(self._unread):
                    break
                frame, self._unread = self._unread[start:end], self._unread[end:]
                return self._in_order(ccn.CoordinatorMessage.FromString(frame))
        try:
            more = self._socket.recv(65536)
            if not more:
                raise ConnectionError("the coordinator closed the connection")
            self._unread += more
        except socket.timeout:
            pass
        return ccn.CoordinatorMessage()

    def _in_order(self, message: Any) -> Any:
        if message.sequence <= self._received:
            return ccn.CoordinatorMessage()
        if message.sequence != self._received + 1:
            raise ConnectionError("a message was lost")
        self._received += 1
        return message


class Radio:
    """Holds one standing request, and obeys the answers."""

    def __init__(self, link: Link, radio_id: str) -> None:
        self._link = link
        self._id = radio_id
        self._grant_id = 0

    def run(self, request: Any) -> None:
        # A lease runs from when the hello or heartbeat was sent, not from the answer.
        sent_at = time.monotonic()
        awaited = self._link.send(hello=ccn.Hello(protocol_version=1))
        lease_s, heartbeat_s, deadline = 0.0, 0.0, sent_at + 10
        while True:
            message = self._link.receive()
            if time.monotonic() >= deadline:
                raise ConnectionError("the lease has ended")
            kind = message.WhichOneof("body")
            if kind == "welcome":
                lease_s = LEASE_USED * message.welcome.lease_ms / 1000
                heartbeat_s = message.welcome.heartbeat_ms / 1000
                deadline, awaited = sent_at + lease_s, 0
                self._link.send(register={"radio_id": self._id, "request": request})
            elif kind == "renewal" and message.renewal.heartbeat_sequence == awaited:
                deadline, awaited = sent_at + lease_s, 0
            elif kind == "state":
                self._apply(message.state)
            elif kind == "redirect":
                raise ConnectionError(f"the zone is at {message.redirect.address}")
            elif kind == "error":
                raise ConnectionError(message.error.message)
            if not awaited and time.monotonic() >= sent_at + heartbeat_s:
                sent_at = time.monotonic()
                awaited = self._link.send(heartbeat=ccn.Heartbeat())

    def stop(self) -> None:
        if self._grant_id:
            fall_silent()
            self._grant_id = 0

    def _apply(self, state: Any) -> None:
        if state.grant.grant_id != self._grant_id:
            self.stop()
            if state.HasField("grant"):
                self._grant_id = state.grant.grant_id
                go_on_air(state.grant.low_hz, state.grant.high_hz)
        if state.HasField("refusal"):
            print(f"refused for now: {state.refusal.message}", flush=True)
        ack = ccn.Ack(radio_id=self._id, version=state.version)
        ack.outcome = ccn.ACK_OUTCOME_APPLIED
        self._link.send(ack=ack)
        if state.idle.cause in (ccn.IDLE_CAUSE_SUPERSEDED, ccn.IDLE_CAUSE_BANNED):
            raise ConnectionError("this radio is no longer registered")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--port", type=int, default=7420)
    parser.add_argument("--id", default="python-radio")
    parser.add_argument("--bandwidth-hz", type=int, default=1_000_000)
    arguments = parser.parse_args()
    signal.signal(signal.SIGTERM, signal.default_int_handler)

    where = ccn.ModelledLink(position={"x_m": 0, "y_m": 0}, power_dbm=10, snr_db=15)
    request = ccn.Request(request_id=1, modelled=where)
    request.bandwidth_hz = arguments.bandwidth_hz
    try:
        link = Link(arguments.host, arguments.port)
        radio = Radio(link, arguments.id)
        try:
            radio.run(request)
        except KeyboardInterrupt:
            radio.stop()
            link.send(leave={"radio_id": arguments.id})
        finally:
            radio.stop()
    except OSError as failure:
        sys.exit(f"stopped: {failure}")


if __name__ == "__main__":
    main()
