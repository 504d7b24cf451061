vendor: SAF Tehnika
description: Integra and CFIP microwave radios
enterprises: [7571]
roots:
  [
    1.3.6.1.4.1.7571.100.1.1.7.1,
    1.3.6.1.4.1.7571.100.1.1.7.2,
    1.3.6.1.4.1.7571.100.1.1.7.9,
    1.3.6.1.4.1.7571.100.1.1.7.10,
  ]
objects:
  SAF-INTEGRAB-MIB:
    integraBsysCPUtemperature: 1.3.6.1.4.1.7571.100.1.1.7.1.4.2
    integraBsysPSUvoltage: 1.3.6.1.4.1.7571.100.1.1.7.1.4.5
    integraBsysPSUcurrent: 1.3.6.1.4.1.7571.100.1.1.7.1.4.6
    integraBsysPSUpower: 1.3.6.1.4.1.7571.100.1.1.7.1.4.7
    integraBsysBoardTemperature: 1.3.6.1.4.1.7571.100.1.1.7.1.4.8
    integraBsysCPUidle: 1.3.6.1.4.1.7571.100.1.1.7.1.4.10
device:
  model: ["match(sysDescr, '^Prod: ([^;]+)')", "match(sysDescr, ';(CFIP .+?) v\\d')"]
  version: ["match(sysDescr, ';Vers: ([^;]+)')", "match(sysDescr, ';CFIP .+? v([\\d.]+)')"]
  serial: "match(sysDescr, ';S/?N: (\\w+)')"
readings:
  - { kind: cpu, value: 1 - integraBsysCPUidle / 1000 }
  - { kind: temperature, value: integraBsysCPUtemperature / 10, name: CPU }
  - { kind: temperature, value: integraBsysBoardTemperature / 10, name: Board }
  - { kind: voltage, value: integraBsysPSUvoltage / 1000, name: Supply }
  - { kind: current, value: integraBsysPSUcurrent / 1000, name: Supply }
  - { kind: power, value: integraBsysPSUpower / 1000, name: Supply }
