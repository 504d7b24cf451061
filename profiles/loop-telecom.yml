vendor: Loop Telecom
description: AM3440 multiplexers
enterprises: [823]
objects:
  L-AM3440-A-Private:
    ccPROMVersion: 1.3.6.1.4.1.823.34441.1.4.3
    power1Status: 1.3.6.1.4.1.823.34441.1.10.3
    power2Status: 1.3.6.1.4.1.823.34441.1.10.4
    c1Temperature: 1.3.6.1.4.1.823.34441.1.10.11
    c2Temperature: 1.3.6.1.4.1.823.34441.1.10.13
    dpwmInputVoltage: 1.3.6.1.4.1.823.34441.1.10.15
    dpwmTemperature: 1.3.6.1.4.1.823.34441.1.10.16
    dpwmCH0Voltage: 1.3.6.1.4.1.823.34441.1.10.17
    dpwmCH1Voltage: 1.3.6.1.4.1.823.34441.1.10.18
    dpwmCH2Voltage: 1.3.6.1.4.1.823.34441.1.10.19
    dpwmCH3Voltage: 1.3.6.1.4.1.823.34441.1.10.20
    dpwmCH0Current: 1.3.6.1.4.1.823.34441.1.10.21
    dpwmCH1Current: 1.3.6.1.4.1.823.34441.1.10.22
    dpwmCH2Current: 1.3.6.1.4.1.823.34441.1.10.23
    dpwmCH3Current: 1.3.6.1.4.1.823.34441.1.10.24
device:
  version: ccPROMVersion
readings:
  - &state
    kind: power_supply_status
    value: power1Status
    name: PSU 1
    ok: [dc-100w(2), dc-150w(3), ac(5), dc-125v(7)]
    failed: [fail(4)]
    absent: [off(1), none(6)]
  - { <<: *state, kind: power_supply_status, value: power2Status, name: PSU 2 }
  - { kind: temperature, value: c1Temperature, name: Controller 1 }
  - { kind: temperature, value: c2Temperature, name: Controller 2 }
  - { kind: temperature, value: dpwmTemperature, name: Power module }
  - { kind: voltage, value: dpwmInputVoltage, name: Power module input }
  - { kind: voltage, value: dpwmCH0Voltage, name: Channel 0 }
  - { kind: current, value: dpwmCH0Current, name: Channel 0 }
  - { kind: voltage, value: dpwmCH1Voltage, name: Channel 1 }
  - { kind: current, value: dpwmCH1Current, name: Channel 1 }
  - { kind: voltage, value: dpwmCH2Voltage, name: Channel 2 }
  - { kind: current, value: dpwmCH2Current, name: Channel 2 }
  - { kind: voltage, value: dpwmCH3Voltage, name: Channel 3 }
  - { kind: current, value: dpwmCH3Current, name: Channel 3 }
