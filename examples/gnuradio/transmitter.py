#!/usr/bin/python3
"""A GNU Radio transmitter that `ccn node --xmlrpc` steers.

Filtered noise stands in for your modem. Without --device nothing is radiated:
the samples go to a power meter, which `get_output_power` reads.
"""

import argparse
import signal
import sys
import threading
import time
from typing import Any
from xmlrpc.server import SimpleXMLRPCServer

import numpy
from gnuradio import analog, blocks, gr  # type: ignore
from gnuradio import filter as filters

# Samples that have passed the gate may still be on their way to the antenna.
DRAIN_S = 0.05
# Narrower than this part of the sample rate, the filter would be too long to run.
NARROWEST = 0.02


class Gate(gr.sync_block):
    """Passes samples only while it is open and its watchdog is being fed.

    Once the watchdog has run out, feeding it does not open the gate again.
    """

    def __init__(self) -> None:
        super().__init__("gate", [numpy.complex64], [numpy.complex64])
        self._lock = threading.Lock()
        self._open = False
        self._deadline = 0.0

    def is_open(self) -> bool:
        with self._lock:
            return self._still_open()

    def set_open(self, wanted: bool) -> None:
        with self._lock:
            self._open = wanted

    def feed(self, seconds: float) -> None:
        with self._lock:
            self._still_open()
            self._deadline = time.monotonic() + seconds - DRAIN_S

    def work(self, input_items: Any, output_items: Any) -> int:
        output_items[0][:] = input_items[0] if self.is_open() else 0
        return len(output_items[0])

    def _still_open(self) -> bool:
        self._open = self._open and time.monotonic() < self._deadline
        return self._open


class Transmitter(gr.top_block):
    """Noise, a filter as wide as the grant, the gate, then a device or a meter."""

    def __init__(self, rate_hz: float, device: str | None) -> None:
        super().__init__("ccn transmitter")
        self._rate_hz = rate_hz
        self._freq_hz = 0.0
        self._bandwidth_hz = rate_hz
        self._modem = analog.fastnoise_source_c(analog.GR_GAUSSIAN, 0.2)
        self._mask = filters.fft_filter_ccf(1, [1.0])
        self._gate = Gate()
        self._meter = analog.probe_avg_mag_sqrd_c(0, 0.01)
        self._sink = None
        if device is None:
            pace = blocks.throttle(gr.sizeof_gr_complex, rate_hz)
            self.connect(self._modem, self._mask, pace, self._gate)
        else:
            from gnuradio import soapy

            self._sink = soapy.sink(device, "fc32", 1, "", "", [""], [""])
            self._sink.set_sample_rate(0, rate_hz)
            self.connect(self._modem, self._mask, self._gate, self._sink)
        self.connect(self._gate, self._meter)

    def set_freq(self, freq_hz: float) -> None:
        self._freq_hz = freq_hz
        if self._sink is not None:
            self._sink.set_frequency(0, freq_hz)

    def get_freq(self) -> float:
        return self._freq_hz if self._sink is None else self._sink.get_frequency(0)

    def set_bandwidth(self, bandwidth_hz: float) -> None:
        width_hz = min(max(bandwidth_hz, NARROWEST * self._rate_hz), self._rate_hz)
        # The skirts end inside the grant, whose neighbours start at its edges.
        taps = filters.firdes.low_pass(1, self._rate_hz, 0.4 * width_hz, 0.1 * width_hz)
        self._mask.set_taps(taps)
        self._bandwidth_hz = width_hz

    def get_bandwidth(self) -> float:
        return self._bandwidth_hz

    def set_tx_enabled(self, enabled: float) -> None:
        self._gate.set_open(bool(enabled))
        if not enabled:
            time.sleep(DRAIN_S)

    def get_tx_enabled(self) -> bool:
        return self._gate.is_open()

    def set_watchdog_s(self, seconds: float) -> None:
        self._gate.feed(seconds)

    def get_output_power(self) -> float:
        return self._meter.level()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8080, help="0 takes a free one")
    parser.add_argument("--rate", type=float, default=1e6, help="samples a second")
    parser.add_argument("--device", help="a SoapySDR device, such as driver=hackrf")
    arguments = parser.parse_args()

    flowgraph = Transmitter(arguments.rate, arguments.device)
    address = ("127.0.0.1", arguments.port)
    server = SimpleXMLRPCServer(address, allow_none=True, logRequests=False)
    for name in vars(Transmitter):
        if name.startswith(("set_", "get_")):
            server.register_function(getattr(flowgraph, name), name)
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: sys.exit())

    flowgraph.start()
    print(f"listening on http://127.0.0.1:{server.server_address[1]}", flush=True)
    try:
        server.serve_forever()
    finally:
        flowgraph.stop()
        flowgraph.wait()


if __name__ == "__main__":
    main()
