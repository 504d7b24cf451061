vendor: SIAE Microelettronica
description: ALFOplus and AGS
enterprises: [3373]
objects:
  SIAE-RADIO-SYSTEM-MIB:
    radioLabel: 1.3.6.1.4.1.3373.1103.80.2.1.2
    radioPrx: 1.3.6.1.4.1.3373.1103.80.12.1.3
    radioNormalizedMse: 1.3.6.1.4.1.3373.1103.80.12.1.5
readings:
  - {
      kind: radio,
      name: "radioLabel[index]",
      values: { signal: "except(radioPrx, 0)", snr: "except(radioNormalizedMse, 0) / 10" },
    }
