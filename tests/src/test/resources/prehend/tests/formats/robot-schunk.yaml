format: prehend-robot
version: 1
model: lwa-sdh
rate: 100
devices:
  - {driver: schunk-lwa, host: 127.0.0.1, port: 4001, bit-rate: 500}
  - {driver: schunk-sdh, host: 127.0.0.1, current: 0.5}
  - {driver: schunk-dsa, serial: COM3, baud: 115200, scale: 0.003}
