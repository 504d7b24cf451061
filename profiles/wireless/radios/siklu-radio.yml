vendor: Siklu
description: EtherHaul and MultiHaul
enterprises: [31926]
objects:
  RADIO-BRIDGE-MIB:
    rfAverageCinr: 1.3.6.1.4.1.31926.2.1.1.18
    rfAverageRssi: 1.3.6.1.4.1.31926.2.1.1.19
    tuRssi: 1.3.6.1.4.1.31926.27.2.1.17
  RADIO-BRIDGE-MH-TG-MIB:
    rbTgRcLinksActiveRemoteName: 1.3.6.1.4.1.31926.35.1.1.3.1.1.2
    rbTgRcLinksActiveRssi: 1.3.6.1.4.1.31926.35.1.1.3.1.1.7
    rbTgRcLinksActiveSnr: 1.3.6.1.4.1.31926.35.1.1.3.1.1.8
readings:
  # A link that is down gives -128.
  - {
      kind: radio,
      values: { signal: "except(rfAverageRssi ?? tuRssi, 0, -128)", snr: "except(rfAverageCinr, -128)" },
    }
  - kind: radio
    name: rbTgRcLinksActiveRemoteName
    values:
      { signal: "except(rbTgRcLinksActiveRssi, 0, -200)", snr: "except(number(rbTgRcLinksActiveSnr), -50)" }
