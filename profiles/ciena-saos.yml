vendor: Ciena
description: SAOS 8 and 10 switches
enterprises: [1271]
objects:
  CIENA-CES-MODULE-MIB:
    cienaCesModuleAdminState: 1.3.6.1.4.1.1271.2.1.2.1.2.1.1.7
    cienaCesModuleOperState: 1.3.6.1.4.1.1271.2.1.2.1.2.1.1.8
    cienaCesModuleSensorDescription: 1.3.6.1.4.1.1271.2.1.2.1.2.3.1.2
    cienaCesModuleSensorCurrentTemp: 1.3.6.1.4.1.1271.2.1.2.1.2.3.1.3
    cienaCesModuleSensorHighTempThreshold: 1.3.6.1.4.1.1271.2.1.2.1.2.3.1.6
    cienaCesModuleSensorLowTempThreshold: 1.3.6.1.4.1.1271.2.1.2.1.2.3.1.7
    cienaCesModuleSwRunningRelease: 1.3.6.1.4.1.1271.2.1.2.1.2.4.2.1.2
  CIENA-CES-CHASSIS-MIB:
    cienaCesChassisSerialNumber: 1.3.6.1.4.1.1271.2.1.5.1.1.4
    cienaCesChassisPowerSupplyState: 1.3.6.1.4.1.1271.2.1.5.1.2.1.1.1.1.2
    cienaCesChassisPowerSupplySlotName: 1.3.6.1.4.1.1271.2.1.5.1.2.1.1.1.1.9
    cienaCesChassisFanStatus: 1.3.6.1.4.1.1271.2.1.5.1.2.1.2.1.1.3
    cienaCesChassisFanCurrentSpeed: 1.3.6.1.4.1.1271.2.1.5.1.2.1.2.1.1.5
    cienaCesChassisFanName: 1.3.6.1.4.1.1271.2.1.5.1.2.1.2.1.1.9
    cienaCesChassisFanTrayStatus: 1.3.6.1.4.1.1271.2.1.5.1.2.1.2.2.1.1
    cienaCesChassisFanTrayName: 1.3.6.1.4.1.1271.2.1.5.1.2.1.2.2.1.5
    cienaCesChassisFanTempDesc: 1.3.6.1.4.1.1271.2.1.5.1.2.1.3.2.1.3
    cienaCesChassisFanTemp: 1.3.6.1.4.1.1271.2.1.5.1.2.1.3.2.1.4
    cienaCesChassisCPUHealthCurrMeasurement: 1.3.6.1.4.1.1271.2.1.5.1.2.1.4.5.1.4
    cienaCesChassisIomTempHealthCurrMeasurement: 1.3.6.1.4.1.1271.2.1.5.1.2.1.4.35.1.4
    cienaCesChassisPowerOutputVoltageHealthCurrMeasurement: 1.3.6.1.4.1.1271.2.1.5.1.2.1.4.37.1.4
    cienaCesChassisPlatformName: 1.3.6.1.4.1.1271.2.1.5.1.2.2.2
  CIENA-CES-PORT-XCVR-MIB:
    cienaCesPortXcvrTemperature: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.3
    cienaCesPortXcvrVcc: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.4
    cienaCesPortXcvrBias: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.5
    cienaCesPortXcvrRxPower: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.6
    cienaCesPortXcvrHighTempAlarmThreshold: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.7
    cienaCesPortXcvrLowTempAlarmThreshold: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.8
    cienaCesPortXcvrLowTxPwAlarmThreshold: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.14
    cienaCesPortXcvrLowRxPwAlarmThreshold: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.16
    cienaCesPortXcvrTxOutputPower: 1.3.6.1.4.1.1271.2.1.9.1.1.1.1.35
let:
  port: "'Port ' + index"
device:
  model:
    - cienaCesChassisPlatformName
    - match(sysDescr, 'Ciena Corporation, (\S+) SAOS')
  version:
    - match(sysDescr, 'Version saos-(\S+)')
    - first(cienaCesModuleSwRunningRelease)
  serial: cienaCesChassisSerialNumber
readings:
  # SAOS 10 gives its disks a type that is no storage type.
  - kind: filesystem
    when: matches(hrStorageDescr, '^/mnt/')
    used: hrUsed
    total: hrTotal
    name: hrStorageDescr
    partial: true
  - kind: power_supply_status
    value: cienaCesChassisPowerSupplyState
    name: cienaCesChassisPowerSupplySlotName
    ok: [online(1)]
    failed: [faulted(2), offline(3)]
    absent: [uninstalled(4)]
  - kind: fan_status
    value: cienaCesChassisFanStatus
    name: cienaCesChassisFanName
    ok: [ok(1)]
    degraded: [rpm-warning(3)]
    absent: [uninstalled(4)]
    left_out: [pending(2), unknown(99)]
  - kind: fan_speed
    value: cienaCesChassisFanCurrentSpeed
    unless: cienaCesChassisFanStatus == 4
    name: cienaCesChassisFanName
  - { kind: temperature, value: cienaCesChassisFanTemp, name: cienaCesChassisFanTempDesc }
  - kind: fan_status
    value: cienaCesChassisFanTrayStatus
    name: cienaCesChassisFanTrayName
    ok: [ok(1)]
    degraded: [rpm-warning(3)]
    absent: [uninstalled(4)]
    left_out: [pending(2), unknown(99)]
  - { kind: cpu, value: cienaCesChassisCPUHealthCurrMeasurement / 100, name: "'Slot ' + arc(2)" }
  - kind: temperature
    value: cienaCesModuleSensorCurrentTemp
    name: cienaCesModuleSensorDescription
    limits:
      low_critical: cienaCesModuleSensorLowTempThreshold
      high_critical: cienaCesModuleSensorHighTempThreshold
  - kind: voltage
    value: cienaCesChassisPowerOutputVoltageHealthCurrMeasurement / 1000
    name: "'PSU ' + arc(2) + ' output'"
  - { kind: current, value: "except(cienaCesPortXcvrBias, 0) / 1000", name: port, partial: true }
  - &optic
    kind: temperature
    value: cienaCesPortXcvrTemperature
    when: cienaCesPortXcvrVcc > 0
    name: port
    limits:
      low_critical: cienaCesPortXcvrLowTempAlarmThreshold
      high_critical: cienaCesPortXcvrHighTempAlarmThreshold
    partial: true
  - { kind: voltage, value: "except(cienaCesPortXcvrVcc, 0) / 1000", name: port, partial: true }
  # A module with several lanes gives their sum, but the upper limit of one, so that limit is left out.
  - kind: optical_receive
    value: fromMilliwatts(except(cienaCesPortXcvrRxPower, 0) / 1000)
    name: port
    limits:
      low_critical: fromMilliwatts(cienaCesPortXcvrLowRxPwAlarmThreshold / 1000)
  - kind: optical_transmit
    value: fromMilliwatts(except(cienaCesPortXcvrTxOutputPower, 0) / 1000)
    name: port
    limits:
      low_critical: fromMilliwatts(cienaCesPortXcvrLowTxPwAlarmThreshold / 1000)
  - kind: enclosure_status
    value: cienaCesModuleOperState
    disabled: oneOf(cienaCesModuleAdminState, 2, 3)
    name: "'Slot ' + arc(3)"
    ok: [enabled(5)]
    degraded: [unsupported(12)]
    failed: [faulted(6), failed(14), appFault(16)]
    absent: [uninstalled(1), unequipped(2)]
    left_out:
      [
        init(3),
        disabled(4),
        hotswap(7),
        poweroff(8),
        hitlessInit(9),
        fastReload(10),
        krnInit(11),
        installing(13),
        krnDisable(15),
        booting(17),
        powerdown(18),
        0,
      ]
  - {
      kind: temperature,
      value: "except(cienaCesChassisIomTempHealthCurrMeasurement, 0)",
      name: "'I/O module ' + arc(-1)",
      partial: true,
    }
