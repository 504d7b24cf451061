vendor: Ericsson
description: MINI-LINK
enterprises: [193]
objects:
  PT-RADIOLINK-MIB:
    actualInputPower: 1.3.6.1.4.1.193.223.2.7.1.1.1
    actualSnir: 1.3.6.1.4.1.193.223.2.7.1.1.43
  XF-RADIOLINK-PTP-RADIO-MIB:
    xfRFCurrentInputPower: 1.3.6.1.4.1.193.81.3.4.3.1.3.1.10
  XF-RADIOLINK-RLT-MIB:
    xfCarrierTermDistinguishedName: 1.3.6.1.4.1.193.81.3.4.5.1.3.1.1
    xfCarrierTermSNIR: 1.3.6.1.4.1.193.81.3.4.5.1.3.1.17
  # A newer table of XF-RADIOLINK-PTP-RADIO-MIB, whose names differ only in their case.
  xfCarrierInputPower: 1.3.6.1.4.1.193.81.3.4.3.1.8.1.7
readings:
  - {
      kind: radio,
      name: portName,
      values: { signal: "except(number(actualInputPower), 0)", snr: actualSnir },
    }
  - {
      kind: radio,
      name: portName,
      values: { signal: "except(xfRFCurrentInputPower ?? xfCarrierInputPower, 0) / 10" },
    }
  - {
      kind: radio,
      name: xfCarrierTermDistinguishedName,
      values: { snr: "except(xfCarrierTermSNIR, 0) / 10" },
    }
