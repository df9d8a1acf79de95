# One zone with three kinds of band. docs/configuration.md lists every key.
#
#   ccn check-config examples/config/ccn.yaml
#   ccn serve --config examples/config/ccn.yaml
zone: valley

timers: {epoch: 1s, heartbeat: 1s, lease: 5s, guard: 500ms}
planning:
  guard_band: 25kHz
  raster: 12.5kHz
fairness:
  level: 0.2
  weights: {fire-station: 10}

# Defaults for every band. A band may give its own.
path_loss: {model: log-distance, exponent: 3.2}
sensing: {rule: k-of-n, votes: 2}

bands:
  # ch21 to ch24, each shared with its primary under a limit.
  - id: ch
    first_number: 21
    count: 4
    low: 470MHz
    width: 8MHz
    primary: {name: hill-relay, x: 4km, y: 1km}
    limit: -100dBm

  # A looser limit while the sensors say that the primary is off. Its limit holds even if three radios are 4 dB
  # louder than the model says.
  - id: microphones
    low: 606MHz
    high: 614MHz
    primary: {name: theatre, x: -2km, y: 0m}
    limit: -110dBm
    absent_limit: -90dBm
    protection: {kind: robust, gamma: 3, error: 4dB}

  # Used only while the sensors say that the primary is off. They listen in the top 500 kHz.
  - id: radar
    low: 3550MHz
    width: 10MHz
    primary: {name: harbour-radar, x: 0m, y: -12km}
    path_loss: {model: free-space}
    limit: -80dBm
    while_present: vacate
    sensing: {rule: or, hold_off: 10s, window_offset: 9.5MHz, window_width: 500kHz}

control: {address: 127.0.0.1, port: 7420}
http: {address: 127.0.0.1, port: 9420}
store:
  audit: {max_age: 30d, max_size: 1GB}
