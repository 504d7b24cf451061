vendor: ZMTel
description: Outdoor LTE units
enterprises: [38595]
objects:
  ZMTEL-ODU-MIB:
    rsrp0: 1.3.6.1.4.1.38595.10.3.11
    rssi: 1.3.6.1.4.1.38595.10.3.14
    sinr: 1.3.6.1.4.1.38595.10.3.15
readings:
  - {
      kind: radio,
      unless: rssi == 0,
      name: Modem,
      values: { signal: rssi, rsrp: "except(rsrp0, 0)", snr: sinr },
    }
