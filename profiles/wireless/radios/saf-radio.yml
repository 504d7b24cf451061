vendor: SAF Tehnika
description: Integra, CFIP and CFM
enterprises: [7571]
objects:
  SAF-INTEGRAB-MIB:
    integraBradioRxLevel: 1.3.6.1.4.1.7571.100.1.1.7.1.2.3
  SAF-INTEGRAE-MIB:
    integraEradioRxLevel: 1.3.6.1.4.1.7571.100.1.1.7.9.2.3
  SAF-INTEGRAW-MIB:
    integraWradioRxLevel: 1.3.6.1.4.1.7571.100.1.1.7.2.2.3
  SAF-INTEGRAX-MIB:
    integraXradioArxLevel: 1.3.6.1.4.1.7571.100.1.1.7.10.2.1.3
    integraXradioBrxLevel: 1.3.6.1.4.1.7571.100.1.1.7.10.2.2.3
  SAF-IPRADIO:
    radioRxLevel: 1.3.6.1.4.1.7571.100.1.1.5.1.1.1.10.1.5
  SAF-MPMUX-MIB:
    rf1RxLevel: 1.3.6.1.4.1.7571.100.1.1.2.22.3.10
    rf2RxLevel: 1.3.6.1.4.1.7571.100.1.1.2.22.4.10
readings:
  - {
      kind: radio,
      values:
        {
          signal: "except(integraBradioRxLevel ?? integraEradioRxLevel ?? integraWradioRxLevel ?? radioRxLevel, 0)",
        },
    }
  - { kind: radio, name: Radio A, values: { signal: "except(integraXradioArxLevel, 0)" } }
  - { kind: radio, name: Radio B, values: { signal: "except(integraXradioBrxLevel, 0)" } }
  - { kind: radio, name: Radio 1, values: { signal: "except(rf1RxLevel, 0)" } }
  - { kind: radio, name: Radio 2, values: { signal: "except(rf2RxLevel, 0)" } }
