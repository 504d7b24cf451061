vendor: Eltex
description: MES21xx, MES23xx and MES31xx switches
enterprises: [35265]
when: matches(sysDescr, '^MES(1[01]|2[123]|3[13]|5[123])') || has(memoryTotalKilobytes)
objects:
  RADLAN-PHY-MIB:
    rlPhyTestGetResult: 1.3.6.1.4.1.89.90.1.2.1.3
  MARVELL-POE-MIB:
    rlPethPsePortOutputPower: 1.3.6.1.4.1.89.108.1.1.5
    rlPethPowerPseTemperatureSensor: 1.3.6.1.4.1.89.108.3.1.6
  # In no MIB that was at hand; the names are ours
  memoryTotalKilobytes: 1.3.6.1.4.1.35265.1.23.1.11.1.1.1.2
  memoryFreeKilobytes: 1.3.6.1.4.1.35265.1.23.1.11.1.1.1.3
  memoryTotalBytes: 1.3.6.1.4.1.35265.41.1.2.1.1.3
  memoryFreeBytes: 1.3.6.1.4.1.35265.41.1.2.1.1.7
  ELTEX-MES-HWENVIROMENT-MIB:
    eltEnvMonBatteryState: 1.3.6.1.4.1.35265.1.23.11.1.1.2
    eltEnvMonBatteryStatusCharge: 1.3.6.1.4.1.35265.1.23.11.1.1.3
let:
  port: ifName[arc(1)] ?? ifDescr[arc(1)]
readings:
  - { kind: memory, total: memoryTotalKilobytes * 1024, free: memoryFreeKilobytes * 1024 }
  - { kind: memory, total: memoryTotalBytes, free: memoryFreeBytes }
  - kind: battery_charge
    value: except(eltEnvMonBatteryStatusCharge, 255) / 100
    unless: eltEnvMonBatteryState == 5
  - kind: battery_status
    value: eltEnvMonBatteryState
    name: Battery
    ok: [normal(1), restore(7)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
  - { kind: power, value: rlPethPsePortOutputPower / 1000, name: "ifName[arc(2)] + ' PoE'", partial: true }
  - kind: temperature
    value: except(rlPethPowerPseTemperatureSensor, 0)
    name: "'Unit ' + index + ' PoE'"
    partial: true
  # The second arc is the kind of test: 5 to 9 are a transceiver's diagnostics.
  - &temperature
    kind: temperature
    value: rlPhyTestGetResult
    when: arc(2) == 5 && rlPhyTestGetResult[arc(1) + '.6'] > 0
    interface: port
    partial: true
  - <<: *temperature
    kind: voltage
    value: rlPhyTestGetResult / 1e6
    when: arc(2) == 6 && rlPhyTestGetResult > 0
  - <<: *temperature
    kind: current
    value: rlPhyTestGetResult / 1e6
    when: arc(2) == 7 && rlPhyTestGetResult[arc(1) + '.6'] > 0
  - <<: *temperature
    kind: optical_transmit
    value: rlPhyTestGetResult / 1000
    when: arc(2) == 8 && rlPhyTestGetResult[arc(1) + '.6'] > 0
  - <<: *temperature
    kind: optical_receive
    value: rlPhyTestGetResult / 1000
    when: arc(2) == 9 && rlPhyTestGetResult[arc(1) + '.6'] > 0
