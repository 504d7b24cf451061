vendor: Stulz
description: Air conditioners behind a WIB 8000
enterprises: [29462]
objects:
  Stulz-WIB8000-MIB:
    unitsettingName: 1.3.6.1.4.1.29462.10.1.1.6.1.1.393221
    unitReturnAirTemperature: 1.3.6.1.4.1.29462.10.2.1.1.1.1.1.1.1.1192
    unitSupplyAirTemperature: 1.3.6.1.4.1.29462.10.2.1.1.1.1.1.1.1.1193
    unitOutsideAirTemperature: 1.3.6.1.4.1.29462.10.2.1.1.1.1.1.1.1.1196
    unitHumidity: 1.3.6.1.4.1.29462.10.2.1.1.1.1.2.1.1.1171
    unitReturnAirHumidity: 1.3.6.1.4.1.29462.10.2.1.1.1.1.2.1.1.1194
    unitSupplyAirHumidity: 1.3.6.1.4.1.29462.10.2.1.1.1.1.2.1.1.1195
    waterInTemperatu1ChillersPrimary: 1.3.6.1.4.1.29462.10.2.1.1.1.2.1.1.1191
    waterInTemperatuhillersSecondary: 1.3.6.1.4.1.29462.10.2.1.1.1.2.1.1.1202
    waterOutTemperatChillersPrimary: 1.3.6.1.4.1.29462.10.2.1.1.1.2.1.1.1206
    waterOutTemperatillersSecondary: 1.3.6.1.4.1.29462.10.2.1.1.1.2.1.1.1207
    commonAlarm: 1.3.6.1.4.1.29462.10.2.1.4.4.1.1.1.1010
let:
  unit: unitsettingName[arcs(1, 2)] ?? 'Unit ' + index
device:
  model: match(sysDescr, 'WIB \d+')
readings:
  - { kind: temperature, value: unitReturnAirTemperature / 10, name: unit + ' return air' }
  - { kind: temperature, value: unitSupplyAirTemperature / 10, name: unit + ' supply air' }
  - { kind: temperature, value: unitOutsideAirTemperature / 10, name: unit + ' outside air' }
  - { kind: temperature, value: waterInTemperatu1ChillersPrimary / 10, name: unit + ' water in 1' }
  - { kind: temperature, value: waterInTemperatuhillersSecondary / 10, name: unit + ' water in 2' }
  - { kind: temperature, value: waterOutTemperatChillersPrimary / 10, name: unit + ' water out 1' }
  - { kind: temperature, value: waterOutTemperatillersSecondary / 10, name: unit + ' water out 2' }
  - { kind: humidity, value: "except(unitHumidity, 0) / 1000", name: unit }
  - { kind: humidity, value: "except(unitReturnAirHumidity, 0) / 1000", name: unit + ' return air' }
  - { kind: humidity, value: "except(unitSupplyAirHumidity, 0) / 1000", name: unit + ' supply air' }
  - { kind: enclosure_status, value: commonAlarm, name: unit, ok: [0], degraded: [1] }
