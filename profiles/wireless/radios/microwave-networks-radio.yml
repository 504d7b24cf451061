vendor: Microwave Networks
description: Proteus
enterprises: [3323]
objects:
  MNI-PROTEUS-AMT-MIB:
    mnPrPerfBaseRSL: 1.3.6.1.4.1.3323.13.1.4.1.1.3
    mnPrPerfBaseSNR: 1.3.6.1.4.1.3323.13.1.4.1.1.13
readings:
  # A tributary gives 0, and a port with no radio unit -99.
  - {
      kind: radio,
      unless: "oneOf(mnPrPerfBaseRSL, 0, -99)",
      values: { signal: mnPrPerfBaseRSL, snr: mnPrPerfBaseSNR },
    }
