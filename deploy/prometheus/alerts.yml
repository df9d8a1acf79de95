# alerts.test.yml has a case that fires and one that does not for each rule.
groups:
  - name: ccn
    rules:
      - alert: CcnDown
        expr: up{job="ccn"} == 0
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer. Unless another node took its zones, their radios have stopped."

      - alert: CcnZoneNotReady
        expr: max by (zone) (ccn_zone_ready) == 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "Zone {{ $labels.zone }} grants nothing. /readyz says why."

      - alert: CcnZoneUnowned
        expr: max by (zone) (max_over_time(ccn_zone_ready[1h])) unless max by (zone) (ccn_zone_ready)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "No node reports zone {{ $labels.zone }}. If it was removed on purpose, this ends in an hour."

      - alert: CcnBandOverLimit
        expr: ccn_band_interference_watts > ccn_band_limit_watts * 1.000001
        for: 30s
        labels: {severity: critical}
        annotations:
          summary: "The primary of {{ $labels.band }} may have heard too much for longer than a lease. Look for a stuck radio."

      - alert: CcnRadioStuck
        expr: increase(ccn_stuck_reports_total[10m]) > 0
        labels: {severity: critical}
        annotations:
          summary: "A radio in zone {{ $labels.zone }} failed to stop. See ccn radios --state stuck."

      - alert: CcnStoreFailing
        expr: rate(ccn_store_failures_total[1m]) > 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot write its store, so it grants nothing new."

      - alert: CcnSlowVacate
        expr: >-
          sum by (zone) (increase(ccn_vacate_seconds_count[10m]))
          > sum by (zone) (increase(ccn_vacate_seconds_bucket{le=~"1|1.0"}[10m])) + 0.5
        labels: {severity: warning}
        annotations:
          summary: "A radio in zone {{ $labels.zone }} took over a second to confirm that it left a band."

      - alert: CcnEpochsOverrun
        expr: rate(ccn_epoch_overruns_total[2m]) > 0.1 * rate(ccn_epochs_total[2m])
        for: 3m
        labels: {severity: warning}
        annotations:
          summary: "Zone {{ $labels.zone }} misses epochs. Lengthen the epoch, shorten the solve budget or add cores."

      - alert: CcnLeasesExpiring
        expr: increase(ccn_lease_expiries_total[2m]) > 0.05 * ccn_radios + 1
        for: 3m
        labels: {severity: warning}
        annotations:
          summary: "Many radios in zone {{ $labels.zone }} vanish without a word, and each blocks spectrum for a lease."

      - alert: CcnSensorsMissing
        expr: ccn_band_verdict{verdict="unknown"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Too few sensors report on {{ $labels.band }}, so its primary counts as present."

      - alert: CcnLimitReached
        expr: rate(ccn_limit_refusals_total[1m]) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps enforcing its {{ $labels.limit }} limit."
