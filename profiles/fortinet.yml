vendor: Fortinet
description: FortiGate, FortiSwitch, FortiAP, FortiManager and FortiAnalyzer
enterprises: [12356]
objects:
  FORTINET-CORE-MIB:
    fnSysSerial: 1.3.6.1.4.1.12356.100.1.1.1
  FORTINET-FORTIGATE-MIB:
    fgSysVersion: 1.3.6.1.4.1.12356.101.4.1.1
    fgSysCpuUsage: 1.3.6.1.4.1.12356.101.4.1.3
    fgSysMemUsage: 1.3.6.1.4.1.12356.101.4.1.4
    fgSysMemCapacity: 1.3.6.1.4.1.12356.101.4.1.5
    fgSysDiskUsage: 1.3.6.1.4.1.12356.101.4.1.6
    fgSysDiskCapacity: 1.3.6.1.4.1.12356.101.4.1.7
    fgSysSesCount: 1.3.6.1.4.1.12356.101.4.1.8
    fgSysSes6Count: 1.3.6.1.4.1.12356.101.4.1.15
    fgDataCpuUsage: 1.3.6.1.4.1.12356.101.4.1.34
    fgHwSensorEntName: 1.3.6.1.4.1.12356.101.4.3.2.1.2
    fgHwSensorEntValue: 1.3.6.1.4.1.12356.101.4.3.2.1.3
    fgHwSensorEntAlarmStatus: 1.3.6.1.4.1.12356.101.4.3.2.1.4
    fgVpnSslStatsLoginUsers: 1.3.6.1.4.1.12356.101.12.2.3.1.2
    fgHaStatsCpuUsage: 1.3.6.1.4.1.12356.101.13.2.1.1.3
    fgHaStatsMemUsage: 1.3.6.1.4.1.12356.101.13.2.1.1.4
    fgHaStatsHostname: 1.3.6.1.4.1.12356.101.13.2.1.1.11
    fgWcInfoStationCount: 1.3.6.1.4.1.12356.101.14.2.7
  FORTINET-FORTIMANAGER-FORTIANALYZER-MIB:
    fmSysCpuUsage: 1.3.6.1.4.1.12356.103.2.1.1
    fmSysMemUsed: 1.3.6.1.4.1.12356.103.2.1.2
    fmSysMemCapacity: 1.3.6.1.4.1.12356.103.2.1.3
    fmSysDiskUsage: 1.3.6.1.4.1.12356.103.2.1.4
    fmSysDiskCapacity: 1.3.6.1.4.1.12356.103.2.1.5
    fmSysVersion: 1.3.6.1.4.1.12356.103.2.1.7
    fmRaidState: 1.3.6.1.4.1.12356.103.7.1.2
    fmRaidDiskEntState: 1.3.6.1.4.1.12356.103.7.2.1.2
    fmSensorEntName: 1.3.6.1.4.1.12356.103.8.2.1.2
    fmSensorEntType: 1.3.6.1.4.1.12356.103.8.2.1.4
    fmSensorEntState: 1.3.6.1.4.1.12356.103.8.2.1.5
  FORTINET-FORTISWITCH-MIB:
    fsSysSerial: 1.3.6.1.4.1.12356.106.1.1.1
    fsSysVersion: 1.3.6.1.4.1.12356.106.4.1.1
    fsSysCpuUsage: 1.3.6.1.4.1.12356.106.4.1.2
    fsSysMemUsage: 1.3.6.1.4.1.12356.106.4.1.3
    fsSysMemCapacity: 1.3.6.1.4.1.12356.106.4.1.4
    fsSysDiskUsage: 1.3.6.1.4.1.12356.106.4.1.5
    fsSysDiskCapacity: 1.3.6.1.4.1.12356.106.4.1.6
  FORTINET-FORTIAP-MIB:
    fapVersion: 1.3.6.1.4.1.12356.120.1.1
    fapSerialNum: 1.3.6.1.4.1.12356.120.1.2
    fapCpuUsage: 1.3.6.1.4.1.12356.120.3.41
    fapMemoryUsage: 1.3.6.1.4.1.12356.120.3.42
    fapTemperature: 1.3.6.1.4.1.12356.120.3.44
    fapVapSSID: 1.3.6.1.4.1.12356.120.7.1.1.4
    fapVapStaInfoCount: 1.3.6.1.4.1.12356.120.7.1.1.45
  FORTINET-MIB-280:
    fnSysCpuUsage: 1.3.6.1.4.1.12356.1.8
    fnSysMemUsage: 1.3.6.1.4.1.12356.1.9
cached: [fmSensorEntType, fgHwSensorEntName]
let:
  # Sensors tell their kind only by name.
  isTemperature: matches(fgHwSensorEntName, '(?i)temp|tmp|thermal|^DTS|core \d|^T[DS]\d|^LM75|^B5\d{4}')
  isFan: matches(fgHwSensorEntName, '(?i)fan') && !isTemperature
  isSupply: matches(fgHwSensorEntName, '(?i)^(PSU?|power supply)[ _]?\[?\d\]?(.*status)?$')
  isVoltage: >-
    matches(fgHwSensorEntName, '(?i)(^|[ _+])(V[A-Z]{2,}|P?\d[\d.]*V|PV)|^VCC|_\d[\d.]*V') && !isTemperature && !isFan
  # A supply that has failed takes its own fan and voltages with it.
  isOnFailedSupply: >-
    matches(fgHwSensorEntName, '(?i)^PSU? ?\[?\d') && !isSupply && fgHwSensorEntAlarmStatus == 1
    && count(fgHwSensorEntAlarmStatus, isSupply && fgHwSensorEntAlarmStatus == 1) > 0
device:
  model: match(fsSysVersion, '^(\S+) v') ?? match(fapVersion, '^(\w+)-v')
  version: fgSysVersion ?? fmSysVersion ?? match(fsSysVersion, ' v([\d.]+)') ?? fapVersion
  serial: fnSysSerial ?? fsSysSerial ?? fapSerialNum
readings:
  - {
      kind: cpu,
      value: (fgSysCpuUsage ?? fsSysCpuUsage ?? fmSysCpuUsage ?? fapCpuUsage ?? fnSysCpuUsage) / 100,
      id: "'cpu'",
    }
  - { kind: memory, value: fgSysMemUsage / 100, total: fgSysMemCapacity * 1024 }
  - { kind: memory, used: fsSysMemUsage * 1024, total: fsSysMemCapacity * 1024 }
  - { kind: memory, used: fmSysMemUsed * 1024, total: fmSysMemCapacity * 1024 }
  - { kind: memory, value: fapMemoryUsage / 100 }
  - { kind: memory, value: fnSysMemUsage / 100, fallback: true }
  - { kind: cpu, value: "except(fgDataCpuUsage, 0) / 100", name: Data plane }
  - { kind: temperature, value: "except(fapTemperature, 0)", name: System }
  - { kind: filesystem, used: fsSysDiskUsage * 1024, total: fsSysDiskCapacity * 1024, name: Disk }
  - { kind: filesystem, used: fgSysDiskUsage * 2 ** 20, total: fgSysDiskCapacity * 2 ** 20, name: Log disk }
  - { kind: sessions, value: fgSysSesCount, name: IPv4 }
  - { kind: sessions, value: fgSysSes6Count, name: IPv6 }
  - { kind: wireless_clients, value: fgWcInfoStationCount }
  - { kind: wireless_clients, value: fapVapStaInfoCount, name: "fapVapSSID + ' on radio ' + arc(1)" }
  - &sensor { kind: temperature, when: isTemperature, value: fgHwSensorEntValue, name: fgHwSensorEntName }
  - { <<: *sensor, kind: fan_speed, when: isFan }
  - { <<: *sensor, kind: voltage, when: isVoltage }
  - &alarm {
      kind: fan_status,
      when: isFan,
      value: fgHwSensorEntAlarmStatus,
      name: fgHwSensorEntName,
      disabled: isOnFailedSupply,
      ok: [false(0)],
      failed: [true(1)],
    }
  - { <<: *alarm, kind: power_supply_status, when: isSupply }
  - { <<: *alarm, kind: temperature_status, when: isTemperature }
  # There are dozens of other sensors, so each is a part only during its alarm.
  - &raised
    kind: voltage_status
    when: isVoltage && fgHwSensorEntAlarmStatus == 1
    # The socket for a redundant supply is in alarm while it is empty.
    unless: isOnFailedSupply || matches(fgHwSensorEntName, '^RPS') && fgHwSensorEntValue < 1
    value: fgHwSensorEntAlarmStatus
    name: fgHwSensorEntName
    ok: [false(0)]
    degraded: [true(1)]
    transient: "true"
  - <<: *raised
    kind: alarm_status
    when: "!(isTemperature || isFan || isSupply || isVoltage ?? false) && fgHwSensorEntAlarmStatus == 1"
  - { kind: sessions, value: sum(fgVpnSslStatsLoginUsers), name: SSL VPN users }
  - { kind: filesystem, used: fmSysDiskUsage * 2 ** 20, total: fmSysDiskCapacity * 2 ** 20, name: Disk }
  - kind: logical_disk_status
    value: fmRaidState
    name: RAID
    ok: [ok(1), background-initializing(4), background-verifying(5)]
    degraded: [degraded(2), background-rebuilding(6)]
    failed: [failed(3)]
    absent: [unavailable(0)]
  - kind: physical_disk_status
    value: fmRaidDiskEntState
    name: "'Disk ' + index"
    ok: [unused(2), ok(3), spare(5)]
    degraded: [rebuilding(4)]
    failed: [failed(1)]
    absent: [unavailable(0)]
  - &manager
    kind: power_supply_status
    when: fmSensorEntType == 0
    value: fmSensorEntState
    name: fmSensorEntName
    ok: [ok(0)]
    degraded: [out-of-range-not-critical(2)]
    failed: [failed(1), out-of-range-critical(3), out-of-range-not-recoverable(4), input-lost(5)]
    absent: [not-present(6)]
  - { <<: *manager, kind: fan_status, when: fmSensorEntType == 1 }
  - { <<: *manager, kind: temperature_status, when: fmSensorEntType == 2 }
  # The other members of a cluster, which often have no address of their own.
  - &member
    kind: cpu
    value: fgHaStatsCpuUsage / 100
    when: count(fgHaStatsCpuUsage) > 1 && fgHaStatsHostname != match(sysName, '^[^.]+')
    name: fgHaStatsHostname
  - { <<: *member, kind: memory, value: fgHaStatsMemUsage / 100 }
