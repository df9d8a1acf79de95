apiVersion: 1
providers:
  - name: ccn
    type: file
    options: {path: /etc/grafana/dashboards}
