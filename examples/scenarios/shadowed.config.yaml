# Under 6 dB of shadowing, each primary may hear more than its limit 5% of the time at most. For shadowed.yaml.
zone: shadowed
path_loss: {model: log-distance, exponent: 3.5}
links: {shadowing: 6dB, measured: true}
protection: {kind: chance, epsilon: 5%}
bands:
  - {id: east, count: 2, low: 470MHz, width: 8MHz, limit: -105dBm, primary: {x: 3km, y: 0m}}
  - {id: north, count: 2, low: 486MHz, width: 8MHz, limit: -105dBm, primary: {x: 0m, y: 3km}}
  - {id: west, count: 2, low: 502MHz, width: 8MHz, limit: -105dBm, primary: {x: -3km, y: 0m}}
