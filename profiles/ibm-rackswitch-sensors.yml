vendor: IBM
description: Sensors and supplies of RackSwitch models, which have a root of their own
mib_only: true
enterprises: [26543, 20301]
roots:
  1.3.6.1.4.1.26543: 1.3.6.1.4.1.26543.100.100
  1.3.6.1.4.1.26543.1.7.4: 1.3.6.1.4.1.26543.102.102
  1.3.6.1.4.1.20301: 1.3.6.1.4.1.20301.100.100
objects:
  IBM-GbTOR-G8052-MIB:
    hwTemperatureSensor1: 1.3.6.1.4.1.26543.100.100.14.11
    hwTemperatureSensor2: 1.3.6.1.4.1.26543.100.100.14.12
    hwTemperatureSensor3: 1.3.6.1.4.1.26543.100.100.14.13
    hwFan1RPMValue: 1.3.6.1.4.1.26543.100.100.14.14
    hwFan2RPMValue: 1.3.6.1.4.1.26543.100.100.14.15
    hwFan3RPMValue: 1.3.6.1.4.1.26543.100.100.14.16
    hwFan4RPMValue: 1.3.6.1.4.1.26543.100.100.14.17
    hwFan5RPMValue: 1.3.6.1.4.1.26543.100.100.14.18
    hwPowerSupply1State: 1.3.6.1.4.1.26543.100.100.14.20
    hwPowerSupply2State: 1.3.6.1.4.1.26543.100.100.14.21
    hwFan6RPMValue: 1.3.6.1.4.1.26543.100.100.14.27
    hwTemperatureSensor4: 1.3.6.1.4.1.26543.100.100.14.32
    hwTemperatureSensor5: 1.3.6.1.4.1.26543.100.100.14.33
    hwTemperatureSensor6: 1.3.6.1.4.1.26543.100.100.14.34
    hwTemperatureSensor7: 1.3.6.1.4.1.26543.100.100.14.35
    hwTemperatureSensor8: 1.3.6.1.4.1.26543.100.100.14.36
    hwTemperatureSensor9: 1.3.6.1.4.1.26543.100.100.14.37
    hwTemperatureSensor10: 1.3.6.1.4.1.26543.100.100.14.38
    hwTemperatureSensor11: 1.3.6.1.4.1.26543.100.100.14.39
    hwFan7RPMValue: 1.3.6.1.4.1.26543.100.100.14.40
    hwFan8RPMValue: 1.3.6.1.4.1.26543.100.100.14.41
    hwSerialNum: 1.3.6.1.4.1.26543.100.100.17.1.6
device:
  vendor: match(sysDescr, '^Lenovo')
  serial: hwSerialNum
readings:
  - &supply
    kind: power_supply_status
    value: hwPowerSupply1State
    name: Power supply 1
    ok: [on(1)]
    failed: [off(0)]
    absent: [absent(2)]
  - { <<: *supply, value: hwPowerSupply2State, name: Power supply 2 }
  - { kind: temperature, value: hwTemperatureSensor1, name: Sensor 1 }
  - { kind: temperature, value: hwTemperatureSensor2, name: Sensor 2 }
  - { kind: temperature, value: hwTemperatureSensor3, name: Sensor 3 }
  - { kind: temperature, value: hwTemperatureSensor4, name: Sensor 4 }
  - { kind: temperature, value: hwTemperatureSensor5, name: Sensor 5 }
  - { kind: temperature, value: hwTemperatureSensor6, name: Sensor 6 }
  - { kind: temperature, value: hwTemperatureSensor7, name: Sensor 7 }
  - { kind: temperature, value: hwTemperatureSensor8, name: Sensor 8 }
  - { kind: temperature, value: hwTemperatureSensor9, name: Sensor 9 }
  - { kind: temperature, value: hwTemperatureSensor10, name: Sensor 10 }
  - { kind: temperature, value: hwTemperatureSensor11, name: Sensor 11 }
  - { kind: fan_speed, value: hwFan1RPMValue, name: Fan 1 }
  - { kind: fan_speed, value: hwFan2RPMValue, name: Fan 2 }
  - { kind: fan_speed, value: hwFan3RPMValue, name: Fan 3 }
  - { kind: fan_speed, value: hwFan4RPMValue, name: Fan 4 }
  - { kind: fan_speed, value: hwFan5RPMValue, name: Fan 5 }
  - { kind: fan_speed, value: hwFan6RPMValue, name: Fan 6 }
  - { kind: fan_speed, value: hwFan7RPMValue, name: Fan 7 }
  - { kind: fan_speed, value: hwFan8RPMValue, name: Fan 8 }
