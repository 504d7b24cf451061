vendor: MPB Communications
description: Raman pump lasers
enterprises: [4464]
objects:
  MPBC-2RU-MIB:
    mpbc2RUSRPLD1TempDegCx10: 1.3.6.1.4.1.4464.2.2.8.2.2
    mpbc2RUSRPCaseTempDegCx10: 1.3.6.1.4.1.4464.2.2.8.2.5
    mpbc2RUSRPMonSeedOutputPwrmWx10: 1.3.6.1.4.1.4464.2.2.8.2.6
    mpbc2RUSRPMainOutputPwrmWx10: 1.3.6.1.4.1.4464.2.2.8.2.7
    mpbc2RUSRPUnitState: 1.3.6.1.4.1.4464.2.2.8.2.12
device:
  vendor: "'MPB Communications'"
readings:
  - kind: enclosure_status
    value: mpbc2RUSRPUnitState
    name: Unit
    ok: [stateNormal(1)]
    failed: [stateFault(2)]
    left_out: [stateInit(0)]
  - { kind: temperature, value: mpbc2RUSRPCaseTempDegCx10 / 10, name: Case }
  - { kind: temperature, value: mpbc2RUSRPLD1TempDegCx10 / 10, name: Laser diode 1 }
  - { kind: optical_transmit, value: fromMilliwatts(mpbc2RUSRPMonSeedOutputPwrmWx10 / 10), name: Seed }
  - { kind: optical_transmit, value: fromMilliwatts(mpbc2RUSRPMainOutputPwrmWx10 / 10), name: Main }
