vendor: Cisco
description: Wireless LAN controllers
enterprises: [14179]
objects:
  AIRESPACE-SWITCHING-MIB:
    agentInventoryMachineModel: 1.3.6.1.4.1.14179.1.1.1.3
    agentInventorySerialNumber: 1.3.6.1.4.1.14179.1.1.1.4
    agentInventoryProductVersion: 1.3.6.1.4.1.14179.1.1.1.14
    agentSwitchInfoPowerSupply1Present: 1.3.6.1.4.1.14179.1.1.3.2
    agentSwitchInfoPowerSupply1Operational: 1.3.6.1.4.1.14179.1.1.3.3
    agentSwitchInfoPowerSupply2Present: 1.3.6.1.4.1.14179.1.1.3.4
    agentSwitchInfoPowerSupply2Operational: 1.3.6.1.4.1.14179.1.1.3.5
    agentCurrentCPUUtilization: 1.3.6.1.4.1.14179.1.1.5.1
    agentTotalMemory: 1.3.6.1.4.1.14179.1.1.5.2
    agentFreeMemory: 1.3.6.1.4.1.14179.1.1.5.3
  AIRESPACE-WIRELESS-MIB:
    bsnDot11EssSsid: 1.3.6.1.4.1.14179.2.1.1.1.2
    bsnDot11EssNumberOfMobileStations: 1.3.6.1.4.1.14179.2.1.1.1.38
    bsnSensorTemperature: 1.3.6.1.4.1.14179.2.3.1.13
    bsnTemperatureAlarmHighLimit: 1.3.6.1.4.1.14179.2.3.1.15
  CISCO-LWAPP-SYS-MIB:
    clsRAIDStatus: 1.3.6.1.4.1.9.9.618.1.2.2.1.2
    clsSysCurrentMemoryUsage: 1.3.6.1.4.1.9.9.618.1.8.6
    clsSysCurrentCpuUsage: 1.3.6.1.4.1.9.9.618.1.8.8
device:
  model: agentInventoryMachineModel
  version: agentInventoryProductVersion
  serial: agentInventorySerialNumber
readings:
  - { kind: cpu, value: agentCurrentCPUUtilization / 100, fallback: true }
  - { kind: memory, total: agentTotalMemory * 1024, free: agentFreeMemory * 1024, fallback: true }
  - { kind: cpu, value: clsSysCurrentCpuUsage / 100, fallback: true }
  - { kind: memory, value: "except(clsSysCurrentMemoryUsage, 0) / 100", fallback: true }
  # A controller without a sensor gives 5000.
  - kind: temperature
    value: except(bsnSensorTemperature, 0, 5000)
    name: Internal
    limits: { high_critical: bsnTemperatureAlarmHighLimit }
  - { kind: wireless_clients, value: bsnDot11EssNumberOfMobileStations, name: bsnDot11EssSsid }
  - &supply
    kind: power_supply_status
    value: agentSwitchInfoPowerSupply1Operational
    when: agentSwitchInfoPowerSupply1Present == 1
    name: PSU 1
    ok: [true(1)]
    failed: [false(0)]
    fallback: true
    partial: true
  - {
      <<: *supply,
      value: agentSwitchInfoPowerSupply2Operational,
      when: agentSwitchInfoPowerSupply2Present == 1,
      name: PSU 2,
    }
  - kind: physical_disk_status
    value: clsRAIDStatus
    ok: [good(1)]
    degraded: [badstartrebuild(3), rebuilding(4)]
    failed: [bad(2)]
