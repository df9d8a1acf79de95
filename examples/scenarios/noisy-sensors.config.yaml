# Two sensed bands that combine their sensors' energies, and two shared ones, for noisy-sensors.yaml.
zone: noisy
path_loss: {model: log-distance, exponent: 3.5}
sensing: {rule: soft, false_alarm_rate: 0.001, min_reports: 5, max_age: 2s, hold_off: 1s, reputation_memory: 10s}
bands:
  - {id: tv21, low: 470MHz, width: 8MHz, limit: -105dBm, while_present: vacate, primary: {x: 3km, y: 0m}}
  - {id: tv22, low: 478MHz, width: 8MHz, limit: -105dBm, while_present: vacate, primary: {x: 0m, y: 3km}}
  - {id: tv23, low: 486MHz, width: 8MHz, limit: -105dBm, primary: {x: -3km, y: 0m}}
  - {id: tv24, low: 494MHz, width: 8MHz, limit: -105dBm, primary: {x: 0m, y: -3km}}
