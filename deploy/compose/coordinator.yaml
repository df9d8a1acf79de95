# The coordinator of compose.yaml, with the built-in band plan. A container's network is beyond loopback, so radios and
# operators need tokens, over TLS.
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
