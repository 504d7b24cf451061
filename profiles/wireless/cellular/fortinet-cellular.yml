vendor: Fortinet
description: FortiExtender, and the modems of FortiGate
enterprises: [12356]
objects:
  FORTINET-FORTIEXTENDER-MIB:
    fextInfoModemStatusRSSI: 1.3.6.1.4.1.12356.121.21.3.1.1.22
    fextInfoModemStatusSINR: 1.3.6.1.4.1.12356.121.21.3.1.1.28
    fextInfoModemStatusRSRP: 1.3.6.1.4.1.12356.121.21.3.1.1.29
  FORTINET-FORTIGATE-MIB:
    fgWcdmaRssi: 1.3.6.1.4.1.12356.101.19.3.1.9
    fgLteRssi: 1.3.6.1.4.1.12356.101.19.3.1.11
    fgLteRsrp: 1.3.6.1.4.1.12356.101.19.3.1.13
    fgLteSnr: 1.3.6.1.4.1.12356.101.19.3.1.14
    fg5gSigLteRssi: 1.3.6.1.4.1.12356.101.28.4.1.4
    fg5gSigLteRsrp: 1.3.6.1.4.1.12356.101.28.4.1.6
    fg5gSig5gRsrp: 1.3.6.1.4.1.12356.101.28.4.1.8
let:
  level(x): except(number(x), 0)
readings:
  - kind: radio
    when: has(level(fextInfoModemStatusRSSI))
    name: "'Modem ' + index"
    values:
      { signal: fextInfoModemStatusRSSI, rsrp: level(fextInfoModemStatusRSRP), snr: fextInfoModemStatusSINR }
  - kind: radio
    name: "'Modem ' + index"
    values:
      signal: level(fgLteRssi) ?? level(fgWcdmaRssi) ?? level(fg5gSigLteRssi)
      rsrp: level(fgLteRsrp) ?? level(fg5gSig5gRsrp) ?? level(fg5gSigLteRsrp)
      snr: "has(level(fgLteRsrp)) ? fgLteSnr / 10 : ''"
