vendor: Eaton
description: SC200 DC power controllers
enterprises: [1918]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.1918\.2\.13')
objects:
  RPS-SC200-MIB:
    system_Type: 1.3.6.1.4.1.1918.2.13.10.10.30
    serial_Number: 1.3.6.1.4.1.1918.2.13.10.20.90
    load_Current: 1.3.6.1.4.1.1918.2.13.10.50.10
    system_Power: 1.3.6.1.4.1.1918.2.13.10.50.20
    load_Power: 1.3.6.1.4.1.1918.2.13.10.50.30
    rectifier_Reported_AC_Voltage: 1.3.6.1.4.1.1918.2.13.10.60.30.1.90
    rectifier_Reported_Voltage: 1.3.6.1.4.1.1918.2.13.10.60.30.1.95
    rectifier_Reported_Current: 1.3.6.1.4.1.1918.2.13.10.60.30.1.100
    rectifier_Output_Power: 1.3.6.1.4.1.1918.2.13.10.60.30.1.105
    rectifier_Heatsink_Temperature: 1.3.6.1.4.1.1918.2.13.10.60.30.1.110
    rectifier_Registration_State: 1.3.6.1.4.1.1918.2.13.10.60.30.1.120
    rectifier_Failed_State: 1.3.6.1.4.1.1918.2.13.10.60.30.1.130
    bus_Voltage: 1.3.6.1.4.1.1918.2.13.10.70.10.20
    battery_Temperature: 1.3.6.1.4.1.1918.2.13.10.100.30
    battery_Current: 1.3.6.1.4.1.1918.2.13.10.100.40
    battery_Charge_State: 1.3.6.1.4.1.1918.2.13.10.100.45
device:
  model: system_Type
  version: match(sysDescr, 'software version (\S+)')
  serial: serial_Number
readings:
  - { kind: voltage, value: "except(bus_Voltage, 2147483647) / 100", name: Bus }
  - { kind: current, value: "except(load_Current, 2147483647)", name: Load }
  - { kind: current, value: "except(battery_Current, 2147483647)", name: Battery }
  - { kind: power, value: "except(load_Power, 2147483647) * 10", name: Load }
  - { kind: load, value: "except(system_Power, 255) / 100", name: System }
  - { kind: temperature, value: "except(battery_Temperature, 2147483647)", name: Battery }
  - { kind: on_battery, value: "except(battery_Charge_State, 103) == 101" }
  - &rectifier
    kind: voltage
    value: rectifier_Reported_Voltage / 100
    name: "'Rectifier ' + index"
    when: rectifier_Registration_State == 2
  - <<: *rectifier
    kind: voltage
    value: rectifier_Reported_AC_Voltage
    name: "'Rectifier ' + index + ' input'"
  - { <<: *rectifier, kind: current, value: rectifier_Reported_Current }
  - { <<: *rectifier, kind: load, value: rectifier_Output_Power / 1000 }
  - { <<: *rectifier, kind: temperature, value: rectifier_Heatsink_Temperature }
  - <<: *rectifier
    kind: power_supply_status
    value: rectifier_Failed_State
    ok: [not-Failed(0)]
    failed: [bad-Status(1), bad-Output(2)]
