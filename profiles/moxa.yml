vendor: Moxa
description: EDS, IKS and PT switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.')
roots:
  - 1.3.6.1.4.1.8691.7.108
  - 1.3.6.1.4.1.8691.7.69
  - 1.3.6.1.4.1.8691.7.70
  - 1.3.6.1.4.1.8691.7.71
  - 1.3.6.1.4.1.8691.7.84
  - 1.3.6.1.4.1.8691.7.85
  - 1.3.6.1.4.1.8691.7.86
  - 1.3.6.1.4.1.8691.7.114
  - 1.3.6.1.4.1.8691.7.116
  - 1.3.6.1.4.1.8691.7.117
  - 1.3.6.1.4.1.8691.7.142
  - 1.3.6.1.4.1.8691.7.162
objects:
  MOXA-EDSG512EPoE-MIB:
    switchModel: 1.3.6.1.4.1.8691.7.108.1.2
    firmwareVersion: 1.3.6.1.4.1.8691.7.108.1.4
    power1InputStatus: 1.3.6.1.4.1.8691.7.108.1.10.1
    power2InputStatus: 1.3.6.1.4.1.8691.7.108.1.10.2
    powerConsumption: 1.3.6.1.4.1.8691.7.108.1.10.8
    fiberVoltage: 1.3.6.1.4.1.8691.7.108.1.10.11.1.4
    fiberTemperature: 1.3.6.1.4.1.8691.7.108.1.10.11.1.5
    fiberTxPower: 1.3.6.1.4.1.8691.7.108.1.10.11.1.7
    fiberRxPower: 1.3.6.1.4.1.8691.7.108.1.10.11.1.9
    poePortConsumption: 1.3.6.1.4.1.8691.7.108.1.40.6.1.2
    cpuLoading30s: 1.3.6.1.4.1.8691.7.108.1.54
    totalMemory: 1.3.6.1.4.1.8691.7.108.1.56
    usedMemory: 1.3.6.1.4.1.8691.7.108.1.58
    serialNumber: 1.3.6.1.4.1.8691.7.108.1.78
device:
  model:
    - switchModel
    - match(sysDescr, '^[A-Z]+-[\w-]+$')
  version: firmwareVersion
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuLoading30s / 100 }
  - { kind: memory, used: usedMemory, total: totalMemory }
  - { kind: power, value: powerConsumption, name: System }
  - { kind: power, value: "except(poePortConsumption, -1)", name: portName + ' PoE' }
  - &temperature { kind: temperature, value: fiberTemperature, interface: portName }
  - { <<: *temperature, kind: voltage, value: fiberVoltage }
  - { <<: *temperature, kind: optical_transmit, value: fiberTxPower }
  - { <<: *temperature, kind: optical_receive, value: fiberRxPower }
  # An input that was never wired looks like one that has lost power.
  - &input {
      kind: power_supply_status,
      value: power1InputStatus,
      name: Power input 1,
      ok: [present(1)],
      absent: [not-present(0)],
    }
  - { <<: *input, value: power2InputStatus, name: Power input 2 }
