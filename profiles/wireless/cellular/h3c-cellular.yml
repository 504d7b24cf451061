vendor: H3C
description: MSR routers
mib_only: true
enterprises: [25506]
objects:
  HH3C-3GMODEM-MIB:
    hh3c3GGsmCurrentRssi: 1.3.6.1.4.1.25506.2.98.1.4.1.1.1
    hh3cLteCurrentRsrp: 1.3.6.1.4.1.25506.2.98.1.5.1.1.1
    hh3cLteCurrentSinr: 1.3.6.1.4.1.25506.2.98.1.5.1.1.3
    hh3cLteCurrentRssi: 1.3.6.1.4.1.25506.2.98.1.5.1.1.5
let:
  level(x): "x < 0 && x > -150 ? x : ''"
readings:
  - kind: radio
    name: "'Modem ' + index"
    values:
      signal: level(hh3cLteCurrentRssi) ?? level(hh3c3GGsmCurrentRssi)
      rsrp: level(hh3cLteCurrentRsrp)
      snr: "has(level(hh3cLteCurrentRsrp)) ? hh3cLteCurrentSinr : ''"
