# The network of the paper's section IV: five radios in a square with a primary at each corner.
#   ./ccn demo --config examples/scenarios/paper.config.yaml --scenario examples/scenarios/paper.yaml
radios: 5
duration: 30s
area:
  x: [0m, 10m]
  y: [0m, 10m]
demand:
  widths: [3MHz, 6MHz, 13MHz, 9MHz, 15MHz]
  power: 100mW
  snr: 10.9691dB # 100 mW over 2 m with inverse-square loss, against 2 mW of noise
churn:
  demand_changes: 0%
  departures: 0%
  # The paper draws new places for each run. Here each radio jumps every ten seconds or so.
  moves: 10%
  stride: 100%
