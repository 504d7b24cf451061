vendor: Alcatel-Lucent
description: OmniSwitch with AOS 6
enterprises: [6486]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.6486\.800\.1\.1\.2\.1\.') || has(healthDeviceCpu1MinAvg)
objects:
  ALCATEL-IND1-CHASSIS-MIB:
    chasEntPhysAdminStatus: 1.3.6.1.4.1.6486.800.1.1.1.1.1.1.1.1
    chasEntPhysOperStatus: 1.3.6.1.4.1.6486.800.1.1.1.1.1.1.1.2
    chasHardwareBoardTemp: 1.3.6.1.4.1.6486.800.1.1.1.3.1.1.3.1.4
    chasTempThreshold: 1.3.6.1.4.1.6486.800.1.1.1.3.1.1.3.1.7
    chasDangerTempThreshold: 1.3.6.1.4.1.6486.800.1.1.1.3.1.1.3.1.8
    alaChasEntPhysFanStatus: 1.3.6.1.4.1.6486.800.1.1.1.3.1.1.11.1.2
  ALCATEL-IND1-PORT-MIB:
    ddmTemperature: 1.3.6.1.4.1.6486.800.1.2.1.5.1.1.2.5.1.1
    ddmSupplyVoltage: 1.3.6.1.4.1.6486.800.1.2.1.5.1.1.2.5.1.6
    ddmTxBiasCurrent: 1.3.6.1.4.1.6486.800.1.2.1.5.1.1.2.5.1.11
    ddmTxOutputPower: 1.3.6.1.4.1.6486.800.1.2.1.5.1.1.2.5.1.16
    ddmRxOpticalPower: 1.3.6.1.4.1.6486.800.1.2.1.5.1.1.2.5.1.21
  ALCATEL-IND1-HEALTH-MIB:
    healthDeviceMemoryLatest: 1.3.6.1.4.1.6486.800.1.2.1.16.1.1.1.9
    healthDeviceCpu1MinAvg: 1.3.6.1.4.1.6486.800.1.2.1.16.1.1.1.14
device:
  model: match(sysDescr, '\bOS\d\S+')
  version: match(sysDescr, '\d+\.\d+\.[\d.]+R\d+')
readings:
  - { kind: cpu, value: healthDeviceCpu1MinAvg / 100 }
  - { kind: memory, value: healthDeviceMemoryLatest / 100 }
  - kind: temperature
    value: except(chasHardwareBoardTemp, 0)
    name:
      &entityNames [
        entityName,
        entityNameIn(entityParent),
        "entityNameIn(at(entityParent, entityParent))",
        entityNameDescribed,
      ]
    limits:
      high_degraded: chasTempThreshold
      high_critical: chasDangerTempThreshold
  - kind: fan_status
    value: alaChasEntPhysFanStatus
    name:
      - (entPhysicalName[arc(1)] ?? 'Chassis ' + arc(1)) + ' fan ' + arc(2)
      - "'Chassis ' + arc(1) + ' fan ' + arc(2)"
    ok: [running(2)]
    failed: [notRunning(1)]
    left_out: [noStatus(0)]
  - &part
    kind: power_supply_status
    value: chasEntPhysOperStatus
    name: *entityNames
    when: entPhysicalClass[index] == 6
    disabled: chasEntPhysAdminStatus == 2
    ok: [up(1), secondary(5), master(8)]
    failed: [down(2), unpowered(7)]
    absent: [notPresent(6)]
    left_out: [testing(3), unknown(4)]
  - &optic
    kind: temperature
    value: ddmTemperature / 1000
    when: ddmSupplyVoltage > 0
    interface: portName
  - { <<: *optic, kind: voltage, value: ddmSupplyVoltage / 1000 }
  - { <<: *optic, kind: current, value: "except(ddmTxBiasCurrent, -200000) / 1000000" }
  - { <<: *optic, kind: optical_transmit, value: "except(ddmTxOutputPower, -200000) / 1000" }
  - { <<: *optic, kind: optical_receive, value: "except(ddmRxOpticalPower, -200000) / 1000" }
  - { <<: *part, kind: enclosure_status, when: "entPhysicalClass[index] == 9", unless: entityIsOptic }
