vendor: Aricent
description: The switch software in Cambium cnMatrix, Eltex and others
enterprises: [2076]
generic: true
objects:
  LLDP-EXT-MED-CAMBIUM-MIB:
    lldpXMedLocSerialNum: 1.0.8802.1.1.2.1.5.4795.1.2.5
  ARICENT-ISS-MIB:
    issSwitchCurrentTemperature: 1.3.6.1.4.1.2076.81.1.66
    issSwitchCurrentCPUThreshold: 1.3.6.1.4.1.2076.81.1.68
    issSwitchCurrentRAMUsage: 1.3.6.1.4.1.2076.81.1.73
    issSwitchCurrentFlashUsage: 1.3.6.1.4.1.2076.81.1.75
    issSwitchFanStatus: 1.3.6.1.4.1.2076.81.13.1.1.2
  ARICENT-POE-MIB:
    fsPethPsPortPowerMeasurementsAmperage: 1.3.6.1.4.1.2076.103.1.3.1.3
    fsPethPsPortPowerMeasurementsVoltage: 1.3.6.1.4.1.2076.103.1.3.1.4
    fsPethPsPortPowerMeasurementsWattage: 1.3.6.1.4.1.2076.103.1.3.1.5
let:
  poePort: "'Port ' + arc(2) + ' PoE'"
device:
  vendor: "pick(match(sysDescr, 'cnMatrix'), 'cnMatrix', 'Cambium')"
  model: match(sysDescr, 'cnMatrix (\S+)')
  version: match(sysDescr, 'cnMatrix .* SW:(\S+)')
  serial: lldpXMedLocSerialNum
readings:
  # Despite its name, this is the current load.
  - { kind: cpu, value: issSwitchCurrentCPUThreshold / 100, fallback: true }
  - { kind: memory, value: issSwitchCurrentRAMUsage / 100, fallback: true }
  - { kind: filesystem, value: issSwitchCurrentFlashUsage / 100, name: Flash, fallback: true }
  - { kind: temperature, value: "except(issSwitchCurrentTemperature, 0)", name: System, fallback: true }
  - &poe
    kind: power
    value: fsPethPsPortPowerMeasurementsWattage / 1000
    name: poePort
    when: fsPethPsPortPowerMeasurementsVoltage > 0
  - { <<: *poe, kind: voltage, value: fsPethPsPortPowerMeasurementsVoltage / 10 }
  - { <<: *poe, kind: current, value: fsPethPsPortPowerMeasurementsAmperage / 1000 }
  - kind: fan_status
    value: "issSwitchFanStatus == 3 ? 2 : issSwitchFanStatus"
    # Eltex's release of the MIB adds critical(3) and not-present(4).
    ok: [1]
    failed: [2]
    absent: [4]
    fallback: true
