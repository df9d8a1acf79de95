# Two zones for coordinators that share a database. docs/cluster.md starts them.
zones:
  - id: north
    bands:
      - {id: ch, count: 4, low: 470MHz, width: 8MHz, limit: -100dBm, primary: {x: 3km, y: 200km}}
  - id: south
    bands:
      - {id: ch, count: 4, low: 470MHz, width: 8MHz, limit: -100dBm, primary: {x: 3km, y: 0m}}
