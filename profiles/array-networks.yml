vendor: Array Networks
description: APV load balancers and AG gateways
mib_only: true
enterprises: [7564]
objects:
  CA-SNMP-MIB8:
    serialNumber: 1.3.6.1.4.1.7564.3.1
    sysMemoryUtilization: 1.3.6.1.4.1.7564.4.2
    cpuUtilization: 1.3.6.1.4.1.7564.30.1
    powerstate: 1.3.6.1.4.1.7564.32.3
device:
  model: match(sysDescr, 'Array ([A-Za-z]+ ?\d+\w*)')
  version: match(sysDescr, 'Rel\.[A-Za-z]+\.([\d.]+)')
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuUtilization / 100, when: "!hostHasCpu" }
  - { kind: memory, value: sysMemoryUtilization / 100, name: Network memory, partial: true }
  - kind: power_supply_status
    value: powerstate
    name: Power supplies
    ok: [ok(0)]
    failed: [one-of-the-power-supply-modules-has-failed(1)]
