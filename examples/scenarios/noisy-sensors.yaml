# A primary below the noise floor, sensors in shadow, and three liars in every ten.
#   ./ccn demo --config examples/scenarios/noisy-sensors.config.yaml --scenario examples/scenarios/noisy-sensors.yaml
radios: 100
duration: 40s
sensing:
  sensors_per_band: 10
  interval: 200ms
  reports: energy
  samples: 1000
  primary_snr: -7dB
  shadowing: 3dB
  deaf: 2
  alarmists: 1
primaries:
  - {band: tv21, appears: 8s, leaves: 16s, every: 20s}
  - {band: tv22, appears: 20s, leaves: 30s}
