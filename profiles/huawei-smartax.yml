vendor: Huawei
description: SmartAX access nodes
enterprises: [2011]
when: matches(sysDescr, 'Integrated Access Software') || has(hwMusaBoardCpuRate)
objects:
  HWMUSA-DEV-MIB:
    hwMusaFramePower: 1.3.6.1.4.1.2011.2.6.7.1.1.1.1.11
    hwMusaBoardCpuRate: 1.3.6.1.4.1.2011.2.6.7.1.1.2.1.5
    hwMusaBoardRamUseRate: 1.3.6.1.4.1.2011.2.6.7.1.1.2.1.6
    hwMusaBoardTemperature: 1.3.6.1.4.1.2011.2.6.7.1.1.2.1.10
    hwMusaBoardPower: 1.3.6.1.4.1.2011.2.6.7.1.1.2.1.11
  HUAWEI-DEVICE-MIB:
    hwSysVersionVrcb: 1.3.6.1.4.1.2011.6.3.1.999
    hwBackplanePhySerialNum: 1.3.6.1.4.1.2011.6.3.3.1.1.9
  HUAWEI-XPON-MIB:
    hwGponOltOpticsDdmInfoTemperature: 1.3.6.1.4.1.2011.6.128.1.1.2.23.1.1
    hwGponOltOpticsDdmInfoSupplyVoltage: 1.3.6.1.4.1.2011.6.128.1.1.2.23.1.2
    hwGponOltOpticsDdmInfoTxBiasCurrent: 1.3.6.1.4.1.2011.6.128.1.1.2.23.1.3
    hwGponOltOpticsDdmInfoTxPower: 1.3.6.1.4.1.2011.6.128.1.1.2.23.1.4
let:
  board: "'Board ' + arc(1) + '/' + arc(2)"
device:
  model:
    - match(first(entPhysicalDescr), '\bMA\d+\w*')
    - match(hwSysVersionVrcb, '^(.+?)V\d{3}R')
  version: hwSysVersionVrcb
  serial: first(hwBackplanePhySerialNum)
readings:
  - { kind: cpu, value: "except(hwMusaBoardCpuRate, -1) / 100", name: board }
  - { kind: memory, value: "except(hwMusaBoardRamUseRate, -1) / 100", name: board }
  - { kind: temperature, value: "except(hwMusaBoardTemperature, 2147483647)", name: board }
  - { kind: power, value: "except(hwMusaBoardPower, -1, 2147483647)", name: board }
  - { kind: power, value: "except(hwMusaFramePower, -1, 2147483647)", name: "'Frame ' + index" }
  - &temperature
    kind: temperature
    value: except(hwGponOltOpticsDdmInfoTemperature, 2147483647)
    interface: portName
  - <<: *temperature
    kind: voltage
    value: except(hwGponOltOpticsDdmInfoSupplyVoltage, 2147483647) / 100
  - <<: *temperature
    kind: current
    value: except(hwGponOltOpticsDdmInfoTxBiasCurrent, 2147483647) / 1000
  - <<: *temperature
    kind: optical_transmit
    value: except(hwGponOltOpticsDdmInfoTxPower, 2147483647) / 100
