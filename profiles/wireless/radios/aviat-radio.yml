vendor: Aviat Networks
description: WTM and CTR
enterprises: [2509]
objects:
  AVIAT-RXPERFORMANCE-MIB:
    aviatRxPerformRslReadingCurrent: 1.3.6.1.4.1.2509.9.15.2.2.1.4
  AVIAT-RXPERFORMANCE-EX-MIB:
    aviatRxPerformCinrReadingCurrent: 1.3.6.1.4.1.2509.9.33.2.2.1.3
readings:
  - kind: radio
    name: entityName
    values:
      {
        signal: "except(aviatRxPerformRslReadingCurrent, 0) / 10",
        snr: aviatRxPerformCinrReadingCurrent / 10,
      }
