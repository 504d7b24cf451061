vendor: Cisco
description: Satellite receivers
enterprises: [1429]
objects:
  CISCO-DMN-DSG-TUNING-MIB:
    satSignalCndisp: 1.3.6.1.4.1.1429.2.2.5.5.3.1.1.5
    satSignalLevel: 1.3.6.1.4.1.1429.2.2.5.5.3.1.1.7
readings:
  - {
      kind: radio,
      name: "'Tuner ' + index",
      values: { signal: "except(number(satSignalLevel), 0)", snr: satSignalCndisp },
    }
