vendor: Peplink
description: Pepwave and Balance routers
enterprises: [23695, 27662]
objects:
  CELLULAR:
    cellularSignalRssi: 1.3.6.1.4.1.23695.200.1.12.1.1.1.3
    cellularSignalSnr: 1.3.6.1.4.1.23695.200.1.12.1.1.1.4
    cellularSignalSinr: 1.3.6.1.4.1.23695.200.1.12.1.1.1.5
    cellularSignalRsrp: 1.3.6.1.4.1.23695.200.1.12.1.1.1.7
let:
  known(x): except(x, -9999)
readings:
  - kind: radio
    name: "'Cellular ' + (arc(1) + 1)"
    values:
      signal: known(cellularSignalRssi)
      rsrp: known(cellularSignalRsrp)
      snr: known(cellularSignalSinr) ?? known(cellularSignalSnr)
