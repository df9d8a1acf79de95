# Nothing changes once the radios have joined, so retunes come to a stop.
#   ./ccn demo --scenario examples/scenarios/steady.yaml
radios: 200
duration: 30s
churn:
  demand_changes: 0%
  moves: 0%
  departures: 0%
