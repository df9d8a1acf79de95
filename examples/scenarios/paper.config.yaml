# The bands of the paper's section IV, for paper.yaml. The paper gives no frequencies, so these start at 100 MHz.
zone: paper
path_loss: {model: log-distance, exponent: 2, reference: 1m, reference_loss: 0dB}
# The paper maximises throughput alone.
fairness: {level: 0}
bands:
  - {id: b1, low: 100MHz, width: 15MHz, limit: 1mW, primary: {x: 0m, y: 0m}}
  - {id: b2, low: 115MHz, width: 20MHz, limit: 1mW, primary: {x: 10m, y: 0m}}
  - {id: b3, low: 135MHz, width: 30MHz, limit: 1mW, primary: {x: 10m, y: 10m}}
  - {id: b4, low: 165MHz, width: 40MHz, limit: 1mW, primary: {x: 0m, y: 10m}}
