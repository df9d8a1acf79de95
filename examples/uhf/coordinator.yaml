# UHF television channels 21 to 28, each used only while the sensors hear no broadcast in it.
# For all of channels 21 to 48, set the count to 28 and sweep up to 694 MHz.
path_loss: {model: log-distance, exponent: 3.5}

sensing:
  # One sensor that hears a broadcast closes the channel.
  rule: or
  # Longer than two sweeps, or the channels close between them.
  max_age: 10s
  hold_off: 5s
  # Never granted, so that a broadcast is heard while the rest of the channel is in use. A broadcast leaves the lowest
  # 200 kHz of its channel empty, so this is wider than the default.
  window_width: 1MHz

bands:
  - id: ch
    first_number: 21
    count: 8
    low: 470MHz
    width: 8MHz
    while_present: vacate
    # What the nearest receiver may hear of us while the channel is free, and where it is.
    limit: -100dBm
    primary: {x: 3km, y: 0m}
