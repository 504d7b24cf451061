vendor: Nokia
description: Wavence, and the microwave links and cellular ports of SAR routers
enterprises: [6527, 637]
objects:
  OPTICSIM-RADIO-TRS-COMMON-MIB:
    analogueMeasuresLocalRxMainPower: 1.3.6.1.4.1.637.54.1.10.1.1.4.1.3
  ALU-MICROWAVE-MIB:
    aluMwRadioLocalRxMainPower: 1.3.6.1.4.1.6527.6.1.2.2.7.1.3.1.2
  TIMETRA-CELLULAR-MIB:
    tmnxCellPortRssi: 1.3.6.1.4.1.6527.3.1.2.109.3.1.1.1.8
    tmnxCellPortRsrp: 1.3.6.1.4.1.6527.3.1.2.109.3.1.1.1.9
    tmnxCellPortSinr: 1.3.6.1.4.1.6527.3.1.2.109.3.1.1.1.12
readings:
  - { kind: radio, name: portName, values: { signal: "except(analogueMeasuresLocalRxMainPower, 0) / 10" } }
  - {
      kind: radio,
      name: "at(arc(2), portName)",
      values: { signal: "except(aluMwRadioLocalRxMainPower, 0) / 10" },
    }
  - kind: radio
    unless: tmnxCellPortRssi == 0
    name: portName
    values: { signal: tmnxCellPortRssi, rsrp: "except(tmnxCellPortRsrp, 0)", snr: tmnxCellPortSinr / 10 }
