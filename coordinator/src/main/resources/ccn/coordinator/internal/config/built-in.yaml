# The band plan of a coordinator that is given no bands: eight television channels, with primaries 3 km from the origin.
path_loss: {model: log-distance, exponent: 3.5}
bands:
  - {id: ch, first_number: 21, count: 3, low: 470MHz, width: 8MHz, limit: -105dBm, primary: {x: 3km, y: 0m}}
  - {id: ch, first_number: 24, count: 3, low: 494MHz, width: 8MHz, limit: -105dBm, primary: {x: 0m, y: 3km}}
  # Shared, and under a looser limit while sensors say that its primary is off.
  - {id: ch27, low: 518MHz, width: 8MHz, limit: -115dBm, absent_limit: -100dBm, primary: {x: -3km, y: 0m}}
  # Used only while sensors say that its primary is off.
  - {id: ch28, low: 526MHz, width: 8MHz, limit: -100dBm, while_present: vacate, primary: {x: 0m, y: -3km}}
