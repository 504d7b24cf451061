vendor: Alpha
description: Comp@s DC power controllers
enterprises: [26854]
objects:
  SITE-MONITORING-MIB:
    es1dc1DataDCBusBusVoltage: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.11
    es1dc1DataRectifiersRectifiersOutCurrent: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.22
    es1dc1DataLoadLoadCurrent: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.52
    es1dc1DataBatBatInputCurrent: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.61
    es1dc1DataBatBatTemp: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.71
    es1dc1DataBatBatChargeCapacity: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.91
    es1dc1DataBatCalculatedAutonomy: 1.3.6.1.4.1.26854.3.2.1.20.1.20.1.13.3.92
readings:
  - { kind: voltage, value: es1dc1DataDCBusBusVoltage, name: Bus }
  - { kind: current, value: es1dc1DataRectifiersRectifiersOutCurrent, name: Rectifiers }
  - { kind: current, value: es1dc1DataLoadLoadCurrent, name: Load }
  - { kind: current, value: es1dc1DataBatBatInputCurrent, name: Battery }
  - { kind: temperature, value: es1dc1DataBatBatTemp, name: Battery }
  - { kind: battery_charge, value: es1dc1DataBatBatChargeCapacity / 100 }
  - { kind: battery_time_left, value: "except(es1dc1DataBatCalculatedAutonomy, 0) * 60" }
