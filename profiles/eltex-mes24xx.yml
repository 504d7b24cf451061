vendor: Eltex
description: MES14xx and MES24xx switches
enterprises: [35265]
when: has(eltMesIssCpuUtilLastMinute)
objects:
  ARICENT-ISS-MIB:
    issSwitchCurrentPowerSupply: 1.3.6.1.4.1.2076.81.1.71
    issConfigRestoreRetries: 1.3.6.1.4.1.2076.81.1.120
  ELTEX-MES-ISS-CPU-UTIL-MIB:
    eltMesIssCpuUtilLastMinute: 1.3.6.1.4.1.35265.1.139.6.1.1.2.2
  ELTEX-MES-ISS-ENV-MIB:
    eltMesIssBatteryStatus: 1.3.6.1.4.1.35265.1.139.12.1.3.1.1.2
    eltMesIssBatteryLevel: 1.3.6.1.4.1.35265.1.139.12.1.3.1.1.3
    eltMesIssEnvPowerSourceType: 1.3.6.1.4.1.35265.1.139.12.1.6.1.1.2
    eltMesIssEnvPowerSourceState: 1.3.6.1.4.1.35265.1.139.12.1.6.1.1.3
  ELTEX-PHY-MIB:
    eltexPhyTransceiverDiagnosticUnits: 1.3.6.1.4.1.35265.52.1.1.3.2.1.3
    eltexPhyTransceiverDiagnosticCurrentValue: 1.3.6.1.4.1.35265.52.1.1.3.2.1.8
let:
  port: ifName[arc(1)] ?? ifDescr[arc(1)]
  measured: eltexPhyTransceiverDiagnosticCurrentValue
device:
  model: match(sysDescr, '^(MES.+?) \d+-port')
  version: entPhysicalFirmwareRev[1]
  # Eltex keeps the serial number at this OID of Aricent's.
  serial: match(issConfigRestoreRetries, '^[A-Z]\w+$')
readings:
  - { kind: cpu, value: eltMesIssCpuUtilLastMinute / 100 }
  - kind: battery_charge
    value: except(eltMesIssBatteryLevel, 255) / 100
    unless: eltMesIssBatteryStatus == 2
  - kind: battery_status
    value: eltMesIssBatteryStatus
    ok: [recharge(3), discharge(5), operational(6)]
    degraded: [low(4)]
    failed: [notoperational(1)]
    absent: [notpresent(2)]
  - { kind: on_battery, value: "except(eltMesIssBatteryStatus, 2) == 5" }
  - { kind: voltage, value: "except(issSwitchCurrentPowerSupply, 0)", name: Supply }
  # The second part of the index is the kind of measurement. Empty cages have no unit.
  - &optic
    kind: temperature
    value: measured
    when: arc(2) == 1 && has(eltexPhyTransceiverDiagnosticUnits)
    interface: port
    partial: true
  - <<: *optic
    kind: voltage
    value: "measured > 100 ? measured / 1000 : measured"
    when: arc(2) == 2 && has(eltexPhyTransceiverDiagnosticUnits)
  - <<: *optic
    kind: current
    value: measured / 1000
    when: arc(2) == 3 && eltexPhyTransceiverDiagnosticUnits == 'milliAmperes'
  - <<: *optic
    kind: optical_transmit
    value: measured / 1000
    when: arc(2) == 4 && has(eltexPhyTransceiverDiagnosticUnits)
  - <<: *optic
    kind: optical_receive
    value: measured / 1000
    when: arc(2) == 5 && has(eltexPhyTransceiverDiagnosticUnits)
  - kind: power_supply_status
    value: eltMesIssEnvPowerSourceState
    name: pick(eltMesIssEnvPowerSourceType, 1, 'Main supply', 2, 'Redundant supply')
    ok: [operational(1)]
    failed: [not-operational(2)]
    absent: [not-present(3)]
