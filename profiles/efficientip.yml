vendor: EfficientIP
description: SOLIDserver appliances
enterprises: [2440]
objects:
  EIP-MON-MIB:
    eipHwApplianceModel: 1.3.6.1.4.1.2440.1.14.1.1
    eipHwApplianceSerial: 1.3.6.1.4.1.2440.1.14.1.2
    eipHwTempCpu: 1.3.6.1.4.1.2440.1.14.3.1
    eipHwTempInlet: 1.3.6.1.4.1.2440.1.14.3.4
    eipHwTempRaidController: 1.3.6.1.4.1.2440.1.14.3.6
    eipHwPsuRedundancy: 1.3.6.1.4.1.2440.1.14.5.1
    eipHwPowerInstant: 1.3.6.1.4.1.2440.1.14.6.1
    eipSdsVersionNumber: 1.3.6.1.4.1.2440.1.17.1.2
device:
  model: eipHwApplianceModel
  version: eipSdsVersionNumber
  serial: eipHwApplianceSerial
readings:
  - { kind: temperature, value: "except(eipHwTempCpu, 0)", name: CPU }
  - { kind: temperature, value: "except(eipHwTempInlet, 0)", name: Inlet }
  - { kind: temperature, value: "except(eipHwTempRaidController, 0)", name: RAID controller }
  - { kind: power, value: "except(eipHwPowerInstant, 0)", name: System }
  - kind: power_supply_status
    value: eipHwPsuRedundancy
    name: Redundancy
    ok: [ok(1)]
    degraded: [failed(2)]
    left_out: [disabled(0)]
