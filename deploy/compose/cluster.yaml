# Every coordinator of compose.cluster.yaml reads this. Their names and addresses are flags.
control:
  address: 0.0.0.0
  tls: &tls
    certificate: secrets/coordinator/tls/server.pem
    key: secrets/coordinator/tls/server.key
http:
  address: 0.0.0.0
  tls: *tls
  operators:
    - {name: admin, token_file: secrets/coordinator/admin.token}
    - {name: prometheus, token_file: secrets/monitoring/token, read_only: true}
access:
  identities:
    - {name: simulator, token_file: secrets/radios/token, radios: ["sim-*"]}
store:
  url: postgresql://ccn@postgres:5432/ccn
  password_file: secrets/database/password

path_loss: {model: log-distance, exponent: 3.5}
zones:
  - id: north
    bands: [{id: n, count: 4, low: 470MHz, width: 8MHz, limit: -105dBm, primary: {x: 0m, y: 3km}}]
  - id: south
    bands: [{id: s, count: 4, low: 510MHz, width: 8MHz, limit: -105dBm, primary: {x: 0m, y: -3km}}]
  - id: west
    bands: [{id: w, count: 4, low: 550MHz, width: 8MHz, limit: -105dBm, primary: {x: -3km, y: 0m}}]
