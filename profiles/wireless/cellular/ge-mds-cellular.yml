vendor: GE MDS
description: The cellular modems and narrowband radios of Orbit
enterprises: [4130]
objects:
  MDS-IF-CELL-MIB:
    mIfCellRssi: 1.3.6.1.4.1.4130.10.2.1.1.2.1.1.12
    mIfCellRsrp: 1.3.6.1.4.1.4130.10.2.1.1.2.1.1.13
    mIfCellSnr: 1.3.6.1.4.1.4130.10.2.1.1.2.1.1.15
  MDS-IF-NX-MIB:
    mIfNxLastRssi: 1.3.6.1.4.1.4130.10.2.3.1.2.1.1.26
  MDS-IF-LN-MIB:
    mIfLnLastRssi: 1.3.6.1.4.1.4130.10.2.5.1.2.1.1.30
  MDS-IF-LW-MIB:
    mIfLwLastRssi: 1.3.6.1.4.1.4130.10.2.6.1.2.1.1.26
readings:
  - {
      kind: radio,
      unless: mIfCellRssi == 0,
      name: portName,
      values: { signal: mIfCellRssi, rsrp: "except(mIfCellRsrp, 0)", snr: mIfCellSnr },
    }
  - {
      kind: radio,
      name: portName,
      values: { signal: "except(mIfNxLastRssi ?? mIfLnLastRssi ?? mIfLwLastRssi, 0)" },
    }
