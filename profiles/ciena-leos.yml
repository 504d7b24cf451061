vendor: Ciena
description: SAOS 6 service delivery switches
enterprises: [6141]
objects:
  # From WWP-LEOS-CHASSIS-MIB
  wwpLeosChassisPowerSupplyState: 1.3.6.1.4.1.6141.2.60.11.1.1.3.1.1.2
  wwpLeosChassisPowerSupplyType: 1.3.6.1.4.1.6141.2.60.11.1.1.3.1.1.3
  wwpLeosChassisFanModuleType: 1.3.6.1.4.1.6141.2.60.11.1.1.4.1.1.2
  wwpLeosChassisFanModuleStatus: 1.3.6.1.4.1.6141.2.60.11.1.1.4.1.1.3
  wwpLeosChassisFanCurrentSpeed: 1.3.6.1.4.1.6141.2.60.11.1.1.4.1.1.5
  wwpLeosChassisTempSensorValue: 1.3.6.1.4.1.6141.2.60.11.1.1.5.1.1.2
  wwpLeosChassisTempSensorHighThreshold: 1.3.6.1.4.1.6141.2.60.11.1.1.5.1.1.3
  WWP-LEOS-PORT-XCVR-MIB:
    wwpLeosPortXcvrOperState: 1.3.6.1.4.1.6141.2.60.4.1.1.1.1.2
    wwpLeosPortXcvrTemperature: 1.3.6.1.4.1.6141.2.60.4.1.1.1.1.16
    wwpLeosPortXcvrRxDbmPower: 1.3.6.1.4.1.6141.2.60.4.1.1.1.1.105
    wwpLeosPortXcvrTxDbmPower: 1.3.6.1.4.1.6141.2.60.4.1.1.1.1.106
  WWP-LEOS-SYSTEM-CONFIG-MIB:
    wwpLeosSystemCpuUtilizationLast60Seconds: 1.3.6.1.4.1.6141.2.60.12.1.11.9
    wwpLeosSystemMemoryUtilizationUsedMemoryCurrent: 1.3.6.1.4.1.6141.2.60.12.1.13.1
    wwpLeosSystemMemoryUtilizationAvailableMemoryCurrent: 1.3.6.1.4.1.6141.2.60.12.1.13.4
device:
  model: match(sysDescr, '^(\S+) Service')
readings:
  - { kind: cpu, value: wwpLeosSystemCpuUtilizationLast60Seconds / 100 }
  - kind: memory
    used: wwpLeosSystemMemoryUtilizationUsedMemoryCurrent
    free: wwpLeosSystemMemoryUtilizationAvailableMemoryCurrent
  - &optic
    kind: temperature
    value: except(wwpLeosPortXcvrTemperature, 0)
    unless: wwpLeosPortXcvrOperState == 4
    name: "'Port ' + index"
  - { <<: *optic, kind: optical_receive, value: "except(wwpLeosPortXcvrRxDbmPower, 0) / 10000" }
  - { <<: *optic, kind: optical_transmit, value: "except(wwpLeosPortXcvrTxDbmPower, 0) / 10000" }
  - kind: power_supply_status
    value: wwpLeosChassisPowerSupplyState
    unless: wwpLeosChassisPowerSupplyType == 3
    ok: [online(1)]
    failed: [offline(2), faulted(3)]
  - kind: fan_status
    value: wwpLeosChassisFanModuleStatus
    unless: wwpLeosChassisFanModuleType == 3
    ok: [ok(1)]
    failed: [failure(3)]
    left_out: [pending(2)]
  - { kind: fan_speed, value: wwpLeosChassisFanCurrentSpeed, unless: wwpLeosChassisFanModuleType == 3 }
  - {
      kind: temperature,
      value: wwpLeosChassisTempSensorValue,
      limits: { high_degraded: wwpLeosChassisTempSensorHighThreshold },
    }
