vendor: Vertiv
description: SmartCabinet controllers with their UPS, PDUs and cooling
enterprises: [13400]
objects:
  DCS-MIB:
    mpduMpscom3Voltage: 1.3.6.1.4.1.13400.3.2.225.1.1.3
    mpduMpscom4TotalCurrent: 1.3.6.1.4.1.13400.3.2.225.1.1.4
    mpduMpscom5Branch1Current: 1.3.6.1.4.1.13400.3.2.225.1.1.5
    mpduMpscom6Branch2Current: 1.3.6.1.4.1.13400.3.2.225.1.1.6
    mpduMpscom7Branch3Current: 1.3.6.1.4.1.13400.3.2.225.1.1.7
    mpduMpscom8ActivePower: 1.3.6.1.4.1.13400.3.2.225.1.1.8
    mpduMpscom11Frequency: 1.3.6.1.4.1.13400.3.2.225.1.1.11
    mpduMpscom12LoadCurrent: 1.3.6.1.4.1.13400.3.2.225.1.1.12
    mpduMpscom13PowerConsumption: 1.3.6.1.4.1.13400.3.2.225.1.1.13
    acOu56Supplyairtemperature: 1.3.6.1.4.1.13400.3.3.3031.1.1.56
    acOu57Returnairtemperature: 1.3.6.1.4.1.13400.3.3.3031.1.1.57
    acOu64Powervoltage: 1.3.6.1.4.1.13400.3.3.3031.1.1.64
    upsIta2com2PhaseAInputVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.2
    upsIta2com3PhaseBInputVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.3
    upsIta2com4PhaseCInputVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.4
    upsIta2com5PhaseAOutputVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.5
    upsIta2com6PhaseBOutputVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.6
    upsIta2com7PhaseCOutputVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.7
    upsIta2com8PhaseAOutputCurrent: 1.3.6.1.4.1.13400.3.4.491.1.1.8
    upsIta2com9PhaseBOutputCurrent: 1.3.6.1.4.1.13400.3.4.491.1.1.9
    upsIta2com10PhaseCOutputCurrent: 1.3.6.1.4.1.13400.3.4.491.1.1.10
    upsIta2com11OutputFrequency: 1.3.6.1.4.1.13400.3.4.491.1.1.11
    upsIta2com16PhaseAInputCurrent: 1.3.6.1.4.1.13400.3.4.491.1.1.16
    upsIta2com17PhaseBInputCurrent: 1.3.6.1.4.1.13400.3.4.491.1.1.17
    upsIta2com18PhaseCInputCurrent: 1.3.6.1.4.1.13400.3.4.491.1.1.18
    upsIta2com19SystemInputFrequency: 1.3.6.1.4.1.13400.3.4.491.1.1.19
    upsIta2com23BypassAVoltageA: 1.3.6.1.4.1.13400.3.4.491.1.1.23
    upsIta2com29BypassFrequency: 1.3.6.1.4.1.13400.3.4.491.1.1.29
    upsIta2com30BusvoltageP: 1.3.6.1.4.1.13400.3.4.491.1.1.30
    upsIta2com31BusvoltageN: 1.3.6.1.4.1.13400.3.4.491.1.1.31
    upsIta2com45LPhaseAOutputLoadPercent: 1.3.6.1.4.1.13400.3.4.491.1.1.45
    upsIta2com59BatVoltage: 1.3.6.1.4.1.13400.3.4.491.1.1.59
    upsIta2com65BatBackupTime: 1.3.6.1.4.1.13400.3.4.491.1.1.65
    upsIta2com67Ambienttemp: 1.3.6.1.4.1.13400.3.4.491.1.1.67
    upsIta2com68BatCurrentCapacity: 1.3.6.1.4.1.13400.3.4.491.1.1.68
    upsIta2com75PowerSupply: 1.3.6.1.4.1.13400.3.4.491.1.1.75
    envTdicom2FrontTemp: 1.3.6.1.4.1.13400.3.5.541.1.1.2
    envTdicom3RearTemp: 1.3.6.1.4.1.13400.3.5.541.1.1.3
    envTdicom19OutsideCabinetTemp: 1.3.6.1.4.1.13400.3.5.541.1.1.19
    envTdicom20OutsideCabinetHum: 1.3.6.1.4.1.13400.3.5.541.1.1.20
let:
  pdu: "'PDU ' + index"
  ups: "'UPS ' + index"
readings:
  # 9999 stands for a value that the model does not measure.
  - { kind: on_battery, value: "oneOf(except(upsIta2com75PowerSupply, 9999), 2, 4)", name: ups }
  - kind: power_supply_status
    value: upsIta2com75PowerSupply
    name: ups + ' output'
    ok: [utilityonline(1), onbat(2), upsonunionmode(4)]
    degraded: [onbypass(3)]
    failed: [upsshutdown(0)]
  - { kind: battery_charge, value: "except(upsIta2com68BatCurrentCapacity, 9999) / 1000", name: ups }
  - { kind: battery_time_left, value: "except(upsIta2com65BatBackupTime, 0, 9999) * 6", name: ups }
  - kind: load
    value: except(upsIta2com45LPhaseAOutputLoadPercent, 9999) / 1000
    name: ups + ' output L1'
  - { kind: temperature, value: "except(upsIta2com67Ambienttemp, 9999) / 10", name: ups }
  - { kind: voltage, value: "except(upsIta2com59BatVoltage, 9999) / 10", name: ups + ' battery' }
  - { kind: voltage, value: "except(upsIta2com2PhaseAInputVoltage, 9999) / 10", name: ups + ' input L1' }
  - { kind: voltage, value: "except(upsIta2com3PhaseBInputVoltage, 9999) / 10", name: ups + ' input L2' }
  - { kind: voltage, value: "except(upsIta2com4PhaseCInputVoltage, 9999) / 10", name: ups + ' input L3' }
  - { kind: voltage, value: "except(upsIta2com5PhaseAOutputVoltage, 9999) / 10", name: ups + ' output L1' }
  - { kind: voltage, value: "except(upsIta2com6PhaseBOutputVoltage, 9999) / 10", name: ups + ' output L2' }
  - { kind: voltage, value: "except(upsIta2com7PhaseCOutputVoltage, 9999) / 10", name: ups + ' output L3' }
  - { kind: voltage, value: "except(upsIta2com23BypassAVoltageA, 9999) / 10", name: ups + ' bypass L1' }
  - { kind: voltage, value: "except(upsIta2com30BusvoltageP, 9999) / 10", name: ups + ' positive bus' }
  - { kind: voltage, value: "except(upsIta2com31BusvoltageN, 9999) / 10", name: ups + ' negative bus' }
  - { kind: current, value: "except(upsIta2com16PhaseAInputCurrent, 9999) / 10", name: ups + ' input L1' }
  - { kind: current, value: "except(upsIta2com17PhaseBInputCurrent, 9999) / 10", name: ups + ' input L2' }
  - { kind: current, value: "except(upsIta2com18PhaseCInputCurrent, 9999) / 10", name: ups + ' input L3' }
  - { kind: current, value: "except(upsIta2com8PhaseAOutputCurrent, 9999) / 10", name: ups + ' output L1' }
  - { kind: current, value: "except(upsIta2com9PhaseBOutputCurrent, 9999) / 10", name: ups + ' output L2' }
  - { kind: current, value: "except(upsIta2com10PhaseCOutputCurrent, 9999) / 10", name: ups + ' output L3' }
  - { kind: frequency, value: "except(upsIta2com19SystemInputFrequency, 9999) / 10", name: ups + ' input' }
  - { kind: frequency, value: "except(upsIta2com11OutputFrequency, 9999) / 10", name: ups + ' output' }
  - { kind: frequency, value: "except(upsIta2com29BypassFrequency, 9999) / 10", name: ups + ' bypass' }
  - { kind: voltage, value: "except(mpduMpscom3Voltage, 9999)", name: pdu }
  - { kind: current, value: "except(mpduMpscom4TotalCurrent, 9999) / 10", name: pdu }
  - { kind: current, value: "except(mpduMpscom5Branch1Current, 9999) / 10", name: pdu + ' branch 1' }
  - { kind: current, value: "except(mpduMpscom6Branch2Current, 9999) / 10", name: pdu + ' branch 2' }
  - { kind: current, value: "except(mpduMpscom7Branch3Current, 9999) / 10", name: pdu + ' branch 3' }
  - { kind: power, value: "except(mpduMpscom8ActivePower, 9999) * 10", name: pdu }
  - { kind: energy, value: "except(mpduMpscom13PowerConsumption, 9999) * 36000", name: pdu }
  - { kind: frequency, value: "except(mpduMpscom11Frequency, 9999) / 10", name: pdu }
  - { kind: load, value: "except(mpduMpscom12LoadCurrent, 9999) / 1000", name: pdu }
  - kind: temperature
    value: except(acOu56Supplyairtemperature, 9999) / 100
    name: "'Supply air ' + index"
  - kind: temperature
    value: except(acOu57Returnairtemperature, 9999) / 100
    name: "'Return air ' + index"
  - { kind: voltage, value: "except(acOu64Powervoltage, 9999) / 100", name: "'Cooling unit ' + index" }
  - { kind: temperature, value: "except(envTdicom2FrontTemp, 9999) / 10", name: "'Front ' + index" }
  - { kind: temperature, value: "except(envTdicom3RearTemp, 9999) / 10", name: "'Rear ' + index" }
  - kind: temperature
    value: except(envTdicom19OutsideCabinetTemp, 9999) / 10
    name: "'Outside ' + index"
  - { kind: humidity, value: "except(envTdicom20OutsideCabinetHum, 9999) / 1000", name: "'Outside ' + index" }
